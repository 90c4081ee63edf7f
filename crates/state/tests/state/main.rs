//! The page's state, tested in a user's verbs. `user` stands in for the browser.

mod editing;
mod editor;
mod jobs;
mod lessons;
mod long_edits;
mod planning;
mod playback;
mod predictions;

mod random;
mod saving;
mod user;
