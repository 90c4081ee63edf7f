//! Other systems' configurations. scripts/conformance checks three of the readers against the real programs.

mod nutcracker;
mod properties;

use ringside_core::formats::import::{Finding, Kind};
use ringside_test_support::configs::*;
