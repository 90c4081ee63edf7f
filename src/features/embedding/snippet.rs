//! The dialog that gives the HTML to embed the present scene, view or lesson step.

use ringside_state::{Dialog, Job, State, View};
use ringside_teach::markup;
use ringside_teach::text::{embedding as text, figures, handling};
use wasm_bindgen_futures::spawn_local;
use web_sys::Url;
use yew::prelude::*;

use crate::app::{App, sharing, use_app};
use crate::platform::{address, clipboard, dom};
use crate::widgets::{Button, select_all};

const FIELD_ID: &str = "snippet";
const SANDBOX_HEIGHT: u32 = 560;
/// Lessons and the other views may scroll within the frame.
const VIEW_HEIGHT: u32 = 720;

/// The link is made first, since progress would be out of reach behind the dialog.
pub fn open_snippet(app: &App) {
    app.start(Job::in_order(async |state, pace| {
        let Ok(url) = Url::new(&sharing::page_link(&state, &pace).await?) else { return Ok(Vec::new()) };
        url.search_params().set(address::EMBED_PARAMETER, "1");
        // The page around it is in one language, whatever the reader's browser prefers.
        url.search_params().set(address::LANGUAGE_PARAMETER, &state.preferences.language.tag()[..2]);
        Ok(vec![Dialog::Embed(url.href().into()).into()])
    }));
}

#[derive(PartialEq, Properties)]
pub struct SnippetProps {
    pub address: AttrValue,
}

#[component]
pub fn Snippet(SnippetProps { address }: &SnippetProps) -> Html {
    let ((_, state), news) = (use_app(), use_state(|| ""));
    let (subject, height) = subject_and_height(&state);
    let snippet = AttrValue::from(markup::iframe(address, &text::frame_title(&subject), height));
    let (copied, tell) = (snippet.clone(), news.setter());
    let copy = move |_| {
        let (tell, writing) = (tell.clone(), clipboard::write(&copied));
        spawn_local(async move {
            if writing.await {
                return tell.set(text::copied());
            }
            dom::focus(FIELD_ID);
            tell.set(text::copy_by_hand());
        });
    };
    html! {
        <div class="snippet stack">
            <p>{ text::embed_explained() }</p>
            <textarea id={FIELD_ID} rows="6" readonly=true aria-label={text::snippet()} value={&snippet}
                onfocus={select_all} />
            if snippet.len() > sharing::LONG_LINK {
                <p class="muted">{ text::long_snippet(&figures::bytes(snippet.len())) }</p>
            }
            <div class="heading">
                <Button label={text::copy()} onclick={copy} />
                <span role="status">{ *news }</span>
                <a href={address} target="_blank" rel="noopener">{ text::try_it() }</a>
            </div>
        </div>
    }
}

fn subject_and_height(state: &State) -> (String, u32) {
    let model = state.model();
    match (state.step(), state.view()) {
        (Some(open), _) => (open.lesson().title.filled(&open.live), VIEW_HEIGHT),
        (None, View::Sandbox) => (
            handling::scene_size(
                &figures::servers(model.scenario.servers.len()),
                &figures::keys(model.key_count()),
            ),
            SANDBOX_HEIGHT,
        ),
        (None, view) => (view.label().into(), VIEW_HEIGHT),
    }
}
