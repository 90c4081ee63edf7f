//! Undo, files and links give back exactly what was there.

use ringside_core::formats::{decode_text, link};
use ringside_core::random::Random;
use ringside_core::scenario::{Command, Scenario};
use ringside_test_support::{Sandbox, finish_restlessly, for_seeds, generate, pack, unpack};

fn edited(random: &mut Random) -> Sandbox {
    let mut sandbox = generate::sandbox(random);
    for _ in 0..10 {
        _ = sandbox.try_edit(generate::command(random, &sandbox.model));
    }
    sandbox
}

#[test]
fn undo_and_redo_restore_every_step_exactly() {
    for_seeds(100, |random| {
        let mut sandbox = generate::sandbox(random);
        let state = |sandbox: &Sandbox| (sandbox.scenario().clone(), sandbox.model.load.clone());
        let mut states = vec![state(&sandbox)];
        for _ in 0..15 {
            if sandbox.try_edit(generate::command(random, &sandbox.model)).is_ok() {
                states.push(state(&sandbox));
            }
        }
        for expected in states.iter().rev().skip(1) {
            sandbox.undo();
            assert_eq!(state(&sandbox), *expected);
        }
        assert!(sandbox.undo().is_none());
        for expected in &states[1..] {
            sandbox.redo();
            assert_eq!(state(&sandbox), *expected);
        }
        assert!(sandbox.redo().is_none());
    });
}

#[test]
fn an_edit_after_an_undo_ends_the_redo() {
    let mut sandbox = Sandbox::showing(Scenario::opening());
    sandbox.edit(Command::SetVnodes(5));
    sandbox.undo();
    sandbox.edit(Command::SetVnodes(6));
    assert!(sandbox.redo().is_none());
}

#[test]
fn a_file_and_a_link_restore_exactly_whatever_was_open_before() {
    for_seeds(150, |random| {
        let original = edited(random);
        let (mut by_file, mut by_link) = (generate::sandbox(random), generate::sandbox(random));
        by_file.open_file(&original.save_file()).unwrap();
        by_link.open_link(&original.share_link()).unwrap();
        for restored in [by_file, by_link] {
            assert_eq!(restored.scenario(), original.scenario());
            assert_eq!(restored.model.load, original.model.load);
        }
    });
}

#[test]
fn reopening_the_current_file_is_seen_to_change_nothing() {
    for_seeds(50, |random| {
        let mut sandbox = edited(random);
        let change = sandbox.open_file(&sandbox.save_file()).unwrap();
        assert!(change.after.scenario.same_as(&change.before.scenario));
        assert_eq!((change.moved_keys(), change.movement.share), (0, 0.0));
    });
}

#[test]
fn a_link_of_any_size_unpacks_whole_and_needs_no_escaping() {
    let mut random = Random::new(1);
    for length in [0, 1, 65_535, 65_536, 65_537, 300_000] {
        let noise: String = (0..length).map(|_| char::from(random.below(128) as u8)).collect();
        for text in [noise, "x".repeat(length)] {
            let parameter = finish_restlessly(async |pace| link::pack(&text, pace).await).unwrap();
            assert!(parameter.bytes().all(|byte| byte.is_ascii_alphanumeric() || b"-_".contains(&byte)));
            assert!(
                pack(&text).unwrap() == parameter && unpack(&parameter).unwrap() == text,
                "{length} bytes"
            );
        }
    }
}

#[test]
fn a_file_opens_in_each_encoding_that_editors_save() {
    let mut original = Sandbox::empty();
    original.add_server("用户🙂").unwrap();
    let marked = format!("\u{feff}{}", original.save_file());
    for bytes in [
        original.save_file().into_bytes(),
        marked.clone().into_bytes(),
        marked.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        marked.encode_utf16().flat_map(u16::to_be_bytes).collect(),
    ] {
        assert_eq!(Sandbox::opening(&decode_text(bytes).unwrap()).scenario(), original.scenario());
    }
}
