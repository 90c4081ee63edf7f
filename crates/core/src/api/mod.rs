//! The library's stable interface. It wraps the other modules, and lets none of their types show.

mod cluster;
mod configuration;
mod error;
mod migration;

pub use cluster::{Cluster, Share};
pub use error::Error;
pub use migration::{Migration, Transfer};
