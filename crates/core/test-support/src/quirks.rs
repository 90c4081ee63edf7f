//! Helpers for the tests of `quirks` in both crates.

pub const FOUR: [&str; 4] = ["a", "b", "c", "d"];
