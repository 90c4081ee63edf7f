//! Runs work in slices between the browser's own tasks, with progress and cancel.
//!
//! Edits run one at a time in the order asked, each on the result of the one before. Small work ends
//! within the call that asks for it.

use std::cell::{Cell, RefCell};
use std::collections::VecDeque;
use std::task::{Context, Poll, Waker};

use web_sys::MessageChannel;

use super::browser;
use ringside_core::pace::{Pace, Work};
use ringside_core::scenario::{Fault, Problem};

const SLICE_MILLISECONDS: f64 = 30.0;
/// Longer, since a pause lets the browser paint a scene that the edit is about to replace.
const FIRST_SLICE_MILLISECONDS: f64 = 55.0;
/// Shorter, so that frames stay smooth while something is being worked out behind them.
const BACKGROUND_SLICE_MILLISECONDS: f64 = 10.0;
const PROGRESS_AFTER_MILLISECONDS: f64 = 100.0;

pub type Outcome = Result<(), Problem>;

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    InOrder,
    /// Only the latest matters.
    Preview,
    /// Waits for everything else. A later one of the same name replaces it.
    Background(&'static str),
}

struct Job {
    kind: Kind,
    work: Work<'static, Outcome>,
    done: Box<dyn FnOnce(Outcome)>,
    pace: Pace,
    started: Option<f64>,
}

struct Runner {
    /// The job that is being polled is out of the queue, so that it can add to it.
    queue: RefCell<VecDeque<Job>>,
    is_running: Cell<bool>,
    is_scheduled: Cell<bool>,
    paused_at: Cell<f64>,
    /// Unlike a timer, a message is not delayed or throttled.
    channel: Option<MessageChannel>,
}

impl Job {
    fn is_background(&self) -> bool {
        matches!(self.kind, Kind::Background(_))
    }

    /// `paused` is how long the browser has had since the last slice.
    fn slice_milliseconds(&self, paused: f64) -> f64 {
        match (self.kind, self.started) {
            (Kind::InOrder, None) => FIRST_SLICE_MILLISECONDS,
            (Kind::Background(_), None) => BACKGROUND_SLICE_MILLISECONDS,
            // Where frames are slow anyway, they must not starve the work.
            (Kind::Background(_), Some(_)) => paused.clamp(BACKGROUND_SLICE_MILLISECONDS, SLICE_MILLISECONDS),
            _ => SLICE_MILLISECONDS,
        }
    }
}

thread_local! {
    static RUNNER: Runner = Runner {
        queue: RefCell::default(),
        is_running: Cell::default(),
        is_scheduled: Cell::default(),
        paused_at: Cell::default(),
        channel: MessageChannel::new().ok().inspect(|channel| {
            channel.port1().set_onmessage(Some(&browser::function(|_| {
                RUNNER.with(|runner| runner.is_scheduled.set(false));
                run();
            })));
        }),
    };
}

pub fn in_order(work: impl AsyncFnOnce(Pace) -> Outcome + 'static, done: impl FnOnce(Outcome) + 'static) {
    add(Kind::InOrder, work, Box::new(done));
}

pub fn new_pace() -> Pace {
    Pace::new(browser::now)
}

/// For work that had to be made before its turn, with a pace from [`new_pace`].
pub fn in_order_at(pace: Pace, work: Work<'static, Outcome>, done: Box<dyn FnOnce(Outcome)>) {
    enqueue(Job { kind: Kind::InOrder, work, done, pace, started: None });
}

pub fn preview(work: impl AsyncFnOnce(Pace) -> Outcome + 'static) {
    add(Kind::Preview, work, Box::new(drop));
}

pub fn in_background(name: &'static str, work: impl AsyncFnOnce(Pace) -> Outcome + 'static) {
    in_background_then(name, work, drop);
}

/// `done` hears of the end or of a cancel, but not of being stopped or replaced.
pub fn in_background_then(
    name: &'static str,
    work: impl AsyncFnOnce(Pace) -> Outcome + 'static,
    done: impl FnOnce(Outcome) + 'static,
) {
    add(Kind::Background(name), work, Box::new(done));
}

pub fn stop(name: &'static str) {
    remove(&|job| job.kind == Kind::Background(name));
}

pub fn stop_previews() {
    remove(&|job| job.kind == Kind::Preview);
}

/// Cancels the job whose progress is showing.
pub fn cancel() {
    if let Some(job) = take_next() {
        (job.done)(Err(Fault::Cancelled.into()));
    }
    run();
}

fn add(kind: Kind, work: impl AsyncFnOnce(Pace) -> Outcome + 'static, done: Box<dyn FnOnce(Outcome)>) {
    let pace = new_pace();
    let work = Box::pin({
        let pace = pace.clone();
        async move { work(pace).await }
    });
    enqueue(Job { kind, work, done, pace, started: None });
}

fn enqueue(job: Job) {
    match job.kind {
        Kind::InOrder => {}
        // One that has started is left to finish, or a slow scene would show nothing until the hand rests.
        Kind::Preview => remove(&|other| other.kind == Kind::Preview && other.started.is_none()),
        Kind::Background(name) => stop(name),
    }
    let is_waiting = RUNNER.with(|runner| {
        let mut queue = runner.queue.borrow_mut();
        let overtakes = job.kind == Kind::InOrder && queue.iter().all(Job::is_background);
        queue.push_back(job);
        runner.is_scheduled.get() && !overtakes
    });
    if !is_waiting {
        run();
    }
}

fn remove(is_unwanted: &dyn Fn(&Job) -> bool) {
    RUNNER.with(|runner| runner.queue.borrow_mut().retain(|job| !is_unwanted(job)));
}

fn take_next() -> Option<Job> {
    RUNNER.with(|runner| {
        let mut queue = runner.queue.borrow_mut();
        let next = queue.iter().position(|job| !job.is_background());
        queue.remove(next.unwrap_or(0))
    })
}

fn run() {
    if RUNNER.with(|runner| runner.is_running.replace(true)) {
        return;
    }
    let start = browser::now();
    let paused = start - RUNNER.with(|runner| runner.paused_at.get());
    let mut progress = None;
    while let Some(mut job) = take_next() {
        let left = start + job.slice_milliseconds(paused) - browser::now();
        job.pace.begin_slice(left);
        let started = *job.started.get_or_insert(start);
        if left > 0.0
            && let Poll::Ready(outcome) = job.work.as_mut().poll(&mut Context::from_waker(Waker::noop()))
        {
            drop(job.work);
            (job.done)(outcome);
            continue;
        }
        progress = (browser::now() - started > PROGRESS_AFTER_MILLISECONDS).then(|| job.pace.progress());
        RUNNER.with(|runner| {
            runner.queue.borrow_mut().push_front(job);
            runner.paused_at.set(browser::now());
            if let Some(channel) = runner.channel.as_ref().filter(|_| !runner.is_scheduled.replace(true)) {
                _ = channel.port2().post_message(&0.into());
            }
        });
        break;
    }
    RUNNER.with(|runner| runner.is_running.set(false));
    show_progress(progress);
}

fn show_progress(progress: Option<f64>) {
    let Some((panel, bar)) = browser::element("working").zip(browser::element("progress")) else { return };
    browser::set_attribute(&panel, "data-shown", progress.map(|_| ""));
    browser::set_attribute(&bar, "value", Some(&((progress.unwrap_or(0.0) * 100.0) as u32).to_string()));
}
