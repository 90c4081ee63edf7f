//! go-zero, Discord, Envoy, Cassandra and Redis: stated values, guarantees, and agreement with naive models.

use ringside_core::analysis::{Change, Holdings, Model, quirks};
use ringside_core::hash::{CASSANDRA_TOKEN, MURMUR3_64};
use ringside_core::pace::finish;
use ringside_core::placement::SkipReason;
use ringside_core::placement::schemes::{cassandra, discord, envoy_ring, go_zero, redis_cluster};
use ringside_core::placement::{LookupStep, Quirk, Scheme, Search, Tie};
use ringside_core::scenario::{Command, NOBODY, Scenario, Server};
use ringside_test_support::generate::{one_in, pick};
use ringside_test_support::stored_systems::{SCHEMES, any_edit, any_sandbox};
use ringside_test_support::{Sandbox, build, document, for_seeds, naive_systems as naive, read};
use std::sync::Arc;

fn example(scheme: &Scheme) -> Sandbox {
    Sandbox::showing(scheme.example.unwrap()())
}

fn with_servers(scheme: &Scheme, count: usize) -> Sandbox {
    Sandbox::showing(Scenario {
        scheme: scheme.id.into(),
        vnodes: None,
        ..Scenario::uniform(count, 1, 2_000)
    })
}

fn quirks_of(sandbox: &Sandbox) -> Vec<Quirk> {
    quirks::of(&sandbox.model, None)
}

fn naive_points(model: &Model) -> naive::Points {
    match model.scheme.id.as_str() {
        "cassandra" => naive::points_of(build(&model.scenario).ring().unwrap()),
        _ => naive::points(&model.scenario),
    }
}

/// Returns the owner of a position, for each remainder of go-zero's second hash by 60.
fn owners_by_remainder(model: &Model, points: &naive::Points, position: u64) -> Vec<Option<usize>> {
    let list = match model.scheme.id.as_str() {
        "go-zero" => naive::list_at(points, position),
        _ => naive::owners(&model.scenario, points, "", position).into_iter().take(1).collect(),
    };
    (0..60usize).map(|second| second.checked_rem(list.len()).map(|nth| list[nth])).collect()
}

#[test]
fn the_wide_murmur_is_the_crates_at_every_length() {
    let text = "用户:0123456789abcdefghijklmnopqrstuvwxyz🙂é";
    for (end, _) in text.char_indices() {
        assert_eq!(MURMUR3_64.of(&text[..end]), naive::murmur(&text[..end]));
    }
}

#[test]
fn cassandras_tokens_are_the_stated_ones() {
    let token = |bytes: &[u8]| CASSANDRA_TOKEN.space.value((CASSANDRA_TOKEN.function)(bytes));
    assert_eq!(token(b"123"), -7_468_325_962_851_647_638);
    assert_eq!(token(&[0xfe; 8]), -8_927_430_733_708_461_935);
}

#[test]
fn owners_counts_shares_and_movement_agree_with_the_naive_models() {
    for_seeds(48, |random| {
        let scheme = pick(random, &[SCHEMES[0], SCHEMES[0], SCHEMES[1], SCHEMES[2], SCHEMES[3], SCHEMES[3]]);
        let mut sandbox = any_sandbox(random, scheme);
        for _ in 0..4 {
            let Some(change) = any_edit(random, &mut sandbox) else { continue };
            assert_keys_agree(&change);
            // Envoy's thousand points would make this slow, and its arcs are a plain ring's.
            if scheme.id.as_str() != "envoy-ring" && change.after.ring().unwrap().points.len() < 700 {
                assert_shares_agree(&change);
            }
        }
    });
}

