//! The built-in lessons. tests/course/ID.json has what a student does in each, which the browser tests play too:
//! `answers`, the acts of every step; `mistakes`, one way to make each of the challenge's; and `predictions`,
//! the servers to point at or the number to type in each step, or "" where it takes neither.

mod challenges;
mod claims;
mod student;
mod writing;

use serde_json::Value;

use ringside_core::pace::finish;
use ringside_teach::lessons::{BUILT_IN, Lesson, read_lesson};
use ringside_test_support::data_file;

fn lesson(id: &str) -> Lesson {
    let (_, document) = BUILT_IN.iter().find(|(known, _)| *known == id).expect("a built-in lesson");
    finish(async |pace| read_lesson(document, pace).await)
        .unwrap_or_else(|problem| panic!("{id}: {problem:?}"))
}

fn lessons() -> impl Iterator<Item = Lesson> {
    BUILT_IN.iter().map(|(id, _)| lesson(id))
}

/// Returns a lesson's `answers`, `mistakes` or `predictions`.
fn attempts(id: &str, kind: &str) -> Vec<String> {
    let course: Value = serde_json::from_str(&data_file(&format!("course/{id}.json"))).unwrap();
    course[kind].as_array().into_iter().flatten().map(|acts| acts.as_str().unwrap().into()).collect()
}
