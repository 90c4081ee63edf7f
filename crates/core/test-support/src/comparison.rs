//! Helpers for the tests of `comparison` in both crates.

use crate::Sandbox;
use ringside_core::analysis::comparison::{self, Figures};
use ringside_core::pace::finish;
use ringside_core::scenario::Command;

pub fn compare(sandbox: &Sandbox, command: &Command, scheme: &str) -> Figures {
    let rows = finish(async |pace| comparison::table(&sandbox.model, command, pace).await);
    rows.into_iter().find(|row| row.scheme.id.as_str() == scheme).unwrap().figures.unwrap()
}
