//! Shortcuts that only large inputs take, each against the plain way.

use ringside_core::analysis::{Change, Locator, Model, keys_moved};
use ringside_core::hash::{Position, TEXTBOOK, XXH32};
use ringside_core::pace::finish;
use ringside_core::placement::{ArcIndex, Arcs, Sorted, schemes};
use ringside_core::scenario::{Command, Scenario, ServerIndex, Template};
use ringside_test_support::generate::{self, pick};
use ringside_test_support::naive::tally;
use ringside_test_support::{build, for_seeds};
use std::sync::Arc;

#[test]
fn hashing_by_decades_equals_hashing_each_name() {
    for_seeds(400, |random| {
        let pattern = "k".repeat(random.below(40)) + pick(random, &["{i}", "{i}", "9{i}", "{i}0", "{i}:{i}"]);
        let any_hash = pick(random, &TEXTBOOK);
        let hash = pick(random, &[&XXH32, &XXH32, any_hash]);
        let mut number = 10u64.pow(random.below(11) as u32).saturating_sub(random.below(60) as u64);
        let mut counter = Template::new(&pattern, None).count_from(number);
        for _ in 0..4 {
            let mut hashes = vec![0; random.below(50)];
            counter.hash_into(hash, &mut hashes);
            for found in hashes {
                let name = pattern.replace("{i}", &number.to_string());
                assert_eq!(found, hash.of(&name), "{} of {name}", hash.name);
                number += 1;
            }
        }
    });
}

#[test]
fn the_keys_that_modulo_moves_equal_a_count_by_division() {
    for_seeds(100, |random| {
        let before: Vec<ServerIndex> = (0..=random.below(20) as ServerIndex).collect();
        let after: Vec<ServerIndex> = (0..25).filter(|&server| server == 3 || random.below(4) > 0).collect();
        let (count, shift) = (pick(random, &[30, 5_000]), pick(random, &[0, 32]));
        let positions: Vec<Position> = (0..count).map(|_| random.bits() >> shift).collect();
        let owner =
            |table: &[ServerIndex], position: Position| table[(position % table.len() as u64) as usize];
        let expected = positions.iter().filter(|&&at| owner(&before, at) != owner(&after, at)).count();
        assert_eq!(
            finish(async |pace| keys_moved(&before, &after, &positions, pace).await) as usize,
            expected
        );
    });
}

#[test]
fn tight_clumps_far_apart_sort_stably() {
    for_seeds(14, |random| {
        let (count, width) = (pick(random, &[3_000, 250_000]), pick(random, &[1, 7, 5_000]));
        let mut pairs: Vec<(Position, u32)> = (0..count)
            .map(|item| (((random.below(3) as u64) << 62) + random.below(width) as u64, item))
            .collect();
        let (positions, items) = pairs.iter().copied().unzip();
        let mut sorted = Sorted { positions, items };
        finish(async |pace| sorted.sort(pace).await);
        pairs.sort_by_key(|pair| pair.0);
        assert!(sorted.positions.into_iter().zip(sorted.items).eq(pairs));
    });
}

#[test]
fn long_runs_are_dealt_in_place_without_losing_their_order() {
    for_seeds(8, |random| {
        let (count, spread) = (65_500 + random.below(90_000) as u32, pick(random, &[3, 9, 20, 32, 64]));
        // The smaller of two draws leaves some buckets far fuller than others.
        let mut pairs: Vec<(Position, u32)> =
            (0..count).map(|item| (random.bits().min(random.bits()) >> (64 - spread), item)).collect();
        let (positions, items) = pairs.iter().copied().unzip();
        let mut sorted = Sorted { positions, items };
        finish(async |pace| sorted.sort(pace).await);
        pairs.sort_by_key(|pair| pair.0);
        assert!(sorted.positions.into_iter().zip(sorted.items).eq(pairs), "{count} items of {spread} bits");
    });
}

#[test]
fn galloping_from_any_slot_equals_a_scan() {
    for_seeds(300, |random| {
        let mut positions: Vec<Position> = (0..random.below(600)).map(|_| random.below(300) as u64).collect();
        positions.sort_unstable();
        let (start, last) = (random.below(positions.len() + 1), random.below(310) as u64);
        let expected = start + positions[start..].iter().filter(|&&position| position <= last).count();
        let sorted = Sorted { items: vec![0u32; positions.len()], positions };
        assert_eq!(sorted.slot_after(last, start), expected);
        assert_eq!(sorted.far_slot_after(last, start), expected);
    });
}

#[test]
fn thousands_of_flows_equal_a_tally_of_each_key() {
    let before = Arc::new(build(&Scenario::uniform(70, 30, 20_000)));
    let relabel = Command::SetLabel("{i} of {name}".into());
    let change = finish(async |pace| Change::by_command(&before, relabel, pace).await).unwrap();
    let routes = (0..20_000).map(|slot| (before.owner_of_slot(slot), change.after.owner_of_slot(slot)));
    let expected = tally(routes.filter(|(from, to)| from != to).map(|route| (route, 1)));
    let flows = change.movement.flows.iter().filter(|flow| flow.keys > 0);
    assert!(expected.len() > 2_048);
    assert_eq!(flows.clone().count(), expected.len());
    assert_eq!(tally(flows.map(|flow| ((flow.from, flow.to), flow.keys.into()))), expected);
}

#[test]
fn indexed_lookups_equal_searched_ones_under_every_scheme() {
    for_seeds(30, |random| {
        for scheme in schemes::ALL {
            // A scheme may refuse what is drawn, as Chord refuses servers that share an id.
            let model = (0..100).find_map(|_| {
                let drawn = scheme
                    .example
                    .map_or_else(|| generate::scenario(random, scheme.id.as_str()), |example| example());
                finish(async |pace| Model::build(Arc::new(drawn), None, pace).await).ok()
            });
            let locator = Locator::new(Arc::new(model.expect("some drawn scenario is valid")));
            let (model, scenario) = (&locator.model, &locator.model.scenario);
            let own = scenario.key_ids().take(20).map(|id| scenario.key_name(id));
            for key in own.chain((0..20).map(|_| random.bits().to_string())) {
                let searched = model.locate(&key);
                assert_eq!(locator.owner(&key), searched.owner(), "{key} in {scenario:?}");
                let names = searched.owners.iter().filter_map(|&owner| locator.name(owner));
                assert!(locator.owner_names(&key).eq(names), "{key} in {scenario:?}");
            }
        }
    });
}

#[test]
fn the_index_finds_both_ends_of_every_arc() {
    for_seeds(300, |random| {
        let last = pick(random, &[1, 99, 359, u32::MAX.into(), u64::MAX]);
        let crowding = pick(random, &[0, 0, 40]);
        let mut lasts: Vec<Position> =
            (0..random.below(70)).map(|_| (random.bits() % last) >> crowding).chain([last]).collect();
        lasts.sort_unstable();
        lasts.dedup();
        let arcs = Arcs { owners: (0..lasts.len() as ServerIndex).collect(), lasts };
        let index = ArcIndex::new(&arcs);
        for arc in (0..arcs.count()).map(|nth| arcs.get(nth)) {
            assert_eq!([arc.first, arc.last].map(|end| index.owner_at(end)), [arc.owner; 2], "{arcs:?}");
            let middle = arc.first + (arc.last - arc.first) / 2;
            assert_eq!(index.owner_at(middle), arc.owner, "{arcs:?}");
        }
    });
}
