//! Reading pasted text or a file, and making the edit.

use std::borrow::Cow;
use std::sync::Arc;

use ringside_core::formats::import::{self, Choices, Encoding, Note, Reading, Refusal};
use ringside_core::pace::Pace;
use ringside_core::scenario::{Command, Fault, Scenario};
use ringside_state::{ImportSource, JobResult, State, work};
use ringside_teach::text::import_notes;
use web_sys::{TextDecoder, TextDecoderOptions};

use super::pasting::MOST_EDITABLE;

const SHOWN_BYTES: usize = 8_000;

pub struct Examined {
    pub reading: Reading,
    /// This is the text, or only its start if that is too long to edit.
    pub shown: String,
    pub is_whole: bool,
    pub bytes: usize,
}

pub async fn examine(source: &ImportSource, choices: &Choices, current: &Scenario, pace: &Pace) -> Examined {
    let (text, encoding, is_guess, file_bytes) = match source {
        ImportSource::Text(Ok(text)) => (Ok(Cow::from(text.as_str())), None, false, None),
        ImportSource::Text(Err(fault)) | ImportSource::File { bytes: Err(fault), .. } => {
            (Err(Refusal::at(0, fault.clone())), None, false, None)
        }
        ImportSource::File { bytes: Ok(bytes), .. } => {
            let decoded =
                import::decode(bytes, choices.encoding, &decode_in_browser, &pace.part(0.0, 0.15)).await;
            (decoded.text.map(Cow::from), Some(decoded.encoding), decoded.is_guess, Some(bytes.len()))
        }
    };
    let mut reading = match &text {
        Ok(text) => import::read(text, choices, current, &pace.part(0.15, 1.0)).await,
        Err(refusal) => Reading::refused(refusal.clone(), Choices::default()),
    };
    reading.settled.encoding = encoding;
    if let Some(guessed) = encoding.filter(|_| is_guess && text.is_ok()) {
        reading.remarks.assumed(0, Note::EncodingGuessed(guessed));
    }
    let text = text.unwrap_or_default();
    let is_whole = text.len() <= MOST_EDITABLE;
    let shown = if is_whole { &text } else { import::head(&text, SHOWN_BYTES) };
    let shown = shown.trim_start_matches('\u{feff}').to_owned();
    Examined { reading, shown, is_whole, bytes: file_bytes.unwrap_or(text.len()) }
}

/// Imports as if the source were put in the dialog and accepted as it stands.
pub async fn import_text(state: &State, source: ImportSource, pace: &Pace) -> JobResult {
    let examined = examine(&source, &Choices::default(), &state.model().scenario, &pace.part(0.0, 0.5)).await;
    drop(source);
    work::edit(state, loading(&examined.reading)?, &pace.part(0.5, 1.0)).await
}

pub async fn accept(state: &State, reading: &Reading, pace: &Pace) -> JobResult {
    work::edit_or_ask(state, loading(reading)?, pace).await
}

fn loading(reading: &Reading) -> Result<Command, Fault> {
    let scenario = reading.scenario().map_err(|refusal| Fault::Worded(import_notes::refusal(refusal)))?;
    Ok(Command::Load(Arc::new(scenario.clone())))
}

/// The browser has the tables of the older encodings already.
fn decode_in_browser(encoding: Encoding, bytes: &[u8]) -> Option<String> {
    let options = TextDecoderOptions::new();
    options.set_fatal(true);
    TextDecoder::new_with_label_and_options(encoding.name(), &options).ok()?.decode_with_u8_array(bytes).ok()
}
