//! The editor's text fields, and the small pieces around them.

use gloo_timers::callback::Timeout;
use ringside_state::{Dialog, Editor, EditorAction, FigureUse};
use ringside_teach::lessons::draft::Field;
use ringside_teach::lessons::{Figure, Lesson, Step, Text};
use ringside_teach::text::{Language, editor as text};
use wasm_bindgen::JsCast;
use web_sys::HtmlTextAreaElement;
use yew::prelude::*;

use super::form::{edit_step, use_form};
use crate::app::App;
use crate::platform::dom;
use crate::widgets::{Icon, IconButton, icons, input_value};

/// Focuses a field once the render that has been asked for is in the page.
pub fn focus_soon(field: Field) {
    let focus = move || {
        dom::focus(&id_of(field));
        dom::element(&id_of(field)).inspect(|element| element.scroll_into_view_with_bool(false));
    };
    Timeout::new(0, focus).forget();
}

/// Puts a figure in place of the selection in a field.
pub fn insert_figure(app: &App, field: Field, figure: &Figure) {
    let Some(area) = dom::element(&id_of(field)).map(JsCast::unchecked_into::<HtmlTextAreaElement>) else {
        return;
    };
    let [from, to] =
        [area.selection_start(), area.selection_end()].map(|end| end.ok().flatten().unwrap_or(0));
    _ = area.set_range_text_with_start_and_end_and_mode(&format!("{{{figure}}}"), from, to, "end");
    app.dispatch(EditorAction::Type { field, text: area.value() });
    dom::focus(&id_of(field));
}

fn id_of(field: Field) -> String {
    let (name, index) = match field {
        Field::Title => ("title", 0),
        Field::Summary => ("summary", 0),
        Field::Recap(index) => ("recap", index),
        Field::AnswerExplanation => ("answer-explanation", 0),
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

/// A field's text in the language being written, and in the other, which students see where this one is
/// empty.
fn texts_of(editor: &Editor, field: Field) -> (String, String) {
    let Lesson { title, summary, recap, .. } = &*editor.draft.lesson;
    let steps = vec![editor.draft.current().clone()];
    let mut copy = Lesson {
        id: String::new(),
        title: title.clone(),
        summary: summary.clone(),
        steps,
        recap: recap.clone(),
    };
    let Text { en, zh } = field.of(&mut copy, 0).map(std::mem::take).unwrap_or_default();
    match editor.language {
        Language::English => (en, zh),
        Language::Chinese => (zh, en),
    }
}

fn on_input(app: &App, field: Field) -> Callback<InputEvent> {
    app.callback(move |event: InputEvent| EditorAction::Type { field, text: input_value(&event) })
}

#[derive(PartialEq, Properties)]
pub struct TextFieldProps {
    pub field: Field,
    pub label: AttrValue,
    /// It has no button that inserts a figure.
    #[prop_or_default]
    pub is_plain: bool,
}

#[component]
pub fn LineField(TextFieldProps { field, label, .. }: &TextFieldProps) -> Html {
    let (app, form) = use_form();
    let (value, placeholder) = texts_of(&form.editor, *field);
    let is_invalid = Text::check(&value).is_err();
    html! {
        <label class="field">
            <span>{ label }</span>
            <input id={id_of(*field)} type="text" lang={form.editor.language.tag()}
                aria-invalid={is_invalid.to_string()}
                {value} {placeholder} oninput={on_input(&app, *field)} autocomplete="off" />
        </label>
    }
}

/// A text that has figures is also shown as it would read now.
#[component]
pub fn ProseField(TextFieldProps { field, label, is_plain }: &TextFieldProps) -> Html {
    let ((app, form), field) = (use_form(), *field);
    let (value, placeholder) = texts_of(&form.editor, field);
    let (written, is_invalid) = (Text::from(&*value), Text::check(&value).is_err());
    html! {
        <div class="field">
            <div class="caption">
                <label for={id_of(field)}>{ label }</label>
                if !is_plain {
                    <button type="button" class="quiet" aria-label={text::insert_into(label)}
                        onclick={app.on_click(Dialog::Figures(FigureUse::InText(field)))}>
                        { text::insert_figure() }
                    </button>
                }
            </div>
            <textarea id={id_of(field)} class={(field == Field::Caption).then_some("tall")} rows="2"
                lang={form.editor.language.tag()}
                aria-invalid={is_invalid.to_string()} {value} {placeholder} oninput={on_input(&app, field)} />
            if field != Field::Summary && !written.figures().is_empty() {
                <p class="as-read">{ written.filled(&form.readings) }</p>
            }
        </div>
    }
}

#[derive(PartialEq, Properties)]
pub struct AddButtonProps {
    pub label: &'static str,
    pub onclick: Callback<MouseEvent>,
}

#[component]
pub fn AddButton(AddButtonProps { label, onclick }: &AddButtonProps) -> Html {
    html! { <button type="button" class="add" {onclick}><Icon path={icons::PLUS} />{ *label }</button> }
}

/// A click that edits the current step, and then goes to the field that the edit has added.
pub fn on_add(app: &App, added: Field, change: fn(&mut Step)) -> Callback<MouseEvent> {
    app.handler(move |app, _| {
        edit_step(app, change);
        focus_soon(added);
    })
}

/// A click that removes a part of the step. Its button goes too, so the focus moves to a field that stays.
pub fn on_remove(app: &App, stays: Field, change: impl Fn(&mut Step) + 'static) -> Callback<MouseEvent> {
    app.handler(move |app, _| {
        edit_step(app, &change);
        dom::focus(&id_of(stays));
    })
}

#[derive(PartialEq, Properties)]
pub struct PartProps {
    pub title: AttrValue,
    pub remove_label: AttrValue,
    pub onremove: Callback<MouseEvent>,
    pub children: Html,
}

/// A part of a step, under a heading and the button that removes it.
#[component]
pub fn Part(PartProps { title, remove_label, onremove, children }: &PartProps) -> Html {
    html! {
        <div class="part stack" role="group" aria-label={title}>
            <div class="heading">
                <h3>{ title }</h3><IconButton icon={icons::BIN} label={remove_label} onclick={onremove} />
            </div>
            { children.clone() }
        </div>
    }
}