fn assert_keys_agree(change: &Change) {
    let (before, after) = (&change.before, &change.after);
    let (points, scenario) = (naive_points(after), &after.scenario);
    assert_eq!(naive::points_of(after.ring().unwrap()), points);
    let (mut counts, mut moved) = (vec![0; scenario.servers.len()], 0);
    for id in scenario.key_ids() {
        let key = after.locate_id(id);
        if !key.pinned && after.scheme.id.as_str() != "cassandra" {
            assert_eq!(key.position, naive::hash(after.scheme.id.as_str(), &key.name));
        }
        let expected = naive::owners(scenario, &points, &key.name, key.position);
        assert_eq!(key.owners.iter().map(|&owner| usize::from(owner)).collect::<Vec<_>>(), expected);
        expected.first().into_iter().for_each(|&owner| counts[owner] += 1);
        if Arc::ptr_eq(&before.keys, &after.keys) {
            moved += usize::from(change.movement.counterpart(before.locate_id(id).owner()) != key.owner());
        }
    }
    assert_eq!(after.load.keys, counts);
    assert_eq!(build(scenario).load, after.load);
    assert!(!Arc::ptr_eq(&before.keys, &after.keys) || change.moved_keys() == moved);
    for (server, &count) in (0..).zip(&counts) {
        let holdings = finish(async |pace| Holdings::of(after, server, pace).await);
        let listed_first =
            holdings.slots.iter().filter(|&&slot| after.owner_of_slot(slot as usize) == server);
        assert_eq!(listed_first.count(), count as usize);
        assert_eq!(holdings.slots.len(), after.load.held_keys()[usize::from(server)] as usize);
    }
}

/// Cuts the space at and beside every point, so that no piece has two owners.
fn assert_shares_agree(change: &Change) {
    let (old, new) = (naive_points(&change.before), naive_points(&change.after));
    let mut cuts: Vec<u64> =
        old.iter().chain(&new).flat_map(|point| [point.0, point.0.wrapping_sub(1)]).collect();
    cuts.push(u64::MAX);
    cuts.sort();
    let (mut shares, mut moved, mut start) = (vec![0.0; change.after.load.shares.len()], 0.0, 0);
    for last in cuts {
        let part = (u128::from(last) + 1 - start) as f64 / 2f64.powi(64) / 60.0;
        let from = owners_by_remainder(&change.before, &old, last);
        for (from, to) in from.into_iter().zip(owners_by_remainder(&change.after, &new, last)) {
            to.into_iter().for_each(|owner| shares[owner] += part);
            let index = |owner: Option<usize>| owner.map_or(NOBODY, |owner| owner as u16);
            moved += if change.movement.counterpart(index(from)) == index(to) { 0.0 } else { part };
        }
        start = u128::from(last) + 1;
    }
    for (found, expected) in change.after.load.shares.iter().zip(&shares) {
        assert!((found - expected).abs() < 1e-9, "a share is {found}, not {expected}");
    }
    assert!([0, 1 << 64].contains(&change.after.load.positions.iter().sum::<u128>()));
    assert!((change.movement.share - moved).abs() < 1e-9, "{} moved, not {moved}", change.movement.share);
}

#[test]
fn go_zero_caps_weights_and_shares_colliding_points() {
    let sandbox = example(&go_zero::SCHEME);
    assert_eq!(sandbox.model.ring().unwrap().point_count(1), 100);
    // node1 + 10..29 are node11 + 0..9 and node12 + 0..9.
    let collisions = Quirk::Collisions { positions: 20, tie: Tie::SecondHash };
    assert_eq!(
        quirks_of(&sandbox),
        [collisions, Quirk::HarmfulRemove, Quirk::CappedWeight { server: 1, servers: 1 }]
    );
    for key in (0..10).map(|index| format!("node11{index}")) {
        let expected = ["node1", "node11"][(naive::murmur(&format!("16777619:{key}")) % 2) as usize];
        assert_eq!(sandbox.look_up(&key), [expected]);
    }
}

#[test]
fn under_discord_a_key_on_a_point_passes_it_by_even_at_either_end() {
    let sandbox = Sandbox::opening(&document(
        r#""scheme": "discord", "vnodes": 1,
        "servers": [{"name": "a", "pins": {"0": 0}}, {"name": "b", "pins": {"0": 10}}],
        "keys": [{"name": "0", "pin": 0}, {"name": "9", "pin": 9}, {"name": "10", "pin": 10},
            {"name": "last", "pin": "18446744073709551615"}]"#,
    ));
    assert_eq!(["0", "9", "10", "last"].map(|key| sandbox.look_up(key).concat()), ["b", "b", "a", "a"]);
    assert_eq!(sandbox.model.load.positions, [(1 << 64) - 10, 10]);
    assert_eq!(quirks_of(&example(&discord::SCHEME)), []);
}

