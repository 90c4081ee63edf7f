//! The rows of a text, with their line numbers.

use super::row::{self, Row};
use super::shape::Shape;
use super::shapes::{access_log, counted, reply};
use super::{Irregularity, Note, Refusal};

/// Reads one row after another into the same buffer, and goes on after a refusal.
pub struct Rows<'a> {
    pub rest: &'a str,
    pub shape: Shape,
    /// The line with which `rest` starts.
    line: usize,
    has_keys: bool,
    row: Row<'a>,
}

impl<'a> Rows<'a> {
    pub fn new(text: &'a str, shape: Shape, has_keys: bool) -> Self {
        Self { rest: text, shape, line: 1, has_keys, row: Row::default() }
    }

    /// Passes over the first lines, and returns them.
    pub fn skip_lines(&mut self, count: usize) -> &'a str {
        let skipped;
        (skipped, self.rest) =
            self.rest.split_at(self.rest.split_inclusive('\n').take(count).map(str::len).sum());
        self.line += count;
        skipped
    }

    pub fn next_row(&mut self) -> Option<Result<&Row<'a>, Refusal>> {
        self.row.cells.clear();
        self.row.remark = None;
        let cut = if matches!(self.shape, Shape::Items(_)) { self.next_item()? } else { self.next_line()? };
        Some(cut.map(|()| &self.row).map_err(|cause| Refusal::at(self.row.line, cause)))
    }

    fn next_line(&mut self) -> Option<Result<(), Note>> {
        let start = Some(self.rest).filter(|rest| !rest.is_empty())?;
        let (line, row) = (row::first_line(start), &mut self.row);
        let mut length = line.len();
        let cut = match &self.shape {
            Shape::WholeLines => {
                row.push(line);
                Ok(())
            }
            _ if line.is_empty() => Ok(()),
            shape if row::is_comment(line, self.has_keys) && !shape.is_export() => {
                row.remark = Some(Irregularity::Comment);
                Ok(())
            }
            Shape::Separated(separated) => {
                let mut rest = start;
                let cut = separated.cut(&mut rest, self.has_keys, row);
                length = start.len() - rest.len() + row::first_line(rest).len();
                cut
            }
            _ if row::is_blank(line) => Ok(()),
            Shape::Drawn(drawn) => drawn.cut(line, row),
            Shape::Aligned(aligned) => {
                aligned.cut(line, row);
                Ok(())
            }
            Shape::AccessLog => {
                access_log::cut(line, row);
                Ok(())
            }
            Shape::Counted => counted::cut(line, row),
            Shape::Reply => reply::cut(line, start.get(length + 1..).unwrap_or_default(), row),
            Shape::Items(_) => return None,
        };
        (row.line, row.text) = (self.line, &start[..length]);
        self.line += 1 + count_line_ends(&start[line.len()..length]);
        self.rest = start.get(length + 1..).unwrap_or_default();
        Some(cut)
    }

    fn next_item(&mut self) -> Option<Result<(), Note>> {
        let Shape::Items(items) = &mut self.shape else { return None };
        let before = self.rest;
        let found = items.advance(&mut self.rest);
        let (passed, start) = before.split_at(before.len() - self.rest.len());
        // What is missing at the end is missing from the last line that has anything.
        self.line += count_line_ends(if start.is_empty() { passed.trim_end() } else { passed });
        let cut = match found {
            Ok(false) => return None,
            Ok(true) => items.cut(&mut self.rest, &mut self.row),
            Err(cause) => Err(cause),
        };
        let text = &start[..start.len() - self.rest.len()];
        let last_line = self.line + count_line_ends(text.trim_end());
        (self.row.line, self.row.text) = (if cut.is_ok() { self.line } else { last_line }, text);
        self.line += count_line_ends(text);
        if cut.is_err() {
            // Nothing shows where the next item would start.
            items.end();
            self.rest = "";
        }
        Some(cut)
    }
}

fn count_line_ends(text: &str) -> usize {
    text.bytes().filter(|&byte| byte == b'\n').count()
}
