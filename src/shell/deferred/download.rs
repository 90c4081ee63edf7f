//! Fetching the second wasm file, and waiting for it without taking any time.

use std::cell::{Cell, RefCell};
use std::future::poll_fn;
use std::rc::Rc;
use std::task::{Poll, Waker};

use ringside_core::scenario::Fault;
use ringside_teach::text::problem;
use wasm_bindgen_futures::spawn_local;

use super::parts::Parts;
use super::split;
use crate::app::Listeners;

#[derive(Default)]
pub struct Download {
    status: Cell<Status>,
    waiting_job: RefCell<Option<Waker>>,
    pub on_change: Listeners<()>,
}

#[derive(Clone, Copy, Default)]
enum Status {
    #[default]
    NotAsked,
    UnderWay,
    Failed,
    Done(&'static Parts),
}

impl Download {
    pub fn parts(&self) -> Option<&'static Parts> {
        if let Status::Done(parts) = self.status.get() { Some(parts) } else { None }
    }

    pub fn has_failed(&self) -> bool {
        matches!(self.status.get(), Status::Failed)
    }

    /// It also tries again after a failure.
    pub fn begin(self: &Rc<Self>) {
        if matches!(self.status.get(), Status::NotAsked | Status::Failed) {
            self.set(Status::UnderWay);
            let download = self.clone();
            spawn_local(
                async move { download.set(split::load().await.map_or(Status::Failed, Status::Done)) },
            );
        }
    }

    /// A job that awaits this keeps its turn, and so the state in which it was asked for.
    pub async fn finished(self: &Rc<Self>) -> Result<&'static Parts, Fault> {
        self.begin();
        poll_fn(|context| match self.status.get() {
            Status::Done(parts) => Poll::Ready(Ok(parts)),
            Status::Failed => Poll::Ready(Err(Fault::Worded(problem::not_downloaded().into()))),
            Status::NotAsked | Status::UnderWay => {
                self.waiting_job.replace(Some(context.waker().clone()));
                Poll::Pending
            }
        })
        .await
    }

    fn set(&self, status: Status) {
        self.status.set(status);
        self.waiting_job.take().into_iter().for_each(Waker::wake);
        self.on_change.emit(());
    }
}
