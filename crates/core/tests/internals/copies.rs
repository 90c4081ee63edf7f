//! Held, made and lost copies, against a count of every key's owners.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;

use ringside_core::analysis::{Change, Holdings, Measure, Model};
use ringside_core::placement::{Setting, schemes};
use ringside_core::random::Random;
use ringside_core::scenario::{Command, NOBODY, Scenario, Tag};
use ringside_test_support::generate::{self, one_in, pick};
use ringside_test_support::{Sandbox, build, document, finish_restlessly, for_seeds};

const FOUR_ON_100: &str = r#""ringSize": 100, "replicas": 2,
    "servers": [{"name": "A", "pins": {"0": 10}}, {"name": "B", "pins": {"0": 30}},
                {"name": "C", "pins": {"0": 60}}, {"name": "D", "pins": {"0": 80}}],
    "keys": [{"name": "5", "hash": 5}, {"name": "20", "hash": 20}, {"name": "25", "hash": 25},
             {"name": "50", "hash": 50}, {"name": "70", "hash": 70}]"#;

fn flows(change: &Change) -> Vec<String> {
    let name = |model: &Model, server| {
        model.scenario.server(server).map_or("nobody".into(), |server| server.name.to_string())
    };
    let flows = change.copying.flows.iter();
    flows
        .map(|flow| {
            format!("{} {}>{}", flow.keys, name(&change.before, flow.from), name(&change.after, flow.to))
        })
        .collect()
}

fn any_cluster(random: &mut Random) -> Option<Sandbox> {
    let replicated: Vec<_> = schemes::ALL.iter().filter(|scheme| scheme.has(Setting::Replicas)).collect();
    let scheme = if one_in(random, 6) { pick(random, schemes::ALL) } else { pick(random, &replicated) };
    let mut scenario = Scenario { hash: None, ..generate::scenario(random, scheme.id.as_str()) };
    scenario.set_parameter("tableSize", 101.0);
    if one_in(random, 2) {
        scenario.ring_size = Some(pick(random, &[16, 256]));
        scenario.move_pins(&|pin| Some(pin % 16));
    }
    for server in &mut scenario.servers {
        let server = Arc::make_mut(server);
        server.datacenter = Some(pick(random, &["east", "east", "west", "idle"]).into());
        server.rack = Some(pick(random, &["1", "2", "3"]).into());
    }
    if one_in(random, 2) {
        scenario.datacenter_replicas =
            ["east", "west"].map(|name| (name.into(), random.below(4) as u32)).into();
    }
    let mut sandbox = Sandbox::empty();
    sandbox.try_edit(Command::Load(Arc::new(scenario))).ok().map(|_| sandbox)
}

/// Returns each key's holders, by their tags, which a renaming keeps.
fn holders(model: &Model) -> BTreeMap<(String, bool), BTreeSet<Tag>> {
    let tags = |owners: Vec<u16>| {
        owners.into_iter().map(|owner| model.scenario.servers[usize::from(owner)].tag).collect()
    };
    model
        .scenario
        .key_ids()
        .map(|id| ((model.scenario.key_name(id), id.is_listed()), tags(model.locate_id(id).owners)))
        .collect()
}

#[test]
fn with_two_copies_a_server_holds_its_own_arc_and_the_one_before() {
    let sandbox = Sandbox::opening(&document(FOUR_ON_100));
    let load = &sandbox.model.load;
    assert_eq!((&load.keys[..], load.held_keys()), (&[1, 2, 1, 1][..], &[2, 3, 3, 2][..]));
    assert_eq!((load.held_shares(), load.held_fair()), (&[0.5; 4][..], &[0.5; 4][..]));
    assert_eq!(load.held_balance(Measure::Share).unwrap().spread, 0.0);
    assert!((load.held_balance(Measure::Keys).unwrap().busiest - 1.2).abs() < 1e-12);
}

#[test]
fn a_leaver_hands_over_and_a_failed_server_does_not() {
    let edited = |command| Sandbox::opening(&document(FOUR_ON_100)).edit(command);
    let left = edited(Command::RemoveServer(Tag(1)));
    assert_eq!(
        (flows(&left), left.copying.short, left.copying.lost),
        (vec!["2 B>D".into(), "1 B>C".into()], 0, 0)
    );
    let failed = edited(Command::SetDown(Tag(1), true));
    assert_eq!(
        (flows(&failed), failed.copying.short, failed.copying.lost),
        (vec!["2 C>D".into(), "1 A>C".into()], 3, 0)
    );

    let both = edited(Command::SetAllDown(vec![Tag(1), Tag(2)], true));
    assert_eq!(flows(&both), ["2 nobody>A", "2 nobody>D", "1 A>D", "1 D>A"]);
    assert_eq!(
        (both.copying.short, both.copying.lost, both.copying.sent(), both.copying.new_pairs()),
        (2, 2, 2, 6)
    );
}

