//! What `uniq -c` prints: a count, one space, and the line that was counted.

use crate::formats::import::Note;
use crate::formats::import::list::row::{self, Row};

/// A number in front may be part of a key, so the counts must be lined up on the right, or sorted.
pub fn fits(lines: &[&str]) -> bool {
    let Some(rows) = lines.iter().map(|line| split(line)).collect::<Option<Vec<_>>>() else { return false };
    let name_start = |line: &str| split(line).map(|(_, name)| line.len() - name.len());
    // The first line often loses its padding when it is copied.
    let padded = lines.iter().find(|line| line.starts_with(' ')).and_then(|line| name_start(line));
    let is_lined_up = padded >= Some(5)
        && lines.iter().all(|line| !line.starts_with(' ') || name_start(line) == padded)
        && lines.iter().skip(1).all(|line| name_start(line) >= padded);
    let counts: Vec<u64> = rows.iter().filter_map(|(count, _)| count.parse().ok()).collect();
    let is_sorted = counts.is_sorted_by(|earlier, later| earlier >= later) && counts.first() > counts.last();
    let is_key = |name: &str| !name.contains(' ') && name.contains([':', '/', '.']);
    is_lined_up || is_sorted && rows.iter().all(|(_, name)| is_key(name))
}

pub fn cut<'a>(line: &'a str, row: &mut Row<'a>) -> Result<(), Note> {
    let (count, name) = split(line).ok_or(Note::NotAnItem)?;
    row.cells.extend([count.into(), name.into()]);
    Ok(())
}

fn split(line: &str) -> Option<(&str, &str)> {
    let (count, rest) = row::split_number(line.trim_start_matches(' '))?;
    Some((count, rest.strip_prefix(' ')?))
}
