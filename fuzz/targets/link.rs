//! The input as a link's parameter, and as a document to put in one.

#![no_main]

use ringside_core::formats::import::Kind;
use ringside_core::formats::link::{pack, unpack};
use ringside_core::pace::finish;

libfuzzer_sys::fuzz_target!(|text: &str| {
    if let Ok(document) = finish(async |pace| unpack(text.trim_end(), pace).await) {
        ringside_fuzz::import_as(Kind::Scenario, &document);
    }
    let unpacked = finish(async |pace| unpack(&pack(text, pace).await?, pace).await);
    assert_eq!(unpacked.as_deref(), Ok(text));
});