#[test]
fn envoy_moves_keys_between_hosts_that_stay_and_refuses_too_large_a_ring() {
    let mut sandbox = with_servers(&envoy_ring::SCHEME, 4);
    assert_eq!(sandbox.model.ring().unwrap().points.len(), 1_024);
    let change = sandbox.add_server("new").unwrap();
    let keys = change.moved_keys() - sandbox.model.load.keys[4] as usize;
    assert_eq!(quirks::of(&sandbox.model, Some(&change)), [Quirk::MovedBetweenStayers { keys }]);
    let refusal = sandbox.try_edit(Command::SetWeight(sandbox.tag_of("new"), 1e9)).err().unwrap();
    assert_eq!(refusal.place, "servers");
}

#[test]
fn cassandras_tokens_outlast_every_edit_and_a_reload() {
    let mut sandbox = with_servers(&cassandra::SCHEME, 4);
    let tokens = |sandbox: &Sandbox| {
        let mut points = naive::points_of(sandbox.model.ring().unwrap());
        points.retain(|point| point.1 < 3);
        points
    };
    let (drawn, tag) = (tokens(&sandbox), sandbox.tag_of("cache-b"));
    assert_eq!(drawn.len(), 48);
    for command in [
        Command::RemoveServer(sandbox.tag_of("cache-d")),
        Command::AddServer(Server::new("other", ringside_core::scenario::Tag(9))),
        Command::RenameServer(tag, "renamed".into()),
        Command::SetDown(tag, true),
        Command::Shuffle(7),
        Command::SetRack(tag, Some("top".into())),
    ] {
        sandbox.edit(command);
        assert_eq!(tokens(&sandbox), drawn);
        assert_eq!(tokens(&Sandbox::opening(&sandbox.save_file())), drawn);
    }
    let reseeded = Scenario { seed: 1, ..with_servers(&cassandra::SCHEME, 4).scenario().clone() };
    assert_ne!(tokens(&Sandbox::showing(reseeded)), drawn);
}

