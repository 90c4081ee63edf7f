//! Lists, encodings and detection. `configs` tests the readers of other systems' configurations.

mod decoding;
mod detection;
pub mod exercise;
mod list_evidence;
mod lists;
mod own_exports;
mod printed_lists;
mod properties;

use ringside_core::formats::import::{
    self, Bearing, Choices, Delimiter, Encoding, Irregularity, Kind, Note, Reading, Refusal,
};
use ringside_core::scenario::{Fault, Scenario};
use ringside_test_support::Sandbox;
use ringside_test_support::import::*;
