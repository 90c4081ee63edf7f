//! Turns a file's bytes into text.

use super::encoding_guess::{CodePages, guess};
use super::{Encoding, Note, Refusal};
use crate::pace::{Pace, Work};
use crate::scenario::limits::Limit;

const PIECE_BYTES: usize = 1 << 17;

pub struct Decoded {
    pub encoding: Encoding,
    pub is_guess: bool,
    pub text: Result<String, Refusal>,
}

pub fn decode<'a>(
    bytes: &'a [u8],
    chosen: Option<Encoding>,
    pages: CodePages<'a>,
    pace: &'a Pace,
) -> Work<'a, Decoded> {
    Box::pin(async move {
        let (encoding, is_guess) = chosen.map_or_else(|| guess(bytes, pages), |chosen| (chosen, false));
        Decoded { encoding, is_guess, text: decode_as(bytes, encoding, pages, pace).await }
    })
}

async fn decode_as(
    bytes: &[u8],
    encoding: Encoding,
    pages: CodePages<'_>,
    pace: &Pace,
) -> Result<String, Refusal> {
    Limit::FileBytes.check(bytes.len() as u64).map_err(|fault| Refusal::at(0, fault))?;
    if let Some(cause) = signature(bytes) {
        return Err(Refusal::at(0, cause));
    }
    let (mut text, mut rest) = (String::with_capacity(bytes.len()), bytes);
    while !rest.is_empty() {
        let (piece, after) = rest.split_at(piece_length(rest, encoding));
        if append(&mut text, piece, encoding, pages).is_none() {
            return Err(Refusal::at(line_at_end(&text, pace).await, Note::NotEncoded(encoding)));
        }
        rest = after;
        pace.tick(bytes.len() - rest.len(), bytes.len()).await;
    }
    Ok(text)
}

/// Recognises files that people mistake for text.
fn signature(bytes: &[u8]) -> Option<Note> {
    let is_among = |starts: &[&[u8]]| starts.iter().any(|start| bytes.starts_with(start));
    if is_among(&[b"PK\x03\x04", b"\xd0\xcf\x11\xe0"]) {
        return Some(Note::Workbook);
    }
    is_among(&[b"\x89PNG", b"%PDF-", b"\x1f\x8b", b"\xff\xd8\xff", b"{\\rtf"]).then_some(Note::NotText)
}

/// A piece ends between two characters.
fn piece_length(bytes: &[u8], encoding: Encoding) -> usize {
    let Some((piece, rest)) = bytes.split_at_checked(PIECE_BYTES) else { return bytes.len() };
    let is_first_half = |high_byte: u8| usize::from((0xd8..0xdc).contains(&high_byte));
    match encoding {
        Encoding::Utf16Le => PIECE_BYTES - 2 * is_first_half(piece[PIECE_BYTES - 1]),
        Encoding::Utf16Be => PIECE_BYTES - 2 * is_first_half(piece[PIECE_BYTES - 2]),
        // In GB18030, digits and letters can be the later bytes of a character.
        _ => PIECE_BYTES + rest.iter().position(|&byte| byte < b'0').unwrap_or(rest.len()),
    }
}

/// After a failure, `text` ends within the line at fault.
fn append(text: &mut String, piece: &[u8], encoding: Encoding, pages: CodePages) -> Option<()> {
    match encoding {
        Encoding::Utf8 => {
            let whole = str::from_utf8(piece).ok();
            text.push_str(whole.or_else(|| Some(piece.utf8_chunks().next()?.valid()))?);
            whole.map(drop)
        }
        Encoding::Utf16Le | Encoding::Utf16Be => {
            let unit = if encoding == Encoding::Utf16Le { u16::from_le_bytes } else { u16::from_be_bytes };
            let (units, half) = piece.as_chunks();
            for character in char::decode_utf16(units.iter().copied().map(unit)) {
                text.push(character.ok()?);
            }
            half.is_empty().then_some(())
        }
        Encoding::Gb18030 | Encoding::Windows1252 => {
            let mut add = |bytes: &[u8]| pages(encoding, bytes).map(|decoded| text.push_str(&decoded));
            add(piece).or_else(|| piece.split_inclusive(|byte| b"\r\n".contains(byte)).try_for_each(add))
        }
    }
}

async fn line_at_end(text: &str, pace: &Pace) -> usize {
    let (mut line, mut previous) = (1, 0);
    pace.chunks(text.len(), PIECE_BYTES, &mut |range| {
        for &byte in &text.as_bytes()[range] {
            line += usize::from(byte == b'\r' || (byte == b'\n' && previous != b'\r'));
            previous = byte;
        }
    })
    .await;
    line
}
