//! What is said about other systems' configurations.

mod nutcracker;
mod properties;

use ringside_core::formats::import::{Finding, Kind};
use ringside_test_support::configs::*;
