//! The one seam between the first download and the rest.
//!
//! `scripts/build` moves all code and text that is reachable only through [`Parts`] into a second wasm
//! file. So the rest of the shell must not name what is listed here.

mod download;
mod parts;
mod split;

pub use download::Download;
pub use parts::DeferredView;
