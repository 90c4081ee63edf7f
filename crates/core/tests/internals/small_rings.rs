//! Rings of any size, given hashes and whole digests. The digests' figures are Python's:
//! `int(hashlib.md5(b"apple").hexdigest(), 16) % 1000`.

use ringside_core::analysis::Cause;
use ringside_core::hash::{MD5_WHOLE, SHA1_WHOLE, SHA256_WHOLE, Space};
use ringside_core::placement::{LookupStep, Search};
use ringside_core::random::Random;
use ringside_core::scenario::{Command, Key, Scenario, Server, Tag};
use ringside_test_support::generate::{self, one_in, pick};
use ringside_test_support::{Sandbox, build, document, for_seeds};
use std::sync::Arc;

const BLACKBOARD: &str = r#""ringSize": 1000,
    "servers": [{"name": "A", "pins": {"0": 100}}, {"name": "B", "pins": {"0": 300}}, {"name": "C", "pins": {"0": 500}}],
    "keys": [{"name": "x", "pin": 120}, {"name": "y", "hash": 4350}, {"name": "z", "hash": "999"}, {"name": "w", "hash": 300}]"#;

fn owners(sandbox: &Sandbox, keys: &[&str]) -> Vec<String> {
    keys.iter().map(|key| sandbox.look_up(key).remove(0)).collect()
}

fn refusal(fields: &str) -> String {
    Sandbox::empty().open_file(&document(fields)).err().expect("it is refused").to_string()
}

fn small_ring(random: &mut Random) -> Scenario {
    let size = pick(random, &[2, 3, 7, 16, 100, 360, 1_000, 65_537, (1 << 32) - 1, 1 << 32]);
    let mut scenario = Scenario { ring_size: Some(size), ..generate::scenario(random, "ring") };
    scenario.move_pins(&|pin| Some(pin % size));
    for key in Arc::make_mut(&mut scenario.keys) {
        key.hash = one_in(random, 2).then(|| random.bits() >> random.below(64));
    }
    scenario
}

#[test]
fn a_server_that_joins_at_400_takes_only_the_keys_from_301_to_400() {
    let mut sandbox = Sandbox::opening(&document(BLACKBOARD));
    assert_eq!(owners(&sandbox, &["x", "y", "z", "w"]), ["B", "C", "A", "B"]);
    assert_eq!(sandbox.model.load.positions, [600, 200, 200]);

    let change =
        sandbox.edit(Command::AddServer(Server { pins: [(0, 400)].into(), ..Server::new("D", Tag(3)) }));
    assert_eq!(owners(&sandbox, &["x", "y", "z", "w"]), ["B", "D", "A", "B"]);
    assert_eq!((change.moved_keys(), change.movement.share), (1, 0.1));
}

#[test]
fn shrinking_keeps_pins_at_their_angle_and_growing_back_loses_nothing() {
    let mut sandbox = Sandbox::opening(&document(BLACKBOARD));
    let pins = |sandbox: &Sandbox| {
        sandbox.scenario().servers.iter().map(|server| server.pins[&0]).collect::<Vec<_>>()
    };
    assert_eq!(sandbox.edit(Command::SetRingSize(Some(360))).cause, Cause::RingSize);
    assert_eq!(pins(&sandbox), [36, 108, 180]);
    sandbox.undo();
    assert_eq!(pins(&sandbox), [100, 300, 500]);

    sandbox.edit(Command::SetRingSize(None));
    sandbox.edit(Command::SetRingSize(Some(1_000)));
    sandbox.edit(Command::SetScheme("modulo", None));
    sandbox.edit(Command::SetScheme("ring", None));
    assert_eq!(pins(&sandbox), [100, 300, 500]);
}