#[test]
fn no_fair_share_is_more_than_everything() {
    let sandbox = Sandbox::opening(&document(
        r#""replicas": 2, "servers": [{"name": "big", "weight": 8}, {"name": "a", "weight": 3}, {"name": "b"}, {"name": "c", "down": true}]"#,
    ));
    assert_eq!(sandbox.model.load.held_fair(), [1.0, 0.75, 0.25, 0.0]);
}

#[test]
fn held_made_and_lost_copies_equal_a_count_key_by_key() {
    let (mut lost_in_all, mut schemes_seen) = (0, BTreeSet::new());
    for_seeds(500, |random| {
        let Some(mut sandbox) = any_cluster(random) else { return };
        for _ in 0..5 {
            let some = sandbox
                .scenario()
                .servers
                .iter()
                .filter(|_| one_in(random, 2))
                .map(|server| server.tag)
                .collect();
            let command = match random.below(4) {
                0 => Command::SetAllDown(some, !one_in(random, 3)),
                1 => generate::membership_edit(random, sandbox.scenario()),
                _ => generate::command(random, &sandbox.model),
            };
            // A loaded document may give its tags and names to others, which this count could not follow.
            let is_followed = !command.replaces_all();
            let Ok(change) = sandbox.try_edit(command) else { continue };
            let (before, after) = (&change.before, &change.after);
            let (had, has) = (holders(before), holders(after));
            assert_eq!(after.load, build(&after.scenario).load);
            let held = |tag| has.values().filter(|holders| holders.contains(&tag)).count() as u32;
            assert_eq!(
                after.load.held_keys(),
                after.scenario.servers.iter().map(|server| held(server.tag)).collect::<Vec<_>>()
            );
            if after.load.copies.is_some() {
                schemes_seen.insert(after.scheme.id.as_str());
                assert_eq!(
                    after.load.held_positions().iter().sum::<u128>(),
                    after.copies_per_key() as u128 * after.space().size()
                );
                for (server, &positions) in
                    (0..).zip(after.load.held_positions()).filter(|_| after.space().size() <= 256)
                {
                    let is_held = |position: &u64| after.holders_at(*position).contains(&server);
                    assert_eq!((0..=after.space().last()).filter(is_held).count() as u128, positions);
                }
            }
            let changes_kind =
                |(name, is_listed): &(String, bool)| had.contains_key(&(name.clone(), !is_listed));
            if !is_followed || has.keys().any(|key| !had.contains_key(key) && changes_kind(key)) {
                continue;
            }

            let is_down = |model: &Model, tag| {
                model.scenario.servers.iter().any(|server| server.tag == tag && server.down)
            };
            let (mut new_pairs, mut short, mut lost) = (0, 0, 0);
            for (had, has) in has.iter().filter_map(|(key, has)| Some((had.get(key)?, has))) {
                let failed = had.iter().filter(|&&tag| !is_down(before, tag) && is_down(after, tag)).count();
                new_pairs += has.difference(had).count() as u64;
                short += u32::from(
                    failed > 0 && had.iter().any(|&tag| !is_down(before, tag) && !is_down(after, tag)),
                );
                lost += u32::from(failed > 0 && failed == had.len());
            }
            let copying = &change.copying;
            assert_eq!((copying.new_pairs(), copying.short, copying.lost), (new_pairs, short, lost));
            assert!(
                copying.flows.iter().all(|flow| flow.from == NOBODY || !copying.failed.contains(&flow.from))
            );
            lost_in_all += lost;
        }
    });
    assert!(lost_in_all > 0);
    assert_eq!(schemes_seen, ["cassandra", "chord", "discord", "dynamo", "ring"].into());
}

#[test]
fn a_servers_holdings_list_its_own_keys_and_then_its_copies() {
    for_seeds(60, |random| {
        let Some(Sandbox { model, .. }) = any_cluster(random) else { return };
        let owners: Vec<_> = model.keys.sorted.items.iter().map(|&id| model.locate_id(id).owners).collect();
        for server in model.scenario.all_servers() {
            let mut holdings = finish_restlessly(async |pace| Holdings::of(&model, server, pace).await);
            let (owned, copied) = holdings.slots.split_at_mut(holdings.owned_keys);
            for (listed, is_first) in [(owned, true), (copied, false)] {
                listed.sort_unstable();
                let is_held = |owners: &[u16]| owners.contains(&server) && (owners[0] == server) == is_first;
                let expected: Vec<u32> =
                    (0..).zip(&owners).filter(|(_, owners)| is_held(owners)).map(|(slot, _)| slot).collect();
                assert_eq!(listed, expected);
            }
        }
    });
}
