//! What an edit moves. A change reuses the earlier model, so each is set against a build from
//! nothing and against the naive model.

use ringside_core::analysis::{Change, Load, Model, Movement};
use ringside_core::hash::{Hash, Space};
use ringside_core::pace::finish;
use ringside_core::placement::schemes::ring;
use ringside_core::placement::{Build, KeyHasher, KeyIndex};
use ringside_core::scenario::{Command, Key, KeyId, NOBODY, Scenario, ServerIndex, Tag};
use ringside_test_support::naive::{Naive, Owner, tally};
use ringside_test_support::{Sandbox, build, document, for_seeds, generate};
use std::collections::BTreeMap;
use std::sync::Arc;

fn name(model: &Model, server: ServerIndex) -> Owner {
    (server != NOBODY).then(|| model.scenario.servers[usize::from(server)].name.to_string())
}

fn sorted<T: Ord>(items: impl IntoIterator<Item = T>) -> Vec<T> {
    let mut items: Vec<T> = items.into_iter().collect();
    items.sort();
    items
}

fn assert_equals_a_build_from_nothing(model: &Model) {
    let fresh = build(&model.scenario);
    assert_eq!(model.load, fresh.load);
    assert_eq!(model.arcs(), fresh.arcs());
    assert_eq!(model.keys.pinned, fresh.keys.pinned);
    // Keys at one position may come in either order.
    let keys = |model: &Model| {
        sorted(model.keys.sorted.positions.iter().copied().zip(model.keys.sorted.items.iter().copied()))
    };
    assert_eq!(model.keys.sorted.positions, fresh.keys.sorted.positions);
    assert_eq!(keys(model), keys(&fresh));
    if let Some((ring, fresh)) = model.ring().zip(fresh.ring()) {
        assert_eq!((&ring.points, &ring.collisions), (&fresh.points, &fresh.collisions));
        for server in 0..model.scenario.servers.len() as ServerIndex {
            assert_eq!(ring.lead(server), fresh.lead(server));
        }
    }
}

fn assert_equals_the_naive_model(model: &Model, naive: &Naive) {
    let owned = |mut sums: BTreeMap<Owner, u64>| {
        sums.remove(&None);
        sums
    };
    let names = || model.scenario.servers.iter().map(|server| Some(server.name.to_string()));
    assert_eq!(
        tally(names().zip(model.load.keys.iter().map(|&keys| keys.into()))),
        owned(naive.key_counts())
    );
    let positions = names().zip(model.load.positions.iter().map(|&positions| positions as u64));
    assert_eq!(tally(positions), owned(naive.positions_owned()));
    assert_eq!((model.key_count(), model.scenario.key_count()), (naive.keys.len(), naive.keys.len()));

    let Some(ring) = model.ring() else { return };
    let points = (0..ring.points.len()).map(|slot| ring.point(slot));
    let points = points.map(|point| (point.position, name(model, point.server).unwrap(), point.index));
    assert_eq!(points.collect::<Vec<_>>(), sorted(naive.points.clone()));
    for server in model.scenario.live_servers() {
        let own = || naive.points.iter().filter(|point| Some(&point.1) == name(model, server).as_ref());
        assert_eq!(ring.point_count(server), own().count());
        assert_eq!(Some(ring.free_index(server)), (0..).find(|&index| own().all(|point| point.2 != index)));
    }
}

