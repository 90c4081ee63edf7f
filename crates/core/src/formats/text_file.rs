use crate::scenario::Fault;
use crate::scenario::limits::Limit;

/// Returns a file's text: UTF-8, or UTF-16 with a byte-order mark, as Windows editors save it.
pub fn decode_text(bytes: Vec<u8>) -> Result<String, Fault> {
    Limit::FileBytes.check(bytes.len() as u64)?;
    let unit: fn([u8; 2]) -> u16 = match bytes.as_slice() {
        [0xff, 0xfe, ..] => u16::from_le_bytes,
        [0xfe, 0xff, ..] => u16::from_be_bytes,
        _ => {
            return String::from_utf8(bytes)
                .map_err(|error| Fault::NotText { byte: error.utf8_error().valid_up_to() });
        }
    };
    let mut text = String::with_capacity(bytes.len() / 2);
    let mut byte = 0;
    for character in char::decode_utf16(bytes.as_chunks().0.iter().copied().map(unit)) {
        let character = character.map_err(|_| Fault::NotText { byte })?;
        byte += character.len_utf16() * 2;
        text.push(character);
    }
    // An odd byte at the end is half a character.
    if byte < bytes.len() { Err(Fault::NotText { byte }) } else { Ok(text) }
}

/// Tells whether a file is a JSON object with a `version`, in any encoding that [`decode_text`] reads.
pub fn starts_like_a_scenario(start: &[u8]) -> bool {
    let ascii: String =
        start.iter().filter(|byte| byte.is_ascii_graphic()).map(|&byte| char::from(byte)).collect();
    ascii.starts_with('{') && ascii.contains("\"version\":")
}
