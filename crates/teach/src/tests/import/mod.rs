//! Lists, encodings and detection. `configs` tests the readers of other systems' configurations.

mod decoding;
mod detection;
mod lists;
mod properties;

use super::support::{Sandbox, finish_restlessly};
use ringside_core::formats::import::{
    self, Bearing, Choices, Delimiter, Encoding, Kind, Note, Oddity, Reading, Refusal,
};
use ringside_core::scenario::{Fault, Scenario};

/// Names, each with its weight or requests.
type Entries = Vec<(String, Option<f64>)>;

fn read_into(current: &Scenario, choices: &Choices, text: &str) -> Reading {
    finish_restlessly(async |pace| import::read(text, choices, current, pace).await)
}

fn read_with(choices: &Choices, text: &str) -> Reading {
    read_into(&Scenario::default(), choices, text)
}

fn read(text: &str) -> Reading {
    read_with(&Choices::default(), text)
}

/// What was imported into an empty page.
#[track_caller]
fn entries(reading: &Reading) -> Entries {
    let scenario = reading.scenario().expect("the text is accepted");
    let servers = scenario.servers.iter().map(|server| (server.name.to_string(), server.weight));
    servers.chain(scenario.keys.iter().map(|key| (key.name.to_string(), key.weight))).collect()
}

#[track_caller]
fn names(reading: &Reading) -> Vec<String> {
    entries(reading).into_iter().map(|(name, _)| name).collect()
}

fn weighted(expected: &[(&str, f64)]) -> Entries {
    expected.iter().map(|&(name, amount)| (name.to_owned(), Some(amount))).collect()
}

#[track_caller]
fn assert_refused(text: &str, line: usize, cause: impl Into<Note>) {
    assert_eq!(read(text).scenario().err(), Some(&Refusal::at(line, cause)), "{text}");
}

fn remarks(reading: &Reading, bearing: Bearing) -> Vec<(usize, Note)> {
    let of_bearing = reading.remarks.listed.iter().filter(|remark| remark.bearing == bearing);
    of_bearing.map(|remark| (remark.line, remark.note.clone())).collect()
}

/// encoding_rs stands in for the browser, and writes the test files too.
fn standard(encoding: Encoding) -> &'static encoding_rs::Encoding {
    encoding_rs::Encoding::for_label(encoding.name().as_bytes()).expect("a label of the standard")
}

fn encode(text: &str, encoding: Encoding) -> Vec<u8> {
    match encoding {
        Encoding::Utf16Le => text.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        Encoding::Utf16Be => text.encode_utf16().flat_map(u16::to_be_bytes).collect(),
        _ => standard(encoding).encode(text).0.into_owned(),
    }
}

fn decode(bytes: &[u8], chosen: Option<Encoding>) -> Result<String, Refusal> {
    let pages = |encoding, bytes: &[u8]| {
        standard(encoding).decode_without_bom_handling_and_without_replacement(bytes).map(String::from)
    };
    finish_restlessly(async |pace| import::decode(bytes, chosen, &pages, pace).await).text
}
