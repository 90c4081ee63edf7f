//! Each experiment against theory, or against the plain arithmetic that it saves.

use ringside_core::analysis::experiments::hashes::{Texts, clumps};
use ringside_core::analysis::experiments::{
    Experiment, ExperimentQuestion, Heading, Lack, Results, Table, spread,
};
use ringside_core::formats::experiment_csv;
use ringside_core::placement::schemes;
use ringside_core::scenario::{Command, Key, Scenario};
use ringside_test_support::experiments::{experiment, run};
use ringside_test_support::{Sandbox, finish_restlessly};
use std::cell::RefCell;
use std::sync::Arc;
use xxhash_rust::xxh32::xxh32;

fn row_of(table: &Table, id: &'static str) -> usize {
    table.rows.iter().position(|heading| *heading == Heading::Id(id)).unwrap()
}

#[track_caller]
fn assert_near(found: f64, expected: f64, margin: f64) {
    assert!((found - expected).abs() <= margin, "{found} is not within {margin} of {expected}");
}

#[test]
fn the_measured_spread_agrees_with_the_formula_within_its_sampling_error() {
    for (servers, trials) in [(2, 400), (4, 200), (30, 30)] {
        let results =
            run(&experiment(ExperimentQuestion::Spread, servers, 1_000, trials), &Scenario::uniform(4, 3, 0));
        for vnodes in [1, 2, 5, 10, 20, 50, 100, 200, 500, 1_000] {
            let (at, n) = (|id| results.tables[0].at(vnodes, id), servers as f64);
            let formula = ((n - 1.0) / (vnodes as f64 * n + 1.0)).sqrt();
            assert_near(at("formula"), formula, 1e-12);
            assert_near(at("spread"), formula, 3.5 * at("standard_error"));
            // The expected error is that of a normal sample's deviation. An inflated error would excuse
            // anything.
            let error = formula / (2.0 * (n - 1.0) * trials as f64).sqrt();
            assert_near(at("standard_error"), error, 0.8 * error);
            assert!(at("percentile_5") < formula && formula < at("percentile_95"));
        }
    }
}

#[test]
fn the_first_trial_is_the_ring_that_the_sandbox_shows() {
    let results = run(&experiment(ExperimentQuestion::Spread, 5, 100, 1), &Scenario::uniform(5, 3, 0));
    for vnodes in [1, 10, 100] {
        let model = Sandbox::showing(Scenario::uniform(5, vnodes as u32, 0)).model;
        let variance = model.load.shares.iter().map(|share| (5.0 * share - 1.0).powi(2)).sum::<f64>() / 5.0;
        assert_near(results.tables[0].at(vnodes, "own_names"), variance.sqrt(), 1e-9);
        assert_eq!(results.tables[0].at(vnodes, "bytes"), model.ring().unwrap().bytes() as f64);
    }
}

#[test]
fn five_percent_at_200_points_holds_for_two_servers_but_not_for_ten() {
    for (servers, expected) in [(2, [true, true, true]), (10, [true, false, true])] {
        let results =
            run(&experiment(ExperimentQuestion::Spread, servers, 1_000, 60), &Scenario::uniform(4, 3, 0));
        assert_eq!(spread::verdicts(&results).iter().map(|rule| rule.holds).collect::<Vec<_>>(), expected);
    }
}

#[test]
fn the_points_needed_follow_the_formula_and_grow_for_the_busiest_server() {
    let (experiment, scenario) =
        (experiment(ExperimentQuestion::Needed, 50, 0, 200), Scenario::uniform(4, 3, 0));
    let [spread, _] = run(&experiment, &scenario).tables;
    // This is the least k with (N - 1) / (kN + 1) <= 0.2².
    for (servers, least) in [(2, 12.0), (10, 23.0), (50, 25.0)] {
        assert_eq!(spread.at(servers, "formula"), least);
        assert_near(spread.at(servers, "on_average"), least, 3.0);
        assert!(spread.at(servers, "nine_in_ten") > least);
    }
    // The largest of 50 normal values averages 2.25 deviations, so k is (2.25 / 0.2)², and a little more for skew.
    let [busiest, _] = run(&Experiment { bounds_busiest: true, trials: 40, ..experiment }, &scenario).tables;
    assert_near(busiest.at(50, "on_average"), 140.0, 25.0);
    assert!(busiest.at(2, "on_average") < 20.0);
}

#[test]
fn growth_moves_one_nth_of_the_keys_except_under_hash_mod_n() {
    let schemes = schemes::ALL.iter().copied();
    let schemes = schemes
        .filter(|scheme| ["ring", "modulo", "jump", "rendezvous", "directory"].contains(&scheme.id.as_str()));
    let experiment =
        Experiment { schemes: schemes.collect(), ..experiment(ExperimentQuestion::Growth, 8, 0, 10) };
    let [joins, totals] = run(&experiment, &Scenario::uniform(3, 100, 60)).tables;
    for servers in 2..=8 {
        let fair = 1.0 / servers as f64;
        for (scheme, margin) in [("ring", 0.04), ("jump", 0.02), ("rendezvous", 0.02)] {
            assert_near(joins.at(servers, scheme), fair, margin);
        }
        assert_eq!(joins.at(servers, "directory"), 0.0);
        let remainders = |key: u32| xxh32(format!("user:{key}").as_bytes(), 0) as usize;
        let moved = (0..10_000).map(remainders).filter(|hash| hash % servers != hash % (servers - 1));
        assert_eq!(joins.at(servers, "modulo"), moved.count() as f64 / 1e4);
    }
    assert_near(totals.column("over_one_over_n")[row_of(&totals, "jump")], 1.0, 0.03);
}

