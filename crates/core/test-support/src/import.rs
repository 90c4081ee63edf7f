//! Reads lists and files, as the import dialog does.

use crate::finish_restlessly;
use crate::generate::pick;
use ringside_core::formats::import::{self, Bearing, Choices, Encoding, Note, Reading, Refusal};
use ringside_core::random::Random;
use ringside_core::scenario::Scenario;

/// Names, each with its weight or requests.
pub type Entries = Vec<(String, Option<f64>)>;

pub fn read_into(current: &Scenario, choices: &Choices, text: &str) -> Reading {
    finish_restlessly(async |pace| import::read(text, choices, current, pace).await)
}

pub fn read_with(choices: &Choices, text: &str) -> Reading {
    read_into(&Scenario::default(), choices, text)
}

pub fn read(text: &str) -> Reading {
    read_with(&Choices::default(), text)
}

/// Returns what was imported into an empty page.
#[track_caller]
pub fn entries(reading: &Reading) -> Entries {
    let scenario = reading.scenario().expect("the text is accepted");
    let servers = scenario.servers.iter().map(|server| (server.name.to_string(), server.weight));
    servers.chain(scenario.keys.iter().map(|key| (key.name.to_string(), key.weight))).collect()
}

#[track_caller]
pub fn names(reading: &Reading) -> Vec<String> {
    entries(reading).into_iter().map(|(name, _)| name).collect()
}

pub fn weighted(expected: &[(&str, f64)]) -> Entries {
    expected.iter().map(|&(name, amount)| (name.to_owned(), Some(amount))).collect()
}

#[track_caller]
pub fn assert_refused(text: &str, line: usize, cause: impl Into<Note>) {
    assert_eq!(read(text).scenario().err(), Some(&Refusal::at(line, cause)), "{text}");
}

pub fn remarks(reading: &Reading, bearing: Bearing) -> Vec<(usize, Note)> {
    let of_bearing = reading.remarks.listed.iter().filter(|remark| remark.bearing == bearing);
    of_bearing.map(|remark| (remark.line, remark.note.clone())).collect()
}

/// encoding_rs stands in for the browser, and writes the test files too.
pub fn standard(encoding: Encoding) -> &'static encoding_rs::Encoding {
    encoding_rs::Encoding::for_label(encoding.name().as_bytes()).expect("a label of the standard")
}

pub fn encode(text: &str, encoding: Encoding) -> Vec<u8> {
    match encoding {
        Encoding::Utf16Le => text.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        Encoding::Utf16Be => text.encode_utf16().flat_map(u16::to_be_bytes).collect(),
        _ => standard(encoding).encode(text).0.into_owned(),
    }
}

pub fn decode(bytes: &[u8], chosen: Option<Encoding>) -> Result<String, Refusal> {
    let pages = |encoding, bytes: &[u8]| {
        standard(encoding).decode_without_bom_handling_and_without_replacement(bytes).map(String::from)
    };
    finish_restlessly(async |pace| import::decode(bytes, chosen, &pages, pace).await).text
}

/// Saves a text with anything above it, any line ending and any encoding that has its letters, and decoded
/// again.
pub fn saved_and_opened(text: &str, random: &mut Random) -> String {
    let above = pick(random, &["", "\n\n", "# exported\n", "ops@box:~$ cat file\n", "PS C:\\> type file\n"]);
    let text = format!("{above}{text}").replace('\n', pick(random, &["\n", "\r\n", "\r"]));
    let is_western = text.chars().all(|letter| letter <= 'ÿ');
    let code_page = if is_western { Encoding::Windows1252 } else { Encoding::Gb18030 };
    let encoding = pick(random, &[Encoding::Utf8, Encoding::Utf16Le, Encoding::Utf16Be, code_page]);
    let mark = if encoding == code_page { "" } else { pick(random, &["", "\u{feff}"]) };
    decode(&encode(&format!("{mark}{text}"), encoding), None).expect(&text)
}
