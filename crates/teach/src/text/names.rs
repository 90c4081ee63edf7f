//! What servers, keys, schemes and presets are called within a sentence.

use ringside_core::scenario::{Preset, Scenario, Server, ServerIndex};
use ringside_core::wording::SHOWN_CHARS;
pub use ringside_core::wording::shortened;

phrases! {
    nobody => "no server", "无服务器";
    quoted(text) => "“{text}”", "“{text}”";
    tom_white => "Tom White’s Java", "Tom White 的 Java 环";
    java_fnv => "Java FNV", "Java FNV 环";
    go_crc32 => "Go CRC-32", "Go CRC-32 环";
}

pub fn key(name: &str) -> String {
    quoted(&shortened(name, SHOWN_CHARS))
}

/// Quotes a key briefly enough for a caption.
pub fn brief_key(name: &str) -> String {
    quoted(&shortened(name, 12))
}

pub fn server(scenario: &Scenario, index: ServerIndex) -> String {
    scenario.server(index).map_or_else(|| nobody().to_owned(), |server| shortened(&server.name, SHOWN_CHARS))
}

/// Returns the name to show beside a server's badge, which is empty if the badge already spells it.
pub fn beside_badge(server: &Server) -> &str {
    if *server.name == server.tag.to_string() { "" } else { &server.name }
}

pub fn preset(preset: Preset) -> &'static str {
    match preset {
        Preset::TomWhite => tom_white(),
        Preset::JavaFnv => java_fnv(),
        Preset::GoCrc32 => go_crc32(),
    }
}