#[test]
fn java_hashcode_clumps_on_sequential_addresses_and_good_hashes_do_not() {
    let experiment =
        Experiment { texts: Texts::Addresses, ..experiment(ExperimentQuestion::Hashes, 0, 0, 0) };
    let [figures, slices] = run(&experiment, &Scenario::default()).tables;
    let filled = |hash| slices.column(hash).iter().filter(|&&count| count > 0.0).count();
    assert!(clumps(&figures, row_of(&figures, "java-hashcode")) && filled("java-hashcode") <= 6);
    for hash in ["xxh32", "xxh3", "murmur3", "md5", "sha1"] {
        assert!(!clumps(&figures, row_of(&figures, hash)) && filled(hash) == 128, "{hash}");
    }
    let mut counts = [0.0; 128];
    (1..=2_000).for_each(|nth| {
        counts[xxh32(format!("10.0.{}.{}", nth >> 8, nth & 255).as_bytes(), 0) as usize >> 25] += 1.0
    });
    assert_eq!(slices.column("xxh32"), counts);
    let chi_square = counts.iter().map(|count| count * count).sum::<f64>() * 128.0 / 2e3 - 2e3;
    assert_near(figures.column("chi_square_per_degree")[row_of(&figures, "xxh32")], chi_square / 127.0, 1e-9);
    // Tables of χ² give 181.99 at 127 degrees of freedom and p = 0.001.
    assert_near(figures.column("chance_limit")[0] * 127.0, 181.99, 0.1);
}

#[test]
fn texts_that_share_a_java_hashcode_are_counted_as_collisions() {
    let keys = ["AaAa", "AaBB", "BBAa", "other"].map(Key::new);
    let scenario = Scenario { keys: Arc::new(keys.into()), ..Scenario::default() };
    let [figures, _] = run(&experiment(ExperimentQuestion::Hashes, 0, 0, 0), &scenario).tables;
    assert_eq!(figures.column("collisions")[row_of(&figures, "java-hashcode")], 2.0);
    assert_eq!(figures.column("collisions").iter().sum::<f64>(), 2.0);
}

#[test]
fn heirs_gain_what_they_gain_when_the_server_fails_in_the_sandbox() {
    for failing in 0..6 {
        let experiment = Experiment { failing, ..experiment(ExperimentQuestion::Heirs, 6, 100, 10) };
        let [servers, trend] = run(&experiment, &Scenario::uniform(6, 3, 0)).tables;
        assert_eq!(
            [trend.at(1, "heirs"), trend.at(1, "largest_part"), trend.at(100, "heirs")],
            [1.0, 1.0, 5.0]
        );
        for (vnodes, column) in [(1, "with_one"), (100, "with_many")] {
            let mut sandbox = Sandbox::showing(Scenario::uniform(6, vnodes, 0));
            let change = sandbox.edit(Command::SetDown(sandbox.scenario().servers[failing].tag, true));
            let (before, after) = (&change.before.load.shares, &change.after.load.shares);
            for (row, heir) in (0..6).filter(|&server| server != failing).enumerate() {
                assert_near(
                    servers.column(column)[row],
                    (after[heir] - before[heir]) / before[failing],
                    1e-6,
                );
            }
        }
    }
}

#[test]
fn trials_follow_the_seed_and_a_run_cut_short_is_a_shorter_run() {
    let csv = |results: &Results| experiment_csv::write(results, 0).finish();
    let (scenario, reports) = (Arc::new(Scenario::uniform(4, 3, 0)), RefCell::new(Vec::new()));
    let report = |so_far: &dyn Fn() -> Results| reports.borrow_mut().push(csv(&so_far()));
    finish_restlessly(async |pace| {
        experiment(ExperimentQuestion::Spread, 4, 100, 9).run(&scenario, &report, pace).await
    })
    .unwrap();
    let five = experiment(ExperimentQuestion::Spread, 4, 100, 5);
    assert_eq!(reports.borrow()[4], csv(&run(&five, &scenario)));
    assert_ne!(reports.borrow()[4], csv(&run(&five, &Scenario { seed: 7, ..(*scenario).clone() })));
}

#[test]
fn an_experiment_says_what_it_lacks() {
    let lack = |question, servers| experiment(question, servers, 1, 1).lack(&Scenario::default());
    assert_eq!(lack(ExperimentQuestion::Spread, 0), Some(Lack::Servers));
    assert_eq!(lack(ExperimentQuestion::Heirs, 1), Some(Lack::SecondServer));
    assert_eq!(lack(ExperimentQuestion::Hashes, 0), Some(Lack::Texts));
    assert_eq!(lack(ExperimentQuestion::Growth, 2), None);
}

#[test]
fn chord_takes_about_half_of_log_n_hops_where_a_walk_passes_half_the_servers() {
    let small =
        Scenario { ring_size: Some(16), hash: Some("java-hashcode".into()), ..Scenario::uniform(4, 3, 0) };
    // A separate simulation of the paper's rules gave these means.
    for (servers, hops) in [(64, 2.9), (1_024, 4.8)] {
        let table = &run(&experiment(ExperimentQuestion::Hops, servers, 1, 10), &small).tables[0];
        assert_near(table.at(servers, "hops"), hops, 0.15);
        assert_near(table.at(servers, "half_log"), f64::from(servers.ilog2()) / 2.0, 1e-12);
        assert_near(table.at(servers, "walking") / (servers - 1) as f64, 0.5, 0.03);
    }
}
