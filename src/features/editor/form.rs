//! What every part of the editor's form works from.

use std::rc::Rc;
use std::sync::Arc;

use ringside_core::analysis::Model;
use ringside_state::{Editor, EditorAction};
use ringside_teach::lessons::draft::is_same;
use ringside_teach::lessons::{Figure, Readings, Scene, Step};
use yew::prelude::*;

use crate::app::{App, StudyRun, use_app, use_study};
use crate::widgets::Same;

#[derive(Clone, PartialEq)]
pub struct Form {
    pub editor: Same<Rc<Editor>>,
    /// The current step's figures, for the sandbox as it stands.
    pub readings: Same<Rc<Readings>>,
}

/// The scene that figures are read from.
#[derive(Clone, Copy, PartialEq)]
pub enum ReadFrom {
    Sandbox,
    StepAsItOpens,
}

#[hook]
pub fn use_form() -> (App, Form) {
    (use_app().0, use_context::<Form>().expect("the editor's panel provides the form"))
}

/// Reads figures against the current step's scene. They are empty until the first reading ends.
#[hook]
pub fn use_readings(editor: &Editor, figures: Vec<Figure>, from: ReadFrom) -> Rc<Readings> {
    let (_, state) = use_app();
    let scenario = editor.draft.current().scenario.clone().unwrap_or_else(|| state.model().scenario.clone());
    let looked_up: Vec<String> = state.sought_key().iter().map(|key| key.name.clone()).collect();
    let settings = (Same(scenario.clone()), looked_up.clone(), figures.clone(), from);
    let study = use_study(settings, async move |StudyRun { model: now, pace, .. }: StudyRun<Readings>| {
        let start = if is_same(&scenario, &now.scenario) {
            now.clone()
        } else {
            Arc::new(Model::build(scenario, Some(&now), &pace.part(0.0, 0.5)).await?)
        };
        let scene =
            if from == ReadFrom::Sandbox { Scene { start, now, looked_up } } else { Scene::at(start) };
        Ok(scene.read(&figures, &pace.part(0.5, 1.0)).await)
    });
    study.latest.unwrap_or_default()
}

/// Makes one undoable edit of the current step.
pub fn edit_step(app: &App, change: impl FnOnce(&mut Step)) {
    if let Some(editor) = app.state().editor.open() {
        let mut step = editor.draft.current().clone();
        change(&mut step);
        app.dispatch(EditorAction::ReplaceStep(Rc::new(step)));
    }
}

/// An index that is past the end removes nothing.
pub fn remove_at<T>(items: &mut Vec<T>, index: usize) {
    if index < items.len() {
        items.remove(index);
    }
}
