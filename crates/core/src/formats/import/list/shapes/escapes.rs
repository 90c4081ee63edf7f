//! Quoted text with backslash escapes, as JSON, Python and redis-cli write it.

use std::borrow::Cow;

use crate::formats::import::Note;

/// What `\xe9` stands for.
#[derive(Clone, Copy, PartialEq)]
pub enum Hex {
    Byte,
    Character,
}

/// Splits a text that starts with a quote into what the quotes hold, still escaped, and what follows them.
pub fn split_quoted(text: &str) -> Result<(&str, &str), Note> {
    let (bytes, mut end) = (text.as_bytes(), 1);
    loop {
        match bytes.get(end) {
            None | Some(b'\n') => return Err(Note::OpenQuote),
            Some(b'\\') => end += 2,
            Some(&byte) if byte == bytes[0] => return Ok((&text[1..end], &text[end + 1..])),
            Some(_) => end += 1,
        }
    }
}

/// The result is borrowed if there were no escapes.
pub fn unescape(text: &str, hex: Hex) -> Result<Cow<'_, str>, Note> {
    if text.contains('\\') {
        unescaped(text, hex).map(Cow::Owned).ok_or(Note::BadEscape)
    } else {
        Ok(text.into())
    }
}

fn unescaped(mut rest: &str, hex: Hex) -> Option<String> {
    let mut bytes = Vec::with_capacity(rest.len());
    while let Some((plain, escape)) = rest.split_once('\\') {
        bytes.extend_from_slice(plain.as_bytes());
        rest = escape.get(1..)?;
        let code = match escape.as_bytes()[0] {
            b'x' if hex == Hex::Byte => {
                bytes.push(take_hex(&mut rest, 2)? as u8);
                continue;
            }
            b'x' => take_hex(&mut rest, 2)?,
            b'u' => take_utf16(&mut rest)?,
            b'U' => take_hex(&mut rest, 8)?,
            b'a' => 7,
            b'b' => 8,
            b't' => 9,
            b'n' => 10,
            b'f' => 12,
            b'r' => 13,
            itself @ (b'\\' | b'"' | b'\'' | b'/') => itself.into(),
            _ => return None,
        };
        bytes.extend_from_slice(char::from_u32(code)?.encode_utf8(&mut [0; 4]).as_bytes());
    }
    bytes.extend_from_slice(rest.as_bytes());
    String::from_utf8(bytes).ok()
}

/// JSON writes an emoji in two halves.
fn take_utf16(rest: &mut &str) -> Option<u32> {
    let first = take_hex(rest, 4)?;
    if !(0xd800..0xdc00).contains(&first) {
        return Some(first);
    }
    *rest = rest.strip_prefix("\\u")?;
    char::decode_utf16([first as u16, take_hex(rest, 4)? as u16]).next()?.ok().map(u32::from)
}

fn take_hex(rest: &mut &str, count: usize) -> Option<u32> {
    let (digits, after) = rest.split_at_checked(count)?;
    *rest = after;
    digits.chars().try_fold(0, |value, digit| Some(value << 4 | digit.to_digit(16)?))
}
