//! HAProxy's two methods, against known answers and a plain model.

use std::sync::Arc;

use ringside_core::analysis::quirks;
use ringside_core::hash::{HAPROXY_RING, avalanche};
use ringside_core::placement::schemes::haproxy::numbers;
use ringside_core::placement::{LookupStep, Query, Quirk, Search};
use ringside_core::scenario::{Command, Fault, Scenario, Server, Tag};
use ringside_test_support::{Sandbox, build, data_file, document, for_seeds};

fn backend(settings: &str, servers: &[&str]) -> Sandbox {
    let servers: Vec<String> =
        ('a'..).zip(servers).map(|(name, fields)| format!(r#"{{"name": "{name}"{fields}}}"#)).collect();
    let keys = r#""generatedKeys": {"count": 2000}"#;
    Sandbox::opening(&document(&format!(
        r#""scheme": "haproxy", {keys}, {settings} "servers": [{}]"#,
        servers.join(",")
    )))
}

fn weighted(weights: &[u32]) -> Scenario {
    let server = |(tag, &weight): (u32, &u32)| {
        Arc::new(Server { weight: Some(weight.into()), ..Server::new(&Tag(tag).server_name(), Tag(tag)) })
    };
    Scenario {
        scheme: "haproxy".into(),
        servers: (0..).zip(weights).map(server).collect(),
        ..Scenario::default()
    }
}

#[test]
fn hashes_and_points_have_their_known_values() {
    let apple = |name| HAPROXY_RING.iter().find(|hash| hash.name == name).unwrap().of("apple");
    assert_eq!(
        ["sdbm", "sdbm-avalanche", "djb2", "crc32", "wt6"].map(apple),
        [1_327_380_058, 3_274_580_788, 253_337_143, 2_838_417_488, 1_870_391_778]
    );
    assert_eq!(avalanche(0), 2_874_071_335);
    let point =
        |settings, index| backend(settings, &[""]).model.ring().unwrap().find(0, index).unwrap().position;
    assert_eq!([point("", 0), point("", 1)], [1_237_450_891, 2_761_370_759]);
    assert_eq!(point(r#""haproxyVersion": "3.0","#, 5), u64::from(avalanche(avalanche(1) + 5)));
}

#[test]
fn ten_keys_go_to_their_known_owners() {
    let keys: [String; 10] = std::array::from_fn(|number| format!("user:{number}"));
    let map = r#""haproxyHashType": "map-based","#;
    for (settings, first, expected) in [
        ("", "", "caaccccacb"),
        ("", r#", "weight": 2"#, "aaaacacaab"),
        (map, "", "cabcabcabc"),
        (map, r#", "weight": 2"#, "abcaabcaab"),
    ] {
        let sandbox = backend(settings, &[first, "", ""]);
        assert_eq!(keys.each_ref().map(|key| sandbox.look_up(key).concat()).concat(), expected);
    }
}

#[test]
fn arcs_and_lookups_give_every_position_to_the_nearest_point() {
    for_seeds(40, |random| {
        let mut scenario = weighted(&[1, 2, 1][..=(random.bits() % 3) as usize]);
        // Points at the ends and side by side try the wrap and the ties.
        let spots = [0, 1, 2, 4, u32::MAX - 2, u32::MAX].map(u64::from);
        for (index, spot) in (0..).zip(spots).filter(|_| random.bits() % 2 == 0) {
            let server = index as usize % scenario.servers.len();
            Arc::make_mut(&mut scenario.servers[server]).pins.insert(index, spot);
        }
        let model = build(&scenario);
        let ring = model.ring().unwrap();
        let points: Vec<_> = (0..ring.points.len()).map(|slot| ring.point(slot)).collect();
        let edges = ring.arcs.lasts.iter().chain(&ring.points.positions).map(|&edge| edge as u32);
        for position in edges.flat_map(|edge| [edge.wrapping_sub(1), edge, edge.wrapping_add(1)]) {
            let nearest = *points
                .iter()
                .min_by_key(|point| {
                    let at = point.position as u32;
                    (position.wrapping_sub(at), false).min((at.wrapping_sub(position), true))
                })
                .unwrap();
            let key = Query { position: position.into(), id: None, name: None };
            assert_eq!(model.placement.first_owner(&key), nearest.server);
            assert_eq!(model.placement.owners(&key), [nearest.server]);
            for search in [Search::Walk, Search::Binary] {
                assert_eq!(
                    model.placement.steps(&key, search).last(),
                    Some(&LookupStep::Resolve { point: nearest })
                );
            }
        }
    });
}

#[test]
fn the_map_is_filled_as_by_visiting_every_server_in_every_turn() {
    for_seeds(200, |random| {
        let most = [3, 20, 256][(random.bits() % 3) as usize];
        let mut weights = vec![1];
        weights.extend((0..random.bits() % 12).map(|_| 1 + (random.bits() % most) as u32));
        let turn = random.bits() as usize % weights.len();
        weights.rotate_left(turn);
        let total: i64 = weights.iter().map(|&weight| i64::from(weight)).sum();
        let mut scores = vec![0_i64; weights.len()];
        let mut expected = Vec::new();
        for _ in 0..total {
            scores.iter_mut().zip(&weights).for_each(|(score, &weight)| *score += i64::from(weight));
            let best = (0..scores.len()).min_by_key(|&server| -((scores[server] + total) / total)).unwrap();
            scores[best] -= total;
            expected.push(best as u16);
        }
        let mut scenario = weighted(&weights);
        scenario.set_mode("haproxyHashType", "map-based");
        assert_eq!(build(&scenario).placement.slots(), Some(&expected[..]));
    });
}

#[test]
fn servers_without_an_id_are_numbered_round_those_with_one() {
    let sandbox = backend("", &["", r#", "id": 9"#, "", r#", "id": 3"#, r#", "down": true"#, ""]);
    assert_eq!(numbers(sandbox.scenario()), [1, 9, 4, 3, 6, 7]);
}

#[test]
fn removing_a_line_moves_keys_between_those_that_stay_unless_they_have_ids() {
    let strays = |servers: &[&str], command: fn(Tag) -> Command| {
        let mut sandbox = backend("", servers);
        let change = sandbox.edit(command(sandbox.tag_of("a")));
        // The edit reuses points, and must give what a fresh build does.
        assert_eq!(sandbox.model.arcs(), build(sandbox.scenario()).arcs());
        quirks::of(&sandbox.model, Some(&change))
            .iter()
            .any(|quirk| matches!(quirk, Quirk::MovedBetweenStayers { .. }))
    };
    assert!(strays(&["", "", ""], Command::RemoveServer));
    assert!(!strays(&["", "", ""], |tag| Command::SetDown(tag, true)));
    assert!(!strays(&["", r#", "id": 2"#, r#", "id": 3"#], Command::RemoveServer));
    let mut sandbox = backend("", &["", ""]);
    assert_eq!(sandbox.edit(Command::RenameServer(sandbox.tag_of("a"), "z".into())).moved_keys(), 0);
}

#[test]
fn a_backup_has_no_keys_and_no_fair_share_until_it_serves() {
    let backup = r#", "backup": true"#;
    for (settings, second_serves) in [("", false), (r#""haproxyBackups": "all","#, true)] {
        let mut sandbox = backend(settings, &["", backup, backup]);
        assert_eq!(
            (&sandbox.model.load.keys, &sandbox.model.load.fair),
            (&vec![2000, 0, 0], &vec![1.0, 0.0, 0.0])
        );
        assert!(quirks::of(&sandbox.model, None).contains(&Quirk::IdleBackups { server: 1, servers: 2 }));
        sandbox.edit(Command::SetDown(sandbox.tag_of("a"), true));
        let serves: Vec<bool> = sandbox.model.load.keys.iter().map(|&keys| keys > 0).collect();
        assert_eq!(serves, [false, true, second_serves]);
    }
}

#[test]
fn ids_and_weights_that_haproxy_refuses_are_refused() {
    let mut sandbox = backend("", &[r#", "id": 5"#, ""]);
    let tag = sandbox.tag_of("b");
    assert_eq!(
        sandbox.try_edit(Command::SetServerId(tag, Some(5))).err(),
        Some(Fault::DuplicateId(5).at("servers[1].id"))
    );
    assert!(sandbox.try_edit(Command::SetServerId(tag, Some(0))).is_err());
    assert!(sandbox.try_edit(Command::SetWeight(tag, 257.0)).is_err());
    assert!(sandbox.try_edit(Command::SetWeight(tag, 256.0)).is_ok());
}

#[test]
fn keys_that_are_not_addresses_are_pointed_out_under_source() {
    let mut sandbox = backend(r#""hash": "source-avalanche","#, &["", ""]);
    assert!(quirks::of(&sandbox.model, None).contains(&Quirk::KeysAreNotAddresses));
    sandbox.edit(Command::SetKeyCount(200));
    sandbox.edit(Command::SetKeyPattern("10.0.0.{i}".into()));
    assert!(!quirks::of(&sandbox.model, None).contains(&Quirk::KeysAreNotAddresses));
}

#[test]
fn a_version_1_file_keeps_its_ids_and_backups_and_is_saved_as_it_was() {
    let file = data_file("fixtures/v1/haproxy.json");
    let sandbox = Sandbox::opening(&file);
    let owners: String = (0..10).map(|number| sandbox.look_up(&format!("user:{number}")).concat()).collect();
    assert_eq!(owners, "caaccccacb");
    assert_eq!(sandbox.save_file().trim(), file.trim());
}

/// HAProxy 2.6.12 gave these answers.
#[test]
fn map_based_may_pass_over_the_first_backup_for_a_heavier_one() {
    for (hash_type, weights, owner) in [
        ("map-based", &[4, 5, 9][..], "s2"),
        ("map-based", &[7, 9, 8], "s0"),
        ("map-based", &[2, 12, 12, 2, 4], "s0"),
        ("map-based", &[2, 12, 12, 2, 4, 19], "s5"),
        ("map-based", &[0, 20, 20, 160], "s1"),
        ("consistent", &[4, 5, 9], "s0"),
    ] {
        let server = |(index, weight)| format!("  server s{index} 10.0.0.1:80 weight {weight} backup\n");
        let servers: String = weights.iter().enumerate().map(server).collect();
        let text = format!("backend b\n  balance uri\n  hash-type {hash_type}\n{servers}");
        let cluster = ringside_core::Cluster::from_configuration(&text).unwrap();
        assert_eq!(cluster.owner("/a"), Some(owner), "{text}");
    }
}
