//! Scenarios for the real systems.

use ringside_core::placement::schemes;
use ringside_core::scenario::Scenario;

/// Returns a scenario of equal servers of these names, and 300 keys.
pub fn cluster(scheme: &str, names: &[&str]) -> Scenario {
    schemes::ALL
        .iter()
        .find(|known| known.id.as_str() == scheme)
        .expect("the scheme exists")
        .example_with(names)
}