/// `renamed` is the one server, if any, that is the same under another name.
fn assert_exact(change: &Change, renamed: Option<(&str, &str)>) {
    let (before, after, movement) = (&*change.before, &*change.after, &change.movement);
    let (old, new) = (Naive::of(&before.scenario), Naive::of(&after.scenario));
    assert_equals_a_build_from_nothing(after);
    assert_equals_the_naive_model(after, &new);
    let later_name = |owner: &Owner| match renamed {
        Some((from, to)) if owner.as_deref() == Some(from) => Some(to.to_owned()),
        _ => owner.clone(),
    };

    let shared = old.keys_shared_with(&new).into_iter().map(|(was, is)| {
        (is.name.clone(), was.position, is.position, old.owner(was.position), new.owner(is.position))
    });
    let shared: Vec<_> = shared.collect();
    let moved = sorted(shared.iter().filter(|(.., from, to)| later_name(from) != *to).cloned());
    let found = change.sample(usize::MAX).into_iter().map(|key| {
        let (from, to) = (name(before, key.from), name(after, key.to));
        (after.scenario.key_name(key.id), key.old_position, key.position, from, to)
    });
    assert_eq!(sorted(found), moved);
    assert_eq!(change.moved_keys(), moved.len());
    assert!(movement.slots.is_sorted());

    let flows = || movement.flows.iter().map(|flow| ((name(before, flow.from), name(after, flow.to)), flow));
    assert_eq!(
        tally(flows().map(|(pair, flow)| (pair, flow.keys.into()))),
        tally(moved.iter().map(|(.., from, to)| ((from.clone(), to.clone()), 1))),
    );
    assert!(movement.flows.is_sorted_by(|first, second| first.keys >= second.keys));

    let held = tally(shared.iter().map(|(.., from, _)| (later_name(from), 1)));
    let holds = tally(shared.iter().map(|(.., to)| (to.clone(), 1)));
    let gains = holds.iter().map(|(owner, keys)| keys.saturating_sub(held.get(owner).copied().unwrap_or(0)));
    assert_eq!(change.least_keys() as u64, gains.sum::<u64>());

    let by_modulo = (new.is_ring && change.cause.changes_membership()).then(|| {
        let hashes = new.keys.iter().map(|key| new.hash.of(&key.name));
        hashes.filter(|&hash| later_name(&old.owner_by_modulo(hash)) != new.owner_by_modulo(hash)).count()
            as u32
    });
    assert_eq!(change.modulo_keys, by_modulo);

    let comparable = old.hash.name == new.hash.name && old.is_ring == new.is_ring;
    assert_eq!(movement.share_is_exact, comparable);
    if !comparable {
        assert_eq!(movement.share, moved.len() as f64 / new.keys.len().max(1) as f64);
        assert_eq!(movement.arcs, []);
        return;
    }
    let (mut arcs, mut positions) = (Vec::<(u64, u64, (Owner, Owner))>::new(), 0);
    for (first, size) in old.classes(&new) {
        let owners = (old.owner(first), new.owner(first));
        if later_name(&owners.0) != owners.1 {
            positions += size;
            match arcs.last_mut() {
                Some(arc) if arc.1 == first && arc.2 == owners => arc.1 += size,
                _ if new.is_ring => arcs.push((first, first + size, owners)),
                _ => {}
            }
        }
    }
    assert_eq!(movement.share, positions as f64 / new.size as f64);
    let found = movement.arcs.iter();
    let found = found.map(|arc| (arc.first, arc.last + 1, (name(before, arc.from), name(after, arc.to))));
    assert_eq!(found.collect::<Vec<_>>(), arcs);
    assert_eq!(
        tally(flows().map(|(pair, flow)| (pair, flow.positions as u64))),
        tally(arcs.into_iter().map(|(first, end, owners)| (owners, end - first))),
    );
}

/// Makes an edit, takes it back and makes it again. Returns whether it was accepted.
fn edit_exactly(sandbox: &mut Sandbox, command: Command, and_back: bool) -> bool {
    let Ok(change) = sandbox.try_edit(command.clone()) else { return false };
    let renamed = match &command {
        Command::RenameServer(tag, to) => {
            let from = change.before.scenario.servers.iter().find(|server| server.tag == *tag);
            from.map(|from| (&*from.name, to.as_str()))
        }
        _ => None,
    };
    assert_exact(&change, renamed);
    if and_back {
        assert_exact(&sandbox.undo().unwrap(), renamed.map(|(from, to)| (to, from)));
        assert_exact(&sandbox.redo().unwrap(), renamed);
    }
    true
}

#[test]
fn after_any_edits_every_figure_equals_a_fresh_build_and_the_naive_model() {
    let mut accepted = 0;
    for_seeds(150, |random| {
        let mut sandbox = generate::sandbox(random);
        for _ in 0..30 {
            let command = generate::command(random, &sandbox.model);
            accepted += usize::from(edit_exactly(&mut sandbox, command, generate::one_in(random, 5)));
        }
    });
    assert!(accepted > 3000, "only {accepted} edits were accepted");
}

