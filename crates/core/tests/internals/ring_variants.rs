//! What multi-probe, bounded loads and Dynamo guarantee.

use ringside_core::analysis::{Measure, Model};
use ringside_core::placement::{LookupStep, Search};
use ringside_core::random::Random;
use ringside_core::scenario::{Scenario, ServerIndex};
use ringside_test_support::generate::membership_edit;
use ringside_test_support::generate::pick;
use ringside_test_support::ring_variants::{any, under};
use ringside_test_support::{build, for_seeds};
use std::sync::Arc;

#[test]
fn multi_probe_agrees_with_measuring_every_probe_against_every_server() {
    for_seeds(200, |random| {
        let model = any(random, "multi-probe", "probes", &[1.0, 2.0, 3.0, 21.0, 100.0]).model;
        let (probes, size) = (model.scenario.parameters[0].1 as u64, model.space().size() as u64);
        for (slot, &id) in model.keys.sorted.items.iter().enumerate() {
            let key = model.locate_id(id);
            let first = model.keys.hasher.of(key.name.as_bytes());
            let stride = (Random::new(first).bits() | 1) % size;
            let mut candidates = Vec::new();
            for (index, server) in (0..).zip(&model.scenario.servers).filter(|(_, server)| !server.down) {
                let point = model.keys.hasher.of(server.name.as_bytes());
                let distance = |nth| (point + size - (first + nth * stride) % size) % size;
                candidates.extend((0..probes).map(|nth| (distance(nth), nth, &server.name, index)));
            }
            let expected: Option<ServerIndex> = candidates.into_iter().min().map(|best| best.3);
            assert_eq!(key.owners, Vec::from_iter(expected));
            assert_eq!(model.owner_of_slot(slot), key.owner());
            let answer = expected.map_or(LookupStep::NoServer, |server| LookupStep::Own { server });
            assert_eq!(model.lookup_steps(&key, Search::Walk).pop(), Some(answer));
        }
    });
}

/// Appleton and O'Reilly give k / (k - 1): 2 at two probes, and 1.05 at 21.
#[test]
fn more_probes_bring_the_busiest_server_down_to_the_papers_figure() {
    let busiest = |probes| {
        let model = build(&under("multi-probe", Scenario::uniform(50, 1, 250_000), "probes", probes));
        model.load.balance(Measure::Keys).unwrap().busiest
    };
    let [one, two, many] = [1.0, 2.0, 21.0].map(busiest);
    // With 5,000 keys each, the busiest of 50 is a further 3 % over by chance.
    assert!(one > 3.0 && (1.5..2.5).contains(&two) && (1.02..1.13).contains(&many), "{one} {two} {many}");
}

#[test]
fn under_multi_probe_keys_move_only_to_a_newcomer_or_from_a_leaver() {
    for_seeds(100, |random| {
        let mut sandbox = any(random, "multi-probe", "probes", &[2.0, 21.0]);
        let change = sandbox.edit(membership_edit(random, &sandbox.model.scenario));
        assert_eq!(change.moved_keys(), change.least_keys());
    });
}

