//! Tables with lines drawn in them, as Markdown, psql, mysql and sqlite3 have.

use crate::formats::import::list::row::{MOST_CELLS, Row};
use crate::formats::import::{Irregularity, Note};

const BARS: [char; 4] = ['|', '│', '┃', '║'];
/// A table starts within this many lines. A query or a title may come before it.
const LEADING_LINES: usize = 12;

#[derive(Clone, Default)]
pub struct Drawn {
    /// A rule sets the first row apart.
    pub has_header: bool,
    pub is_markdown: bool,
    /// psql draws no bar if there is only one column.
    has_bars: bool,
    has_border: bool,
    /// Each bar has spaces around it, so a bar without them is part of a cell.
    is_padded: bool,
    /// The width of a table without a border, in whose last place psql marks a cell that goes on.
    width: Option<usize>,
}

impl Drawn {
    pub fn find(lines: &[&str]) -> Option<Self> {
        let rule = lines.iter().take(LEADING_LINES).position(|line| is_rule(line));
        let is_row = |index: &usize| {
            lines
                .get(*index)
                .is_some_and(|line| line.contains(BARS) && !is_rule(line) && !line.ends_with(';'))
        };
        let Some(rule) = rule else { return is_grid(lines).then(|| Self::like(lines[0])) };
        if let Some(header) = rule.checked_sub(1).filter(is_row) {
            let is_markdown = lines[rule].contains('|') && !lines[rule].contains('+');
            let table = Self::like(lines[header]);
            let width = (!is_markdown && !table.has_border).then(|| lines[rule].chars().count());
            return Some(Self {
                has_header: true,
                is_markdown,
                is_padded: table.is_padded && !is_markdown,
                width,
                ..table
            });
        }
        if is_row(&(rule + 1)) {
            let has_header = lines.get(rule + 2).is_some_and(|line| is_rule(line)) && is_row(&(rule + 3));
            return Some(Self { has_header, ..Self::like(lines[rule + 1]) });
        }
        let is_indented = |index: usize| lines.get(index).is_some_and(|line| line.starts_with(' '));
        let is_one_column = rule > 0 && is_indented(rule + 1) && lines[rule].bytes().all(|byte| byte == b'-');
        (is_one_column && is_indented(rule - 1)).then(|| Self {
            has_header: true,
            width: Some(lines[rule].len()),
            ..Self::default()
        })
    }

    /// Takes the style of one row for that of the table.
    pub fn like(line: &str) -> Self {
        Self {
            has_bars: true,
            has_border: line.trim_start().starts_with(BARS),
            is_padded: line.match_indices(BARS).all(|(at, bar)| is_spaced(line, at, bar)),
            ..Self::default()
        }
    }

    pub fn cut<'a>(&self, line: &'a str, row: &mut Row<'a>) -> Result<(), Note> {
        let inside = match self {
            Self { has_border: true, .. } => {
                line.trim().strip_prefix(BARS).map(|rest| rest.strip_suffix(BARS).unwrap_or(rest))
            }
            Self { has_bars: true, .. } => {
                Some(line).filter(|line| line.contains(BARS) && !line.ends_with(';') || line.starts_with(' '))
            }
            _ => Some(line).filter(|line| line.starts_with(' ')),
        };
        // A rule has no padding, so `| --- |` is data unless the table is Markdown's.
        if is_rule(line) && (self.is_markdown || !inside.is_some_and(|inside| inside.starts_with(' '))) {
            return Ok(());
        }
        let Some(inside) = inside else {
            row.remark = Some(Irregularity::Outside);
            return Ok(());
        };
        let is_marked = |width| line.contains("+|") || line.ends_with('+') && line.chars().count() == width;
        if self.width.is_some_and(is_marked) {
            return Err(Note::WrappedCell);
        }
        let mut start = 0;
        for (at, bar) in inside.match_indices(BARS).filter(|_| self.has_bars).take(MOST_CELLS) {
            let is_escaped = self.is_markdown && inside[..at].ends_with('\\');
            if !is_escaped && (!self.is_padded || is_spaced(inside, at, bar)) {
                self.push(&inside[start..at], row);
                start = at + bar.len();
            }
        }
        self.push(&inside[start..], row);
        Ok(())
    }

    fn push<'a>(&self, cell: &'a str, row: &mut Row<'a>) {
        if self.is_markdown && cell.contains("\\|") {
            row.remark = Some(Irregularity::Escaped);
            row.push(cell.replace("\\|", "|"));
        } else {
            row.push(cell);
        }
    }
}

pub fn is_rule(line: &str) -> bool {
    let is_drawing = |letter: char| ('─'..='╿').contains(&letter);
    let is_stroke = |letter: char| matches!(letter, '-' | '=' | '─' | '━' | '═');
    line.len() > 2
        && line
            .chars()
            .all(|letter| is_stroke(letter) || is_drawing(letter) || matches!(letter, '+' | '|' | ':' | ' '))
        && line.contains(is_stroke)
}

fn is_spaced(line: &str, at: usize, bar: &str) -> bool {
    [line[..at].chars().next_back(), line[at + bar.len()..].chars().next()]
        .iter()
        .all(|side| side.is_none_or(|side| side == ' '))
}

/// Recognises rows without rules, which have a border or have their first bars in line.
fn is_grid(lines: &[&str]) -> bool {
    let has_border = |line: &&str| line.starts_with(BARS) && line.trim_end().ends_with(BARS);
    let first_bar = |line: &str| line.find(" | ").map(|at| line[..at].chars().count());
    let is_in_line = |line: &&str| first_bar(line).is_some() && first_bar(line) == first_bar(lines[0]);
    lines.len() > 1 && (lines.iter().all(has_border) || lines.iter().all(is_in_line))
}
