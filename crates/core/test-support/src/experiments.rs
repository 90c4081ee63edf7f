//! Helpers for the tests of `experiments` in both crates.

use ringside_core::analysis::experiments::{Experiment, ExperimentQuestion, Results};
use ringside_core::pace::finish;
use ringside_core::scenario::Scenario;
use std::sync::Arc;

pub fn experiment(question: ExperimentQuestion, servers: usize, vnodes: usize, trials: usize) -> Experiment {
    Experiment {
        question,
        servers,
        vnodes,
        trials,
        bound: 0.2,
        copies: 2,
        failures: 2,
        racks: 2,
        ..Experiment::default()
    }
}

pub fn run(experiment: &Experiment, scenario: &Scenario) -> Results {
    finish(async |pace| experiment.run(&Arc::new(scenario.clone()), &|_| (), pace).await).unwrap()
}
