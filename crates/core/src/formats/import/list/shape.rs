//! How a table is cut into cells, and where its data starts. Only its first rows decide.

use super::rows::{Rows, TextRow};
use super::{Choices, Delimiter, Kind, amount, header, server_names, tidy};

const SAMPLE_BYTES: usize = 1 << 16;
const SAMPLE_ROWS: usize = 200;
/// A header is looked for among this many rows.
const HEADER_ROWS: usize = 30;

pub struct TableShape<'a> {
    pub delimiter: Delimiter,
    /// Rows that are neither the header nor data.
    pub titles: Vec<TextRow<'a>>,
    pub header: Option<TextRow<'a>>,
    /// The first rows of data.
    pub sample: Vec<TextRow<'a>>,
}

impl<'a> TableShape<'a> {
    pub fn of(text: &'a str, choices: &Choices) -> Self {
        let declared = declared_delimiter(text).filter(|_| choices.delimiter != Some(Delimiter::WholeLines));
        let given = choices.delimiter.or(declared);
        let candidates = Delimiter::ALL
            .into_iter()
            .filter(|&delimiter| given.map_or(delimiter.splits(), |given| given == delimiter));
        let samples: Vec<_> = candidates.map(|delimiter| (delimiter, sample(text, delimiter))).collect();
        let best = |score: &dyn Fn(Delimiter, &[TextRow]) -> usize| {
            let scored = samples.iter().rev().map(|(delimiter, rows)| (*delimiter, score(*delimiter, rows)));
            scored
                .max_by_key(|&(_, score)| score)
                .filter(|&(_, score)| score > 0)
                .map(|(delimiter, _)| delimiter)
        };
        let delimiter = given
            .or_else(|| best(&|delimiter, rows| find_header(delimiter, rows).map_or(0, |(_, words)| words)))
            .or_else(|| best(&|delimiter, rows| fit(delimiter, rows, choices.kind)))
            .unwrap_or(Delimiter::OneColumn);

        let mut rows = sample(text, delimiter);
        let declarations = usize::from(declared.is_some() && !rows.is_empty());
        let mut titles: Vec<TextRow> = rows.drain(..declarations).collect();
        let (title_rows, has_header) = match choices.header {
            Some(false) => (0, false),
            None if delimiter == Delimiter::WholeLines => (0, false),
            chosen => {
                match find_header(delimiter, &rows).map(|(index, _)| index).or_else(|| lone_header(&rows)) {
                    Some(index) => (index, true),
                    None => (count_titles(&rows), chosen.is_some()),
                }
            }
        };
        titles.extend(rows.drain(..title_rows));
        let header = (has_header && !rows.is_empty()).then(|| rows.remove(0));
        Self { delimiter, titles, header, sample: rows }
    }
}

/// Reads Excel's `sep=;` on the first line.
fn declared_delimiter(text: &str) -> Option<Delimiter> {
    let line = tidy::head(text, 200).trim_start_matches('\n').lines().next()?.trim_matches('"');
    let mark = line.get(4..).filter(|_| line[..4].eq_ignore_ascii_case("sep="))?;
    Delimiter::ALL.into_iter().find(|delimiter| mark.starts_with(delimiter.mark()))
}

fn sample(text: &str, delimiter: Delimiter) -> Vec<TextRow<'_>> {
    let head = tidy::head(text, SAMPLE_BYTES);
    let whole_lines = &head[..head.rfind('\n').map_or(head.len(), |end| end + 1)];
    let rows = Rows::new(whole_lines, delimiter, false);
    rows.filter(|row| row.as_ref().map_or(true, |row| row.filled() > 0)).take(SAMPLE_ROWS).flatten().collect()
}

/// Finds a header of several cells. Returns its row, and how many known words it has.
fn find_header(delimiter: Delimiter, rows: &[TextRow]) -> Option<(usize, usize)> {
    let scored = rows.iter().take(HEADER_ROWS).enumerate().filter_map(|(index, row)| {
        let words = header::roles(row).iter().flatten().count();
        // One word is little to go by: "Server list" is a title.
        let is_widest =
            delimiter != Delimiter::Spaces && rows[..index].iter().all(|above| above.filled() < row.filled());
        let is_above_data =
            || rows[..index].iter().filter(|above| is_pair(above)).count() < 3 || follows_a_gap(rows, index);
        (row.filled() > 1 && (words > 1 && is_above_data() || words == 1 && is_widest))
            .then_some((index, words))
    });
    scored.rev().max_by_key(|&(_, words)| words.min(2))
}

/// Finds a header of one word, which only a title or a gap may come before.
fn lone_header(rows: &[TextRow]) -> Option<usize> {
    let titles = count_titles(rows);
    (0..rows.len().min(6)).find(|&index| {
        let row = &rows[index];
        (index <= titles || follows_a_gap(rows, index))
            && row.filled() == 1
            && header::role(row.cell(0)).is_some()
    })
}

fn follows_a_gap(rows: &[TextRow], index: usize) -> bool {
    index > 0 && rows.get(index).is_some_and(|row| row.line > rows[index - 1].line + 1)
}

/// Tells whether a row is a name and a number.
fn is_pair(row: &TextRow) -> bool {
    row.filled() == 2 && amount::read(row.cell(1)).is_some()
}

/// Scores how well a delimiter explains rows without a header. The score is 0 if it is more likely a part of
/// the names.
fn fit(delimiter: Delimiter, rows: &[TextRow], kind: Option<Kind>) -> usize {
    let count = |test: &dyn Fn(&TextRow) -> bool| rows.iter().filter(|row| test(row)).count();
    let (pairs, split) = (count(&is_pair), count(&|row| row.cells.len() > 1));
    let weighted_servers =
        count(&|row| is_pair(row) && (kind.is_some() || server_names::is_like_a_server(row.cell(0))));
    let has_servers = kind != Some(Kind::Keys) && weighted_servers > 0;
    let is_likely = match delimiter {
        Delimiter::Spaces => has_servers,
        Delimiter::Bar => false,
        Delimiter::WideComma => has_servers || pairs * 2 >= rows.len(),
        _ => has_servers || pairs * 2 >= rows.len() || split * 4 >= rows.len() * 3,
    };
    if is_likely { pairs * SAMPLE_ROWS + split } else { 0 }
}

/// Counts the rows at the top that read as prose where the rest do not.
fn count_titles(rows: &[TextRow]) -> usize {
    let is_heading = |row: &TextRow| {
        let text = row.cell(0).trim();
        text.ends_with([':', '：']) || ["列表", "清单"].iter().any(|word| text.ends_with(word))
    };
    let is_prose = |row: &TextRow| {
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
