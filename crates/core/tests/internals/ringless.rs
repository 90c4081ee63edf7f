//! The schemes without a ring: published values, and what each guarantees.

use ringside_core::analysis::{Change, Model};
use ringside_core::pace::finish;
use ringside_core::placement::Claimant;
use ringside_core::placement::schemes::jump;
use ringside_core::placement::schemes::maglev::Maglev;
use ringside_core::random::Random;
use ringside_core::scenario::{Command, Key, Scenario, Server, ServerIndex, Tag};
use ringside_test_support::ringless::{SCHEMES, maglev};
use ringside_test_support::{Sandbox, for_seeds, generate};
use std::sync::Arc;

const KEYS: u32 = 3_000;

/// Returns two to twelve equal servers with random names.
fn cluster(random: &mut Random, scheme: &str) -> Sandbox {
    let count = 2 + random.below(11);
    let servers = (0..count).map(|_| Arc::new(Server::new(&random.bits().to_string(), Tag::UNSET))).collect();
    let mut scenario = Scenario { scheme: scheme.into(), servers, ..Scenario::uniform(0, 1, KEYS) };
    scenario.set_parameter("tableSize", 1_009.0);
    Sandbox::showing(scenario)
}

fn any_server(random: &mut Random, sandbox: &Sandbox) -> (Tag, String) {
    let server = generate::pick(random, &sandbox.scenario().servers);
    (server.tag, server.name.to_string())
}

/// Returns the old and new owner of each key that moved, found by looking every key up twice.
fn moves(change: &Change) -> Vec<(String, String)> {
    let owner =
        |model: &Model, id| model.scenario.server(model.locate_id(id).owner()).unwrap().name.to_string();
    let ids = change.before.scenario.key_ids();
    let moves: Vec<_> = ids
        .map(|id| (owner(&change.before, id), owner(&change.after, id)))
        .filter(|(old, new)| old != new)
        .collect();
    assert_eq!(moves.len(), change.moved_keys());
    moves
}

#[test]
fn shares_add_up_to_the_whole_space_even_where_they_are_estimated() {
    for_seeds(5, |random| {
        for scheme in SCHEMES.into_iter().chain(["bounded-loads", "multi-probe"]) {
            let model = ringside_test_support::build(cluster(random, scheme).scenario());
            assert_eq!(model.load.positions.iter().sum::<u128>(), model.space().size(), "{scheme}");
        }
    });
}

/// Asserts that a count is within 4.5 standard deviations of the binomial mean.
#[track_caller]
fn assert_about(keys: usize, chance: f64) {
    let mean = f64::from(KEYS) * chance;
    assert!(
        (keys as f64 - mean).abs() <= 4.5 * (mean * (1.0 - chance)).sqrt(),
        "{keys} keys, not about {mean}"
    );
}

fn gap(counts: &[u32]) -> u32 {
    counts.iter().max().unwrap() - counts.iter().min().unwrap()
}

#[test]
fn jump_hash_gives_the_reference_buckets() {
    let buckets: Vec<usize> = (0..10).map(|input| jump::bucket(input, 100)).collect();
    assert_eq!(buckets, [0, 55, 62, 8, 45, 59, 86, 97, 82, 59]);
    for (input, bucket) in (0..).zip(buckets) {
        assert_eq!(
            jump::jumps(input, 100).last().unwrap().0,
            bucket,
            "the jumps that are shown end there too"
        );
    }
}

#[test]
fn maglev_fills_table_1_of_its_paper() {
    let table = |backends: &[ServerIndex]| {
        let claimant = |&server: &ServerIndex| {
            let (offset, skip) = [(3, 4), (0, 2), (3, 1)][usize::from(server) - 1];
            Claimant { server, offset, skip, weight: 1.0 / backends.len() as f64 }
        };
        finish(async |pace| Maglev::fill(backends.iter().map(claimant).collect(), 7, pace).await).table
    };
    assert_eq!(table(&[1, 2, 3]), [2, 1, 2, 1, 3, 3, 1]);
    assert_eq!(table(&[1, 3]), [1, 1, 1, 1, 3, 3, 3]);
}

