//! Other systems' configurations. scripts/conformance checks three of the readers against the real programs.

mod client_code;
mod envoy;
mod go_zero;
mod haproxy;
mod libmemcached;
mod misreadings;
mod mode_edits;
mod modes;
mod nginx;
mod nodetool;
mod nutcracker;
mod properties;
mod recorded;
mod redis;
mod wrapped;

use ringside_core::formats::import::{self, Bearing, Choices, Finding, Kind, Refusal};
use ringside_core::scenario::Scenario;
use ringside_test_support::configs::*;
