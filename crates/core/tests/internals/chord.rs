//! Chord, against the examples of Stoica and others (2001) and against its definition.

use std::collections::BTreeSet;

use ringside_core::placement::Point;
use ringside_core::placement::schemes::chord;
use ringside_core::random::Random;
use ringside_core::scenario::{Command, Server, Tag};
use ringside_test_support::{Sandbox, document, for_seeds};

/// Each server is named by its id.
fn ring_of(bits: u32, ids: &[u64]) -> Sandbox {
    let servers: Vec<String> =
        ids.iter().map(|id| format!(r#"{{"name": "{id}", "pins": {{"0": {id}}}}}"#)).collect();
    let fields =
        format!(r#""scheme": "chord", "ringSize": {}, "servers": [{}]"#, 1_u64 << bits, servers.join(", "));
    Sandbox::opening(&document(&fields))
}

fn point(sandbox: &Sandbox, id: u64) -> Point {
    sandbox.model.ring().unwrap().points_at(id).next().unwrap()
}

fn fingers(sandbox: &Sandbox, id: u64) -> Vec<u64> {
    sandbox.model.ring().unwrap().fingers(point(sandbox, id)).map(|finger| finger.point.position).collect()
}

fn route(sandbox: &Sandbox, from: u64, key: u64) -> Vec<u64> {
    let route = sandbox.model.ring().unwrap().route(point(sandbox, from), key);
    route.visited().iter().map(|point| point.position).collect()
}

fn join(id: u64) -> Command {
    Command::AddServer(Server { pins: [(0, id)].into(), ..Server::new(&id.to_string(), Tag::UNSET) })
}

fn any_ring(random: &mut Random) -> (u32, Vec<u64>) {
    let bits = 1 + random.below(32) as u32;
    let ids: BTreeSet<u64> = (0..=random.below(40)).map(|_| random.bits() >> (64 - bits)).collect();
    (bits, ids.into_iter().collect())
}

fn successor(ids: &[u64], position: u64) -> u64 {
    ids.iter().copied().filter(|&id| id >= position).min().or(ids.iter().copied().min()).unwrap()
}

#[test]
fn the_papers_tables_hold_through_a_join_and_a_leave() {
    let mut sandbox = ring_of(3, &[0, 1, 3]);
    let starts: Vec<u64> =
        sandbox.model.ring().unwrap().fingers(point(&sandbox, 1)).map(|finger| finger.start).collect();
    assert_eq!(starts, [2, 3, 5]);
    assert_eq!([0, 1, 3].map(|id| fingers(&sandbox, id)), [[1, 3, 0], [3, 3, 0], [0, 0, 0]]);
    assert_eq!([route(&sandbox, 3, 1), route(&sandbox, 3, 2)], [vec![3, 0, 1], vec![3, 0, 1, 3]]);

    let change = sandbox.edit(join(6));
    assert_eq!([0, 1, 3, 6].map(|id| fingers(&sandbox, id)), [[1, 3, 6], [3, 3, 6], [6, 6, 0], [0, 0, 3]]);
    let changed: BTreeSet<_> =
        change.changed_fingers().map(|row| (row.server.position, row.finger.number)).collect();
    assert_eq!(changed, [(0, 3), (1, 3), (3, 1), (3, 2)].into());

    sandbox.edit(Command::RemoveServer(sandbox.tag_of("3")));
    assert_eq!([0, 1, 6].map(|id| fingers(&sandbox, id)), [[1, 6, 6], [6, 6, 6], [0, 0, 6]]);
    sandbox.undo();
    sandbox.edit(Command::RemoveServer(sandbox.tag_of("1")));
    assert_eq!([0, 3, 6].map(|id| fingers(&sandbox, id)), [[3, 3, 6], [6, 6, 0], [0, 0, 3]]);
}

#[test]
fn the_ring_of_ten_finds_key_54_in_two_hops() {
    let sandbox = ring_of(6, &[1, 8, 14, 21, 32, 38, 42, 48, 51, 56]);
    assert_eq!(fingers(&sandbox, 8), [14, 14, 14, 21, 32, 42]);
    assert_eq!(route(&sandbox, 8, 54), [8, 42, 51, 56]);
    assert_eq!(route(&ring_of(6, &[5]), 5, 9), [5]);
}

#[test]
fn a_route_ends_at_the_owner_and_each_hop_halves_the_way() {
    for_seeds(300, |random| {
        let (bits, ids) = any_ring(random);
        let (sandbox, size) = (ring_of(bits, &ids), 1_u64 << bits);
        let from = ids[random.below(ids.len())];
        let key = [random.bits() % size, ids[random.below(ids.len())], from][random.below(3)];
        let expected: Vec<u64> =
            (0..bits).map(|power| successor(&ids, (from + (1 << power)) % size)).collect();
        assert_eq!(fingers(&sandbox, from), expected);

        let route = sandbox.model.ring().unwrap().route(point(&sandbox, from), key);
        assert_eq!(route.owner.position, successor(&ids, key));
        let predecessor = ids.iter().copied().rfind(|&id| id < key).unwrap_or(ids[ids.len() - 1]);
        assert_eq!(route.last().position, predecessor);
        let left = |point: Point| (predecessor + size - point.position) % size;
        assert!(route.hops.iter().all(|hop| 2 * left(hop.to) < left(hop.from)));
    });
}

#[test]
fn the_changed_fingers_are_those_that_differ_between_all_the_tables() {
    for_seeds(200, |random| {
        let (bits, ids) = any_ring(random);
        let (before, mut after) = (ring_of(bits, &ids), ring_of(bits, &ids));
        let tag = before.scenario().servers[random.below(ids.len())].tag;
        let command =
            [join(random.bits() >> (64 - bits)), Command::RemoveServer(tag), Command::SetDown(tag, true)];
        let Ok(change) = after.try_edit(command[random.below(3)].clone()) else { return };

        let mut expected = Vec::new();
        for &id in ids.iter().filter(|&&id| after.model.ring().unwrap().points_at(id).len() > 0) {
            let rows = (1..).zip(fingers(&before, id).into_iter().zip(fingers(&after, id)));
            expected.extend(
                rows.filter(|(_, (old, new))| old != new)
                    .map(|(number, (old, _))| (id, number, old.to_string())),
            );
        }
        let mut changed: Vec<_> = change
            .changed_fingers()
            .map(|row| (row.server.position, row.finger.number, before.name_of(row.was)))
            .collect();
        changed.sort();
        assert_eq!(changed, expected);
    });
}

#[test]
fn a_server_has_one_point_at_the_hash_of_its_bare_name() {
    // Python: int(hashlib.sha1(b"apple").hexdigest(), 16) % 512
    let sandbox = Sandbox::opening(&document(
        r#""scheme": "chord", "hash": "sha1-whole", "ringSize": 512, "vnodes": 7, "serverPoint": true,
           "servers": [{"name": "apple", "weight": 3, "addedPoints": [9], "removedPoints": [0]}]"#,
    ));
    assert_eq!(sandbox.model.ring().unwrap().points.positions, [320]);
}

#[test]
fn a_shared_id_or_a_size_that_is_no_power_of_two_is_refused_by_name() {
    let mut sandbox = ring_of(6, &[8, 14]);
    let mut refusal = |command| sandbox.try_edit(command).err().unwrap().to_string();
    assert_eq!(
        refusal(Command::PinPoint(Tag(1), 0, Some(8))),
        "servers[1]: “8” and “14” both have the id 8. Under Chord, each server needs its own."
    );
    assert_eq!(
        refusal(Command::SetRingSize(Some(1_000))),
        "ringSize: Expected a power of two for Chord, such as 512 or 1,024, but found “1000”."
    );
}

#[test]
fn new_servers_find_free_ids_until_the_ring_is_full() {
    let mut sandbox = ring_of(4, &[3, 9]);
    for _ in 2..16 {
        sandbox.edit(Command::AddServer(chord::next_server(sandbox.scenario())));
    }
    assert_eq!(sandbox.model.ring().unwrap().points.positions, Vec::from_iter(0..16));
    assert!(sandbox.try_edit(Command::AddServer(chord::next_server(sandbox.scenario()))).is_err());
}
