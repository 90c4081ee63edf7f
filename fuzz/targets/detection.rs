//! A file's bytes, with the encoding and the kind left to detection.

#![no_main]

use ringside_core::formats::import::{Choices, Encoding, decode};
use ringside_core::pace::finish;

/// Stands in for the browser's tables: any byte but 0xff is a character.
fn code_pages(_: Encoding, bytes: &[u8]) -> Option<String> {
    bytes.iter().map(|&byte| (byte != 0xff).then_some(char::from(byte))).collect()
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    if let Ok(text) = finish(async |pace| decode(bytes, None, &code_pages, pace).await).text {
        ringside_fuzz::import(&text, &Choices::default());
    }
});
