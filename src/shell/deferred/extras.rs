//! The other views, the importer and the editor.

use std::rc::Rc;

use ringside_core::pace::{Pace, Work};
use ringside_core::scenario::Problem;
use ringside_state::{Editor, FigureUse, ImportInput, ImportSource, Job, JobResult, SaveTicket, State};
use ringside_teach::lessons::draft::Field;
use yew::prelude::*;

use crate::features::{
    compare, editor, embedding, exercise, experiments, import, pictures, plan, practice, quorum, traffic,
};
use crate::platform::storage::Documents;
use crate::widgets::Same;

pub struct Extras {
    pub render: fn(ExtraView) -> Html,
    pub import_text: for<'a> fn(&'a State, ImportSource, &'a Pace) -> Work<'a, JobResult>,
    pub save_draft: fn(Rc<Documents>, SaveTicket) -> Job,
    pub exercise_json: fn(&str, &str) -> Result<String, Problem>,
    pub focus_editor_field: fn(Field),
}

#[derive(Clone, PartialEq)]
pub enum ExtraView {
    Practice,
    Compare,
    Experiments,
    Traffic,
    Quorums,
    Plan,
    PlanSummary,
    OwnLessons,
    Editor,
    Exercise,
    Import(Same<Rc<ImportInput>>),
    Export,
    Pictures,
    Snippet(AttrValue),
    Figures(FigureUse, Same<Rc<Editor>>),
}

pub static EXTRAS: Extras = Extras {
    render,
    import_text: |state, source, pace| Box::pin(import::import_text(state, source, pace)),
    save_draft: editor::save_job,
    exercise_json: practice::exercise_json,
    focus_editor_field: editor::focus_soon,
};

fn render(view: ExtraView) -> Html {
    match view {
        ExtraView::Practice => html! { <practice::Practice /> },
        ExtraView::Compare => html! { <compare::Compare /> },
        ExtraView::Experiments => html! { <experiments::Experiments /> },
        ExtraView::Traffic => html! { <traffic::Traffic /> },
        ExtraView::Quorums => html! { <quorum::Quorums /> },
        ExtraView::Plan => html! { <plan::PlanView /> },
        ExtraView::PlanSummary => html! { <plan::PlanSummary /> },
        ExtraView::OwnLessons => html! { <editor::OwnLessons /> },
        ExtraView::Editor => html! { <editor::EditorPanel /> },
        ExtraView::Exercise => html! { <exercise::ExerciseForm /> },
        ExtraView::Import(input) => html! { <import::Import {input} /> },
        ExtraView::Export => html! { <plan::ExportChoices /> },
        ExtraView::Pictures => html! { <pictures::Gallery /> },
        ExtraView::Snippet(address) => html! { <embedding::Snippet {address} /> },
        ExtraView::Figures(purpose, editor) => html! { <editor::FigureChoices {purpose} {editor} /> },
    }
}
