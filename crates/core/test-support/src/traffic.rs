//! Helpers for the tests of `traffic` in both crates.

use ringside_core::analysis::traffic::{Run, Simulation};
use ringside_core::pace::finish;
use ringside_core::scenario::Scenario;

/// Reads a simulation from options as in a link, without their prefix: `story=stale writes=0`.
pub fn simulation(options: &str) -> Simulation {
    Simulation::read(&|name| {
        let mut pairs = options.split(' ').filter_map(|pair| pair.split_once('='));
        pairs.find(|(key, _)| name == format!("traffic-{key}")).map(|(_, value)| value.to_owned())
    })
}

pub fn run(scenario: &Scenario, options: &str) -> Run {
    finish(async |pace| Run::simulate(scenario, simulation(options), pace).await).unwrap()
}
