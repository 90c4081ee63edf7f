//! Range partitioning, against a sorted list and a linear scan.

use std::collections::BTreeSet;
use std::sync::Arc;

use ringside_core::analysis::{Cause, Holdings, Model};
use ringside_core::pace::finish;
use ringside_core::random::Random;
use ringside_core::scenario::{Command, Key, Scenario, Tag};
use ringside_test_support::generate::pick;
use ringside_test_support::{Sandbox, build, document, for_seeds, read};

fn text(random: &mut Random) -> String {
    let pieces = ["a", "b", "n", "\0", "é", "键", "user:", "1", "a long stretch that many share/"];
    (0..=random.below(6)).map(|_| pick(random, &pieces)).collect()
}

fn ranged(servers: usize, keys: u32) -> Scenario {
    Scenario { scheme: "range".into(), ..Scenario::uniform(servers, 1, keys) }
}

fn any(random: &mut Random, most_keys: usize) -> Sandbox {
    let names: BTreeSet<String> = (0..random.below(most_keys)).map(|_| text(random)).collect();
    let keys = Arc::new(names.iter().rev().map(|name| Key::new(name)).collect());
    Sandbox::showing(Scenario { keys, ..ranged(1 + random.below(7), random.below(most_keys) as u32) })
}

fn key_names(model: &Model) -> Vec<String> {
    model.scenario.key_ids().map(|id| model.scenario.key_name(id)).collect()
}

/// Reads the owner from the scenario alone, whose servers must all have starts.
fn naive_owner(scenario: &Scenario, key: &str) -> Vec<String> {
    let live = || scenario.servers.iter().filter(|server| !server.down);
    let live = || live().map(|server| (server.range_start.as_deref().unwrap().as_bytes(), &server.name));
    let owner = live().filter(|(start, _)| *start <= key.as_bytes()).max().or(live().min());
    owner.map(|(_, name)| name.to_string()).into_iter().collect()
}

#[test]
fn keys_are_in_bytewise_order_however_many_there_are() {
    for_seeds(8, |random| {
        let model = any(random, 40_000).model;
        let (order, mut expected) = (&model.ranges().unwrap().order, key_names(&model));
        expected.sort();
        assert!((0..order.count()).map(|rank| order.name(rank)).eq(expected));
    });
}

#[test]
fn a_bare_scenario_is_split_equally_or_by_the_alphabet() {
    assert_eq!(build(&ranged(4, 1_000)).load.keys, [250; 4]);
    let empty = Sandbox::showing(ranged(2, 0));
    assert_eq!([empty.look_up("mango"), empty.look_up("nut")], [["cache-a"], ["cache-b"]]);
    let crowd = build(&ranged(2_000, 3));
    assert!(crowd.ranges().unwrap().starts.is_sorted_by(|one, next| one < next));
}

#[test]
fn every_edit_moves_only_what_it_must_and_agrees_with_a_linear_scan() {
    for_seeds(150, |random| {
        let mut sandbox = any(random, 40);
        for _ in 0..10 {
            let tag = Tag(random.below(7) as u32);
            let commands = [
                Command::AddServer(sandbox.scenario().next_server()),
                Command::RemoveServer(tag),
                Command::SetDown(tag, random.below(2) == 0),
                Command::SetRangeStart(tag, text(random).into()),
                Command::AddKeys(vec![Key::new(&text(random))]),
                Command::SetKeyCount(1 + random.below(90) as u32),
            ];
            let Ok(change) = sandbox.try_edit(pick(random, &commands)) else { continue };
            if change.before.key_count() == 0 || !sandbox.scenario().has_range_starts() {
                continue;
            }
            let flows = change.movement.flows.len();
            match change.cause {
                Cause::Keys => assert_eq!(change.moved_keys(), 0),
                Cause::Joined(_) | Cause::Left(_) | Cause::Failed(_) | Cause::Restored(_) => {
                    assert!(flows <= 1)
                }
                _ => {}
            }
            let keys = key_names(&sandbox.model);
            let reopened = Sandbox::opening(&sandbox.save_file());
            for key in keys.iter().cloned().chain((0..10).map(|_| text(random))) {
                let expected = naive_owner(sandbox.scenario(), &key);
                assert_eq!(
                    [sandbox.look_up(&key), reopened.look_up(&key)],
                    [expected.clone(), expected],
                    "{key:?}"
                );
            }
            for (server, &held) in sandbox.scenario().servers.iter().zip(&sandbox.model.load.keys) {
                let is_held = |key: &&String| naive_owner(sandbox.scenario(), key) == [&*server.name];
                assert_eq!(keys.iter().filter(is_held).count(), held as usize);
            }
        }
    });
}

#[test]
fn a_join_halves_the_fullest_range_and_a_leaver_hands_its_range_to_a_neighbour() {
    let mut sandbox = Sandbox::showing(ranged(2, 10));
    let moved = sandbox.edit(Command::SetRangeStart(Tag(1), "user:2".into()));
    assert_eq!((moved.cause, &sandbox.model.load.keys[..]), (Cause::BoundaryMoved(1), &[2, 8][..]));
    assert_eq!(sandbox.add_server("new").unwrap().cause, Cause::Joined(2));
    assert_eq!(sandbox.model.load.keys, [2, 4, 4]);
    sandbox.edit(Command::RemoveServer(Tag(1)));
    assert_eq!(sandbox.model.load.keys, [6, 4]);
    sandbox.edit(Command::SplitEvenly);
    assert_eq!(sandbox.model.load.keys, [5, 5]);
}

#[test]
fn loading_one_more_server_is_a_join_but_other_keys_are_split_afresh() {
    let mut sandbox = Sandbox::showing(ranged(2, 12));
    sandbox.edit(Command::Load(Arc::new(ranged(3, 12))));
    assert_eq!(sandbox.model.load.keys, [3, 6, 3]);
    sandbox.edit(Command::Load(Arc::new(ranged(3, 300))));
    assert_eq!(sandbox.model.load.keys, [100; 3]);
}

#[test]
fn bad_starts_are_refused_with_their_place_and_cause() {
    let with_start = |start: &str| {
        let servers = format!(
            r#"[{{"name": "a"}}, {{"name": "b", "rangeStart": "m"}}, {{"name": "c", "rangeStart": {start}}}]"#
        );
        document(&format!(r#""scheme": "range", "servers": {servers}"#))
    };
    let good = Sandbox::opening(&with_start(r#""f""#));
    assert_eq!(["e", "f", "m"].map(|key| good.look_up(key)), [["a"], ["c"], ["b"]]);
    let refusal = |start: &str| Sandbox::empty().open_file(&with_start(start)).err().unwrap().to_string();
    assert_eq!(
        refusal(r#""m""#),
        "servers[2].rangeStart: The ranges of “b” and “c” both start at “m”. Each range needs its own start."
    );
    assert!(
        refusal(&format!("{:?}", "x".repeat(1_025)))
            .starts_with("servers[2].rangeStart: The limit is 1,024 bytes")
    );
    assert_eq!(read(&with_start("7")).unwrap_err().place, "servers[2].rangeStart");
}

#[test]
fn servers_list_their_keys_in_the_order_of_their_names() {
    let model = build(&ranged(3, 200));
    let held = (0..3).flat_map(|server| finish(async |pace| Holdings::of(&model, server, pace).await).slots);
    let listed: Vec<String> =
        held.map(|slot| model.scenario.key_name(model.keys.sorted.items[slot as usize])).collect();
    assert_eq!(listed.len(), 200);
    assert!(listed.is_sorted());
}
