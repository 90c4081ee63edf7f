//! A text's shape, its header and its first rows of data. Only the start of the text decides.

use super::heading::{self, find_header, is_pair};
use super::row::{self, Row};
use super::rows::Rows;
use super::shape::Shape;
use super::shapes::export;
use super::shapes::separated::Separated;
use super::{Choices, Delimiter, Kind, server_names};
use crate::formats::import::head;

const SAMPLE_BYTES: usize = 1 << 16;
const SAMPLE_ROWS: usize = 200;
/// So many titles may stand above what a tool has printed.
const MOST_TITLES: usize = 2;

pub struct Table<'a> {
    pub shape: Shape,
    /// Rows that are neither the header nor data.
    pub titles: Vec<Row<'a>>,
    pub header: Option<Row<'a>>,
    /// The names of the columns, from the header or from the shape.
    pub labels: Vec<String>,
    /// The first rows of data.
    pub sample: Vec<Row<'a>>,
}

impl<'a> Table<'a> {
    pub fn of(text: &'a str, choices: &Choices) -> Self {
        let text = start_of(text);
        let declared = declared_delimiter(text).filter(|_| choices.delimiter != Some(Delimiter::WholeLines));
        let (shape, mut titles) = shape_of(text, choices.delimiter.or(declared), choices.kind);
        let mut rows = Rows::new(text, shape, false);
        rows.skip_lines(titles.last().map_or(0, |title| title.line));
        let mut sample = sample(&mut rows);
        let shape = rows.shape;
        titles.extend(sample.drain(..usize::from(declared.is_some()).min(sample.len())));
        let (title_rows, has_header) = heading::find(&shape, &sample, choices.header);
        titles.extend(sample.drain(..title_rows));
        let header = (has_header && !sample.is_empty()).then(|| sample.remove(0));
        let cells = |row: &Row| row.cells[..row.width()].iter().map(|cell| cell.trim().to_owned()).collect();
        let labels = header.as_ref().map_or_else(|| shape.fields(), cells);
        Self { shape, titles, header, labels, sample }
    }

    /// Returns the last line of the titles and the header.
    pub fn last_heading(&self) -> usize {
        self.header.as_ref().or(self.titles.last()).map_or(0, |row| row.line + row.text.matches('\n').count())
    }

    /// Returns the first cells of a column.
    pub fn column(&self, column: usize) -> impl Iterator<Item = &str> {
        self.sample.iter().map(move |row| row.cell(column))
    }
}

/// Returns whole lines, unless the first is very long.
fn start_of(text: &str) -> &str {
    let start = head(text, SAMPLE_BYTES);
    start.rfind('\n').map(|end| &start[..=end]).filter(|lines| !row::is_blank(lines)).unwrap_or(start)
}

/// Reads Excel's `sep=;` on the first line.
fn declared_delimiter(text: &str) -> Option<Delimiter> {
    let line = head(text, 200).trim_start_matches('\n').lines().next()?.trim_matches('"');
    let mark = line.get(4..).filter(|_| line[..4].eq_ignore_ascii_case("sep="))?;
    Delimiter::ALL.into_iter().find(|delimiter| delimiter.has_mark() && mark.starts_with(delimiter.mark()))
}

/// Returns the shape, and the titles that had to be passed over to see it.
fn shape_of(text: &str, given: Option<Delimiter>, kind: Option<Kind>) -> (Shape, Vec<Row<'_>>) {
    if let Some(delimiter) = export::delimiter_of(text).filter(|&own| given.is_none_or(|given| given == own))
    {
        return (Shape::Separated(Separated { delimiter, has_bullets: false, is_export: true }), Vec::new());
    }
    let mut rows = sample(&mut Rows::new(text, Shape::WholeLines, false));
    rows.retain(|row| !row::is_comment(row.text, false));
    let lines: Vec<&str> = rows.iter().map(|row| row.text).collect();
    let titles =
        (0..MOST_TITLES.min(rows.len())).take_while(|&index| heading::is_caption(&rows, index)).count();
    let printed = (0..=titles).find_map(|titles| Some((Shape::printed(&lines[titles..])?, titles)));
    if let Some((shape, titles)) =
        printed.filter(|(shape, _)| given.is_none_or(|given| given == shape.delimiter()))
    {
        return (shape, rows[..titles].to_vec());
    }
    let delimiter = given.or_else(|| best_mark(text, &lines, kind)).unwrap_or(Delimiter::OneColumn);
    (Shape::with(delimiter, &lines), Vec::new())
}

/// Returns the mark that gives the best header, or else the best rows.
fn best_mark(text: &str, lines: &[&str], kind: Option<Kind>) -> Option<Delimiter> {
    let cut = |delimiter| (delimiter, sample(&mut Rows::new(text, Shape::with(delimiter, lines), false)));
    let samples: Vec<_> =
        Delimiter::ALL.into_iter().filter(|delimiter| delimiter.has_mark()).map(cut).collect();
    let best = |score: &dyn Fn(Delimiter, &[Row]) -> usize| {
        let scored = samples.iter().rev().map(|(delimiter, rows)| (*delimiter, score(*delimiter, rows)));
        scored.max_by_key(|&(_, score)| score).filter(|&(_, score)| score > 0).map(|(delimiter, _)| delimiter)
    };
    best(&|delimiter, rows| find_header(delimiter, rows).map_or(0, |(_, words)| words))
        .or_else(|| best(&|delimiter, rows| fit(delimiter, rows, kind)))
}

fn sample<'a>(rows: &mut Rows<'a>) -> Vec<Row<'a>> {
    let (mut sample, mut refused) = (Vec::new(), 0);
    while sample.len() + refused < SAMPLE_ROWS {
        match rows.next_row() {
            Some(Ok(row)) => sample.extend((row.filled() > 0).then(|| row.clone())),
            Some(Err(_)) => refused += 1,
            None => break,
        }
    }
    sample
}

/// Scores how well a delimiter explains rows without a header. The score is 0 if it is more likely a part of
/// the names.
fn fit(delimiter: Delimiter, rows: &[Row], kind: Option<Kind>) -> usize {
    let count = |test: &dyn Fn(&Row) -> bool| rows.iter().filter(|row| test(row)).count();
    let (pairs, split) = (count(&is_pair), count(&|row| row.cells.len() > 1));
    let weighted_servers =
        count(&|row| is_pair(row) && (kind.is_some() || server_names::is_like_a_server(row.cell(0))));
    let has_servers = kind != Some(Kind::Keys) && weighted_servers > 0;
    // `user:1001 1520` is a key and its requests, but `iphone 15` is a key.
    let counted_keys = count(&|row| is_pair(row) && row.cell(0).contains([':', '/']));
    let is_likely = match delimiter {
        Delimiter::Spaces | Delimiter::Bar => has_servers || rows.len() > 1 && counted_keys == rows.len(),
        Delimiter::WideComma => has_servers || pairs * 2 >= rows.len(),
        _ => has_servers || pairs * 2 >= rows.len() || split * 4 >= rows.len() * 3,
    };
    if is_likely { pairs * SAMPLE_ROWS + split } else { 0 }
}
