//! What is said about lists and files, and the examples in the import dialog.

mod detection;
mod properties;

use ringside_core::formats::import::{Choices, Delimiter, Kind};
use ringside_core::scenario::Scenario;
use ringside_test_support::Sandbox;
use ringside_test_support::import::*;
