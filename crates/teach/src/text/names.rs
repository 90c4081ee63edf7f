//! What servers, keys, schemes and presets are called within a sentence.

use ringside_core::scenario::{Preset, Scenario, ServerIndex};

/// A name may be a kilobyte long. A sentence shows this many characters of it.
const SHOWN_CHARS: usize = 32;

phrases! {
    nobody => "no server", "无服务器";
    quoted(text) => "“{text}”", "“{text}”";
    tom_white => "Tom White’s Java", "Tom White 的 Java 环";
    java_fnv => "Java FNV", "Java FNV 环";
    go_crc32 => "Go CRC-32", "Go CRC-32 环";
}

/// Cut in the middle, since similar names usually differ at one end.
pub fn shortened(text: &str, most: usize) -> String {
    let length = text.chars().count();
    if length <= most {
        return text.to_owned();
    }
    let head = most / 2;
    let tail = text.chars().skip(length - most.saturating_sub(head + 1));
    text.chars().take(head).chain(['…']).chain(tail).collect()
}

pub fn key(name: &str) -> String {
    quoted(&shortened(name, SHOWN_CHARS))
}

/// For a caption.
pub fn brief_key(name: &str) -> String {
    quoted(&shortened(name, 12))
}

pub fn server(scenario: &Scenario, index: ServerIndex) -> String {
    scenario.server(index).map_or_else(|| nobody().to_owned(), |server| shortened(&server.name, SHOWN_CHARS))
}

pub fn preset(preset: Preset) -> &'static str {
    match preset {
        Preset::TomWhite => tom_white(),
        Preset::JavaFnv => java_fnv(),
        Preset::GoCrc32 => go_crc32(),
    }
}
