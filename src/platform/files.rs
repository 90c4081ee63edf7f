//! Reading the user's files, and giving them new ones.

use gloo_timers::callback::Timeout;
use js_sys::{Array, Uint8Array};
use ringside_core::scenario::Fault;
use ringside_core::scenario::limits::Limit;
use ringside_teach::text::{figures, page, plan};
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::JsFuture;
use web_sys::{Blob, BlobPropertyBag, File, HtmlAnchorElement, Url};

use super::dom;

/// The header has a hidden input with this id, which opens any file that Ringside reads.
pub const PICKER_ID: &str = "file-picker";
pub const CSV: &str = "text/csv";
pub const JSON: &str = "application/json";
/// The browser reads a download from its address after the click.
const DOWNLOAD_MILLISECONDS: u32 = 60_000;
const MOST_EXCEL_ROWS: usize = 1 << 20;

/// A file that the browser holds as it grows, since wasm memory is never given back.
#[derive(Default)]
pub struct GrowingFile(Array);

impl GrowingFile {
    pub fn add(&self, piece: &str) {
        let piece = piece.into();
        self.0.push(&Blob::new_with_str_sequence(&Array::of1(&piece)).map_or(piece, Into::into));
    }

    /// Says whether the browser could make the file.
    pub fn download(&self, name: &str, media_type: &str) -> bool {
        let options = BlobPropertyBag::new();
        options.set_type(media_type);
        Blob::new_with_blob_sequence_and_options(&self.0, &options)
            .map(|file| download_blob(name, &file))
            .is_ok()
    }

    /// Returns a warning if the file could not be made, or has too many rows for a spreadsheet.
    pub fn download_csv(&self, name: &str, rows: usize) -> Option<String> {
        if !self.download(name, CSV) {
            return Some(plan::not_exported().into());
        }
        // The headings are a row too.
        (rows + 1 > MOST_EXCEL_ROWS).then(|| plan::too_long_for_excel(&figures::count(rows + 1)))
    }
}

/// Opens the browser's dialog for a hidden file input.
pub fn pick(input_id: &str) {
    if let Some(input) = dom::element(input_id) {
        input.click();
    }
}

pub async fn read(file: &File) -> Result<Vec<u8>, Fault> {
    Limit::FileBytes.check(file.size() as u64)?;
    let buffer = JsFuture::from(file.array_buffer()).await;
    buffer
        .map(|buffer| Uint8Array::new(&buffer).to_vec())
        .map_err(|_| Fault::Worded(page::file_unreadable().into()))
}

pub fn download(name: &str, media_type: &str, text: &str) {
    GrowingFile(Array::of1(&text.into())).download(name, media_type);
}

pub fn download_blob(name: &str, blob: &Blob) {
    if let Ok(url) = Url::create_object_url_with_blob(blob) {
        download_from(name, &url);
        Timeout::new(DOWNLOAD_MILLISECONDS, move || _ = Url::revoke_object_url(&url)).forget();
    }
}

pub fn download_from(name: &str, address: &str) {
    if let Ok(anchor) = dom::document().create_element("a").map(JsCast::unchecked_into::<HtmlAnchorElement>) {
        anchor.set_href(address);
        anchor.set_download(name);
        anchor.click();
    }
}
