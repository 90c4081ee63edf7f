//! Long work that shares one thread with the page.
//!
//! Work is an `async fn` that awaits its [`Pace`] between small chunks. The await suspends only once
//! the current time slice is spent, so small work finishes in one poll. Dropping the future cancels it.

use std::cell::Cell;
use std::future::{Future, poll_fn};
use std::ops::Range;
use std::pin::Pin;
use std::rc::Rc;
use std::task::Poll;

/// A future that is compiled in this crate, for speed, whichever crate awaits it.
///
/// The body of a plain `async fn` is compiled in the crate that polls it, with that crate's optimisation.
/// So the entry points of hot work return this instead.
pub type Work<'a, T> = Pin<Box<dyn Future<Output = T> + 'a>>;

/// A chunk has this many items where each costs nanoseconds.
pub const LIGHT_CHUNK: usize = 1 << 15;
/// A chunk has this many items where each hashes a text or allocates.
pub const HEAVY_CHUNK: usize = 1 << 11;

struct Slice {
    /// The clock counts milliseconds.
    clock: fn() -> f64,
    deadline: Cell<f64>,
    progress: Cell<f64>,
}

/// A stretch of one job's progress bar, and the job's time slice.
#[derive(Clone)]
pub struct Pace {
    slice: Rc<Slice>,
    start: f64,
    width: f64,
}

impl Pace {
    pub fn new(clock: fn() -> f64) -> Self {
        let slice = Slice { clock, deadline: Cell::new(f64::INFINITY), progress: Cell::new(0.0) };
        Self { slice: Rc::new(slice), start: 0.0, width: 1.0 }
    }

    pub fn begin_slice(&self, milliseconds: f64) {
        self.slice.deadline.set(self.now() + milliseconds);
    }

    pub fn now(&self) -> f64 {
        (self.slice.clock)()
    }

    /// Returns the progress of the whole job, from 0 to 1. It never goes back.
    pub fn progress(&self) -> f64 {
        self.slice.progress.get()
    }

    /// Returns the stretch between two fractions of this one.
    pub fn part(&self, from: f64, to: f64) -> Self {
        Self {
            slice: self.slice.clone(),
            start: self.start + from * self.width,
            width: (to - from) * self.width,
        }
    }

    /// Reports progress, and lets the page run if the slice is spent.
    pub fn tick(&self, done: usize, total: usize) -> impl Future<Output = ()> + use<> {
        let reached = self.start + self.width * done as f64 / total.max(1) as f64;
        self.slice.progress.set(self.progress().max(reached));
        let mut spent = self.now() >= self.slice.deadline.get();
        poll_fn(move |context| {
            if !std::mem::take(&mut spent) {
                return Poll::Ready(());
            }
            // The work can go on at any time. The executor decides what else runs first.
            context.waker().wake_by_ref();
            Poll::Pending
        })
    }

    /// Covers `0..total` in chunks. The hot loop stays in a plain closure, where it optimises well.
    pub async fn chunks(&self, total: usize, size: usize, work: &mut dyn FnMut(Range<usize>)) {
        for start in (0..total).step_by(size.max(1)) {
            let end = total.min(start + size.max(1));
            work(start..end);
            self.tick(end, total).await;
        }
    }

    /// Visits `0..total` until the first error.
    pub async fn try_each<E>(
        &self,
        total: usize,
        work: &mut dyn FnMut(usize) -> Result<(), E>,
    ) -> Result<(), E> {
        for start in (0..total).step_by(HEAVY_CHUNK) {
            let end = total.min(start + HEAVY_CHUNK);
            (start..end).try_for_each(&mut *work)?;
            self.tick(end, total).await;
        }
        Ok(())
    }
}

/// Runs work to its end without pausing. The library and the tests use it, and the page does for work that is
/// known to be small.
pub fn finish<T>(work: impl AsyncFnOnce(&Pace) -> T) -> T {
    let pace = Pace::new(|| 0.0);
    let mut future = std::pin::pin!(work(&pace));
    loop {
        if let Poll::Ready(result) =
            future.as_mut().poll(&mut std::task::Context::from_waker(std::task::Waker::noop()))
        {
            return result;
        }
    }
}
