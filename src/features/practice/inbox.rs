//! A place to paste a text, and to choose or drop many files.

use std::rc::Rc;

use ringside_core::formats::decode_text;
use ringside_teach::homework::Source;
use ringside_teach::text::{figures, homework as text};
use wasm_bindgen_futures::spawn_local;
use web_sys::{ClipboardEvent, DragEvent, File, FileList, HtmlInputElement};
use yew::prelude::*;

use crate::platform::storage::Area;
use crate::platform::{clipboard, dom, events, files};
use crate::widgets::{Button, input_value, use_language};

const PICKER_ID: &str = "inbox-picker";

/// What has been pasted, and the files that have been added.
#[derive(Clone, Default, PartialEq)]
pub struct Received {
    pub pasted: Rc<str>,
    files: Vec<Source>,
}

pub enum Delivery {
    Typed(String),
    Pasted(String),
    Files(Vec<Source>),
    Clear,
}

impl Reducible for Received {
    type Action = Delivery;

    fn reduce(self: Rc<Self>, delivery: Delivery) -> Rc<Self> {
        let Self { pasted, files } = Rc::unwrap_or_clone(self);
        Rc::new(match delivery {
            Delivery::Typed(typed) => Self { pasted: typed.into(), files },
            Delivery::Pasted(more) => {
                Self { pasted: format!("{pasted}\n{more}").trim_start_matches('\n').into(), files }
            }
            Delivery::Files(more) => Self { pasted, files: [files, more].concat() },
            Delivery::Clear => Self::default(),
        })
    }
}

impl Received {
    pub fn sources(&self) -> Vec<Source> {
        let pasted =
            (!self.pasted.trim().is_empty()).then(|| Source { file: None, text: Some(self.pasted.clone()) });
        pasted.into_iter().chain(self.files.iter().cloned()).collect()
    }
}

/// What is pasted stays with the tab under this key, so a look at the sandbox does not lose it.
#[hook]
pub fn use_received(key: &'static str) -> UseReducerHandle<Received> {
    let received = use_reducer(|| Received {
        pasted: Area::Session.get(key).unwrap_or_default().into(),
        files: Vec::new(),
    });
    use_effect_with(received.pasted.clone(), move |pasted| {
        if pasted.is_empty() || !Area::Session.set(key, pasted) {
            Area::Session.remove(key);
        }
    });
    received
}

#[derive(PartialEq, Properties)]
pub struct InboxProps {
    pub label: &'static str,
    pub received: UseReducerHandle<Received>,
}

#[component]
pub fn Inbox(InboxProps { label, received }: &InboxProps) -> Html {
    use_language();
    // These come before the page's own listeners, which would open the importer.
    use_effect_with(received.dispatcher(), |received| {
        let (dropped, pasted) = (received.clone(), received.clone());
        let ondrop = events::capture(&dom::window(), "drop", move |event: &DragEvent| {
            if let Some(files) =
                event.data_transfer().and_then(|data| data.files()).filter(|files| files.length() > 0)
            {
                event.prevent_default();
                event.stop_propagation();
                add_files(&files, dropped.clone());
            }
        });
        let onpaste = events::capture(&dom::window(), "paste", move |event: &ClipboardEvent| {
            if let Some(text) = clipboard::pasted_text(event)
                .filter(|_| !events::is_within(event, dom::TEXT_FIELDS) && !dom::exists("dialog[open]"))
            {
                event.stop_propagation();
                pasted.dispatch(Delivery::Pasted(text.into()));
            }
        });
        move || drop((ondrop, onpaste))
    });
    let [typed, chosen, cleared] = [(); 3].map(|()| received.dispatcher());
    let onchange = move |event: Event| {
        let input: HtmlInputElement = event.target_unchecked_into();
        input.files().inspect(|files| add_files(files, chosen.clone()));
        // Otherwise choosing the same files again would be no change.
        input.set_value("");
    };
    html! {
        <>
            <label class="field">
                <span>{ *label }</span>
                <textarea class="code" rows="5" wrap="off" spellcheck="false" value={AttrValue::from(received.pasted.clone())}
                    oninput={move |event: InputEvent| typed.dispatch(Delivery::Typed(input_value(&event)))} />
            </label>
            <div class="buttons">
                <Button label={text::choose_files()} onclick={|_| files::pick(PICKER_ID)} />
                <input id={PICKER_ID} type="file" multiple=true hidden=true {onchange} />
                if **received != Received::default() {
                    <Button class="quiet" label={text::start_again()} onclick={move |_| cleared.dispatch(Delivery::Clear)} />
                }
                if !received.files.is_empty() { <p class="muted recorded">{ text::files_added(&figures::count(received.files.len())) }</p> }
            </div>
        </>
    }
}

fn add_files(list: &FileList, received: UseReducerDispatcher<Received>) {
    let list: Vec<File> = (0..list.length()).filter_map(|index| list.get(index)).collect();
    spawn_local(async move {
        let mut sources = Vec::new();
        for file in list {
            sources.push(Source {
                file: Some(file.name()),
                text: files::read(&file).await.ok().and_then(text_of),
            });
        }
        received.dispatch(Delivery::Files(sources));
    });
}

/// A spreadsheet may be saved in an older encoding. Its codes are plain ASCII all the same.
fn text_of(bytes: Vec<u8>) -> Option<Rc<str>> {
    let text = decode_text(bytes.clone()).unwrap_or_else(|_| String::from_utf8_lossy(&bytes).into_owned());
    (!text.contains('\0')).then(|| text.into())
}
