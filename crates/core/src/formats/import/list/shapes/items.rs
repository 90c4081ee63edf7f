//! Items with commas between them, on any number of lines: a JSON array, a list from a program, or `a, b, c`.
//!
//! Each item is a row. The fields of an object, or the items of an inner list, are its cells. A JSON parser
//! could not pause in a long array, and would turn the key `1.50` into a number.

use std::borrow::Cow;

use super::escapes::{self, Hex};
use crate::formats::import::list::row::{self, MOST_CELLS, Row};
use crate::formats::import::{Irregularity, Note};

const MARKS: [char; 5] = [',', '，', '、', ';', ' '];
pub const QUOTES: [char; 2] = ['"', '\''];

#[derive(Clone)]
pub struct Items {
    /// What stands between two items on one line.
    pub mark: char,
    /// The names of the objects' fields, in the order in which they first come.
    pub fields: Vec<String>,
    place: Place,
}

#[derive(Clone, Copy, PartialEq)]
enum Place {
    Start,
    WithoutBrackets,
    InBrackets,
    AfterBrackets,
}

impl Items {
    pub fn of(lines: &[&str]) -> Self {
        let first = lines.first().map_or("", |line| line.trim());
        let mark = MARKS.into_iter().find(|&mark| first.contains(mark) && !first.starts_with('['));
        Self { mark: mark.unwrap_or(','), fields: Vec::new(), place: Place::Start }
    }

    /// Passes over what comes before the next item, and tells whether there is one.
    pub fn advance(&mut self, rest: &mut &str) -> Result<bool, Note> {
        loop {
            skip_blanks(rest);
            let (passed, place) = match (self.place, rest.chars().next()) {
                (Place::InBrackets, None) => return Err(Note::OpenBracket),
                (_, None) => return Ok(false),
                (Place::Start, Some('[')) => (1, Place::InBrackets),
                (Place::Start, _) => (0, Place::WithoutBrackets),
                (Place::InBrackets, Some(']')) => (1, Place::AfterBrackets),
                (Place::AfterBrackets, Some(';' | ',')) => (1, Place::AfterBrackets),
                (Place::AfterBrackets, _) => return Err(Note::NotAnItem),
                _ => return Ok(true),
            };
            (*rest, self.place) = (&rest[passed..], place);
        }
    }

    pub fn restarted(&self) -> Self {
        Self { place: Place::Start, ..self.clone() }
    }

    pub fn end(&mut self) {
        self.place = Place::AfterBrackets;
    }

    /// Cuts one item, and passes over the mark after it.
    pub fn cut<'a>(&mut self, rest: &mut &'a str, row: &mut Row<'a>) -> Result<(), Note> {
        let is_enclosed = self.place == Place::InBrackets;
        match rest.as_bytes().first() {
            Some(b'{') if is_enclosed => self.members(rest, '}', row)?,
            Some(b'[') if is_enclosed => self.members(rest, ']', row)?,
            Some(b'(') if is_enclosed => self.members(rest, ')', row)?,
            _ => {
                let cell = value(rest, [self.mark, if is_enclosed { ']' } else { '\n' }], row)?;
                row.cells.push(cell);
            }
        }
        let after = rest.trim_start_matches(|blank| blank != self.mark && matches!(blank, ' ' | '\t'));
        let is_last_in_line = after.is_empty()
            || after.starts_with('\n')
            || is_enclosed && after.starts_with(']')
            || row::is_comment(after, true);
        *rest = after.strip_prefix(self.mark).or(is_last_in_line.then_some(after)).ok_or(Note::NotAnItem)?;
        Ok(())
    }

    fn members<'a>(&mut self, rest: &mut &'a str, closer: char, row: &mut Row<'a>) -> Result<(), Note> {
        *rest = &rest[1..];
        for index in 0..MOST_CELLS {
            skip_blanks(rest);
            if let Some(after) = rest.strip_prefix(closer) {
                *rest = after;
                return Ok(());
            }
            if rest.is_empty() {
                return Err(Note::OpenBracket);
            }
            let column = if closer == '}' { self.field(rest)? } else { index };
            let cell = if rest.starts_with(['{', '[']) {
                skip_nested(rest)?
            } else {
                value(rest, [',', closer], row)?
            };
            row.cells.resize(row.cells.len().max(column + 1), "".into());
            row.cells[column] = cell;
            skip_blanks(rest);
            *rest = rest.strip_prefix(',').unwrap_or(rest);
        }
        Err(Note::NotAnItem)
    }

    /// Reads a field's name and its colon, and returns its column.
    fn field(&mut self, rest: &mut &str) -> Result<usize, Note> {
        let name = value(rest, [':', '}'], &mut Row::default())?;
        *rest = rest.trim_ascii_start().strip_prefix(':').ok_or(Note::NotAnItem)?.trim_ascii_start();
        let column = self.fields.iter().position(|field| *field == name).unwrap_or(self.fields.len());
        if column == self.fields.len() {
            self.fields.push(name.into_owned());
        }
        if column < MOST_CELLS { Ok(column) } else { Err(Note::NotAnItem) }
    }
}

fn skip_blanks(rest: &mut &str) {
    *rest = rest.trim_ascii_start();
    while row::is_comment(rest, true) {
        *rest = rest[row::first_line(rest).len()..].trim_ascii_start();
    }
}

/// Reads a quoted text, or a bare one as it is written. `null` is an empty cell.
fn value<'a>(rest: &mut &'a str, enders: [char; 2], row: &mut Row) -> Result<Cow<'a, str>, Note> {
    // Python marks bytes with `b`, and once marked text with `u`.
    let unmarked = rest.strip_prefix(['b', 'u']).unwrap_or(rest);
    if unmarked.starts_with(QUOTES) {
        let hex = if rest.starts_with('b') { Hex::Byte } else { Hex::Character };
        let escaped;
        (escaped, *rest) = escapes::split_quoted(unmarked)?;
        let text = escapes::unescape(escaped, hex)?;
        if matches!(text, Cow::Owned(_)) {
            row.remark = Some(Irregularity::Escaped);
        }
        return Ok(text);
    }
    let bare;
    (bare, *rest) = rest.split_at(rest.find([enders[0], enders[1], '\n']).unwrap_or(rest.len()));
    let bare = bare.split_once(" # ").map_or(bare, |(before, _)| before).trim();
    Ok(if enders[1] != '\n' && matches!(bare, "null" | "None") { "" } else { bare }.into())
}

/// Passes over an object or a list within an item, which makes an empty cell.
fn skip_nested<'a>(rest: &mut &'a str) -> Result<Cow<'a, str>, Note> {
    let mut depth = 0_usize;
    loop {
        *rest = &rest[rest.find(['"', '\'', '{', '[', '}', ']']).ok_or(Note::OpenBracket)?..];
        if rest.starts_with(QUOTES) {
            *rest = escapes::split_quoted(rest)?.1;
            continue;
        }
        depth = if rest.starts_with(['{', '[']) { depth + 1 } else { depth - 1 };
        *rest = &rest[1..];
        if depth == 0 {
            return Ok("".into());
        }
    }
}
