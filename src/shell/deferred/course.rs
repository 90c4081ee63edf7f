//! The lessons and the examples. A student's link leads to these, so they do not wait for the extras.

use ringside_core::pace::{Pace, Work};
use ringside_state::{JobResult, LessonSource, SidePanel, State, work};
use yew::prelude::*;

use crate::app::lesson_address::AddressedStep;
use crate::features::{gallery, glossary, lessons};
use crate::panels::{FailureChoice, FingerTable, Hood, KeyTable};

type JobBody<'a> = Work<'a, JobResult>;

pub struct Course {
    pub render: fn(CourseView) -> Html,
    pub open_addressed_step: for<'a> fn(&'a State, AddressedStep, &'a Pace) -> JobBody<'a>,
    pub open_lesson_file: for<'a> fn(&'a State, &'a str, &'a Pace) -> JobBody<'a>,
    pub open_first_lesson: for<'a> fn(&'a State, &'a Pace) -> JobBody<'a>,
    pub open_example: for<'a> fn(&'a State, &'a str, &'a Pace) -> JobBody<'a>,
}

#[derive(Clone, PartialEq)]
pub enum CourseView {
    LessonList { own_lessons: Html },
    LessonStep,
    WayBack,
    SidePanel(SidePanel),
    Fingers,
    Failures,
    Examples,
    ExampleNote,
    Glossary(Option<&'static str>),
}

pub static COURSE: Course = Course {
    render,
    open_addressed_step: |state, addressed, pace| Box::pin(lessons::open_addressed(state, addressed, pace)),
    open_lesson_file: |state, json, pace| Box::pin(lessons::open_file(state, json, pace)),
    open_first_lesson: |state, pace| Box::pin(open_first_lesson(state, pace)),
    open_example: |state, id, pace| Box::pin(gallery::open(state, id, pace)),
};

async fn open_first_lesson(state: &State, pace: &Pace) -> JobResult {
    let Some(source) = LessonSource::built_in(0) else { return Ok(Vec::new()) };
    work::open_step(state, source, 0, pace).await
}

fn render(view: CourseView) -> Html {
    match view {
        CourseView::LessonList { own_lessons } => {
            html! { <lessons::LessonList>{ own_lessons }</lessons::LessonList> }
        }
        CourseView::LessonStep => html! { <lessons::LessonStep /> },
        CourseView::WayBack => html! { <lessons::WayBack /> },
        CourseView::SidePanel(SidePanel::KeyTable) => html! { <KeyTable /> },
        CourseView::SidePanel(SidePanel::Hood) => html! { <Hood /> },
        CourseView::Fingers => html! { <FingerTable /> },
        CourseView::Failures => html! { <FailureChoice /> },
        CourseView::Examples => html! { <gallery::Gallery /> },
        CourseView::ExampleNote => html! { <gallery::ExampleNote /> },
        CourseView::Glossary(sought) => html! { <glossary::Glossary {sought} /> },
    }
}
