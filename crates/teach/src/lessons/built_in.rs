//! The lessons that come with Ringside.

use super::{Lesson, read_lesson};
use ringside_core::pace;

macro_rules! lessons {
    ($($id:literal),+ $(,)?) => { &[$(($id, include_str!(concat!("../../../../lessons/", $id, ".json")))),+] };
}

/// Each lesson's id and JSON, in the order of the course.
pub static BUILT_IN: &[(&str, &str)] = lessons![
    "directory",
    "modulo",
    "circle",
    "ring",
    "joins",
    "virtual-nodes",
    "weights",
    "hashes",
    "replicas",
    "hot-keys",
    "quorums",
    "chord",
    "beyond",
];

pub fn built_in(id: &str) -> Option<Lesson> {
    let (_, document) = BUILT_IN.iter().find(|(known, _)| *known == id)?;
    pace::finish(async |pace| read_lesson(document, pace).await).ok()
}
