//! Reading pasted text or a file for import, and making the edit.

use std::sync::Arc;

use js_sys::JsString;
use web_sys::{TextDecoder, TextDecoderOptions};

use super::app::app;
use super::editing;
use super::importing::Source;
use super::jobs::Outcome;
use ringside_core::formats::import::{self, Choices, Encoding, Note, Reading, Refusal};
use ringside_core::pace::{Pace, Work};
use ringside_core::scenario::limits::Limit;
use ringside_core::scenario::{Command, Fault, Scenario};
use ringside_teach::text::import_notes;

/// A text field with more than this is slow to type in.
pub const MOST_EDITABLE: usize = 100_000;
const SHOWN_BYTES: usize = 8_000;
const PIECE_UNITS: u32 = 1 << 17;

pub struct Examined {
    pub reading: Reading,
    /// The text, or only its start if that is too long to edit.
    pub shown: String,
    pub is_whole: bool,
    pub bytes: usize,
}

pub async fn examine(source: &Source, choices: &Choices, current: &Scenario, pace: &Pace) -> Examined {
    let (early, late) = (pace.part(0.0, 0.15), pace.part(0.15, 1.0));
    let (text, encoding, is_guess, bytes) = match source {
        Source::Text(text) => (copied(text, &early).await, None, false, None),
        Source::File { bytes: Err(fault), .. } => (Err(Refusal::at(0, fault.clone())), None, false, None),
        Source::File { bytes: Ok(bytes), .. } => {
            let decoded = import::decode(&bytes.to_vec(), choices.encoding, &code_page, &early).await;
            (decoded.text, Some(decoded.encoding), decoded.is_guess, Some(bytes.length() as usize))
        }
    };
    let mut reading = match &text {
        Ok(text) => import::read(text, choices, current, &late).await,
        Err(refusal) => Reading::refused(refusal.clone(), Choices::default()),
    };
    reading.settled.encoding = encoding;
    if let Some(guessed) = encoding.filter(|_| is_guess && text.is_ok()) {
        reading.remarks.assumed(0, Note::EncodingGuessed(guessed));
    }
    let text = text.unwrap_or_default();
    let is_whole = text.len() <= MOST_EDITABLE;
    let shown = if is_whole { &text } else { import::head(&text, SHOWN_BYTES) };
    Examined {
        reading,
        shown: shown.trim_start_matches('\u{feff}').to_owned(),
        is_whole,
        bytes: bytes.unwrap_or(text.len()),
    }
}

/// As if pasted into the dialog and accepted as it stands.
pub fn accept_text(text: JsString, pace: Pace) -> Work<'static, Outcome> {
    Box::pin(async move {
        let current = app().model.get().scenario.clone();
        let examined =
            examine(&Source::Text(text), &Choices::default(), &current, &pace.part(0.0, 0.5)).await;
        apply(&examined.reading, &pace.part(0.5, 1.0)).await
    })
}

pub async fn apply(reading: &Reading, pace: &Pace) -> Outcome {
    let scenario = reading.scenario().map_err(|refusal| Fault::Worded(import_notes::refusal(refusal)))?;
    editing::apply(Command::Load(Arc::new(scenario.clone())), pace).await
}

async fn copied(text: &JsString, pace: &Pace) -> Result<String, Refusal> {
    let length = text.length();
    Limit::FileBytes.check(length.into()).map_err(|fault| Refusal::at(0, fault))?;
    let (mut copy, mut start) = (String::with_capacity(length as usize), 0);
    while start < length {
        let end = length.min(start + PIECE_UNITS);
        // The two halves of a character stay together.
        let end =
            end + u32::from(end < length && (0xd800..0xdc00).contains(&(text.char_code_at(end - 1) as u32)));
        copy.push_str(&String::from(text.substring(start, end)));
        start = end;
        pace.tick(end as usize, length as usize).await;
    }
    Ok(copy)
}

fn code_page(encoding: Encoding, bytes: &[u8]) -> Option<String> {
    let options = TextDecoderOptions::new();
    options.set_fatal(true);
    TextDecoder::new_with_label_and_options(encoding.name(), &options).ok()?.decode_with_u8_array(bytes).ok()
}
