//! The editor's text fields, and the small pieces around them.

use std::sync::Arc;

use wasm_bindgen::JsCast;
use web_sys::{HtmlInputElement, HtmlTextAreaElement};
use yew::prelude::*;

use super::figures;
use ringside_teach::lessons::draft::Field;
use ringside_teach::lessons::{Figure, Lesson, Step, Text};
use ringside_teach::text::{Language, editor as text};
use crate::web::authoring::{self, Desk};
use crate::web::browser;
use crate::web::views::icons;
use crate::web::views::widgets::{block, icon, icon_button, on_click, when, words};

pub fn id_of(field: Field) -> String {
    let (name, index) = match field {
        Field::Title => ("title", 0),
        Field::Summary => ("summary", 0),
        Field::Heading => ("heading", 0),
        Field::Caption => ("caption", 0),
        Field::Outcome => ("outcome", 0),
        Field::Question => ("question", 0),
        Field::Choice(index) => ("choice", index),
        Field::Explanation(index) => ("explanation", index),
        Field::Goal => ("goal", 0),
        Field::Hint => ("hint", 0),
        Field::Mistake(index) => ("mistake", index),
        Field::Link(index) => ("link", index),
    };
    format!("editor-{name}-{index}")
}

/// In the language being written, and in the other, which students see where this one is empty.
fn sources(desk: &Desk, field: Field) -> (String, String) {
    let Lesson { title, summary, .. } = &*desk.draft.lesson;
    let steps = vec![desk.draft.current().clone()];
    let mut copy = Lesson { id: String::new(), title: title.clone(), summary: summary.clone(), steps };
    let Text { en, zh } = field.of(&mut copy, 0).map(std::mem::take).unwrap_or_default();
    if desk.language == Language::English { (en, zh) } else { (zh, en) }
}

fn typing(desk: &Desk, field: Field) -> Callback<InputEvent> {
    let language = desk.language;
    Callback::from(move |event: InputEvent| {
        authoring::type_in(field, language, &event.target_unchecked_into::<HtmlInputElement>().value())
    })
}

pub fn line(desk: &Desk, field: Field, label: &str) -> Html {
    let (value, placeholder) = sources(desk, field);
    let is_invalid = Text::check(&value).is_err();
    html! {
        <label class="field">
            { words("span", "", label) }
            <input id={id_of(field)} type="text" lang={desk.language.tag()} aria-invalid={is_invalid.to_string()}
                {value} {placeholder} oninput={typing(desk, field)} autocomplete="off" />
        </label>
    }
}

pub fn plain_prose(desk: &Desk, field: Field, label: &str) -> Html {
    area(desk, field, label, Html::default())
}

/// With a button that inserts a figure, and the text as it would read now.
pub fn prose(desk: &Desk, field: Field, label: &str) -> Html {
    let language = desk.language;
    let insert =
        on_click(move || figures::ask(false, Arc::new(move |figure, _| insert(field, language, &figure))));
    let tool = html! {
        <button type="button" class="quiet" aria-label={text::insert_into(&label)} onclick={insert}>{ text::insert_figure() }</button>
    };
    area(desk, field, label, tool)
}

fn area(desk: &Desk, field: Field, label: &str, tool: Html) -> Html {
    let ((value, placeholder), id) = (sources(desk, field), id_of(field));
    let (written, is_invalid) = (Text::from(&*value), Text::check(&value).is_err());
    let reading = when(field != Field::Summary && !written.figures().is_empty(), || {
        words("p", "as-read", &written.filled(&figures::of_step(&desk.draft)))
    });
    html! {
        <div class="field">
            <div class="caption"><label for={id.clone()}>{ label }</label>{ tool }</div>
            <textarea {id} class={(field == Field::Caption).then_some("tall")} rows="2" lang={desk.language.tag()}
                aria-invalid={is_invalid.to_string()} {value} {placeholder} oninput={typing(desk, field)} />
            { reading }
        </div>
    }
}

fn insert(field: Field, language: Language, figure: &Figure) {
    let Some(area) = browser::element(&id_of(field)) else { return };
    let area: HtmlTextAreaElement = area.unchecked_into();
    let [from, to] =
        [area.selection_start(), area.selection_end()].map(|end| end.ok().flatten().unwrap_or(0));
    _ = area.set_range_text_with_start_and_end_and_mode(&format!("{{{figure}}}"), from, to, "end");
    authoring::type_in(field, language, &area.value());
    browser::focus(&id_of(field));
}

/// A click that edits the current step.
pub fn edits_step(change: impl Fn(&mut Step) + 'static) -> Callback<MouseEvent> {
    on_click(move || authoring::edit_step(&change))
}

pub fn add_button(label: &str, onclick: Callback<MouseEvent>) -> Html {
    html! { <button type="button" class="add" {onclick}>{ icon(icons::PLUS) }{ label }</button> }
}

/// Its button goes with what it removes, so the focus moves to a field that stays.
pub fn remove_button(
    label: &str,
    is_enabled: bool,
    stays: Field,
    change: impl Fn(&mut Step) + 'static,
) -> Html {
    let remove = move || {
        authoring::edit_step(&change);
        browser::focus(&id_of(stays));
    };
    icon_button(icons::BIN, label, is_enabled, on_click(remove))
}

/// A part of a step, under a heading and the button that removes it.
pub fn part(title: &str, remove: Html, children: Vec<Html>) -> Html {
    let heading = block("div", "heading", [words("h3", "", title), remove]);
    html! { <div class="part stack" role="group" aria-label={title.to_owned()}>{ heading }{ for children }</div> }
}
