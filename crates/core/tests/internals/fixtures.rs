//! Files and links that users already hold must open for ever. Never edit tests/fixtures: add to it.

use ringside_core::formats::read_scenario;
use ringside_core::pace::finish;
use ringside_core::scenario::{GeneratedKeys, Key, NAME_POINT, Scenario, Server, Tag};
use ringside_test_support::{Sandbox, data_file, unpack};
use std::sync::Arc;

fn version_1() -> Scenario {
    let servers = [
        Server {
            weight: Some(1.5),
            pins: [(1, 1_000_000_000), (NAME_POINT, 4_294_967_295)].into(),
            ..Server::new("cache-a", Tag(2))
        },
        Server {
            vnodes: Some(4),
            added_points: [7].into(),
            removed_points: [2, NAME_POINT].into(),
            ..Server::new("用户🙂", Tag(27))
        },
        Server { down: true, ..Server::new("<b>x</b>", Tag(0)) },
    ];
    Scenario {
        scheme: "ring".into(),
        hash: Some("crc32".into()),
        vnodes: Some(2),
        label: "{name}/{i}".into(),
        server_point: true,
        replicas: 2,
        seed: 4_000_000_007,
        datacenter_replicas: Vec::new(),
        ring_size: None,
        hash_tag: None,
        parameters: Vec::new(),
        modes: Vec::new(),
        past: Default::default(),
        servers: servers.map(Arc::new).into(),
        keys: Arc::new(vec![
            Key::new("apple"),
            Key { name: "hot \"key\"".into(), weight: Some(250.5), pin: Some(0), hash: None },
        ]),
        generated: Arc::new(GeneratedKeys {
            pattern: "item:{i}".into(),
            count: 20,
            start: 7,
            pins: [(3, 1_000_000_000)].into(),
            removed: [0, 11].into(),
        }),
    }
}

fn assert_opens_as_version_1(text: &str) {
    let read = finish(async |pace| read_scenario(text, pace).await).unwrap();
    assert_eq!(read.ignored.0, [""; 0]);
    let sandbox = Sandbox::showing(read.scenario);
    assert_eq!(*sandbox.scenario(), version_1());
    // These were worked out with Python's zlib.crc32.
    assert_eq!(sandbox.model.load.positions, [2_290_766_744, 2_004_200_552, 0]);
    assert_eq!(sandbox.model.load.keys, [13, 7, 0]);
    assert_eq!(sandbox.look_up("apple"), ["cache-a", "用户🙂"]);
}

#[test]
fn a_version_1_file_opens_whole() {
    assert_opens_as_version_1(&data_file("fixtures/v1/scenario.json"));
}

#[test]
fn a_version_1_link_opens_whole() {
    assert_opens_as_version_1(&unpack(data_file("fixtures/v1/link.txt").trim()).unwrap());
}

#[test]
fn a_version_1_document_of_required_fields_takes_the_documented_defaults() {
    let sandbox = Sandbox::opening(r#"{"version": 1, "servers": [{"name": "a"}, {"name": "b"}]}"#);
    let hashed = |label: &str| u64::from(xxhash_rust::xxh32::xxh32(label.as_bytes(), 0));
    let mut expected = [hashed("a#0"), hashed("b#0")];
    expected.sort();
    assert_eq!(sandbox.model.ring().unwrap().points.positions, expected);
    assert_eq!((sandbox.model.key_count(), sandbox.look_up("k").len()), (0, 1));
}

#[test]
fn a_version_1_cassandra_file_keeps_its_tokens_and_is_saved_as_it_was() {
    let file = data_file("fixtures/v1/cassandra.json");
    let sandbox = Sandbox::opening(&file);
    let positions = &sandbox.model.ring().unwrap().points.positions;
    let tokens: Vec<i128> = positions.iter().map(|&position| sandbox.model.space().value(position)).collect();
    // The two that are drawn were worked out in Python.
    assert_eq!(
        tokens,
        [
            -9_223_372_036_854_775_808,
            -7_000_000_000_000_000_000,
            -5,
            0,
            838_759_677_066_713_185,
            7_405_064_069_358_311_190
        ]
    );
    assert!(sandbox.look_up("placed").starts_with(&["10.1.0.2".into(), "10.1.0.3".into()]));
    assert_eq!(sandbox.save_file().trim(), file.trim());
}

#[test]
fn a_version_1_redis_history_gives_the_same_slots() {
    let sandbox = Sandbox::opening(&data_file("fixtures/v1/redis-cluster.json"));
    let ranges = sandbox.model.arcs().unwrap();
    // These were worked out by hand.
    assert_eq!(ranges.lasts, [1_364, 5_460, 6_826, 8_192, 9_557, 12_287, 16_383]);
    assert_eq!(ranges.owners, [2, 0, 2, 0, 1, 2, 1]);
}

/// Opens a fixture, and checks that saving it gives every field back.
fn opened_whole(name: &str) -> Sandbox {
    let file = data_file(name);
    let sandbox = Sandbox::opening(&file);
    let parsed = |json: &str| serde_json::from_str::<serde_json::Value>(json).unwrap();
    assert_eq!(parsed(&sandbox.save_file()), parsed(&file));
    sandbox
}

#[test]
fn a_version_1_small_ring_keeps_its_size_and_its_given_hashes() {
    let sandbox = opened_whole("fixtures/v1/small-ring.json");
    assert_eq!(sandbox.model.load.positions, [400, 200, 400]);
    // The keys are at 231 (by Python's hashlib), 250, 615 and 900.
    let owners = ["apple", "given", "largest", "pinned"].map(|key| sandbox.look_up(key).concat());
    assert_eq!(owners, ["B", "B", "C", "A"]);
}

#[test]
fn a_version_1_chord_ring_gives_the_same_holders() {
    let sandbox = opened_whole("fixtures/v1/chord.json");
    assert_eq!(sandbox.model.load.positions, [16, 24, 24]);
    assert_eq!(sandbox.look_up("K54"), ["N56", "N8"]);
    // 148 mod 64 is 20.
    assert_eq!(sandbox.look_up("given"), ["N32", "N56"]);
}

#[test]
fn version_1_ranges_start_where_they_did() {
    let sandbox = opened_whole("fixtures/v1/range.json");
    let owners = ["apple", "h", "olive", "梨"].map(|key| sandbox.look_up(key).concat());
    assert_eq!(owners, ["east", "north", "north", "west"]);
}
