//! Helpers for the tests of `ring_variants` in both crates.

use crate::Sandbox;
use crate::generate::{self, pick};
use ringside_core::random::Random;
use ringside_core::scenario::Scenario;

pub fn under(scheme: &str, scenario: Scenario, field: &'static str, value: f64) -> Scenario {
    let mut scenario = Scenario { scheme: scheme.into(), ..scenario };
    scenario.set_parameter(field, value);
    scenario
}

/// Returns an awkward scenario under a scheme, with one of some values for its parameter.
pub fn any(random: &mut Random, scheme: &str, field: &'static str, values: &[f64]) -> Sandbox {
    Sandbox::showing(under(scheme, generate::scenario(random, scheme), field, pick(random, values)))
}
