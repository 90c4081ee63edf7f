//! The dialog that gives the HTML to embed the present scene, view or lesson step.

use wasm_bindgen::JsCast;
use wasm_bindgen_futures::spawn_local;
use web_sys::{HtmlTextAreaElement, Url};
use yew::prelude::*;

use super::component::{Part, component};
use super::dialogs::modal;
use super::tabs;
use super::widgets::{block, button, on_click, when, words};
use ringside_core::formats::markup;
use ringside_core::pace::Pace;
use ringside_teach::text::{self, embedding, figures, handling};
use crate::web::app::{Dialog, app, report};
use crate::web::{browser, embed, jobs, lesson, lesson_player, sharing};

const FIELD_ID: &str = "snippet";
const SANDBOX_HEIGHT: u32 = 560;
/// Lessons and the other views may scroll within the frame.
const VIEW_HEIGHT: u32 = 720;

/// The link is made first, since progress would be out of reach behind the dialog.
pub fn begin() {
    let work = async |pace: Pace| {
        let link = match lesson::link() {
            Some(link) => link,
            None => sharing::link(&pace).await?,
        };
        if let Ok(address) = Url::new(&link) {
            address.search_params().set(embed::PARAMETER, "1");
            // The page around it is in one language, whatever the reader's browser prefers.
            address.search_params().set("lang", &text::language().tag()[..2]);
            app().open_dialog(Some(Dialog::Embed(address.href().into())));
        }
        Ok(())
    };
    jobs::in_order(work, report);
}

pub fn dialog(address: AttrValue) -> Html {
    modal(embedding::embed_title(), component(move |part| contents(part, &address)))
}

fn contents(part: &Part, address: &AttrValue) -> Html {
    let (model, tab) = (app().model.get(), tabs::current());
    let (subject, height) = if let Some(session) = lesson_player::session() {
        (session.lesson().title.filled(&session.live.get()), VIEW_HEIGHT)
    } else if tab.id == tabs::SANDBOX {
        let servers = figures::servers(model.scenario.servers.len());
        (handling::scene_size(&servers, &figures::keys(model.key_count())), SANDBOX_HEIGHT)
    } else {
        ((tab.label)().into(), VIEW_HEIGHT)
    };
    let snippet = AttrValue::from(markup::iframe(address, &embedding::frame_title(&subject), height));
    let news = part.state::<&'static str>();
    let (said, copied) = (news.get(), snippet.clone());
    let copy = move || {
        let (news, writing) = (news.clone(), sharing::write_to_clipboard(&copied));
        spawn_local(async move {
            if writing.await {
                return news.set(embedding::copied());
            }
            browser::focus(FIELD_ID);
            news.set(embedding::copy_by_hand());
        });
    };
    let onfocus = |event: FocusEvent| {
        _ = event.target().map(|field| field.unchecked_into::<HtmlTextAreaElement>().select())
    };
    let parts = [
        words("p", "", embedding::embed_explained()),
        html! { <textarea id={FIELD_ID} rows="6" readonly=true aria-label={embedding::snippet()} value={&snippet} {onfocus} /> },
        when(snippet.len() > sharing::LONG_LINK, || {
            words("p", "muted", &embedding::long_snippet(&figures::bytes(snippet.len())))
        }),
        html! {
            <div class="heading">
                { button("", embedding::copy(), on_click(copy)) }
                <span role="status">{ said }</span>
                <a href={address} target="_blank" rel="noopener">{ embedding::try_it() }</a>
            </div>
        },
    ];
    block("div", "snippet stack", parts)
}
