//! Keeping progress. It is read afresh for each change, so that two tabs add to one record.

use std::cell::RefCell;

use super::Source;
use ringside_teach::lessons::Progress;
use crate::web::storage;

const KEY: &str = "ringside:lessons";

thread_local! {
    /// Stands in where storage is blocked or full, or holds what cannot be read.
    static UNSTORED: RefCell<Option<Progress>> = const { RefCell::new(None) };
}

/// `None` for what cannot be read, such as a newer version's, which must not be overwritten.
fn stored() -> Option<Progress> {
    storage::preference(KEY).map_or_else(|| Some(Progress::default()), |stored| Progress::read(&stored).ok())
}

/// Of the built-in lessons.
pub fn in_course() -> Progress {
    UNSTORED.with_borrow(Clone::clone).or_else(stored).unwrap_or_default()
}

/// The record that a lesson is in.
pub fn of(source: &Source) -> Progress {
    if source.is_built_in() { in_course() } else { source.progress.get() }
}

pub(super) fn visit(source: &Source, step: usize, is_done: bool) {
    let mut progress = of(source);
    progress.visit(&source.lesson.id, step, is_done);
    if !source.is_built_in() {
        return source.progress.set(progress);
    }
    let written = progress.write();
    if stored().is_some() {
        storage::set_preference(KEY, Some(&written));
    }
    UNSTORED.set(Some(progress).filter(|_| storage::preference(KEY) != Some(written)));
}