#[test]
fn modulo_is_even_but_a_join_moves_all_but_one_share() {
    for_seeds(12, |random| {
        let change = cluster(random, "modulo").add_server("new").unwrap();
        let share = 1.0 / change.after.scenario.servers.len() as f64;
        assert_about(moves(&change).len(), 1.0 - share);
        change.after.load.keys.iter().for_each(|&keys| assert_about(keys as usize, share));
    });
}

#[test]
fn under_jump_and_rendezvous_a_newcomer_takes_its_share_and_nothing_else_moves() {
    for scheme in ["jump", "rendezvous"] {
        for_seeds(12, |random| {
            let change = cluster(random, scheme).add_server("new").unwrap();
            assert!(moves(&change).iter().all(|(_, to)| to == "new"));
            let share = 1.0 / change.after.scenario.servers.len() as f64;
            change.after.load.keys.iter().for_each(|&keys| assert_about(keys as usize, share));
        });
    }
}

#[test]
fn jump_moves_keys_between_stayers_unless_the_last_server_leaves() {
    for_seeds(24, |random| {
        let mut sandbox = cluster(random, "jump");
        let ((tag, name), count) = (any_server(random, &sandbox), sandbox.scenario().servers.len());
        // With two, the one that stays has nowhere to pass its keys.
        let is_cheap = count == 2 || sandbox.scenario().servers[count - 1].tag == tag;
        let moves = moves(&sandbox.edit(Command::RemoveServer(tag)));
        assert_eq!(moves.iter().all(|(from, _)| *from == name), is_cheap);
    });
}

#[test]
fn under_rendezvous_and_a_directory_only_a_leavers_keys_move() {
    for scheme in ["rendezvous", "directory"] {
        for_seeds(12, |random| {
            let mut sandbox = cluster(random, scheme);
            let (tag, name) = any_server(random, &sandbox);
            let held = sandbox.model.load.keys[usize::from(sandbox.scenario().index_of(tag).unwrap())];
            let command = generate::pick(random, &[Command::RemoveServer(tag), Command::SetDown(tag, true)]);
            let moves = moves(&sandbox.edit(command));
            assert_eq!(moves.len(), held as usize);
            assert!(moves.iter().all(|(from, _)| *from == name));
        });
    }
}

#[test]
fn a_heavier_rendezvous_server_only_gains_and_gets_its_weights_share() {
    for_seeds(12, |random| {
        let mut sandbox = cluster(random, "rendezvous");
        let ((tag, name), others) = (any_server(random, &sandbox), sandbox.scenario().servers.len() - 1);
        let change = sandbox.edit(Command::SetWeight(tag, 3.0));
        assert!(moves(&change).iter().all(|(_, to)| *to == name));
        let held = change.after.load.keys[usize::from(sandbox.scenario().index_of(tag).unwrap())];
        assert_about(held as usize, 3.0 / (3.0 + others as f64));
    });
}

#[test]
fn maglev_deals_slots_within_one_of_equal_and_a_leave_disturbs_few_others() {
    let mut needless = 0;
    for_seeds(24, |random| {
        let mut sandbox = cluster(random, "maglev");
        let mut slots = vec![0; sandbox.scenario().servers.len()];
        maglev(&sandbox.model).table.iter().for_each(|&owner| slots[usize::from(owner)] += 1);
        assert!(gap(&slots) <= 1, "{slots:?}");
        let (tag, name) = any_server(random, &sandbox);
        needless +=
            moves(&sandbox.edit(Command::RemoveServer(tag))).iter().filter(|(from, _)| *from != name).count();
    });
    // Only the mean is small: servers whose skips happen to be related disturb each other more.
    assert!((1..24 * KEYS as usize / 33).contains(&needless), "{needless} moved between servers that stayed");
}

#[test]
fn a_directory_is_even_and_a_newcomer_gets_only_later_keys() {
    for_seeds(12, |random| {
        let mut sandbox = cluster(random, "directory");
        assert!(gap(&sandbox.model.load.keys) <= 1);
        assert_eq!(moves(&sandbox.add_server("new").unwrap()), []);
        let count = sandbox.scenario().servers.len();
        let later = (0..2 * count).map(|nth| Key::new(&format!("later:{nth}"))).collect();
        assert_eq!(moves(&sandbox.edit(Command::AddKeys(later))), []);
        assert_eq!(sandbox.model.load.keys[count - 1], 2);
    });
}
