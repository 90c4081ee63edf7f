//! One row of a list, cut into cells.

use std::borrow::Cow;

use super::Irregularity;

/// No real row has more cells than this.
pub const MOST_CELLS: usize = 1_000;

#[derive(Clone, Default)]
pub struct Row<'a> {
    pub line: usize,
    /// The row as written, without the last line end.
    pub text: &'a str,
    /// The cells as written, but for their quotes and escapes. What is not data, such as a comment, has none.
    pub cells: Vec<Cow<'a, str>>,
    /// What was taken off the cells, or why there are none.
    pub remark: Option<Irregularity>,
}

impl<'a> Row<'a> {
    pub fn cell(&self, column: usize) -> &str {
        self.cells.get(column).map_or("", |cell| cell)
    }

    pub fn push(&mut self, cell: impl Into<Cow<'a, str>>) {
        self.cells.push(cell.into());
    }

    /// Returns how many cells hold something.
    pub fn filled(&self) -> usize {
        self.cells.iter().filter(|cell| !is_blank(cell)).count()
    }

    /// Returns the number of columns up to the last that holds something.
    pub fn width(&self) -> usize {
        self.cells.iter().rposition(|cell| !is_blank(cell)).map_or(0, |last| last + 1)
    }
}

pub fn is_blank(text: &str) -> bool {
    text.chars().all(char::is_whitespace)
}

/// Returns the first line, without its end.
pub fn first_line(text: &str) -> &str {
    &text[..text.bytes().position(|byte| byte == b'\n').unwrap_or(text.len())]
}

/// A key may well start with `#` or hold one, so among keys only a line that starts with `# ` is a comment.
pub fn is_comment(line: &str, has_keys: bool) -> bool {
    let line = line.trim_ascii_start();
    let marked = line.strip_prefix("//").or_else(|| line.strip_prefix('#'));
    marked.is_some_and(|rest| {
        !has_keys || rest.trim_start_matches('#').chars().next().is_none_or(char::is_whitespace)
    })
}

/// Splits a line after its leading digits, if it has any.
pub fn split_number(line: &str) -> Option<(&str, &str)> {
    let digits = line.bytes().take_while(u8::is_ascii_digit).count();
    (digits > 0).then(|| line.split_at(digits))
}

/// Tells whether a name has a character that cannot be seen, and that changes its hash.
pub fn has_unseen(name: &str) -> bool {
    !name.bytes().all(|byte| (b' '..=b'~').contains(&byte))
        && name
            .chars()
            .any(|letter| letter.is_control() || matches!(letter, '\u{200b}' | '\u{feff}' | '\u{fffd}'))
}
