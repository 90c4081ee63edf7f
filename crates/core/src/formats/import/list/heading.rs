//! Which of a table's first rows are its titles and its header.

use super::row::Row;
use super::shape::Shape;
use super::shapes::bullets;
use super::{Delimiter, amount, header, server_names};

/// A header is looked for among this many rows.
const HEADER_ROWS: usize = 30;

/// Returns how many rows are titles, and whether a header follows them.
pub fn find(shape: &Shape, rows: &[Row], chosen: Option<bool>) -> (usize, bool) {
    let found = || find_header(shape.delimiter(), rows).map(|(index, _)| index).or_else(|| lone_header(rows));
    match (shape, chosen) {
        (_, Some(false)) | (Shape::WholeLines, None) => (0, false),
        _ if shape.is_all_data() => (0, false),
        _ if shape.marks_header() => (0, true),
        _ if shape.has_bullets() => {
            (rows.iter().take_while(|row| bullets::strip(row.text).is_none()).count(), false)
        }
        _ => found().map_or_else(|| (count_titles(rows), chosen.is_some()), |index| (index, true)),
    }
}

/// Tells whether a line introduces what follows, with a colon or with a gap.
pub fn is_caption(lines: &[Row], index: usize) -> bool {
    let text = lines[index].text.trim();
    header::is_title(text)
        && (text.ends_with([':', '：'])
            || follows_a_gap(lines, index + 1) && (text.contains(' ') || !text.is_ascii()))
}

/// Finds a header of several cells. Returns its row, and how many known words it has.
pub fn find_header(delimiter: Delimiter, rows: &[Row]) -> Option<(usize, usize)> {
    let scored = rows.iter().take(HEADER_ROWS).enumerate().filter_map(|(index, row)| {
        let words = header::roles(&row.cells).iter().flatten().count();
        // One word is little to go by: "Server list" is a title.
        let is_widest =
            delimiter != Delimiter::Spaces && rows[..index].iter().all(|above| above.filled() < row.filled());
        let is_above_data =
            || rows[..index].iter().filter(|above| is_pair(above)).count() < 3 || follows_a_gap(rows, index);
        // A sentence or a line of code may have such words in it too.
        let is_labels = row.cells.iter().all(|cell| header::is_label(cell))
            && (delimiter != Delimiter::Spaces
                || words * 2 > row.filled()
                || index + 1 < rows.len()
                    && rows[index..].iter().all(|below| below.filled() == row.filled()));
        (row.filled() > 1 && is_labels && (words > 1 && is_above_data() || words == 1 && is_widest))
            .then_some((index, words))
    });
    scored.rev().max_by_key(|&(_, words)| words.min(2))
}

/// Finds a header of one word, which only a title or a gap may come before.
fn lone_header(rows: &[Row]) -> Option<usize> {
    let titles = count_titles(rows);
    (0..rows.len().min(6)).find(|&index| {
        let row = &rows[index];
        (index <= titles || follows_a_gap(rows, index))
            && row.filled() == 1
            && !row.cell(0).trim().ends_with([':', '：'])
            && header::role(row.cell(0)).is_some()
    })
}

fn follows_a_gap(rows: &[Row], index: usize) -> bool {
    index > 0 && rows.get(index).is_some_and(|row| row.line > rows[index - 1].line + 1)
}

/// Tells whether a row is a name and a number.
pub fn is_pair(row: &Row) -> bool {
    row.filled() == 2 && amount::read(row.cell(1)).is_some()
}

/// Counts the rows at the top that read as prose where the rest do not.
fn count_titles(rows: &[Row]) -> usize {
    let is_heading = |row: &Row| {
        let text = row.cell(0).trim();
        text.ends_with([':', '：']) || ["列表", "清单"].iter().any(|word| text.ends_with(word))
    };
    let is_prose = |row: &Row| {
        !is_pair(row)
            && (is_heading(row)
                || row.cell(0).trim().contains(' ')
                || row.filled() > 2 && row.text.contains(' '))
    };
    let count = rows.iter().take(5).take_while(|row| is_prose(row)).count();
    let data = &rows[count..];
    if data.is_empty() || data.iter().any(is_prose) {
        return 0;
    }
    let is_table = data.iter().all(|row| is_pair(row) || server_names::is_like_a_server(row.cell(0)));
    if is_table || follows_a_gap(rows, count) || rows[..count].last().is_some_and(is_heading) {
        count
    } else {
        0
    }
}
