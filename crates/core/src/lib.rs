#![doc = include_str!("../README.md")]

mod api;

pub use api::{Cluster, Error, Migration, Share, Transfer};

// These serve Ringside's own crates, and are no stable interface. Each uses only those before it, in this order:
// wording, random, pace, hash, scenario, placement, analysis, formats.
#[doc(hidden)]
pub mod analysis;
#[doc(hidden)]
pub mod formats;
#[doc(hidden)]
pub mod hash;
#[doc(hidden)]
pub mod pace;
#[doc(hidden)]
pub mod placement;
#[doc(hidden)]
pub mod random;
#[doc(hidden)]
pub mod scenario;
#[doc(hidden)]
pub mod textbook_ring;
#[doc(hidden)]
pub mod wording;
