//! Requests flowing to caches in front of a database. docs/traffic.md describes the model.
//!
//! A whole run is worked out at once from a scenario and a [`Plan`], so playing it only moves a cursor.

mod cache;
mod cluster;
mod lane;
mod plan;
mod routing;
mod run;
mod story;
mod stream;

#[cfg(test)]
pub use cache::Cache;
pub use lane::{Answer, Lane, Tick};
pub use plan::{Action, Event, MOST_EVENTS, OPTIONS, Plan};
pub use routing::{COPIES, LOAD_BOUND, MANY_POINTS, Routing};
pub use run::Run;
pub use story::Story;
pub use stream::Popularity;
#[cfg(test)]
pub use stream::Stream;

/// The length of a run.
pub const TICKS: usize = 120;
/// When a story's server fails, and the celebrity key becomes famous.
pub const ONSET: usize = 20;