#[test]
fn a_dragged_point_leaves_what_a_fresh_build_would_even_where_it_lands_on_others() {
    for_seeds(12, |random| {
        let scheme = generate::pick(random, &["ring", "bounded-loads"]);
        let ring_size = generate::pick(random, &[None, Some(360), Some(5_000)]);
        let scenario = Scenario { scheme: scheme.into(), ring_size, ..Scenario::uniform(5, 60, 300) };
        let mut sandbox = Sandbox::showing(scenario);
        for _ in 0..25 {
            let ring = sandbox.model.ring().unwrap();
            let [dragged, other] = [0, 1].map(|_| ring.point(random.below(ring.points.len())));
            let to = ring.space().step(other.position, random.below(3) as i128 - 1);
            let tag = sandbox.model.scenario.servers[usize::from(dragged.server)].tag;
            let after =
                sandbox.try_edit(Command::PinPoint(tag, dragged.index, Some(to))).unwrap().after.clone();
            assert_equals_a_build_from_nothing(&after);
            assert_eq!(after.ring().unwrap().find(dragged.server, dragged.index).unwrap().position, to);
        }
    });
}

#[test]
fn schemes_that_hash_alike_share_their_keys_unless_one_is_pinned() {
    for (pin, is_shared) in [(None, true), (Some(7), false)] {
        let mut sandbox = Sandbox::showing(Scenario::uniform(3, 4, 50));
        sandbox.try_edit(Command::PinKey(KeyId::generated(9), pin)).unwrap();
        for scheme in ["range", "ring"] {
            let change = sandbox.try_edit(Command::SetScheme(scheme, Some("xxh32".into()))).unwrap();
            assert_ne!(change.before.keys.hasher, change.after.keys.hasher);
            assert_eq!(Arc::ptr_eq(&change.before.keys.sorted, &change.after.keys.sorted), is_shared);
            assert_equals_a_build_from_nothing(&change.after);
        }
    }
}

#[test]
fn edits_stay_exact_with_more_keys_than_one_chunk_holds() {
    let mut sandbox = Sandbox::showing(Scenario::uniform(3, 2, 40));
    let listed = (0..2100).map(|index| Key::new(&format!("listed:{index}"))).collect();
    for command in [
        Command::SetKeyCount(4200),
        Command::AddKeys(listed),
        Command::PinKey(KeyId::generated(2048), Some(5)),
        Command::PinKey(KeyId::listed(2050), Some(1 << 31)),
        Command::RemoveKey(KeyId::generated(2047)),
        Command::RemoveKey(KeyId::listed(1)),
        Command::SetDown(Tag(1), true),
        Command::SetHash("fnv32-mixed"),
        Command::Shuffle(1000),
    ] {
        assert!(edit_exactly(&mut sandbox, command, false));
    }
}

#[test]
fn a_file_that_pins_thousands_of_keys_moves_exactly_those() {
    let pinned = |index: u64| Key { pin: Some(index * 1_000_003), ..Key::new(&format!("k{index}")) };
    let with_keys = |keys: Vec<Key>| Scenario { keys: Arc::new(keys), ..Scenario::opening() };
    let mut sandbox = Sandbox::showing(with_keys((0..2500).map(pinned).collect()));
    let reversed = with_keys((0..2500).rev().map(|index| Key { pin: Some(7), ..pinned(index) }).collect());
    assert!(edit_exactly(&mut sandbox, Command::Load(Arc::new(reversed)), false));
}

#[test]
fn a_join_moves_keys_only_to_the_newcomer() {
    let mut moved = 0;
    for_seeds(200, |random| {
        let mut sandbox = Sandbox::showing(generate::scenario(random, "ring"));
        let change = sandbox.add_server("newcomer").unwrap();
        let newcomer = change.before.scenario.servers.len();
        assert!(change.movement.flows.iter().all(|flow| usize::from(flow.to) == newcomer));
        assert_eq!(change.moved_keys(), change.after.load.keys[newcomer] as usize);
        assert_eq!(change.moved_keys(), change.least_keys());
        assert_eq!(change.movement.share, change.after.load.shares[newcomer]);
        moved += change.moved_keys();
    });
    assert!(moved > 1000);
}

