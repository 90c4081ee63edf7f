//! The open step, and how far the student has got with it: predict, act, see.

use std::cell::Cell;
use std::sync::{Arc, Weak};

use super::aside::{self, Work};
use super::{Source, progress};
use ringside_core::analysis::Model;
use ringside_teach::lessons::{Figure, Lesson, Readings, Scene, Step};
use ringside_core::pace::Pace;
use ringside_teach::text::page;
use crate::web::app::{Slot, app, report};
use crate::web::jobs::{self, Outcome};
use crate::web::{browser, frame, lesson, opening, playback};

const FIGURES_JOB: &str = "lesson figures";

pub struct Session {
    pub source: Arc<Source>,
    /// From 0.
    pub index: usize,
    pub start: Arc<Model>,
    /// Differs each time that a step opens.
    pub serial: u32,
    /// False for the step that the page opened with, which must not take the focus from a host page.
    pub is_by_request: bool,
    pub choice: Cell<Option<usize>>,
    /// A presenter has gone on without choosing.
    is_question_passed: Cell<bool>,
    pub shows_hint: Cell<bool>,
    /// Of what is on the page, even in the middle of a drag.
    pub live: Slot<Arc<Readings>>,
    /// Of the last scene that met the goal. The outcome keeps to them, and so stays true.
    pub met: Slot<Option<Arc<Readings>>>,
    /// Of a scene that was checked and fell short, until it changes.
    pub refused: Slot<Option<Arc<Readings>>>,
    figures: Vec<Figure>,
    looked_up: Slot<Vec<String>>,
    /// The model that `live` is read from, and whether it is a preview.
    read_from: Slot<(Weak<Model>, bool)>,
}

thread_local! {
    static SESSION: Slot<Option<Arc<Session>>> = const { Slot::new(None) };
    static SERIAL: Cell<u32> = const { Cell::new(0) };
}

/// `None` outside a lesson.
pub fn session() -> Option<Arc<Session>> {
    SESSION.with(Slot::get)
}

/// `options` are those to come back to, if this enters a lesson. A refusal or a cancel changes nothing.
pub(super) async fn begin(source: Arc<Source>, index: usize, options: String, pace: &Pace) -> Outcome {
    let (lesson, shown) = (source.lesson.clone(), app().model.get());
    let step = &lesson.steps[index];
    let start = Arc::new(lesson.start(index, Some(&shown), &pace.part(0.0, 0.8)).await?);
    let figures = step.figures();
    let readings = Scene::at(start.clone()).read(&figures, &pace.part(0.8, 1.0)).await;

    jobs::stop(FIGURES_JOB);
    let work = Work { measure: step.measure, search: step.search, ..Work::default() };
    aside::replace_with(start.clone(), work, options);
    lesson::set_controls(Some(step.controls));
    SERIAL.set(SERIAL.get().wrapping_add(1));
    let session = Arc::new(Session {
        source,
        index,
        start: start.clone(),
        serial: SERIAL.get(),
        is_by_request: opening::is_open(),
        choice: Cell::default(),
        is_question_passed: Cell::default(),
        shows_hint: Cell::default(),
        live: Slot::new(Arc::new(readings)),
        met: Slot::default(),
        refused: Slot::default(),
        figures,
        looked_up: Slot::default(),
        read_from: Slot::new((Arc::downgrade(&start), false)),
    });
    SESSION.with(|slot| slot.set(Some(session.clone())));
    if let Some(key) = &step.lookup {
        playback::look_up(start.locate(key));
        // Only the student's own lookups count towards a goal.
        session.looked_up.set(Vec::new());
    }
    session.judge(session.live.get(), false);
    session.record();
    Ok(())
}

pub(super) fn end() {
    jobs::stop(FIGURES_JOB);
    SESSION.with(|slot| slot.set(None));
    lesson::set_controls(None);
    aside::bring_back();
    browser::document().set_title(page::title());
    app().render();
}

/// Called in each frame. Reads the figures again if the scene has changed.
pub fn refresh() {
    let Some(session) = session() else { return };
    let (model, is_preview) = (app().shown_model(), app().preview.get().is_some());
    let (read, was_preview) = session.read_from.get();
    if read.ptr_eq(&Arc::downgrade(&model)) && was_preview == is_preview {
        return;
    }
    session.read_from.set((Arc::downgrade(&model), is_preview));
    jobs::in_background(FIGURES_JOB, async move |pace| {
        let readings = session.read(model, &pace).await;
        session.live.set(readings.clone());
        if is_preview {
            frame::request()
        } else {
            session.judge(readings, false)
        }
        Ok(())
    });
}

impl Session {
    pub fn lesson(&self) -> &Arc<Lesson> {
        &self.source.lesson
    }

    pub fn step(&self) -> &Step {
        &self.lesson().steps[self.index]
    }

    pub fn is_challenge(&self) -> bool {
        self.lesson().is_challenge(self.index)
    }

    /// Whether the goal is met, or where there is none, the question answered. The outcome then shows.
    pub fn is_done(&self) -> bool {
        match self.step() {
            Step { goal: Some(_), .. } => self.met.get().is_some(),
            step => step.question.is_none() || self.is_past_question(),
        }
    }

    pub fn is_past_question(&self) -> bool {
        self.choice.get().is_some() || self.is_question_passed.get()
    }

    pub fn pass_question(&self) {
        self.is_question_passed.set(true);
        self.record();
    }

    pub fn choose(&self, choice: usize) {
        self.choice.set(Some(choice));
        self.record();
    }

    pub fn toggle_hint(&self) {
        self.shows_hint.set(!self.shows_hint.get());
        app().render();
    }

    /// Waits for the edits that were asked for before it.
    pub fn check(self: Arc<Self>) {
        let work = async move |pace: Pace| {
            self.judge(self.read(app().model.get(), &pace).await, true);
            Ok(())
        };
        jobs::in_order(work, report);
    }

    pub(super) fn note_lookup(&self, key: &str) {
        let mut keys = self.looked_up.get();
        keys.retain(|earlier| earlier != key);
        keys.push(key.into());
        self.looked_up.set(keys);
        self.read_from.set(Default::default());
    }

    pub(super) fn scene(&self, now: Arc<Model>) -> Scene {
        Scene { start: self.start.clone(), now, looked_up: self.looked_up.get() }
    }

    async fn read(&self, now: Arc<Model>, pace: &Pace) -> Arc<Readings> {
        Arc::new(self.scene(now).read(&self.figures, pace).await)
    }

    fn judge(&self, readings: Arc<Readings>, is_asked: bool) {
        let is_met = self.step().goal.as_ref().is_some_and(|goal| goal.is_met(&readings));
        let stands = is_asked || self.refused.get().as_ref() == Some(&readings);
        self.refused.set((stands && !is_met).then(|| readings.clone()));
        if is_met && (is_asked || !self.is_challenge()) {
            self.met.set(Some(readings));
            self.record();
        } else if is_asked {
            self.met.set(None);
        }
        app().render();
    }

    fn record(&self) {
        progress::visit(&self.source, self.index, self.is_done());
        app().render();
    }
}
