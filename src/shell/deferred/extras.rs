//! What is downloaded only when it is first used.

use std::rc::Rc;

use ringside_core::pace::{Pace, Work};
use ringside_core::scenario::Problem;
use ringside_state::{
    Editor, FigureUse, ImportInput, ImportSource, Job, JobResult, LessonSource, SaveTicket, SidePanel, State,
    work,
};
use ringside_teach::lessons::draft::Field;
use yew::prelude::*;

use crate::app::lesson_address::AddressedStep;
use crate::features::{
    compare, editor, embedding, exercise, experiments, gallery, glossary, import, lessons, pictures, plan,
    practice, quorum, traffic,
};
use crate::panels::{FailureChoice, FingerTable, Hood, KeyTable};
use crate::platform::storage::Documents;
use crate::widgets::Same;

type JobBody<'a> = Work<'a, JobResult>;

pub struct Parts {
    pub render: fn(DeferredView) -> Html,
    pub open_addressed_step: for<'a> fn(&'a State, AddressedStep, &'a Pace) -> JobBody<'a>,
    pub open_lesson_file: for<'a> fn(&'a State, &'a str, &'a Pace) -> JobBody<'a>,
    pub open_first_lesson: for<'a> fn(&'a State, &'a Pace) -> JobBody<'a>,
    pub open_example: for<'a> fn(&'a State, &'a str, &'a Pace) -> JobBody<'a>,
    pub import_text: for<'a> fn(&'a State, ImportSource, &'a Pace) -> JobBody<'a>,
    pub save_draft: fn(Rc<Documents>, SaveTicket) -> Job,
    pub exercise_json: fn(&str, &str) -> Result<String, Problem>,
    pub focus_editor_field: fn(Field),
}

#[derive(Clone, PartialEq)]
pub enum DeferredView {
    LessonList,
    LessonStep,
    WayBack,
    Practice,

    Compare,
    Experiments,
    Traffic,
    Quorums,
    Plan,
    PlanSummary,
    Editor,
    SidePanel(SidePanel),
    Fingers,
    Failures,
    Exercise,
    Examples,
    ExampleNote,
    Glossary(Option<&'static str>),

    Import(Same<Rc<ImportInput>>),
    Export,
    Pictures,
    Snippet(AttrValue),
    Figures(FigureUse, Same<Rc<Editor>>),
}

pub static PARTS: Parts = Parts {
    render,
    open_addressed_step: |state, addressed, pace| Box::pin(lessons::open_addressed(state, addressed, pace)),
    open_lesson_file: |state, json, pace| Box::pin(lessons::open_file(state, json, pace)),
    open_first_lesson: |state, pace| Box::pin(open_first_lesson(state, pace)),
    open_example: |state, id, pace| Box::pin(gallery::open(state, id, pace)),
    import_text: |state, source, pace| Box::pin(import::import_text(state, source, pace)),
    save_draft: editor::save_job,
    exercise_json: practice::exercise_json,
    focus_editor_field: editor::focus_soon,
};

async fn open_first_lesson(state: &State, pace: &Pace) -> JobResult {
    let Some(source) = LessonSource::built_in(0) else { return Ok(Vec::new()) };
    work::open_step(state, source, 0, pace).await
}

fn render(view: DeferredView) -> Html {
    match view {
        DeferredView::LessonList => {
            html! { <lessons::LessonList><editor::OwnLessons /></lessons::LessonList> }
        }
        DeferredView::LessonStep => html! { <lessons::LessonStep /> },
        DeferredView::WayBack => html! { <lessons::WayBack /> },
        DeferredView::Practice => html! { <practice::Practice /> },
        DeferredView::Compare => html! { <compare::Compare /> },
        DeferredView::Experiments => html! { <experiments::Experiments /> },
        DeferredView::Traffic => html! { <traffic::Traffic /> },
        DeferredView::Quorums => html! { <quorum::Quorums /> },
        DeferredView::Plan => html! { <plan::PlanView /> },
        DeferredView::PlanSummary => html! { <plan::PlanSummary /> },
        DeferredView::Editor => html! { <editor::EditorPanel /> },
        DeferredView::SidePanel(SidePanel::KeyTable) => html! { <KeyTable /> },
        DeferredView::SidePanel(SidePanel::Hood) => html! { <Hood /> },
        DeferredView::Examples => html! { <gallery::Gallery /> },
        DeferredView::ExampleNote => html! { <gallery::ExampleNote /> },
        DeferredView::Fingers => html! { <FingerTable /> },
        DeferredView::Failures => html! { <FailureChoice /> },
        DeferredView::Exercise => html! { <exercise::ExerciseForm /> },
        DeferredView::Import(input) => html! { <import::Import {input} /> },
        DeferredView::Glossary(sought) => html! { <glossary::Glossary {sought} /> },
        DeferredView::Export => html! { <plan::ExportChoices /> },
        DeferredView::Pictures => html! { <pictures::Gallery /> },
        DeferredView::Snippet(address) => html! { <embedding::Snippet {address} /> },
        DeferredView::Figures(purpose, editor) => html! { <editor::FigureChoices {purpose} {editor} /> },
    }
}
