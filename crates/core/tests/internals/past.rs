//! The schemes that depend on what happened before: the directory and Dynamo.

use ringside_core::random::Random;
use ringside_core::scenario::{Command, Past, Scenario};
use ringside_test_support::generate::membership_edit;
use ringside_test_support::generate::{self, pick};
use ringside_test_support::{Sandbox, data_file, document, for_seeds, read};
use std::sync::Arc;

const SCHEMES: [&str; 2] = ["directory", "dynamo"];

/// Returns the owners of every key, and of some that never arrived.
fn placement(sandbox: &Sandbox) -> Vec<Vec<String>> {
    let scenario = sandbox.scenario();
    let known = scenario.key_ids().map(|id| sandbox.model.locate_id(id).owners);
    let known = known.map(|owners| owners.into_iter().map(|owner| sandbox.name_of(owner)).collect());
    known.chain((0..20).map(|nth| sandbox.look_up(&format!("stranger {nth}")))).collect()
}

/// Makes any edit that keeps the scheme.
fn edit_somehow(random: &mut Random, sandbox: &mut Sandbox) {
    let commands = [generate::command(random, &sandbox.model), membership_edit(random, sandbox.scenario())];
    let command = pick(random, &commands);
    if !command.replaces_all() {
        _ = sandbox.try_edit(command);
    }
}

fn with_a_past(random: &mut Random) -> Sandbox {
    let scheme = pick(random, &SCHEMES);
    let mut sandbox = Sandbox::showing(generate::scenario(random, scheme));
    (0..12).for_each(|_| edit_somehow(random, &mut sandbox));
    sandbox
}

#[test]
fn a_directory_deals_evenly_and_a_join_moves_nothing() {
    for_seeds(60, |random| {
        let (servers, keys) = (2 + random.below(8), random.below(300));
        let uniform = Scenario::uniform(servers, 1, keys as _);
        let mut sandbox = Sandbox::showing(Scenario { scheme: "directory".into(), ..uniform });
        let is_even = |counts: &[u32]| counts.iter().max().unwrap() - counts.iter().min().unwrap() <= 1;
        assert!(is_even(&sandbox.model.load.keys));

        let leaver = random.below(servers);
        let leave = sandbox.edit(Command::RemoveServer(sandbox.scenario().servers[leaver].tag));
        assert_eq!(leave.moved_keys(), leave.before.load.keys[leaver] as usize);
        assert!(is_even(&sandbox.model.load.keys));

        assert_eq!(sandbox.add_server("late").unwrap().moved_keys(), 0);
        let growth = sandbox.edit(Command::SetKeyCount((keys + 3 * servers) as u32));
        assert_eq!(growth.moved_keys(), 0);
        let gains = growth.after.load.keys.iter().zip(&growth.before.load.keys).map(|(new, old)| new - old);
        assert_eq!(gains.collect::<Vec<_>>(), vec![3; servers]);
    });
}

#[test]
fn a_directory_moves_no_key_whose_server_stays() {
    for_seeds(150, |random| {
        let mut sandbox = Sandbox::showing(generate::scenario(random, "directory"));
        for _ in 0..15 {
            let commands =
                [generate::command(random, &sandbox.model), membership_edit(random, sandbox.scenario())];
            let command = pick(random, &commands);
            // New names for the generated keys are new keys, even where some coincide.
            if command.replaces_all() || matches!(command, Command::Shuffle(_) | Command::SetKeyPattern(_)) {
                continue;
            }
            let Ok(change) = sandbox.try_edit(command) else { continue };
            for flow in &change.movement.flows {
                let giver = change.after.scenario.server(change.movement.counterpart(flow.from));
                assert!(giver.is_none_or(|server| server.down), "{flow:?} after {:?}", change.cause);
            }
        }
    });
}

#[test]
fn links_files_and_undo_restore_a_placement_that_depends_on_its_past() {
    let mut depended = 0;
    for_seeds(100, |random| {
        let mut sandbox = with_a_past(random);
        let (expected, file, link) = (placement(&sandbox), sandbox.save_file(), sandbox.share_link());
        let forgetful = Sandbox::showing(Scenario { past: Past::default(), ..sandbox.scenario().clone() });
        depended += usize::from(placement(&forgetful) != expected);

        let mut elsewhere = with_a_past(random);
        elsewhere.open_link(&link).unwrap();
        assert_eq!(placement(&elsewhere), expected);
        assert_eq!(placement(&Sandbox::opening(&file)), expected);

        sandbox.edit(membership_edit(random, &sandbox.model.scenario));
        let later = placement(&sandbox);
        sandbox.undo().unwrap();
        assert_eq!(placement(&sandbox), expected);
        sandbox.redo().unwrap();
        assert_eq!(placement(&sandbox), later);
        sandbox.open_file(&file).unwrap();
        assert_eq!((placement(&sandbox), sandbox.save_file()), (expected, file));
    });
    assert!(depended > 50, "the past mattered only {depended} times");
}

#[test]
fn loading_the_scenario_with_a_server_more_or_less_is_a_join_or_a_leave() {
    for_seeds(150, |random| {
        let mut sandbox = with_a_past(random);
        let mut loaded = read(&sandbox.save_file()).unwrap();
        let command = if loaded.servers.is_empty() || generate::one_in(random, 2) {
            loaded.servers.push(Arc::new(loaded.next_server()));
            Command::AddServer(sandbox.scenario().next_server())
        } else {
            Command::RemoveServer(loaded.servers.remove(random.below(loaded.servers.len())).tag)
        };
        // A script may keep its own document, which has no history.
        if generate::one_in(random, 2) {
            loaded.past = Past::default();
        }
        let by_hand = (sandbox.edit(command).moved_keys(), placement(&sandbox));
        sandbox.undo().unwrap();
        assert_eq!(
            (sandbox.edit(Command::Load(Arc::new(loaded))).moved_keys(), placement(&sandbox)),
            by_hand
        );
    });
}

#[test]
fn an_impossible_history_is_refused_with_its_place() {
    for (history, place) in [
        (r#"[{"join": ["a"]}, {"join": ["a"]}]"#, "history[1].join"),
        (r#"[{"leave": ["a"]}]"#, "history[0].leave"),
        (r#"[{"join": ["a", "b"], "leave": ["b"]}]"#, "history[0].leave"),
        (r#"[{"listed": 2}, {"drop": [2]}]"#, "history[1].drop"),
        (r#"[{"listed": 2}, {"drop": [1, 0]}]"#, "history[1].drop"),
        (r#"[{"generated": -1}]"#, "history[0].generated"),
    ] {
        let text = document(&format!(r#""scheme": "directory", "servers": [], "history": {history}"#));
        assert_eq!(Sandbox::empty().open_file(&text).err().unwrap().place, place);
    }
}

#[test]
fn version_1_files_with_a_history_open_as_they_were_saved() {
    // These were dealt by hand, by the rules in docs/scenario.md.
    let directory = Sandbox::opening(&data_file("fixtures/v1/directory.json"));
    let keys = ["k0", "k1", "k2", "k3", "k4", "k5", "pear", "plum"];
    assert_eq!(keys.map(|key| directory.look_up(key).concat()).concat(), "accaadca");

    // These were worked out in Python, by the same document.
    let dynamo = Sandbox::opening(&data_file("fixtures/v1/dynamo.json"));
    let owners = &dynamo.model.placement.partitions().unwrap().owners;
    assert_eq!(owners.iter().map(|&owner| dynamo.name_of(owner)).collect::<String>(), "ceceddaaaecd");
}
