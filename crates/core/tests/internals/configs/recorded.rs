//! Real programs' answers to the texts that they were given or that they printed.

use super::*;
use ringside_test_support::{Sandbox, data_file};

/// Imports a file of tests/pastes, and checks every owner, also after saving and opening.
pub fn assert_gives_the_recorded_owners(kind: Kind, file: &str) {
    let paste: serde_json::Value = serde_json::from_str(&data_file(&format!("pastes/{file}"))).unwrap();
    let imported = Sandbox::showing(first_scenario(kind, paste["text"].as_str().unwrap()).unwrap());
    let owners = paste["owners"].as_object().unwrap();
    assert!(owners.len() >= 200);
    for sandbox in [Sandbox::opening(&imported.save_file()), imported] {
        for (key, owner) in owners {
            assert_eq!(sandbox.look_up(key), [owner.as_str().unwrap()], "{key} in {file}");
        }
    }
}

/// Returns the lines as a reader's `recognises` gets them.
pub fn sample(text: &str) -> Vec<&str> {
    text.lines().map(str::trim).filter(|line| !line.is_empty() && !line.starts_with('#')).collect()
}