#[test]
fn bounded_loads_agree_with_walking_each_key_in_turn_and_keep_under_the_cap() {
    let mut overflowed = 0;
    for_seeds(300, |random| {
        let thousandths: u64 = pick(random, &[1_001, 1_100, 1_250, 2_000]);
        let model = any(random, "bounded-loads", "loadFactor", &[thousandths as f64 / 1000.0]).model;
        let plain = build(&Scenario { scheme: "ring".into(), ..(*model.scenario).clone() });
        let ring = plain.ring().unwrap();
        // This is worked out in whole numbers, so that no rounding can agree by accident.
        let weights: Vec<u64> = (0..)
            .zip(&model.scenario.servers)
            .map(|(index, server)| ring.lead(index).map_or(0.0, |_| server.weight.unwrap_or(1.0) * 100.0))
            .map(|weight| weight.round() as u64)
            .collect();
        let (keys, total) = (model.key_count() as u64, weights.iter().sum::<u64>().max(1));
        let caps: Vec<u32> = weights
            .iter()
            .map(|weight| (thousandths * keys * weight).div_ceil(1000 * total) as u32)
            .collect();

        let mut ids: Vec<_> = model.scenario.key_ids().collect();
        ids.sort_by_key(|id| (id.is_listed(), id.index()));
        let mut held = vec![0; caps.len()];
        for key in ids.into_iter().map(|id| model.locate_id(id)) {
            let has_room = |server: ServerIndex| held[usize::from(server)] < caps[usize::from(server)];
            let stop =
                ring.clockwise_from(key.position).enumerate().find(|(_, point)| has_room(point.server));
            let answer = stop.map_or(LookupStep::NoServer, |(_, point)| LookupStep::Resolve { point });
            assert_eq!(model.lookup_steps(&key, Search::Walk).pop(), Some(answer));
            assert_eq!(key.owners, Vec::from_iter(stop.map(|(_, point)| point.server)));
            if let Some((passed, point)) = stop {
                held[usize::from(point.server)] += 1;
                overflowed += usize::from(passed > 0);
            }
        }
        assert_eq!(model.load.keys, held);
        assert!(keys == 0 || model.placement.capacities() == Some(&caps));
        assert!(total == 1 || u64::from(held.iter().sum::<u32>()) == keys);
    });
    assert!(overflowed > 1_000, "only {overflowed} keys overflowed");
}

#[test]
fn dynamo_keeps_the_counts_equal_and_moves_only_the_partitions_of_who_comes_or_goes() {
    for_seeds(80, |random| {
        let mut sandbox = any(random, "dynamo", "partitions", &[1.0, 3.0, 12.0, 64.0, 257.0]);
        let holders = |model: &Model| -> Vec<Option<Arc<str>>> {
            let name = |&owner| model.scenario.server(owner).map(|server| server.name.clone());
            model.placement.partitions().unwrap().owners.iter().map(name).collect()
        };
        let live = |model: &Model| -> Vec<Option<Arc<str>>> {
            let up = model.scenario.servers.iter().filter(|server| !server.down);
            up.map(|server| Some(server.name.clone())).collect()
        };
        for _ in 0..15 {
            let change = sandbox.edit(membership_edit(random, &sandbox.model.scenario));
            let (old, new) = (holders(&change.before), holders(&change.after));
            let (were_up, are_up) = (live(&change.before), live(&change.after));
            for server in &are_up {
                let count = new.iter().filter(|holder| *holder == server).count();
                assert!((new.len() / are_up.len()..=new.len().div_ceil(are_up.len())).contains(&count));
            }
            assert!(are_up.is_empty() || new.iter().all(|holder| are_up.contains(holder)));
            for (from, to) in old.iter().zip(&new).filter(|(from, to)| from != to) {
                assert!(!are_up.contains(from) || !were_up.contains(to), "{from:?} to {to:?} is needless");
            }
        }
    });
}

#[test]
fn dynamo_cuts_equal_partitions_and_puts_replicas_on_the_next_distinct_servers() {
    for_seeds(150, |random| {
        let model = any(random, "dynamo", "partitions", &[1.0, 3.0, 12.0, 257.0]).model;
        let (partitions, space) = (model.placement.partitions().unwrap(), model.space());
        let count = partitions.count();
        assert!(
            (0..count)
                .all(|nth| partitions.get(nth).length(space).abs_diff(space.size() / count as u128) <= 1)
        );
        for key in model.scenario.key_ids().map(|id| model.locate_id(id)) {
            let first = partitions.lasts.iter().position(|&last| last >= key.position).unwrap();
            let mut expected = Vec::new();
            for owner in (first..first + count).map(|nth| partitions.owners[nth % count]) {
                if model.scenario.server(owner).is_some() && !expected.contains(&owner) {
                    expected.push(owner);
                }
            }
            expected.truncate(model.scenario.replicas as usize);
            assert_eq!(key.owners, expected);
        }
    });
}
