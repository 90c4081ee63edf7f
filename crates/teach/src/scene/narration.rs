//! The words in the middle of a picture.

use crate::text::{change, sentences};

/// What the picture says in words.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Narration {
    pub title: String,
    pub sentence: String,
    /// The note is in smaller print.
    pub note: String,
}

impl Narration {
    /// Returns the words for a screen reader.
    pub fn spoken(&self) -> String {
        sentences(&[&change::full_stop(&self.title), &self.sentence, &self.note])
    }
}
