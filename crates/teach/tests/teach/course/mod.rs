//! The built-in lessons. tests/course.json has what a student does in each: the answer to every step, and
//! for the challenge, one way to make each of its mistakes. The browser tests play the same acts.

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

/// Returns a lesson's `answers` or `mistakes`.
fn attempts(id: &str, kind: &str) -> Vec<String> {
    let course: Value = serde_json::from_str(&data_file("course.json")).unwrap();
    course[id][kind].as_array().unwrap().iter().map(|acts| acts.as_str().unwrap().into()).collect()
}
