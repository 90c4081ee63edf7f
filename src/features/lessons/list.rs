//! The Lessons tab: the course, and how far the student has got with it.

use std::rc::Rc;

use ringside_state::{LessonAction, LessonSource, Options};
use ringside_teach::lessons::{Lesson, Progress, Readings};
use ringside_teach::text::{controls, lessons as text};
use yew::prelude::*;

use crate::app::{lesson_address, use_app, use_remote};
use crate::widgets::{Icon, Same, icons};

#[derive(PartialEq, Properties)]
pub struct LessonListProps {
    /// These go under the list, for teachers.
    pub children: Html,
}

#[component]
pub fn LessonList(LessonListProps { children }: &LessonListProps) -> Html {
    let (app, state) = use_app();
    let course = use_memo((), |()| (0..).map_while(LessonSource::built_in).collect::<Vec<_>>());
    let progress = &*state.lessons.course_progress;
    let finished = course.iter().filter(|source| is_finished(&source.lesson, progress)).count();
    let next = next_place(&course, progress).map(|place| (place, opening(&course[place], progress)));

    let (remote, begin) = (app.clone(), next.clone());
    use_remote(Callback::from(move |is_forward| {
        begin.clone().filter(|_| is_forward).map(|(_, open)| remote.dispatch(open)).is_some()
    }));

    let has_begun = course.iter().any(|source| Some(&*source.lesson.id) == progress.latest());
    html! {
        <div class="page course">
            <div class="course-head">
                <div class="stack tight">
                    <h2>{ text::course() }</h2><p class="lede">{ text::course_lede() }</p>
                </div>
                <div class="onward">
                    if let Some((place, open)) = next {
                        <button type="button" class="leading" onclick={app.on_click(open)}>
                            { if has_begun { text::continue_with(&(place + 1)) } else { text::begin().into() } }
                            <Icon path={icons::STEP_FORWARD} />
                        </button>
                    }
                    if finished > 0 {
                        <p class="muted">{ text::finished_count(&finished, &course.len()) }</p>
                    }
                </div>
            </div>
            <ol class="course-list">
                for (place, source) in course.iter().enumerate() {
                    <Card number={place + 1} source={Same(source.clone())} />
                }
            </ol>
            <div class="course-foot">
                <p class="muted">{ text::own_work_is_safe() }</p>{ children.clone() }
            </div>
        </div>
    }
}

fn is_finished(lesson: &Lesson, progress: &Progress) -> bool {
    progress.is_done(&lesson.id, lesson.steps.len() - 1)
}

/// It is where the student left off. A finished lesson starts over.
fn step_to_open(lesson: &Lesson, progress: &Progress) -> usize {
    let left_at = progress.step(&lesson.id).filter(|_| !is_finished(lesson, progress));
    left_at.unwrap_or(0).min(lesson.steps.len() - 1)
}

fn opening(source: &Rc<LessonSource>, progress: &Progress) -> LessonAction {
    LessonAction::Open { source: source.clone(), index: step_to_open(&source.lesson, progress) }
}

/// The first unfinished lesson, counting from the one that was open last.
fn next_place(course: &[Rc<LessonSource>], progress: &Progress) -> Option<usize> {
    let latest = course.iter().position(|source| Some(&*source.lesson.id) == progress.latest());
    (latest.unwrap_or(0)..course.len())
        .chain(0..course.len())
        .find(|&place| !is_finished(&course[place].lesson, progress))
}

#[derive(PartialEq, Properties)]
struct CardProps {
    number: usize,
    source: Same<Rc<LessonSource>>,
}

#[component]
fn Card(CardProps { number, source }: &CardProps) -> Html {
    let (app, state) = use_app();
    let (lesson, progress) = (&source.lesson, &*state.lessons.course_progress);
    let (step, count) = (step_to_open(lesson, progress), lesson.steps.len());
    let done = (0..count).filter(|&step| progress.is_done(&lesson.id, step)).count();
    let (class, status, filled) = match progress.step(&lesson.id) {
        _ if is_finished(lesson, progress) => ("finished", text::done().into(), count),
        Some(_) => ("begun", controls::step_of(&(step + 1), &count), done),
        None => ("", text::step_count(&count), 0),
    };
    let open = opening(&source.0, progress);
    // With a modifier key the browser opens it in a tab or window of its own.
    let onclick = app.handler(move |app, event: MouseEvent| {
        if !(event.ctrl_key() || event.meta_key() || event.shift_key()) {
            event.prevent_default();
            app.dispatch(open.clone());
        }
    });
    let [title, summary] = [&lesson.title, &lesson.summary].map(|text| text.filled(&Readings::default()));
    html! {
        <li>
            <a {class} href={lesson_address::of_step(source, step, &Options::default()).href()} {onclick}>
                <span class="dial" style={format!("--steps:{count};--done:{filled}")}>{ *number }</span>
                <div>
                    <div class="heading"><h3>{ title }</h3><span class="status">{ status }</span></div>
                    <p>{ summary }</p>
                </div>
            </a>
        </li>
    }
}
