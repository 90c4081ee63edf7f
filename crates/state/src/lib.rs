//! What the page is doing, with nothing of the browser in it.
//!
//! An event becomes an [`Action`]. [`update`] applies it to the [`State`] and returns [`Effect`]s as
//! data. Long work is a [`Job`], which reads the state when its turn comes and ends in more actions.
//! The [`Store`] ties these together, for the page and for tests alike.

mod action;
mod effect;
mod job;
mod queue;
mod state;
mod store;
mod update;
pub mod work;

pub use action::*;
pub use effect::{Effect, HistoryEntry, Preference};
pub use job::{BackgroundId, Job, JobResult, Lane};
pub use state::*;
pub use store::{Activity, Host, Store};
pub use update::update;