#[test]
fn cassandra_skips_racks_and_datacenters_and_keeps_a_down_node() {
    let node = |name: &str, token: i64| {
        let (datacenter, rack, down) = (&name[..1], &name[1..2], name == "e2");
        format!(
            r#"{{"name": "{name}", "datacenter": "{datacenter}", "rack": "{rack}", "tokens": ["{token}"], "down": {down}}}"#
        )
    };
    let nodes = [("x1", -50), ("e1", -40), ("e1b", -30), ("w1", -20), ("w2", 10), ("e2", 20)];
    let mut sandbox = Sandbox::opening(&document(&format!(
        r#""scheme": "cassandra", "datacenterReplicas": {{"e": 2, "w": 1}}, "keys": [{{"name": "k", "pin": -60}}], "servers": [{}]"#,
        nodes.map(|(name, token)| node(name, token)).join(",")
    )));
    assert_eq!(sandbox.look_up("k"), ["e1", "w1", "e2"]);
    let refusal = |step| if let LookupStep::Refuse { refusal, .. } = step { Some(refusal) } else { None };
    let steps = sandbox.model.lookup_steps(&sandbox.model.locate("k"), Search::Walk);
    let refusals: Vec<SkipReason> = steps.into_iter().filter_map(refusal).collect();
    assert_eq!(refusals, [SkipReason::NoCopies, SkipReason::RackUsed, SkipReason::DatacenterFull]);
    assert_eq!(sandbox.model.load.positions, [0, (1 << 64) - 60, 10, 10, 30, 10]);
    assert!(quirks_of(&sandbox).contains(&Quirk::NoCopies { server: 0, servers: 1 }));
    assert!(sandbox.save_file().contains(r#""pin": "-60""#));

    sandbox.edit(Command::SetDatacenterReplicas(vec![("e".into(), 5)]));
    assert_eq!(sandbox.look_up("k"), ["e1", "e1b", "e2"]);
    assert!(quirks_of(&sandbox).contains(&Quirk::MissingCopies { asked: 5, placed: 3 }));
    let newcomer = sandbox.add_server("new").unwrap().after.scenario.servers[6].clone();
    assert_eq!(
        (newcomer.datacenter.as_deref(), newcomer.rack.as_deref(), newcomer.vnodes),
        (Some("e"), Some("2"), Some(1))
    );
}

#[test]
fn redis_hashes_and_splits_as_stated() {
    let sandbox = with_servers(&redis_cluster::SCHEME, 3);
    assert_eq!(sandbox.model.arcs().unwrap().lasts, [5_460, 10_922, 16_383]);
    assert_eq!(sandbox.model.locate("123456789").position, 12_739);
    let xmodem = crc::Crc::<u16>::new(&crc::CRC_16_XMODEM);
    for (key, hashed) in [("a{用户}b{c}", "用户"), ("a{}{b}", "a{}{b}"), ("a{{b}}", "{b"), ("a}b{", "a}b{")]
    {
        assert_eq!(
            sandbox.model.locate(key).position,
            u64::from(xmodem.checksum(hashed.as_bytes()) & 16_383)
        );
    }
    for count in [1, 7, 999, 9_973, 10_000] {
        let positions = &with_servers(&redis_cluster::SCHEME, count).model.load.positions;
        assert_eq!(positions.iter().sum::<u128>(), 16_384);
    }
}

#[test]
fn redis_moves_only_the_slots_that_evenness_needs_and_remembers_them() {
    for_seeds(12, |random| {
        let mut sandbox = with_servers(&redis_cluster::SCHEME, 2 + random.below(9));
        for edit in 0..8 {
            let (count, leaver) =
                (sandbox.scenario().servers.len(), random.below(sandbox.scenario().servers.len()));
            let (change, least) = if count > 1 && one_in(random, 2) {
                let held = sandbox.model.load.positions[leaver] as usize;
                (sandbox.edit(Command::RemoveServer(sandbox.scenario().servers[leaver].tag)), held)
            } else {
                (sandbox.add_server(&format!("new{edit}")).unwrap(), 16_384 / (count + 1))
            };
            assert_eq!(change.movement.share * 16_384.0, least as f64);
            let held = &sandbox.model.load.positions;
            assert!(held.iter().max().unwrap() - held.iter().min().unwrap() <= 1);
        }
        assert_eq!(Sandbox::opening(&sandbox.save_file()).model.arcs(), sandbox.model.arcs());
    });
}

#[test]
fn bad_tokens_names_and_tags_are_refused_by_place() {
    let long = "x".repeat(1_025);
    let many = vec!["1"; 1_000_001].join(",");
    for (fields, place) in [
        (
            r#""servers": [{"name": "a", "tokens": ["1", "9223372036854775808"]}]"#.into(),
            "servers[0].tokens[1]",
        ),
        (
            format!(
                r#""servers": [{{"name": "a", "tokens": [1]}}, {{"name": "b", "tokens": [{many},{many}]}}]"#
            ),
            "servers[1].tokens",
        ),
        (format!(r#""servers": [{{"name": "a", "alias": "{long}"}}]"#), "servers[0].alias"),
        (format!(r#""servers": [{{"name": "a", "datacenter": "{long}"}}]"#), "servers[0].datacenter"),
        (r#""servers": [{"name": "a", "rack": ""}]"#.into(), "servers[0].rack"),
        (r#""servers": [], "hashTag": "é""#.into(), "hashTag"),
        (r#""servers": [], "datacenterReplicas": {"e": -1}"#.into(), "datacenterReplicas.e"),
        (format!(r#""servers": [], "datacenterReplicas": {{"{long}": 1}}"#), "datacenterReplicas"),
    ] {
        let loaded = read(&document(&fields))
            .and_then(|read| Sandbox::empty().try_edit(Command::Load(Arc::new(read))));
        assert_eq!(loaded.err().unwrap().place, place);
    }
}
