use std::rc::Rc;

use ringside_core::pace::Pace;
use ringside_core::scenario::Fault;
use ringside_state::{Job, JobResult, NoticeAction, State};
use ringside_teach::text::{names, page, problem};
use web_sys::File;

use super::handle::App;
use crate::platform::files;

/// Reads a file in its turn among the edits, and hands its bytes to `open`. A refusal names the file.
pub fn open_file_with(
    app: &App,
    file: File,
    open: impl AsyncFnOnce(Rc<State>, Result<Vec<u8>, Fault>, Pace) -> JobResult + 'static,
) {
    let name = file.name();
    let job = Job::in_order(async move |state, pace| open(state, files::read(&file).await, pace).await);
    app.start(job.on_end(move |outcome| {
        let warning = |refusal| {
            NoticeAction::Warn(page::could_not_open(&names::key(&name), &problem::message(&refusal)))
        };
        outcome.err().map(|refusal| warning(refusal).into()).into_iter().collect()
    }));
}
