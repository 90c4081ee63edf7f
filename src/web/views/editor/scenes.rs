//! The list of steps, and passing scenes between a step and the sandbox.

use std::sync::Arc;

use yew::prelude::*;

use super::fields::id_of;
use ringside_teach::lessons::draft::{self, Field};
use ringside_teach::lessons::{MOST_STEPS, Step};
use ringside_core::pace::Pace;
use ringside_core::scenario::Command;
use ringside_teach::text::editor as text;
use crate::web::app::{app, report};
use crate::web::authoring::{self, Desk, Draft};
use crate::web::views::icons;
use crate::web::views::widgets::{block, button, icon_button, on_click, when, words};
use crate::web::{editing, jobs, live, playback, storage};

pub fn list(desk: &Desk) -> Html {
    let Draft { lesson, step: chosen } = &desk.draft;
    let refused = desk.problem.as_ref().and_then(|problem| draft::place_of(problem).0);
    let entry = |(index, step): (usize, &Step)| {
        let gist = if step.title.is_empty() { &step.text } else { &step.title };
        let gist: String =
            gist.source().chars().filter(|character| !"*`".contains(*character)).take(80).collect();
        html! {
            <li>
                <button type="button" class={classes!("quiet", (refused == Some(index)).then_some("refused"))}
                    aria-current={(index == *chosen).then_some("step")} onclick={on_click(move || choose(index))}>
                    { words("b", "", &(index + 1).to_string()) }
                    { words("span", "name", if gist.trim().is_empty() { text::no_caption() } else { &gist }) }
                </button>
            </li>
        }
    };
    html! {
        <>
            <ol class="outline" aria-label={text::steps()}>{ for lesson.steps.iter().enumerate().map(entry) }</ol>
            { button("capture", text::capture_another(), on_click(capture)) }
        </>
    }
}

/// What can be done with the current step as a whole.
pub fn tools(draft: &Draft) -> Html {
    let (index, count) = (draft.step, draft.lesson.steps.len());
    let shift = |icon, label, to: Option<usize>| {
        let to = to.filter(|&to| to < count);
        icon_button(icon, label, to.is_some(), on_click(move || to.map_or((), move_to)))
    };
    let heading = [
        words("h3", "", &text::step(&(index + 1))),
        shift(icons::UP, text::earlier(), index.checked_sub(1)),
        shift(icons::DOWN, text::later(), Some(index + 1)),
        icon_button(icons::BIN, text::delete_step(), true, on_click(delete)),
    ];
    let differs = when(!is_on_show(draft.current()), || {
        let buttons = [
            button("", text::recapture(), on_click(recapture)),
            button("", text::show_scene(), on_click(show)),
        ];
        block("div", "differs", [words("p", "", text::scene_differs()), block("div", "buttons", buttons)])
    });
    Html::from_iter([block("div", "heading", heading), differs])
}

pub fn is_on_show(step: &Step) -> bool {
    step.scenario.as_ref().is_some_and(|scenario| draft::is_same(scenario, &app().model.get().scenario))
}

/// The scenario, what the chart measures, and the lookup that is on show.
fn take_scene(step: &mut Step) {
    step.scenario = Some(app().model.get().scenario.clone());
    (step.measure, step.search) = (app().measure.get(), app().search.get());
    if let Some(key) = playback::sought_key() {
        step.lookup = Some(key.name.to_string());
    }
}

/// As a new step after the current one, with the same controls.
pub fn capture() {
    if authoring::draft().is_some_and(|draft| draft.lesson.steps.len() >= MOST_STEPS) {
        return app().warn(&text::too_many_steps(&MOST_STEPS));
    }
    authoring::edit(&|lesson, index| {
        if draft::has_scene(lesson) {
            let controls = lesson.steps[*index].controls;
            *index += 1;
            lesson.steps.insert(*index, Step { controls, ..Step::default() });
        }
        take_scene(&mut lesson.steps[*index]);
    });
    live::announce(text::captured());
    super::focus_soon(id_of(Field::Caption));
}

fn recapture() {
    authoring::edit_step(&take_scene);
    live::announce(text::captured());
    super::focus_soon(id_of(Field::Caption));
}

fn move_to(place: usize) {
    authoring::edit(&|lesson, index| {
        lesson.steps.swap(*index, place);
        *index = place;
    });
    live::announce(&text::step(&(place + 1)));
}

fn delete() {
    authoring::edit(&|lesson, index| {
        lesson.steps.remove(*index);
        if lesson.steps.is_empty() {
            lesson.steps = draft::blank().steps;
        }
        *index = index.saturating_sub(1);
    });
    show_then(|| app().tell(text::step_deleted()));
}

pub fn choose(index: usize) {
    authoring::arrange(&|desk| desk.draft.step = index.min(desk.draft.lesson.steps.len() - 1));
    show();
}

pub fn travel(is_back: bool) {
    let before = authoring::draft();
    authoring::travel(is_back);
    if before.zip(authoring::draft()).is_some_and(|(before, after)| before.step != after.step) {
        show();
    }
}

/// Chooses the step whose scene is on the sandbox, if there is one.
pub fn recognise() {
    authoring::arrange(&|desk| {
        desk.draft.step = desk.draft.lesson.steps.iter().rposition(is_on_show).unwrap_or(desk.draft.step)
    });
}

pub fn show() {
    show_then(|| ());
}

/// Puts the current step's scene on the sandbox, as an edit. A scene that no step holds is shelved first.
fn show_then(then: fn()) {
    let Some(draft) = authoring::draft() else { return };
    let work = async move |pace: Pace| {
        let step = draft.current();
        let Some(scenario) = step.scenario.as_ref().map(Arc::clone) else { return Ok(()) };
        if !draft.lesson.steps.iter().any(is_on_show) {
            storage::shelve(&pace.part(0.0, 0.1)).await;
            storage::branch();
        }
        editing::apply(Command::Open(scenario), &pace.part(0.1, 1.0)).await?;
        app().change.set(None);
        app().measure.set(step.measure);
        app().search.set(step.search);
        app().select(None);
        Ok(())
    };
    jobs::in_order(work, move |outcome| if outcome.is_ok() { then() } else { report(outcome) });
}
