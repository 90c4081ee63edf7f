//! CSV and its relatives: cells with a mark between them, and with quotes around those that hold the mark.

use std::borrow::Cow;

use super::bullets;
use crate::formats::import::list::row::{MOST_CELLS, Row};
use crate::formats::import::{Delimiter, Irregularity, Note};

/// A quote that is still open after this many bytes was never meant as one.
const LONGEST_QUOTE: usize = 1 << 16;

#[derive(Clone, Copy)]
pub struct Separated {
    pub delimiter: Delimiter,
    pub has_bullets: bool,
    /// Ringside wrote the text, so every row is data.
    pub is_export: bool,
}

impl Separated {
    /// Cuts the row with which `rest` starts, and leaves `rest` within that row's last line.
    pub fn cut<'a>(self, rest: &mut &'a str, has_keys: bool, row: &mut Row<'a>) -> Result<(), Note> {
        let is_spaced = self.delimiter == Delimiter::Spaces;
        let has_comments = !has_keys && !self.is_export;
        if let Some(item) = self.has_bullets.then(|| bullets::strip(rest)).flatten() {
            (*rest, row.remark) = (item, Some(Irregularity::Bullet));
        }
        let mark = self.delimiter.mark();
        while row.cells.len() < MOST_CELLS {
            let padding = rest.bytes().take_while(|&byte| byte == b' ' || is_spaced && byte == b'\t').count();
            let is_quoted = rest.as_bytes().get(padding) == Some(&b'"');
            if is_quoted || is_spaced {
                *rest = &rest[padding..];
            }
            let cell =
                if is_quoted { quoted(rest, mark, row)? } else { plain(rest, mark, has_comments).into() };
            row.cells.push(cell);
            let is_comment = || {
                rest.trim_start_matches(|blank| blank == ' ' || is_spaced && blank == '\t').starts_with("# ")
            };
            if rest.is_empty() || rest.starts_with('\n') || has_comments && is_comment() {
                return Ok(());
            }
            *rest = &rest[mark.len()..];
        }
        Err(Note::Unlabelled)
    }
}

fn ends_cell(rest: &[u8], mark: &[u8]) -> bool {
    rest.first().is_none_or(|&byte| {
        byte == b'\n'
            || byte == mark[0] && (mark.len() == 1 || rest.starts_with(mark))
            || byte == b'\t' && mark[0] == b' '
    })
}

/// Reads a cell without quotes, and stops before what ends it.
fn plain<'a>(rest: &mut &'a str, mark: &str, has_comments: bool) -> &'a str {
    let (bytes, mark) = (rest.as_bytes(), mark.as_bytes());
    // Most bytes cannot end a cell, which is quick to see.
    let mut candidates = bytes.iter().enumerate().filter(|&(_, &byte)| byte <= b' ' || byte == mark[0]);
    let is_end = |at: usize| ends_cell(&bytes[at..], mark) || has_comments && bytes[at..].starts_with(b" # ");
    let end = candidates.find(|&(at, _)| is_end(at)).map_or(bytes.len(), |(at, _)| at);
    let cell;
    (cell, *rest) = rest.split_at(end);
    cell
}

fn quoted<'a>(rest: &mut &'a str, mark: &str, row: &mut Row) -> Result<Cow<'a, str>, Note> {
    let (bytes, mut end, mut has_quotes, mut has_lines) = (rest.as_bytes(), 1, false, false);
    loop {
        match bytes.get(end).filter(|_| end <= LONGEST_QUOTE).ok_or(Note::OpenQuote)? {
            b'"' if bytes.get(end + 1) == Some(&b'"') => (end, has_quotes) = (end + 1, true),
            b'"' => break,
            b'\n' => has_lines = true,
            _ => {}
        }
        end += 1;
    }
    let (cell, after) = (&rest[1..end], &rest[end + 1..]);
    let after = if mark == " " { after } else { after.trim_start_matches([' ', '\r']) };
    // A lenient reader would let `"a"b` pass as `ab`, which is another key.
    if !ends_cell(after.as_bytes(), mark.as_bytes()) {
        return Err(Note::StrayQuote);
    }
    if has_lines {
        row.remark = Some(Irregularity::SpansLines);
    }
    *rest = after;
    Ok(if has_quotes { cell.replace("\"\"", "\"").into() } else { cell.into() })
}
