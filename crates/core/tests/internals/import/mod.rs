//! Lists, encodings and detection. `configs` tests the readers of other systems' configurations.

mod decoding;
mod detection;
pub mod exercise;
mod lists;
mod properties;

use ringside_core::formats::import::{
    self, Bearing, Choices, Delimiter, Encoding, Irregularity, Kind, Note, Reading, Refusal,
};
use ringside_core::scenario::{Fault, Scenario};
use ringside_test_support::Sandbox;
use ringside_test_support::import::*;
