//! Holds the state, applies actions to it, and runs jobs in slices between the browser's own tasks.

use std::cell::{Cell, RefCell};
use std::rc::Rc;
use std::task::{Poll, Waker};

use ringside_core::pace::Pace;
use ringside_core::scenario::Fault;

use crate::action::Action;
use crate::effect::Effect;
use crate::job::{BackgroundId, Job, JobResult, Lane};
use crate::queue::{Priority, Queue, QueuedJob};
use crate::state::State;
use crate::update::update;

const PROGRESS_AFTER_MILLISECONDS: f64 = 100.0;

/// What surrounds the store: the browser, or a test.
pub trait Host {
    /// Carries out an effect. The store has already dealt with those that concern jobs.
    fn perform(&self, effect: Effect);

    fn show_activity(&self, activity: Activity);
}

/// What the user is waiting for.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Activity {
    #[default]
    Idle,
    /// A job has done this fraction of its work.
    Working(f64),
    /// An edit awaits something outside the page, such as a download.
    Waiting,
}

/// The state is never borrowed while an effect or a job runs, so either may dispatch.
pub struct Store {
    state: RefCell<Rc<State>>,
    queue: RefCell<Queue>,
    /// It gives milliseconds.
    clock: fn() -> f64,
    waker: Waker,
    is_running: Cell<bool>,
    /// A job has come that should begin as soon as no effect or other job is running.
    is_run_due: Cell<bool>,
    /// While the browser is having its turn between two slices, this is when that began.
    paused_at: Cell<Option<f64>>,
    lanes_made: Cell<u32>,
}

impl Store {
    /// Waking `waker` must lead to a call of [`Store::resume`], in a later task.
    pub fn new(state: State, clock: fn() -> f64, waker: Waker) -> Self {
        Self {
            state: RefCell::new(Rc::new(state)),
            queue: RefCell::default(),
            clock,
            waker,
            is_running: Cell::default(),
            is_run_due: Cell::default(),
            paused_at: Cell::default(),
            lanes_made: Cell::default(),
        }
    }

    pub fn state(&self) -> Rc<State> {
        self.state.borrow().clone()
    }

    /// Small jobs end within this call.
    pub fn dispatch(&self, action: Action, host: &dyn Host) {
        let effects = update(Rc::make_mut(&mut self.state.borrow_mut()), action);
        self.perform(effects, host);
    }

    /// Starts a job that is no part of an action, such as an export or a component's own work.
    pub fn start(&self, job: Job, host: &dyn Host) {
        self.perform(vec![Effect::Start(job)], host);
    }

    pub fn stop(&self, lane: Lane) {
        self.queue.borrow_mut().stop(lane);
    }

    /// A background lane that nothing else uses.
    pub fn new_lane(&self) -> Lane {
        self.lanes_made.set(self.lanes_made.get() + 1);
        Lane::Background(BackgroundId::Numbered(self.lanes_made.get()))
    }

    /// Gives jobs their next slice.
    pub fn resume(&self, host: &dyn Host) {
        self.queue.borrow_mut().wake_all();
        self.run(host);
    }

    fn perform(&self, effects: Vec<Effect>, host: &dyn Host) {
        // Jobs wait until every effect has been carried out.
        let was_running = self.is_running.replace(true);
        for effect in effects {
            match effect {
                Effect::Start(job) => {
                    let mut queue = self.queue.borrow_mut();
                    // A new edit does not wait for the next slice of background work.
                    let overtakes = job.lane == Lane::InOrder && queue.first_edit().is_none();
                    if overtakes || self.paused_at.get().is_none() {
                        self.is_run_due.set(true);
                    }
                    queue.push(job, Pace::new(self.clock));
                }
                Effect::Stop(lane) => self.stop(lane),
                Effect::Cancel => {
                    let cancelled = self.queue.borrow_mut().take_cancellable();
                    if let Some(job) = cancelled {
                        self.end(job, Err(Fault::Cancelled.into()), host);
                    }
                    self.is_run_due.set(true);
                }
                effect => host.perform(effect),
            }
        }
        self.is_running.set(was_running);
        if self.is_run_due.get() {
            self.run(host);
        }
    }

    fn run(&self, host: &dyn Host) {
        if self.is_running.replace(true) {
            return;
        }
        let activity = self.run_slice(host);
        self.is_running.set(false);
        self.is_run_due.set(false);
        let is_waiting = self.queue.borrow().first_edit().is_some_and(|job| job.is_waiting);
        host.show_activity(if is_waiting { Activity::Waiting } else { activity });
    }

    fn run_slice(&self, host: &dyn Host) -> Activity {
        let start = (self.clock)();
        let paused = self.paused_at.take().map_or(0.0, |paused_at| start - paused_at);
        loop {
            let Some(mut job) = self.queue.borrow_mut().take_next() else { return Activity::Idle };
            let deadline = start + job.slice_milliseconds(paused);
            let left = deadline - (self.clock)();
            if left > 0.0 {
                job.started_at.get_or_insert(start);
                job.pace.begin_slice(left);
                if let Poll::Ready(result) = job.poll(self.state(), &self.waker) {
                    self.end(job, result, host);
                    continue;
                }
                // A job that stops with time to spare is waiting for something, which will wake it.
                job.is_waiting = (self.clock)() < deadline;
            }
            if !job.is_waiting {
                return self.pause(job);
            }
            self.queue.borrow_mut().put_back(job);
        }
    }

    /// Lets the browser have a turn before the job goes on.
    fn pause(&self, job: QueuedJob) -> Activity {
        let now = (self.clock)();
        let is_long = job.started_at.is_some_and(|started_at| now - started_at > PROGRESS_AFTER_MILLISECONDS);
        let is_shown = is_long && job.priority() != Priority::Storage;
        let activity = if is_shown { Activity::Working(job.pace.progress()) } else { Activity::Idle };
        self.queue.borrow_mut().put_back(job);
        self.paused_at.set(Some(now));
        self.waker.wake_by_ref();
        activity
    }

    fn end(&self, job: QueuedJob, result: JobResult, host: &dyn Host) {
        let on_end = job.into_on_end();
        let dispatch_all =
            |actions: Vec<Action>| actions.into_iter().for_each(|action| self.dispatch(action, host));
        dispatch_all(on_end(result.map(dispatch_all)));
    }
}
