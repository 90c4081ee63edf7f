//! Importing: the text on one side of a dialog, and on the other what Ringside makes of it.

mod corrections;
mod dialog;
mod examining;
mod pasting;
mod preview;
mod source;

pub use dialog::Import;
pub use examining::import_text;
pub use pasting::{open_pasted, wants_paste};
