//! What a student's program printed, checked against a ring with two copies.

#![no_main]

use std::sync::Arc;

use ringside_core::analysis::Model;
use ringside_core::pace::finish;
use ringside_core::scenario::Scenario;
use ringside_teach::checking::check;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let (scenario, output) =
        (Scenario { replicas: 2, ..Scenario::uniform(4, 3, 0) }, String::from_utf8_lossy(bytes));
    let report = finish(async |pace| {
        check(&Model::build(Arc::new(scenario), None, pace).await.unwrap(), &output, pace).await
    });
    assert!(report.differing <= report.checked && report.checked + report.unread <= output.lines().count());
});
