//! Lists, encodings and detection. `configs` tests the readers of other systems' configurations.

mod detection;
mod properties;

use ringside_core::formats::import::{Choices, Delimiter, Kind};
use ringside_core::scenario::Scenario;
use ringside_test_support::Sandbox;
use ringside_test_support::import::*;
