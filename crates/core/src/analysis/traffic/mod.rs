//! Requests flowing to caches in front of a database. docs/traffic.md describes the model.
//!
//! A whole run is worked out at once from a scenario and a [`Simulation`], so playing it only moves a cursor.

mod cache;
mod cluster;
mod event;
mod lane;
mod routing;
mod run;
mod simulation;
mod story;
mod stream;

pub use cache::Cache;
pub use event::{Event, Intervention};
pub use lane::{Answer, Lane, Tick};
pub use routing::{COPIES, LOAD_BOUND, MANY_POINTS, Routing};
pub use run::Run;
pub use simulation::{MOST_EVENTS, OPTIONS, Simulation};
pub use story::Story;
pub use stream::Popularity;
pub use stream::Stream;

/// A run is this many ticks long.
pub const TICKS: usize = 120;
/// At this tick a story's server fails, and the celebrity key becomes famous.
pub const ONSET: usize = 20;
