//! Copying and pasting.

use js_sys::JsString;
use ringside_core::pace::Pace;
use ringside_core::scenario::Fault;
use ringside_core::scenario::limits::Limit;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;
use web_sys::ClipboardEvent;

use super::dom;

const PIECE_UNITS: u32 = 1 << 17;

#[wasm_bindgen]
extern "C" {
    /// web-sys would copy the whole text at once.
    type Pasted;
    #[wasm_bindgen(method, js_name = getData)]
    fn data(this: &Pasted, format: &str) -> JsString;
}

/// Starts at once, while the click still counts, and tells whether the browser allowed it.
pub fn write(text: &str) -> impl Future<Output = bool> + use<> {
    // Pages that are not served over HTTPS have no clipboard.
    let clipboard = dom::window().navigator().clipboard();
    let writing = clipboard.is_object().then(|| JsFuture::from(clipboard.write_text(text)));
    async move {
        match writing {
            Some(writing) => writing.await.is_ok(),
            None => false,
        }
    }
}

pub fn pasted_text(event: &ClipboardEvent) -> Option<JsString> {
    Some(event.clipboard_data()?.unchecked_into::<Pasted>().data("text/plain"))
        .filter(|text| text.length() > 0)
}

/// Brings a text of many megabytes into Rust, a piece at a time.
pub async fn read_in_pieces(text: &JsString, pace: &Pace) -> Result<String, Fault> {
    let length = text.length();
    Limit::FileBytes.check(length.into())?;
    let (mut copy, mut start) = (String::with_capacity(length as usize), 0);
    while start < length {
        let end = length.min(start + PIECE_UNITS);
        // The two halves of a character stay together.
        let splits_character =
            end < length && (0xd800..0xdc00).contains(&(text.char_code_at(end - 1) as u32));
        let end = end + u32::from(splits_character);
        copy.push_str(&String::from(text.substring(start, end)));
        start = end;
        pace.tick(end as usize, length as usize).await;
    }
    Ok(copy)
}
