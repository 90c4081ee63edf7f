//! Work that may take longer than a frame.

use std::rc::Rc;

use ringside_core::pace::{Pace, Work};
use ringside_core::scenario::Problem;

use crate::action::{Action, NoticeAction};
use crate::state::{SaveSubject, State};

/// The actions that apply a job's work. A job that fails or is cancelled changes nothing.
pub type JobResult = Result<Vec<Action>, Problem>;

pub(crate) type Start = Box<dyn FnOnce(Rc<State>, Pace) -> Work<'static, JobResult>>;
pub(crate) type OnEnd = Box<dyn FnOnce(Result<(), Problem>) -> Vec<Action>>;

pub struct Job {
    pub(crate) lane: Lane,
    pub(crate) start: Start,
    pub(crate) on_end: OnEnd,
}

/// A lane says when a job has its turn, and what may replace it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Lane {
    /// These run one at a time in the order asked, each on the result of the one before.
    InOrder,
    /// These take their turn as edits do, but only the latest matters.
    Preview,
    /// These wait for edits, keep their order, show no progress and cannot be cancelled.
    Storage,
    /// These are as `Storage`, but one that has not begun gives way to a later save of its subject.
    Save(SaveSubject),
    /// These wait for everything else. A later one with the same id replaces an earlier.
    Background(BackgroundId),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum BackgroundId {
    Holdings,
    LessonFigures,
    /// A component has this from [`Store::new_lane`](crate::Store::new_lane).
    Numbered(u32),
}

impl Job {
    /// The work is given the state as it is when its turn comes. A failure becomes a notice.
    pub fn new(lane: Lane, work: impl AsyncFnOnce(Rc<State>, Pace) -> JobResult + 'static) -> Self {
        Self {
            lane,
            start: Box::new(move |state, pace| Box::pin(work(state, pace))),
            on_end: Box::new(Self::report),
        }
    }

    pub fn in_order(work: impl AsyncFnOnce(Rc<State>, Pace) -> JobResult + 'static) -> Self {
        Self::new(Lane::InOrder, work)
    }

    /// Replaces the notice of a failure. `on_end` runs after the job's own actions, or after a failure
    /// or a cancel, but not when the job is stopped or replaced.
    pub fn on_end(self, on_end: impl FnOnce(Result<(), Problem>) -> Vec<Action> + 'static) -> Self {
        Self { on_end: Box::new(on_end), ..self }
    }

    /// For work that nobody asked for, and whose end needs no notice.
    pub fn silent(self) -> Self {
        self.on_end(|_| Vec::new())
    }

    /// Makes a notice of a failure.
    pub fn report(outcome: Result<(), Problem>) -> Vec<Action> {
        outcome.err().map(|problem| NoticeAction::Report(problem).into()).into_iter().collect()
    }
}
