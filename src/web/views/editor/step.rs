//! The form of one step.

use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::fields::{line, part, prose, remove_button};
use super::{goal, question, scenes};
use ringside_teach::lessons::draft::Field;
use ringside_teach::lessons::{Control, Step};
use ringside_teach::text::editor as text;
use crate::web::authoring::{self, Desk};
use crate::web::views::widgets::{block, checkbox, disclosure, when, words};

pub fn view(desk: &Desk) -> Html {
    let step = desk.draft.current();
    let has_outcome = step.question.is_some() || step.goal.is_some() || !step.outcome.is_empty();
    let links = (0..step.links.len()).map(|index| {
        let remove = remove_button(text::remove_link(), true, Field::Heading, move |step| {
            step.links = without(&step.links, index)
        });
        part(text::link(), remove, vec![line(desk, Field::Link(index), text::link_text())])
    });
    let more = vec![line(desk, Field::Heading, text::heading()), lookup(step), links.collect()];
    let parts = [
        scenes::tools(&desk.draft),
        prose(desk, Field::Caption, text::caption()),
        question::view(desk),
        goal::view(desk),
        when(has_outcome, || prose(desk, Field::Outcome, text::outcome())),
        disclosure(text::controls_shown(), controls(step)),
        disclosure(text::more(), more),
    ];
    block("div", "current stack", parts)
}

/// An index that is past the end removes nothing.
pub fn without<T: Clone>(items: &[T], index: usize) -> Vec<T> {
    items.iter().enumerate().filter(|(other, _)| *other != index).map(|(_, item)| item.clone()).collect()
}

fn controls(step: &Step) -> Vec<Html> {
    let switch = |&(control, _): &(Control, _)| {
        let set = move |is_shown| {
            authoring::edit_step(&|step| step.controls = step.controls.with(control, is_shown))
        };
        checkbox(text::control(control), step.controls.has(control), Callback::from(set))
    };
    vec![block("div", "switches", Control::ALL.iter().map(switch).collect::<Vec<_>>())]
}

fn lookup(step: &Step) -> Html {
    let oninput = Callback::from(|event: InputEvent| {
        let key = event.target_unchecked_into::<HtmlInputElement>().value();
        authoring::edit_step(&|step| step.lookup = (!key.is_empty()).then(|| key.clone()));
    });
    html! {
        <label class="field">
            { words("span", "", text::lookup()) }
            <input type="text" value={step.lookup.clone().unwrap_or_default()} {oninput} autocomplete="off" autocapitalize="off" spellcheck="false" />
        </label>
    }
}
