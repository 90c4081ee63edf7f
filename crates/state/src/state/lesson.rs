//! The open step of a lesson, and how far the student has got with it: predict, act, see.

use std::rc::Rc;
use std::sync::{Arc, Weak};

use ringside_core::analysis::{Measure, Model};
use ringside_core::placement::Search;
use ringside_core::scenario::Tag;
use ringside_teach::lessons::{Answer, Figure, Given, Lesson, Progress, Readings, Scene, Step, built_in};
use ringside_teach::scene::Viewport;
use ringside_teach::text::names;

use super::document::Document;
use super::options::Options;

#[derive(Clone, Default)]
pub struct Lessons {
    pub step: Option<Rc<OpenStep>>,
    /// What the lesson has replaced on the page.
    pub own_work: Option<Rc<OwnWork>>,
    pub course_progress: Rc<Progress>,
    /// The teacher's lesson that was open last. Progress in it is not stored.
    pub teachers_lesson: Option<(Rc<LessonSource>, Rc<Progress>)>,
    pub(crate) is_awaited: bool,
    pub(crate) steps_opened: u32,
}

#[derive(Clone)]
pub struct OwnWork {
    pub document: Document,
    pub viewport: Viewport,
    pub measure: Measure,
    pub search: Search,
    /// The view that the lesson was opened from, with its settings.
    pub options: Options,
}

pub struct LessonSource {
    pub lesson: Lesson,
    pub origin: LessonOrigin,
}

#[derive(PartialEq)]
pub enum LessonOrigin {
    /// It has this place in the course, from 0.
    BuiltIn(usize),
    /// It is a teacher's own, and this is its JSON as packed for a link.
    Packed(String),
}

#[derive(Clone)]
pub struct OpenStep {
    pub source: Rc<LessonSource>,
    /// Steps are counted from 0.
    pub index: usize,
    pub start: Arc<Model>,
    /// This differs each time that a step opens.
    pub serial: u32,
    /// The step that the page opened with was not asked for here, and must not take the focus from a
    /// host page.
    pub is_by_request: bool,
    pub given: Option<Given>,
    pub pointed_at: Vec<Tag>,
    /// The step is done, and its animation has played. The verdict and the outcome then show.
    pub is_revealed: bool,
    /// A presenter has gone on without choosing.
    pub is_question_passed: bool,
    pub shows_hint: bool,
    pub demonstration: Demonstration,
    /// The figures of what is on the page, even in the middle of a drag.
    pub live: Rc<Readings>,
    /// The figures of the last scene that met the goal. The outcome keeps to them, and so stays true.
    pub met: Option<Rc<Readings>>,
    /// The figures of a scene that was checked and fell short, until it changes.
    pub refused: Option<Rc<Readings>>,
    pub(crate) figures: Rc<[Figure]>,
    pub(crate) looked_up: Vec<String>,
    /// The model that `live` is being read from, and whether it is a preview.
    pub(crate) read_from: (Weak<Model>, bool),
}

/// A presenter's remote attempts a goal once, so that no goal holds a lecture up.
#[derive(Clone, Copy, PartialEq)]
pub enum Demonstration {
    NotTried,
    Running,
    Tried,
}

impl Lessons {
    /// The record that a lesson's progress is in.
    pub fn progress_in(&self, source: &LessonSource) -> &Progress {
        match (&source.origin, &self.teachers_lesson) {
            (LessonOrigin::Packed(_), Some((_, progress))) => progress,
            _ => &self.course_progress,
        }
    }
}

impl LessonSource {
    /// Reads the lesson that has a place in the course, counted from 0.
    pub fn built_in(place: usize) -> Option<Rc<Self>> {
        let (id, _) = ringside_teach::lessons::BUILT_IN.get(place)?;
        Some(Rc::new(Self { lesson: built_in(id)?, origin: LessonOrigin::BuiltIn(place) }))
    }

    pub fn place(&self) -> Option<usize> {
        match self.origin {
            LessonOrigin::BuiltIn(place) => Some(place),
            LessonOrigin::Packed(_) => None,
        }
    }
}

impl OpenStep {
    pub fn lesson(&self) -> &Lesson {
        &self.source.lesson
    }

    pub fn step(&self) -> &Step {
        &self.lesson().steps[self.index]
    }

    pub fn is_last(&self) -> bool {
        self.index + 1 == self.lesson().steps.len()
    }

    pub fn is_challenge(&self) -> bool {
        self.lesson().is_challenge(self.index)
    }

    /// Whether the goal is met, or where there is none, the question answered.
    pub fn is_done(&self) -> bool {
        match self.step() {
            Step { goal: Some(_), .. } => self.met.is_some(),
            step => step.question.is_none() || self.is_past_question(),
        }
    }

    pub fn is_past_question(&self) -> bool {
        self.given.is_some() || self.is_question_passed
    }

    /// Whether a server or a number can still be given. Once the answer shows, it is too late.
    pub fn takes_answers(&self) -> bool {
        self.step().answer().is_some() && !self.is_revealed
    }

    /// Whether a click on a server answers the question. Later, it selects the server as usual.
    pub fn awaits_pointing(&self) -> bool {
        self.takes_answers()
            && !self.is_past_question()
            && self.step().answer().is_some_and(Answer::is_pointed_at)
    }

    pub fn pointed_answer(&self) -> Given {
        let servers = self.pointed_at.iter().filter_map(|&tag| self.start.scenario.index_of(tag));
        Given::Servers(servers.map(|server| names::server(&self.start.scenario, server)).collect())
    }

    pub fn meets_goal(&self, readings: &Readings) -> bool {
        self.step().goal.as_ref().is_some_and(|goal| goal.is_met(readings))
    }

    pub fn scene(&self, now: &Arc<Model>) -> Scene {
        Scene { start: self.start.clone(), now: now.clone(), looked_up: self.looked_up.clone() }
    }
}
