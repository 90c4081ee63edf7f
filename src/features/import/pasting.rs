//! Which pastes are for the import dialog. This is in the first download, unlike the importer itself.

use std::rc::Rc;

use js_sys::JsString;
use ringside_state::{Dialog, ImportSource, Job, State};
use wasm_bindgen::JsCast;
use web_sys::{ClipboardEvent, HtmlTextAreaElement};

use crate::app::App;
use crate::platform::{clipboard, dom, events};

pub const TEXT_ID: &str = "import-text";
/// A text field with more than this is slow to type in.
pub const MOST_EDITABLE: usize = 100_000;

pub fn wants_paste(state: &State, event: &ClipboardEvent) -> bool {
    let target = event.target().and_then(|target| target.dyn_into::<HtmlTextAreaElement>().ok());
    if let Some(field) = target.filter(|field| field.id() == TEXT_ID) {
        // A paste over everything is a new text, to which earlier corrections do not apply.
        let is_over_all =
            field.selection_start() == Ok(Some(0)) && field.selection_end() == Ok(Some(field.text_length()));
        let fits = clipboard::pasted_text(event).is_some_and(|text| text.length() as usize <= MOST_EDITABLE);
        return is_over_all || field.read_only() || !fits;
    }
    let is_free = match state.dialog {
        Some(Dialog::Import(_)) => true,
        Some(_) => false,
        None => !state.is_in_lesson(),
    };
    is_free && state.gesture.drag.is_none() && !events::is_within(event, dom::TEXT_FIELDS)
}

/// Shows a text in the dialog, in place of any earlier source.
pub fn open_pasted(app: &App, text: JsString) {
    app.start(Job::in_order(async move |_, pace| {
        let copied = clipboard::read_in_pieces(&text, &pace).await;
        Ok(vec![Dialog::import(ImportSource::Text(copied.map(Rc::new))).into()])
    }));
}
