//! The seam between the first download and the rest.
//!
//! `scripts/build` moves all code and text that is reachable only through [`course::Course`] or [`extras::Extras`]
//! into other wasm files. So the rest of the shell must not name what is listed in those two.

mod course;
mod download;
mod extras;
mod split;

pub use course::CourseView;
pub use download::{Download, Downloads};
pub use extras::ExtraView;