#[test]
fn a_leave_or_a_failure_moves_keys_only_from_that_server() {
    let mut moved = 0;
    for_seeds(200, |random| {
        let mut sandbox = Sandbox::showing(generate::scenario(random, "ring"));
        sandbox.add_server("at least one").unwrap();
        let leaver = random.below(sandbox.scenario().servers.len());
        let tag = sandbox.scenario().servers[leaver].tag;
        let change =
            sandbox.edit(generate::pick(random, &[Command::RemoveServer(tag), Command::SetDown(tag, true)]));
        assert!(change.movement.flows.iter().all(|flow| usize::from(flow.from) == leaver));
        assert_eq!(change.moved_keys(), change.before.load.keys[leaver] as usize);
        assert_eq!(change.moved_keys(), change.least_keys());
        assert_eq!(change.movement.share, change.before.load.shares[leaver]);
        moved += change.moved_keys();
    });
    assert!(moved > 1000);
}

#[test]
fn going_from_four_servers_to_five_by_modulo_moves_four_fifths_of_the_space() {
    let mut sandbox = Sandbox::showing(Scenario { scheme: "modulo".into(), ..Scenario::opening() });
    // 4 of every 20 positions stay, and 4 of the last 16.
    let stayed = ((1u64 << 32) / 20 * 4 + 4) as f64;
    assert_eq!(sandbox.add_server("fifth").unwrap().movement.share, 1.0 - stayed / 2f64.powi(32));
}

#[test]
fn a_key_that_is_both_listed_and_generated_counts_twice_and_its_copies_move_apart() {
    // b owns position 6 alone, so only a pinned key is there.
    let mut sandbox = Sandbox::opening(&document(
        r#""servers": [{"name": "a", "pins": {"0": 5}}, {"name": "b", "pins": {"0": 6}}],
        "keys": [{"name": "user:1", "pin": 6}], "generatedKeys": {"count": 2}"#,
    ));
    assert_eq!(sandbox.model.load.keys, [2, 1]);
    assert_eq!(sandbox.edit(Command::PinKey(KeyId::generated(1), Some(6))).moved_keys(), 1);
    assert_eq!(sandbox.edit(Command::PinKey(KeyId::listed(0), None)).moved_keys(), 1);
    assert_eq!(sandbox.edit(Command::RemoveKey(KeyId::listed(0))).moved_keys(), 0);
    assert_eq!(sandbox.undo().unwrap().moved_keys(), 0);
}

#[test]
fn a_sample_of_the_moved_keys_is_spread_evenly() {
    let change = Sandbox::showing(Scenario::uniform(1, 1, 100)).edit(Command::RemoveServer(Tag(0)));
    assert_eq!(change.sample(4), [0, 25, 50, 75].map(|nth| change.moved_key(nth).unwrap()));
    assert_eq!((change.sample(0), change.moved_key(100)), (vec![], None));
}

#[test]
fn a_space_of_64_bits_is_measured_without_overflow() {
    static WIDE: Hash = Hash::new("wide", Space::of_bits(64), |text| xxhash_rust::xxh64::xxh64(text, 0));
    let model_of = |servers: &str| {
        let fields = format!(r#""servers": [{servers}], "generatedKeys": {{"count": 50}}"#);
        let scenario = Arc::new(ringside_test_support::read(&document(&fields)).unwrap());
        finish(async |pace| {
            let keys = KeyIndex::build(
                &scenario,
                KeyHasher {
                    hash: &WIDE,
                    space: WIDE.space,
                    tag: None,
                    honours_pins: true,
                    honours_given_hashes: false,
                },
                None,
                pace,
            )
            .await;
            let placement = (ring::SCHEME.build)(Build {
                scheme: &ring::SCHEME,
                keys: &keys,
                scenario: &scenario,
                hash: keys.hasher.on_ring(),
                previous: None,
                pace,
            })
            .await;
            let mut model = Model { scenario, scheme: &ring::SCHEME, keys, placement, load: Load::default() };
            model.load = Load::measure(&model, pace).await;
            model
        })
    };
    let one = model_of(r#"{"name": "a", "pins": {"0": "18446744073709551615"}}"#);
    let two = model_of(r#"{"name": "b", "pins": {"0": 0}}, {"name": "c", "pins": {"0": 1}}"#);
    assert_eq!((&one.load.positions, &one.load.keys), (&vec![1 << 64], &vec![50]));
    assert_eq!(two.load.positions, [(1 << 64) - 1, 1]);
    let movement = finish(async |pace| Movement::between(&one, &two, pace).await);
    assert_eq!((movement.share, movement.slots.len(), movement.arcs.len()), (1.0, 50, 3));
}
