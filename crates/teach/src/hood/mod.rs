//! What "Under the hood" shows: the sorted table, the code, and the values of both at a moment of an animation.
//!
//! The lines on the page and the program that is copied come from the same files, in `listings/`.

mod code_language;
mod listing;
mod lookup_trace;
mod program;
mod table;
mod template;
mod trace;
mod turnover;

pub use code_language::CodeLanguage;
pub use listing::{Listing, Routine};
pub use program::{Obstacle, Program};
pub use table::{Row, RowMark, SortedTable};
pub use template::Line;
pub use trace::Trace;
pub use turnover::Turnover;
