//! Fetching a part of the program, and waiting for it without taking any time.

use std::cell::{Cell, RefCell};
use std::future::poll_fn;
use std::rc::Rc;
use std::task::{Poll, Waker};

use ringside_core::scenario::Fault;
use ringside_teach::text::problem;
use wasm_bindgen_futures::spawn_local;

use super::course::Course;
use super::extras::Extras;
use super::split::{LOAD_COURSE, LOAD_EXTRAS, Load};
use crate::app::Listeners;
use crate::platform::wasm_files::WasmFiles;

#[derive(Clone)]
pub struct Downloads {
    pub course: Rc<Download<Course>>,
    pub extras: Rc<Download<Extras>>,
}

pub struct Download<Part: 'static> {
    load: Load<Part>,
    files: Rc<WasmFiles>,
    status: Cell<Status>,
    part: Cell<Option<&'static Part>>,
    waiting_job: RefCell<Option<Waker>>,
    pub on_change: Listeners<()>,
}

#[derive(Clone, Copy, PartialEq)]
enum Status {
    NotAsked,
    Asked,
    Failed,
}

impl Default for Downloads {
    fn default() -> Self {
        let files = Rc::default();
        Self { course: Download::new(LOAD_COURSE, &files), extras: Download::new(LOAD_EXTRAS, &files) }
    }
}

impl<Part> Download<Part> {
    fn new(load: Load<Part>, files: &Rc<WasmFiles>) -> Rc<Self> {
        Rc::new(Self {
            load,
            files: files.clone(),
            status: Cell::new(Status::NotAsked),
            part: Cell::default(),
            waiting_job: RefCell::default(),
            on_change: Listeners::default(),
        })
    }

    pub fn part(&self) -> Option<&'static Part> {
        self.part.get()
    }

    pub fn has_failed(&self) -> bool {
        self.status.get() == Status::Failed
    }

    /// It also tries again after a failure.
    pub fn begin(self: &Rc<Self>) {
        if self.status.replace(Status::Asked) == Status::Asked {
            return;
        }
        self.announce();
        let download = self.clone();
        spawn_local(async move {
            match (download.load)(download.files.clone()).await {
                Some(part) => download.part.set(Some(part)),
                None => download.status.set(Status::Failed),
            }
            download.announce();
        });
    }

    /// A job that awaits this keeps its turn, and so the state in which it was asked for.
    pub async fn finished(self: &Rc<Self>) -> Result<&'static Part, Fault> {
        self.begin();
        poll_fn(|context| match self.part() {
            Some(part) => Poll::Ready(Ok(part)),
            None if self.has_failed() => Poll::Ready(Err(Fault::Worded(problem::not_downloaded().into()))),
            None => {
                self.waiting_job.replace(Some(context.waker().clone()));
                Poll::Pending
            }
        })
        .await
    }

    fn announce(&self) {
        self.waiting_job.take().into_iter().for_each(Waker::wake);
        self.on_change.emit(());
    }
}
