//! Columns that are lined up with spaces, as kubectl, docker and `column -t` print them.
//!
//! Two spaces end a cell, since one may be part of it.

use super::drawn::is_rule;
use crate::formats::import::list::header;
use crate::formats::import::list::row::{MOST_CELLS, Row};

#[derive(Clone)]
pub struct Aligned {
    /// The first row is in capitals, or has a rule under it.
    pub has_header: bool,
    /// Where the cells of the first row start, in characters.
    starts: Vec<usize>,
}

impl Aligned {
    pub fn of(lines: &[&str]) -> Self {
        let first = lines.first().copied().unwrap_or_default();
        let is_capitals = |(_, cell): (usize, &str)| {
            cell.starts_with(|first: char| first.is_ascii_uppercase())
                && !cell.contains(|letter: char| letter.is_lowercase() || letter.is_ascii_digit())
        };
        Self {
            has_header: pieces(first).all(is_capitals) || lines.get(1).is_some_and(|line| is_rule(line)),
            starts: pieces(first).map(|(start, _)| first[..start].chars().count()).collect(),
        }
    }

    pub fn fits(&self, lines: &[&str]) -> bool {
        let columns = self.starts.len();
        let is_cut = |line: &&str| pieces(line).count() > 1 && !line.contains('\t');
        if columns < 2 || lines.len() < 2 || !lines.iter().all(is_cut) {
            return false;
        }
        // Where every row has as many words, any run of spaces will do as the separator.
        let words = |line: &str| line.split_whitespace().count();
        let has_spaces_in_cells = lines.iter().any(|line| words(line) != words(lines[0]));
        let is_named = pieces(lines[0]).any(|(_, cell)| header::role(cell).is_some());
        let is_grid = lines.iter().all(|line| Self::of(&[line]).starts == self.starts);
        let is_padded_csv = pieces(lines[0])
            .any(|(_, cell)| cell.ends_with([',', ';', '|']) || cell.starts_with([',', ';', '|', '#']));
        !is_padded_csv && (self.has_header || is_named && has_spaces_in_cells || columns > 2 && is_grid)
    }

    pub fn cut<'a>(&self, line: &'a str, row: &mut Row<'a>) {
        if is_rule(line) {
            return;
        }
        row.cells.extend(pieces(line).map(|(_, cell)| cell.into()));
        if row.cells.len() == self.starts.len() {
            return;
        }
        // A cell is empty or has two spaces in it, so each piece goes by its place.
        row.cells.clear();
        let (mut cell_start, mut passed, mut characters) = (0, 0, 0);
        for (start, piece) in pieces(line) {
            let end = start + piece.len();
            characters += line[passed..start].chars().count();
            let column = self.column_of(characters, piece.chars().count());
            (passed, cell_start) = (start, if column < row.cells.len() { cell_start } else { start });
            row.cells.resize(row.cells.len().max(column + 1), "".into());
            if let Some(last) = row.cells.last_mut() {
                *last = line[cell_start..end].into();
            }
        }
    }

    /// The middle of a piece decides, since numbers may be lined up on the right.
    fn column_of(&self, start: usize, length: usize) -> usize {
        let place = if self.starts.contains(&start) { start } else { start + length / 2 };
        self.starts.partition_point(|&column| column <= place).saturating_sub(1)
    }
}

/// Returns the runs of text between gaps, each with the byte at which it starts.
fn pieces(line: &str) -> impl Iterator<Item = (usize, &str)> {
    let mut passed = 0;
    let next = move || {
        let rest = line[passed..].trim_start_matches(' ');
        let start = line.len() - rest.len();
        let length = rest.as_bytes().windows(2).position(|pair| pair == b"  ").unwrap_or(rest.len());
        passed = start + length;
        (length > 0).then(|| (start, rest[..length].trim_end_matches(' ')))
    };
    std::iter::from_fn(next).take(MOST_CELLS)
}
