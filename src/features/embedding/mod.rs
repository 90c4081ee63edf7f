//! The page in another's frame, and the HTML that puts it there.

mod bar;
mod snippet;

pub use bar::EmbedBar;
pub use snippet::{Snippet, open_snippet};
