#![no_main]

use ringside_core::formats::import::Kind;

libfuzzer_sys::fuzz_target!(|text: &str| ringside_fuzz::import_as(Kind::Haproxy, text));
