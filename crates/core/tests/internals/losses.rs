//! The price of virtual nodes, against a plain model that tries every way for the servers to fail.

use std::collections::BTreeSet;
use std::sync::Arc;

use ringside_core::analysis::Model;
use ringside_core::analysis::experiments::{Experiment, ExperimentQuestion, Lack, losses};
use ringside_core::pace::finish;
use ringside_core::scenario::Scenario;
use ringside_test_support::experiments::{experiment, run};

fn asked(servers: usize, copies: usize, failures: usize, racks: usize) -> Experiment {
    Experiment { copies, failures, racks, ..experiment(ExperimentQuestion::Losses, servers, 16, 1) }
}

/// Returns the holders of every arc, by a walk from each point. Server `i` is in rack `i % racks`.
fn holders(servers: usize, vnodes: usize, copies: usize, racks: usize) -> BTreeSet<Vec<usize>> {
    let scenario = Arc::new(Scenario::uniform(servers as _, vnodes as _, 0));
    let model = finish(async |pace| Model::build(scenario, None, pace).await).unwrap();
    let ring: Vec<usize> =
        model.ring().unwrap().points.items.iter().map(|point| point.server.into()).collect();
    let walk = |start: usize| {
        let (mut chosen, mut repeats) = (Vec::<usize>::new(), copies.saturating_sub(racks));
        for &server in ring[start..].iter().chain(&ring[..start]) {
            let is_repeat = chosen.iter().any(|other| other % racks == server % racks);
            if chosen.len() < copies && !chosen.contains(&server) && (!is_repeat || repeats > 0) {
                repeats -= usize::from(is_repeat);
                chosen.push(server);
            }
        }
        chosen
    };
    (0..ring.len()).map(walk).collect()
}

fn chance_of_loss(arcs: &BTreeSet<Vec<usize>>, servers: usize, failures: usize) -> f64 {
    let outages: Vec<u32> =
        (0..1u32 << servers).filter(|down| down.count_ones() as usize == failures).collect();
    let loses =
        |down: &&u32| arcs.iter().any(|holders| holders.iter().all(|holder| *down >> holder & 1 == 1));
    outages.iter().filter(loses).count() as f64 / outages.len() as f64
}

fn mean_partners(arcs: &BTreeSet<Vec<usize>>, servers: usize) -> f64 {
    let partners = |server: usize| {
        arcs.iter().filter(|holders| holders.contains(&server)).flatten().collect::<BTreeSet<_>>().len() - 1
    };
    (0..servers).map(partners).sum::<usize>() as f64 / servers as f64
}

/// Compares the first trial, whose ring is the scenario's own.
fn assert_matches_the_plain_model(experiment: &Experiment, margin: f64) {
    let Experiment { servers, copies, failures, racks, .. } = *experiment;
    let table = &run(experiment, &Scenario::uniform(servers as _, 1, 0)).tables[0];
    // With a rack for each server, racks make no difference.
    for (racks, loss, partners) in
        [(servers, "loss", "partners"), (racks, "loss_with_racks", "partners_with_racks")]
    {
        for vnodes in [1, 2, 4, 16] {
            let (arcs, case) =
                (holders(servers, vnodes, copies, racks), [servers, vnodes, copies, failures, racks]);
            assert!(
                (table.at(vnodes, loss) - chance_of_loss(&arcs, servers, failures)).abs() <= margin,
                "{case:?}"
            );
            assert!((table.at(vnodes, partners) - mean_partners(&arcs, servers)).abs() < 1e-9, "{case:?}");
        }
    }
}

#[test]
fn small_clusters_equal_an_enumeration_of_every_failure() {
    for (servers, copies, racks) in [(5, 2, 2), (5, 5, 3), (9, 3, 2), (9, 3, 3), (10, 3, 4), (12, 5, 3)] {
        for failures in 1..=5 {
            let experiment = asked(servers, copies, failures, racks);
            assert!(losses::is_exact(&experiment));
            assert_matches_the_plain_model(&experiment, 1e-9);
        }
    }
}

#[test]
fn sampled_failures_are_within_four_standard_errors_of_the_enumeration() {
    let experiment = asked(16, 3, 5, 4);
    assert!(!losses::is_exact(&experiment));
    assert_matches_the_plain_model(&experiment, 4.0 * 0.5 / (losses::OUTAGES as f64).sqrt());
}

#[test]
fn the_chance_runs_from_neighbours_only_to_every_set_that_the_rule_allows() {
    let table = &run(&Experiment { vnodes: 256, ..asked(9, 3, 3, 3) }, &Scenario::opening()).tables[0];
    // Three of nine servers can be chosen in 84 ways. Nine are neighbours, and 27 have one from each rack.
    for (vnodes, id, expected) in [
        (1, "loss", 9.0 / 84.0),
        (1, "partners", 4.0),
        (256, "loss", 1.0),
        (256, "partners", 8.0),
        (256, "loss_with_racks", 27.0 / 84.0),
        (256, "partners_with_racks", 6.0),
    ] {
        assert!((table.at(vnodes, id) - expected).abs() < 1e-9, "{id} at {vnodes}");
    }
}

#[test]
fn too_few_servers_are_named_as_the_cause() {
    let lack = |copies, failures, racks| asked(4, copies, failures, racks).lack(&Scenario::opening());
    assert_eq!(lack(5, 3, 3), Some(Lack::ServersForCopies));
    assert_eq!(lack(3, 5, 3), Some(Lack::ServersToFail));
    assert_eq!(lack(3, 3, 6), Some(Lack::ServersForRacks));
    assert_eq!(lack(4, 4, 2), None);
}
