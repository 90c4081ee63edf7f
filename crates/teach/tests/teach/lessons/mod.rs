//! The lesson format, its figures and its rules. The built-in lessons have tests of their own.

mod figures;
mod format;
mod rules;

use ringside_core::pace::finish;
use ringside_core::scenario::{Command, Problem, Server, Tag};
use ringside_teach::lessons::{Figure, Lesson, Readings, Scene, read_lesson};
use ringside_test_support::Sandbox;

const EIGHTH: u64 = 1 << 29;

/// In eighths of the ring, a owns 0–1 and k0; b owns 1–4, k1, k2 and k3; c owns 4–8, k4 and k5.
/// k0 has 5 of the 10 requests.
const BY_HAND: &str = r#"{"version": 1,
    "servers": [{"name": "a", "pins": {"0": "536870911"}}, {"name": "b", "pins": {"0": "2147483647"}},
        {"name": "c:1", "pins": {"0": "4294967295"}}],
    "keys": [{"name": "k0", "pin": "5", "weight": 5}, {"name": "k1", "pin": "600000000"}, {"name": "k2", "pin": "1200000000"},
        {"name": "k3", "pin": "2000000000"}, {"name": "k:4", "pin": "3000000000"}, {"name": "k5", "pin": "4000000000"}]}"#;

fn read(document: &str) -> Result<Lesson, Problem> {
    finish(async |pace| read_lesson(document, pace).await)
}

/// Returns the scene after some edits of a scenario.
fn scene(scenario: &str, edits: &[Command]) -> Scene {
    let mut sandbox = Sandbox::opening(scenario);
    let start = sandbox.model.clone();
    for edit in edits {
        sandbox.edit(edit.clone());
    }
    Scene { start, now: sandbox.model, looked_up: Vec::new() }
}

fn readings(scene: &Scene, figures: &[Figure]) -> Readings {
    finish(async |pace| scene.read(figures, pace).await)
}

/// Adds server d, which takes the positions before so many eighths.
fn join_at(eighths: u64) -> Command {
    Command::AddServer(Server { pins: [(0, eighths * EIGHTH - 1)].into(), ..Server::new("d", Tag(3)) })
}
