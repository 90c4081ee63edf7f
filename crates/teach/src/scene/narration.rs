//! The words in the middle of a picture.

use crate::text::{change, sentences};

/// What the picture says in words.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Narration {
    pub title: String,
    pub sentence: String,
    /// In smaller print.
    pub note: String,
}

impl Narration {
    /// For a screen reader.
    pub fn spoken(&self) -> String {
        sentences(&[&change::full_stop(&self.title), &self.sentence, &self.note])
    }
}
