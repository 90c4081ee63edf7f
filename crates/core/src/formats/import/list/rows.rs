//! The rows and cells of a table, with their line numbers.

use std::borrow::Cow;

use csv_core::{ReadFieldResult, Reader, ReaderBuilder, Terminator};

use super::{Delimiter, Note, Refusal};

const MOST_CELLS: usize = 1_000;
/// A quote that is still open after this many bytes was never meant as one.
const LONGEST_QUOTE: usize = 1 << 16;

pub struct TextRow<'a> {
    pub line: usize,
    /// The row as written, without the last line end.
    pub text: &'a str,
    /// The cells, exactly as written, but for their quotes. A comment has none.
    pub cells: Vec<Cow<'a, str>>,
}

impl TextRow<'_> {
    pub fn cell(&self, column: usize) -> &str {
        self.cells.get(column).map_or("", |cell| cell)
    }

    /// Returns how many cells hold something.
    pub fn filled(&self) -> usize {
        self.cells.iter().filter(|cell| !cell.trim().is_empty()).count()
    }
}

/// An iterator with one item for every line, or for every row where quotes span lines. It goes on after a
/// refusal.
pub struct Rows<'a> {
    pub rest: &'a str,
    line: usize,
    delimiter: Delimiter,
    /// A key may well start with `#` or hold one, so only a line that starts with `# ` is a comment.
    has_keys: bool,
    unquoter: Reader,
}

impl<'a> Rows<'a> {
    pub fn new(text: &'a str, delimiter: Delimiter, has_keys: bool) -> Self {
        // No UTF-8 text has the byte 0xff.
        let byte = if let [byte] = delimiter.mark().as_bytes() { *byte } else { 0xff };
        let byte = if delimiter.splits() { byte } else { 0xff };
        let unquoter = ReaderBuilder::new().delimiter(byte).terminator(Terminator::Any(b'\n')).build();
        Self { rest: text, line: 0, delimiter, has_keys, unquoter }
    }

    fn is_comment(&self, line: &str) -> bool {
        let line = line.trim_start();
        let marked = line.strip_prefix("//").or_else(|| line.strip_prefix('#'));
        marked.is_some_and(|rest| {
            !self.has_keys || rest.trim_start_matches('#').chars().next().is_none_or(char::is_whitespace)
        })
    }

    fn cells(&mut self) -> Result<Vec<Cow<'a, str>>, Note> {
        let (mut cells, is_spaced) = (Vec::new(), self.delimiter == Delimiter::Spaces);
        while cells.len() < MOST_CELLS {
            let unpadded = self.rest.trim_start_matches(|blank| blank == ' ' || (is_spaced && blank == '\t'));
            let is_quoted = unpadded.starts_with('"');
            if is_quoted || is_spaced {
                self.rest = unpadded;
            }
            cells.push(if is_quoted { Cow::Owned(self.quoted()?) } else { Cow::Borrowed(self.plain()) });
            if is_spaced && !self.has_keys && self.rest.trim_start_matches([' ', '\t']).starts_with("# ") {
                self.skip_to_line_end();
            }
            let mut after = self.rest.chars();
            if after.next().is_none_or(|ender| ender == '\n') {
                return Ok(cells);
            }
            self.rest = after.as_str();
        }
        Err(Note::Unlabelled)
    }

    /// Reads a cell without quotes, and stops before what ends it.
    fn plain(&mut self) -> &'a str {
        let (bytes, mark, mut end) = (self.rest.as_bytes(), self.delimiter.mark().as_bytes(), 0);
        while end < bytes.len() {
            let byte = bytes[end];
            let is_mark = byte == mark[0] && bytes[end..].starts_with(mark);
            if is_mark || byte == b'\n' || (byte == b'\t' && mark[0] == b' ') {
                break;
            }
            if byte == b' ' && !self.has_keys && bytes[end..].starts_with(b" # ") {
                let cell = &self.rest[..end];
                self.skip_to_line_end();
                return cell;
            }
            end += 1;
        }
        let (cell, rest) = self.rest.split_at(end);
        self.rest = rest;
        cell
    }

    fn quoted(&mut self) -> Result<String, Note> {
        self.unquoter.reset();
        let (mut cell, mut buffer, mut used) = (Vec::new(), [0; 128], 0);
        loop {
            let rest = &self.rest.as_bytes()[used..];
            if rest.is_empty() || used > LONGEST_QUOTE {
                return Err(Note::OpenQuote);
            }
            let (result, read, written) = self.unquoter.read_field(rest, &mut buffer);
            cell.extend_from_slice(&buffer[..written]);
            used += read;
            if matches!(result, ReadFieldResult::Field { .. }) {
                break;
            }
        }
        let (written, rest) = self.rest.split_at(used - 1);
        let quoted = written.trim_end_matches(' ');
        cell.truncate(cell.len().saturating_sub(written.len() - quoted.len()));
        // The CSV reader would let `"a"b` pass as `ab`, which is another key.
        let doubled = cell.iter().filter(|&&byte| byte == b'"').count();
        if !quoted.ends_with('"') || quoted.len() != cell.len() + doubled + 2 {
            return Err(Note::StrayQuote);
        }
        self.line += cell.iter().filter(|&&byte| byte == b'\n').count();
        self.rest = rest;
        String::from_utf8(cell).map_err(|_| Note::StrayQuote)
    }

    fn skip_to_line_end(&mut self) {
        self.rest = &self.rest[self.rest.find('\n').unwrap_or(self.rest.len())..];
    }
}

impl<'a> Iterator for Rows<'a> {
    type Item = Result<TextRow<'a>, Refusal>;

    fn next(&mut self) -> Option<Self::Item> {
        let start = Some(self.rest).filter(|rest| !rest.is_empty())?;
        self.line += 1;
        let (line, first) = (self.line, start.split_once('\n').map_or(start, |(first, _)| first));
        let cells = match self.delimiter {
            Delimiter::WholeLines => Ok(vec![Cow::Borrowed(first)]),
            _ if self.is_comment(first) => Ok(Vec::new()),
            _ => self.cells(),
        };
        if !self.rest.starts_with('\n') {
            self.skip_to_line_end();
        }
        let text = &start[..start.len() - self.rest.len()];
        self.rest = self.rest.get(1..).unwrap_or_default();
        Some(cells.map(|cells| TextRow { line, text, cells }).map_err(|cause| Refusal::at(line, cause)))
    }
}
