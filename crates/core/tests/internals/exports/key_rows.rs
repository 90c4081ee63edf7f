//! The key table, and the other views' handling of an exercise.

use std::sync::Arc;

use ringside_core::analysis::Change;
use ringside_core::analysis::experiments::{Experiment, ExperimentQuestion};
use ringside_core::analysis::key_rows::KeyRows;

use ringside_core::formats::{key_csv, plan_csv};
use ringside_core::placement::SchemeId::{Chord, Modulo, Ring};
use ringside_core::scenario::{Command, Key, KeyId, Scenario};
use ringside_test_support::experiments::{self, experiment};
use ringside_test_support::{Sandbox, finish_restlessly, for_seeds, traffic};

use crate::import::exercise::{exercise, load};
use crate::plan::Planner;

fn rows_after(change: Change, is_moved_only: bool) -> KeyRows {
    KeyRows::new(&change.after.clone(), Some(&Arc::new(change)), is_moved_only)
}

#[test]
fn remainders_are_tabulated_before_and_after() {
    let mut sandbox = Sandbox::showing(Scenario::opening());
    let first = load(&mut sandbox, &exercise(Modulo, "", "4", "13, pear=23, 2^40"));
    assert!(rows_after(first, false).change.is_none());
    let rows = rows_after(sandbox.edit(Command::RemoveServer(sandbox.tag_of("D"))), false);
    let expected = [
        "key\thash\thash_is\tremainder_before\towner_before\tremainder\towner\tmoved",
        "13\t13\tgiven\t1\tB\t1\tB\tno",
        "pear\t23\tgiven\t3\tD\t2\tC\tyes",
    ];
    assert_eq!(key_csv::for_pasting(&rows, 2), expected.join("\r\n") + "\r\n");
    assert!(key_csv::for_pasting(&rows, 3).ends_with("given\t0\tA\t1\tB\tyes\r\n"));
}

#[test]
fn the_file_has_every_digit_of_a_whole_digest() {
    let sandbox = Sandbox::opening(
        r#"{"version": 1, "hash": "md5-whole", "ringSize": 1000, "servers": [{"name": "x"}], "keys": [{"name": "abc"}]}"#,
    );
    let (rows, mut file) = (KeyRows::new(&sandbox.model, None, false), String::new());
    finish_restlessly(async |pace| key_csv::write(&rows, &mut |piece| file += &piece, pace).await);
    // RFC 1321 gives this digest for "abc".
    let digest = 0x900150983cd24fb0d6963f7d28e17f72_u128;
    let row = format!(r#"abc,"=""{digest}""",computed,{},x"#, digest % 1_000);
    assert_eq!(file, format!("\u{feff}key,hash,hash_is,position,owner\r\n{row}\r\n"));
}

#[test]
fn rows_follow_the_scenario_and_mark_exactly_the_keys_whose_owner_changed() {
    for_seeds(20, |random| {
        let mut sandbox = Sandbox::showing(Scenario::uniform(3, 2, 30));
        for _ in 0..6 {
            _ = sandbox.try_edit(Command::RemoveKey(KeyId::generated(random.below(30) as u32)));
        }
        sandbox.edit(Command::AddKeys(vec![Key::new("listed")]));
        let before = Sandbox::showing(sandbox.scenario().clone());
        let all = rows_after(sandbox.add_server(&format!("n{}", random.bits())).unwrap(), false);
        let moved = KeyRows { is_moved_only: true, ..all.clone() };
        assert!(all.starting_at(0).map(|row| row.id).eq(sandbox.scenario().key_ids()));
        for (place, row) in all.starting_at(0).enumerate() {
            assert_eq!(all.place_of(row.id), Some(place));
            assert_eq!(row.has_moved, before.look_up(&row.key.name) != sandbox.look_up(&row.key.name));
            let listed = moved.place_of(row.id).and_then(|place| moved.starting_at(place).next());
            assert_eq!(listed.map(|listed| listed.id), row.has_moved.then_some(row.id));
        }
    });
}

#[test]
fn a_plan_on_a_small_ring_has_its_positions() {
    let mut sandbox = Sandbox::empty();
    load(&mut sandbox, &exercise(Ring, "1000", "100, 300, 500", "120, pear=7350"));
    let mut file = String::new();
    finish_restlessly(async |pace| {
        plan_csv::assignments(&sandbox.model, &mut |piece| file += &piece, pace).await
    });
    assert!(file.ends_with(",120,pinned,B\r\npear,350,given,C\r\n"), "{file}");

    let joined = exercise(Ring, "1000", "100, 300, 500, 400", "120, pear=7350").read(sandbox.scenario());
    let mut planner = Planner::holding(sandbox);
    planner.edit(Command::Load(Arc::new(joined.unwrap())));
    let (plan, mut file) = (planner.plan(), String::new());
    finish_restlessly(async |pace| plan_csv::plan(&plan, &mut |piece| file += &piece, pace).await);
    assert!(file.ends_with("range,C,D,1,0.1,301,400,,,\r\nkey,C,D,1,,,,pear,350,350\r\n"), "{file}");
}

#[test]
fn experiments_and_traffic_run_on_an_exercise() {
    for (scheme, servers) in [(Ring, "1, 5, 9"), (Modulo, "3"), (Chord, "0 1 2 3 4 5 6 7 8 9 10 11 12 13")] {
        let mut sandbox = Sandbox::empty();
        load(&mut sandbox, &exercise(scheme, "16", servers, "3, pear=2^60, plum"));
        sandbox.edit(Command::SetHash("sha256-whole"));
        for question in [ExperimentQuestion::Spread, ExperimentQuestion::Growth, ExperimentQuestion::Heirs] {
            let settings = Experiment { schemes: vec![scheme.scheme()], ..experiment(question, 3, 100, 2) };
            let results = experiments::run(&settings, sandbox.scenario());
            assert_eq!(results.refusals, []);
            if question == ExperimentQuestion::Spread {
                // Sixteen positions could not be shared this evenly.
                assert!(results.tables[0].at(100, "spread") < 0.2);
            }
        }
        let run = traffic::run(sandbox.scenario(), "left=own right=many-points events=10.add_20.add");
        let joined = sandbox.scenario().servers.len() + 2;
        assert!(run.lanes.iter().all(|lane| lane.ticks.last().unwrap().requests.len() == joined));
        assert!(run.lanes.iter().all(|lane| lane.ticks.last().unwrap().hits > 0));
    }
}
