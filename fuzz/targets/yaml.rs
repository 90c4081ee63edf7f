#![no_main]

use ringside_core::formats::import::{Remarks, yaml};
use ringside_core::pace::finish;

libfuzzer_sys::fuzz_target!(|text: &str| {
    match finish(async |pace| yaml::load(text, &mut Remarks::default(), pace).await) {
        // The search visits every value, with aliases expanded.
        Ok(root) => drop(root.search(|node| node.text.is_some())),
        Err(refusal) => ringside_fuzz::check_refusal(&refusal),
    }
});
