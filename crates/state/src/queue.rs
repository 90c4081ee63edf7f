//! The jobs that have not ended, and whose turn it is.

use std::collections::VecDeque;
use std::rc::Rc;
use std::task::{Context, Poll, Waker};

use ringside_core::pace::{Pace, Work};
use ringside_core::scenario::Problem;

use crate::action::Action;
use crate::job::{Job, JobResult, Lane, OnEnd, Start};
use crate::state::State;

const SLICE_MILLISECONDS: f64 = 30.0;
/// An edit's first slice is longer, since a pause lets the browser paint a scene that it is about to replace.
const FIRST_SLICE_MILLISECONDS: f64 = 55.0;
/// Work behind the page has shorter slices, so that frames stay smooth.
const BACKGROUND_SLICE_MILLISECONDS: f64 = 10.0;

#[derive(Default)]
pub struct Queue(VecDeque<QueuedJob>);

pub struct QueuedJob {
    pub lane: Lane,
    pub pace: Pace,
    /// The time of its first slice.
    pub started_at: Option<f64>,
    /// It awaits something outside the page, such as a download, and has no turn until it is woken.
    pub is_waiting: bool,
    start: Option<Start>,
    work: Option<Work<'static, JobResult>>,
    on_end: OnEnd,
}

/// An earlier variant has its turn first.
#[derive(Clone, Copy, PartialEq)]
pub enum Priority {
    Edit,
    Storage,
    Background,
}

impl QueuedJob {
    pub fn priority(&self) -> Priority {
        match self.lane {
            Lane::InOrder | Lane::Preview => Priority::Edit,
            Lane::Storage | Lane::Save(_) => Priority::Storage,
            Lane::Background(_) => Priority::Background,
        }
    }

    /// `paused` is how long the browser has had since the last slice.
    pub fn slice_milliseconds(&self, paused: f64) -> f64 {
        match (self.priority(), self.started_at) {
            (Priority::Edit, None) if self.lane == Lane::InOrder => FIRST_SLICE_MILLISECONDS,
            (Priority::Edit, _) => SLICE_MILLISECONDS,
            (_, None) => BACKGROUND_SLICE_MILLISECONDS,
            // Where frames are slow anyway, they must not starve the work.
            (_, Some(_)) => paused.clamp(BACKGROUND_SLICE_MILLISECONDS, SLICE_MILLISECONDS),
        }
    }

    /// The first poll gives the work its state.
    pub fn poll(&mut self, state: Rc<State>, waker: &Waker) -> Poll<JobResult> {
        if let Some(start) = self.start.take() {
            self.work = Some(start(state, self.pace.clone()));
        }
        self.work.as_mut().map_or(Poll::Pending, |work| work.as_mut().poll(&mut Context::from_waker(waker)))
    }

    /// Lets go of the work, and leaves what is to hear of its end.
    pub fn into_on_end(self) -> impl FnOnce(Result<(), Problem>) -> Vec<Action> {
        self.on_end
    }
}

impl Queue {
    pub fn push(&mut self, Job { lane, start, on_end }: Job, pace: Pace) {
        let is_replaceable = |job: &QueuedJob| job.lane == lane && job.started_at.is_none();
        match lane {
            Lane::InOrder | Lane::Storage => {}
            // A preview that has begun is left to finish, or a slow scene would show nothing until the
            // hand rests.
            Lane::Preview => self.0.retain(|job| !is_replaceable(job)),
            // Only the last can give way, since a job after it may rely on its having been stored.
            Lane::Save(_) => {
                let last = self.0.iter().rposition(|job| job.priority() == Priority::Storage);
                if let Some(last) = last.filter(|&last| is_replaceable(&self.0[last])) {
                    self.0.remove(last);
                }
            }
            Lane::Background(_) => self.stop(lane),
        }
        let start = Some(start);
        self.0.push_back(QueuedJob {
            lane,
            pace,
            started_at: None,
            is_waiting: false,
            start,
            work: None,
            on_end,
        });
    }

    pub fn stop(&mut self, lane: Lane) {
        self.0.retain(|job| job.lane != lane);
    }

    /// Takes out the job whose turn it is. It is out of the queue while it runs, so that it can add to it.
    pub fn take_next(&mut self) -> Option<QueuedJob> {
        let next = [Priority::Edit, Priority::Storage, Priority::Background]
            .into_iter()
            .filter_map(|priority| self.first(priority))
            .find(|&index| !self.0[index].is_waiting);
        self.0.remove(next?)
    }

    pub fn put_back(&mut self, job: QueuedJob) {
        self.0.push_front(job);
    }

    /// Takes out the job that Cancel is for, which is never a save.
    pub fn take_cancellable(&mut self) -> Option<QueuedJob> {
        self.0.remove(self.first(Priority::Edit).or(self.first(Priority::Background))?)
    }

    pub fn wake_all(&mut self) {
        self.0.iter_mut().for_each(|job| job.is_waiting = false);
    }

    pub fn first_edit(&self) -> Option<&QueuedJob> {
        self.0.get(self.first(Priority::Edit)?)
    }

    fn first(&self, priority: Priority) -> Option<usize> {
        self.0.iter().position(|job| job.priority() == priority)
    }
}
