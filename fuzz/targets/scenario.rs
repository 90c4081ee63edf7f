//! A scenario file's bytes.

#![no_main]

use ringside_core::formats::decode_text;
use ringside_core::formats::import::Kind;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    if let Ok(text) = decode_text(bytes.to_vec()) {
        ringside_fuzz::import_as(Kind::Scenario, &text);
    }
});