#[test]
fn whole_digests_are_pythons_numbers() {
    for (hash, whole, of_1000, of_32_bits) in [
        (&MD5_WHOLE, "41499123188802761002464065009245263231", 231, 1730712959),
        (&SHA1_WHOLE, "1191711208712142963969027882130354934070048446784", 784, 3807631680),
        (
            &SHA256_WHOLE,
            "26452929773915387181124022930352263286101059613432915788569047929437325971227",
            227,
            1121799963,
        ),
    ] {
        assert_eq!(hash.value(b"apple").to_string(), whole);
        let position = |size: &str| {
            Sandbox::opening(&document(&format!(r#""hash": "{}", {size} "servers": []"#, hash.name)))
                .model
                .locate("apple")
                .position
        };
        assert_eq!([position(r#""ringSize": 1000,"#), position("")], [of_1000, of_32_bits]);
    }
}

#[test]
fn hash_mod_n_divides_the_whole_digest_and_any_given_hash() {
    let mut sandbox = Sandbox::opening(&document(
        r#""scheme": "modulo", "hash": "md5-whole", "servers": [{"name": "0"}, {"name": "1"}, {"name": "2"}],
           "keys": [{"name": "small", "hash": 18358617}, {"name": "wide", "hash": "18446744073709551614"}],
           "generatedKeys": {"count": 10}"#,
    ));
    let keys: Vec<String> = (0..10).map(|index| format!("user:{index}")).collect();
    assert_eq!(owners(&sandbox, &keys.iter().map(String::as_str).collect::<Vec<_>>()).concat(), "2122022101");
    assert_eq!(owners(&sandbox, &["small", "wide", "apple"]), ["0", "2", "0"]);
    assert_eq!(sandbox.add_server("3").unwrap().moved_keys(), 9);
}

#[test]
fn a_lookup_shows_the_remainder_only_where_one_is_taken() {
    let sandbox = Sandbox::opening(&document(BLACKBOARD));
    let is_reduced =
        |key| sandbox.model.lookup_steps(&sandbox.model.locate(key), Search::Walk)[1] == LookupStep::Reduce;
    assert_eq!(["x", "y", "z", "a stranger"].map(is_reduced), [false, true, false, true]);
}

#[test]
fn a_typed_number_is_a_position_only_on_a_resized_ring() {
    let mut sandbox = Sandbox::opening(&document(BLACKBOARD));
    assert_eq!(sandbox.model.locate_typed(" 480").position, 480);
    assert_eq!(sandbox.model.locate_typed("1000"), sandbox.model.locate("1000"));
    sandbox.edit(Command::SetRingSize(None));
    assert_eq!(sandbox.model.locate_typed("480"), sandbox.model.locate("480"));
}

#[test]
fn a_bad_size_position_or_hash_is_refused_by_name() {
    for size in ["1", "0", "4294967297", "2.5"] {
        let expected =
            format!("ringSize: Expected a whole number from 2 to 4,294,967,296, but found “{size}”.");
        assert_eq!(refusal(&format!(r#""ringSize": {size}, "servers": []"#)), expected);
    }
    assert_eq!(
        refusal(r#""ringSize": 100, "servers": [{"name": "a"}, {"name": "b", "pins": {"0": 100}}]"#),
        "servers[1].pins: Expected a whole number from 0 to 99, but found “100”."
    );
    assert!(refusal(r#""servers": [], "keys": [{"name": "k", "hash": -1}]"#).starts_with("keys[0].hash: "));
}

#[test]
fn any_ring_equals_a_linear_scan_and_its_shares_add_up() {
    for_seeds(300, |random| {
        let mut sandbox = Sandbox::showing(small_ring(random));
        let (model, size) = (sandbox.model.clone(), sandbox.scenario().ring_size.unwrap());
        let ring = model.ring().unwrap();
        let points: Vec<_> = (0..ring.points.len()).map(|slot| ring.point(slot)).collect();
        let hash = |text: &str| model.keys.hasher.hash.of(text) % size;
        for point in points.iter().filter(|&&point| !ring.is_pinned(point)) {
            assert_eq!(point.position, hash(&ring.label(*point)));
        }
        let name = |server| sandbox.name_of(server);
        let scan = |position: u64| {
            points
                .iter()
                .min_by_key(|point| ((point.position + size - position) % size, name(point.server)))
                .map(|point| point.server)
        };
        let mut keys = vec![0; model.scenario.servers.len()];
        for id in model.scenario.key_ids() {
            let given = model.scenario.listed_key(id).and_then(|key| key.hash).map(|hash| hash % size);
            let position =
                model.scenario.key_pin(id).or(given).unwrap_or_else(|| hash(&model.scenario.key_name(id)));
            assert_eq!(model.locate_id(id).position, position);
            scan(position).into_iter().for_each(|owner| keys[usize::from(owner)] += 1);
        }
        assert_eq!(model.load.keys, keys);
        assert_eq!(
            model.load.positions.iter().sum::<u128>(),
            if points.is_empty() { 0 } else { size.into() }
        );
        if size <= 1_000 {
            let mut positions = vec![0; keys.len()];
            (0..size).filter_map(scan).for_each(|owner| positions[usize::from(owner)] += 1);
            assert_eq!(model.load.positions, positions);
        }

        let saved = Sandbox::opening(&sandbox.save_file());
        assert_eq!(saved.scenario(), sandbox.scenario());
        for _ in 0..4 {
            let command = match random.below(5) {
                0 => Command::SetRingSize(Some(2 + random.below(500) as u64)),
                1 => Command::AddKeys(vec![Key { hash: Some(random.bits()), ..Key::new("given") }]),
                _ => generate::command(random, &sandbox.model),
            };
            if sandbox.try_edit(command).is_ok() {
                assert_eq!(sandbox.model.load, build(sandbox.scenario()).load);
            }
        }
    });
}

#[test]
fn the_comparison_with_hash_mod_n_uses_hashes_and_not_positions() {
    for_seeds(100, |random| {
        let hash = pick(random, &["xxh32", "sha1-whole"]);
        let scenario = Scenario { hash: Some(hash.into()), ..small_ring(random) };
        let mut modulo = Sandbox::showing(Scenario { scheme: "modulo".into(), ..scenario.clone() });
        let on_ring = Sandbox::showing(scenario).add_server("newcomer").unwrap();
        assert_eq!(on_ring.modulo_keys, Some(modulo.add_server("newcomer").unwrap().moved_keys() as u32));
    });
}

#[test]
fn steps_and_distances_wrap_at_any_size() {
    let space = Space::of_size(360);
    assert_eq!([space.step(350, 20), space.step(10, -20), space.step(0, -721)], [10, 350, 359]);
    assert_eq!([space.distance(350, 10), space.distance(10, 350), space.distance(7, 7)], [20, 340, 0]);
}
