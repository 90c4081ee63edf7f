//! How components reach the state: the [`App`] handle, and the hooks built on it.

mod file_job;
mod handle;
mod hooks;
pub mod lesson_address;
mod listeners;
mod provider;
pub mod sharing;
mod study;

pub use file_job::open_file_with;
pub use handle::{App, Frame};
pub use hooks::{use_activity, use_app, use_dispatch, use_frame, use_live, use_remote, use_shown_model};
pub use listeners::{Listeners, use_listener};
pub use provider::AppProvider;
pub use study::{Study, StudyRun, use_study};
