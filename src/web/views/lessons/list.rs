//! The Lessons tab: the course, and how far the student has got with it.

use std::sync::Arc;

use yew::prelude::*;

use ringside_teach::lessons::{Lesson, Progress, Readings};
use ringside_teach::text::{controls, lessons as text};
use crate::web::lesson_player::{self, Source, progress};
use crate::web::views::icons;
use crate::web::views::widgets::{block, icon, on_click, when, words};

pub fn view() -> Html {
    let (course, progress) = (Source::course(), progress::in_course());
    let finished = course.iter().filter(|source| is_finished(&source.lesson, &progress)).count();
    let introduction = [words("h2", "", text::course()), words("p", "lede", text::course_lede())];
    let onward = [
        onward(&course, &progress),
        when(finished > 0, || words("p", "muted", &text::finished_count(&finished, &course.len()))),
    ];
    let cards: Vec<Html> =
        (1..).zip(course.iter()).map(|(number, source)| card(number, source, &progress)).collect();
    let parts = [
        block(
            "div",
            "course-head",
            [block("div", "stack tight", introduction), block("div", "onward", onward)],
        ),
        block("ol", "course-list", cards),
        block("div", "course-foot", for_teachers()),
    ];
    block("div", "page course", parts)
}

/// Goes under the list.
fn for_teachers() -> Vec<Html> {
    vec![words("p", "muted", text::own_work_is_safe()), crate::web::views::editor::section()]
}

fn is_finished(lesson: &Lesson, progress: &Progress) -> bool {
    progress.is_done(&lesson.id, lesson.steps.len() - 1)
}

/// Where the student left off. A finished lesson starts over.
fn step_to_open(lesson: &Lesson, progress: &Progress) -> usize {
    let left_at = progress.step(&lesson.id).filter(|_| !is_finished(lesson, progress));
    left_at.unwrap_or(0).min(lesson.steps.len() - 1)
}

/// Opens the first unfinished lesson, from the one that was open last.
fn onward(course: &[Arc<Source>], progress: &Progress) -> Html {
    let latest = course.iter().position(|source| Some(&*source.lesson.id) == progress.latest());
    let places = (latest.unwrap_or(0)..course.len()).chain(0..course.len());
    let Some(place) = places.into_iter().find(|&place| !is_finished(&course[place].lesson, progress)) else {
        return Html::default();
    };
    let (source, number) = (course[place].clone(), place + 1);
    let step = step_to_open(&source.lesson, progress);
    let label = if latest.is_some() { text::continue_with(&number) } else { text::begin().into() };
    html! {
        <button type="button" class="leading" onclick={on_click(move || lesson_player::open_built_in(source.clone(), step))}>{ label }{ icon(icons::STEP_FORWARD) }</button>
    }
}

fn card(number: usize, source: &Arc<Source>, progress: &Progress) -> Html {
    let (lesson, opened) = (&source.lesson, source.clone());
    let (step, count) = (step_to_open(lesson, progress), lesson.steps.len());
    let done = (0..count).filter(|&step| progress.is_done(&lesson.id, step)).count();
    let (class, status, filled) = match progress.step(&lesson.id) {
        _ if is_finished(lesson, progress) => ("finished", text::done().into(), count),
        Some(_) => ("begun", controls::step_of(&(step + 1), &count), done),
        None => ("", text::step_count(&count), 0),
    };
    // With a modifier key the browser opens it in a tab or window of its own.
    let onclick = Callback::from(move |event: MouseEvent| {
        if !(event.ctrl_key() || event.meta_key() || event.shift_key()) {
            event.prevent_default();
            lesson_player::open_built_in(opened.clone(), step);
        }
    });
    let [title, summary] = [&lesson.title, &lesson.summary].map(|text| text.filled(&Readings::default()));
    let heading = block("div", "heading", [words("h3", "", &title), words("span", "status", &status)]);
    html! {
        <li>
            <a {class} href={source.address(step)} {onclick}>
                <span class="dial" style={format!("--steps:{count};--done:{filled}")}>{ number }</span>
                { block("div", "", [heading, words("p", "", &summary)]) }
            </a>
        </li>
    }
}
