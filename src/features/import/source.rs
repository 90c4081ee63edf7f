//! The text, with the line numbers that remarks refer to.

use std::rc::Rc;

use ringside_core::formats::import::Choices;
use ringside_state::{Dialog, ImportInput, ImportSource};
use ringside_teach::text::{figures, import as text, names};
use wasm_bindgen::JsCast;
use web_sys::HtmlTextAreaElement;
use yew::prelude::*;

use super::examining::Examined;
use super::pasting::{MOST_EDITABLE, TEXT_ID};
use crate::app::{App, use_app};
use crate::platform::{dom, files};
use crate::widgets::{Button, Same, input_value};

#[derive(PartialEq, Properties)]
pub struct SourceTextProps {
    pub input: Same<Rc<ImportInput>>,
    pub examined: Option<Same<Rc<Examined>>>,
}

#[component]
pub fn SourceText(SourceTextProps { input, examined }: &SourceTextProps) -> Html {
    let ((app, _), examined) = (use_app(), examined.as_deref());
    let start = || {
        (examined.map_or("", |examined| &examined.shown), examined.is_some_and(|examined| examined.is_whole))
    };
    let ((value, is_whole), name) = match &input.source {
        ImportSource::Text(Ok(typed)) if is_editable(typed) => ((typed.as_str(), true), None),
        ImportSource::Text(_) => (start(), Some(text::pasted())),
        ImportSource::File { name, .. } => (start(), Some(&**name)),
    };
    // A text area ends its lines this way.
    let value = value.replace("\r\n", "\n").replace('\r', "\n");
    let size = examined
        .filter(|examined| examined.bytes > 0)
        .map(|examined| format!(" · {}", figures::bytes(examined.bytes)));
    let caption = name.map(|name| names::shortened(name, 30) + &size.unwrap_or_default());
    let lines = value.matches('\n').count() + 1;
    let refused = examined.and_then(|examined| Some(examined.reading.scenario().err()?.line)).unwrap_or(0);
    let numbers = |first: usize, last: usize| {
        (first..=last.min(lines)).map(|line| format!("{line}\n")).collect::<String>()
    };

    let choices = Choices { encoding: None, ..input.choices };
    let oninput = app.callback(move |event: InputEvent| {
        Dialog::Import(Rc::new(ImportInput { source: ImportSource::text(input_value(&event)), choices }))
    });
    html! {
        <div class="source">
            <div class="heading">
                <Button label={text::choose_file()} onclick={|_| files::pick(files::PICKER_ID)} />
                if caption.is_some() || !value.is_empty() {
                    <Button class="quiet" label={text::clear()} onclick={on_fill(&app, "")} />
                }
                <p class="muted">{ caption.unwrap_or_default() }</p>
            </div>
            <div class="sheet">
                <pre aria-hidden="true">
                    { numbers(1, refused.saturating_sub(1)) }
                    if (1..=lines).contains(&refused) { <mark>{ numbers(refused, refused) }</mark> }
                    { numbers(refused + 1, lines) }
                </pre>
                <textarea id={TEXT_ID} aria-label={text::text_label()} placeholder={text::placeholder()}
                    rows={(lines + 1).to_string()}
                    wrap="off" readonly={!is_whole} autocomplete="off" autocapitalize="off" spellcheck="false"
                    {value} {oninput} />
            </div>
            if !is_whole && examined.is_some() { <p class="muted">{ text::only_the_start() }</p> }
        </div>
    }
}

/// The field's limit is in UTF-16 units, as a paste is measured.
fn is_editable(text: &str) -> bool {
    text.encode_utf16().nth(MOST_EDITABLE).is_none()
}

/// A click that replaces the text. Its button goes away, and would take the focus along.
pub fn on_fill(app: &App, text: &'static str) -> Callback<MouseEvent> {
    app.callback(move |_| {
        dom::focus(TEXT_ID);
        Dialog::import(ImportSource::text(text))
    })
}

/// Lines are counted from 1.
pub fn select_line(line: usize) {
    let Some(field) = dom::element(TEXT_ID).map(JsCast::unchecked_into::<HtmlTextAreaElement>) else {
        return;
    };
    let text = field.value();
    let mut lengths = text.split('\n').map(|line| line.encode_utf16().count() as u32);
    let start = lengths.by_ref().take(line - 1).map(|length| length + 1).sum();
    dom::focus(TEXT_ID);
    _ = field.set_selection_range(start, start + lengths.next().unwrap_or(0));
    dom::elements(".import mark").iter().for_each(|mark| mark.scroll_into_view());
}
