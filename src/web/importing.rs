//! The ways into the import dialog. The importer itself is among the [`extras`](super::extras).

use std::cell::Cell;
use std::sync::Arc;

use js_sys::{JsString, Uint8Array};
use wasm_bindgen::prelude::*;
use web_sys::{ClipboardEvent, Element};

use super::app::{Dialog, app};
use super::{browser, drag, lesson, opening};
use ringside_core::formats::import::Choices;
use ringside_core::scenario::Fault;

/// It stays on the JavaScript side until it is read, a piece at a time.
#[derive(Clone)]
pub enum Source {
    Text(JsString),
    /// Its bytes, or why they could not be had.
    File {
        name: Arc<str>,
        bytes: Result<Uint8Array, Fault>,
    },
}

/// It lives only as long as the dialog is open, since it may hold passwords.
#[derive(Clone)]
pub struct Draft {
    pub source: Source,
    pub choices: Choices,
    /// No two drafts have the same.
    pub revision: u32,
}

thread_local! {
    static REVISION: Cell<u32> = const { Cell::new(0) };
}

#[wasm_bindgen]
extern "C" {
    /// web-sys would copy the whole text at once.
    type Pasted;
    #[wasm_bindgen(method, js_name = getData)]
    fn data(this: &Pasted, format: &str) -> JsString;
}

pub fn start() {
    browser::listen(&browser::window(), "paste", |event| {
        let target = event.target().and_then(|target| target.dyn_into::<Element>().ok());
        let is_in_field = target.is_some_and(|target| {
            target.matches("input[type=text], input[type=search], textarea").unwrap_or(false)
        });
        let is_wanted = is_open() || (app().dialog.get().is_none() && !lesson::is_open());
        if !is_in_field && !drag::is_pressed() && is_wanted {
            paste(event.unchecked_ref());
        }
    });
}

/// Imports what is pasted in place of any earlier source.
pub fn paste(event: &ClipboardEvent) {
    // Spreadsheets put a picture of the cells beside their text.
    match (pasted_text(event), event.clipboard_data().and_then(|data| data.files()?.get(0))) {
        (Some(text), _) => begin(Source::Text(text)),
        (None, Some(file)) => opening::open_file(file),
        (None, None) => return,
    }
    event.prevent_default();
}

pub fn pasted_text(event: &ClipboardEvent) -> Option<JsString> {
    Some(event.clipboard_data()?.unchecked_into::<Pasted>().data("text/plain"))
        .filter(|text| text.length() > 0)
}

pub fn is_open() -> bool {
    matches!(app().dialog.get(), Some(Dialog::Import(_)))
}

pub fn begin_with(text: &str) {
    begin(Source::Text(text.into()));
}

pub fn begin(source: Source) {
    revise(source, Choices::default());
}

pub fn revise(source: Source, choices: Choices) {
    REVISION.set(REVISION.get().wrapping_add(1));
    app().open_dialog(Some(Dialog::Import(Draft { source, choices, revision: REVISION.get() })));
}
