//! Hot spots and scans, against plain arithmetic.

use ringside_core::analysis::comparison::workload::{Outcome, Sequence, Workload};
use ringside_core::pace::finish;
use ringside_core::placement::SchemeId;
use ringside_core::scenario::Scenario;
use ringside_test_support::Sandbox;

fn run(workload: Workload, servers: usize, schemes: [SchemeId; 2]) -> Outcome {
    let model = Sandbox::showing(Scenario::uniform(servers, 3, 1_000)).model;
    finish(async |pace| workload.run(&model, &schemes.map(SchemeId::scheme), pace).await).unwrap()
}

fn scan(first: &str, last: &str) -> Outcome {
    run(Workload::Scan { first: Some(first.into()), last: Some(last.into()) }, 4, MODULO_AND_RANGE)
}

fn by_modulo(names: impl Iterator<Item = String>) -> [u32; 4] {
    let mut counts = [0; 4];
    for name in names {
        counts[xxhash_rust::xxh32::xxh32(name.as_bytes(), 0) as usize % 4] += 1;
    }
    counts
}

const MODULO_AND_RANGE: [SchemeId; 2] = [SchemeId::Modulo, SchemeId::Range];

#[test]
fn keys_in_order_fall_in_one_range_and_are_spread_by_a_hash() {
    let outcome = run(Workload::Arrivals(Sequence::OrderNumbers), 4, MODULO_AND_RANGE);
    assert_eq!(outcome.sides[0].keys, by_modulo((1001..=1040).map(|number| format!("order:{number}"))));
    assert_eq!(outcome.sides[1].keys, [40, 0, 0, 0]);
}

#[test]
fn a_directory_deals_arrivals_in_turn() {
    let outcome = run(Workload::Arrivals(Sequence::TimeStamps), 4, [SchemeId::Directory, SchemeId::Ring]);
    assert_eq!(outcome.sides[0].keys, [10; 4]);
    assert_eq!(outcome.ends, ["09:00:00", "09:00:39"]);
}

#[test]
fn a_scan_asks_the_ranges_that_it_overlaps_or_else_every_server() {
    // The ranges start at user:323, user:549 and user:774.
    for (first, last, asked) in
        [("user:4", "user:5", &[1][..]), ("user:2", "user:6", &[0, 1, 2]), ("x", "y", &[3])]
    {
        let outcome = scan(first, last);
        let read =
            (0..1_000).map(|index| format!("user:{index}")).filter(|name| (first..=last).contains(&&**name));
        assert_eq!(outcome.sides[1].keys.iter().sum::<u32>() as usize, read.clone().count());
        assert_eq!(outcome.sides[0].keys, by_modulo(read));
        assert_eq!((&outcome.sides[0].asked[..], &outcome.sides[1].asked[..]), (&[0, 1, 2, 3][..], asked));
    }
    assert!(scan("z", "a").sides.iter().all(|side| side.asked.is_empty() && side.sample.is_empty()));
}

#[test]
fn the_usual_scan_lies_within_one_range() {
    for servers in [1, 4, 300, 1_500] {
        let outcome = run(Workload::Scan { first: None, last: None }, servers, MODULO_AND_RANGE);
        assert_eq!([0, 1].map(|side| outcome.sides[side].asked.len()), [servers, 1]);
    }
}
