//! A table's rows as names and amounts, with a remark on whatever is odd about them.

use super::irregularities::Irregularities;
use super::layout::Layout;
use super::row::{self, Row};
use super::rows::Rows;
use super::shapes::drawn;
use super::table::Table;
use super::{Delimiter, Irregularity, Kind, Note, Refusal, Remarks, amount_cell, secrets};
use crate::formats::csv;
use crate::pace::Pace;
use crate::scenario::Fault;
use crate::scenario::limits::Limit;

/// The clock is read after this much text, however it is divided into rows.
const CHUNK_BYTES: usize = 1 << 13;
/// No real row is longer than this, and checking one takes time.
const LONGEST_ROW: usize = 1 << 18;
const TOTALS: [&str; 7] = ["total", "totals", "sum", "grand total", "合计", "总计", "总和"];

pub struct Entry<'a> {
    pub line: usize,
    pub name: &'a str,
    pub amount: Option<f64>,
}

pub type EntrySink<'a> = &'a mut dyn FnMut(Entry, &mut Irregularities) -> Result<(), Note>;

pub async fn read(
    text: &str,
    table: &Table<'_>,
    layout: &Layout,
    remarks: &mut Remarks,
    take: EntrySink<'_>,
    pace: &Pace,
) -> Result<(), Refusal> {
    let (delimiter, irregularities) = (table.shape.delimiter(), Irregularities::default());
    let mut reader =
        RowReader { table, layout, delimiter, take, irregularities, count: 0, sum: 0.0, total: None };
    let mut rows = Rows::new(text, table.shape.restarted(), layout.kind == Kind::Keys);
    for (line, skipped) in (1..).zip(rows.skip_lines(table.last_heading()).lines()) {
        let is_heading = table.titles.iter().chain(&table.header).any(|row| row.line == line);
        if !is_heading && row::is_comment(skipped, false) {
            reader.irregularities.note(Irregularity::Comment, line);
        }
    }
    let mut next_pause = text.len();
    while let Some(row) = rows.next_row() {
        let row = row?;
        reader.row(row).map_err(|cause| Refusal::at(row.line, cause))?;
        if rows.rest.len() <= next_pause {
            next_pause = rows.rest.len().saturating_sub(CHUNK_BYTES);
            pace.tick(text.len() - rows.rest.len(), text.len()).await;
        }
    }
    if let Some((line, ..)) = reader.total {
        reader.irregularities.note(Irregularity::Total, line);
    }
    reader.irregularities.report(remarks);
    if reader.count == 0 { Err(Refusal::at(table.last_heading(), Note::NoRows)) } else { Ok(()) }
}

struct RowReader<'a> {
    table: &'a Table<'a>,
    layout: &'a Layout,
    delimiter: Delimiter,
    take: EntrySink<'a>,
    irregularities: Irregularities,
    count: usize,
    sum: f64,
    /// A row that adds up the others. It is data after all if another follows.
    total: Option<(usize, String, f64)>,
}

impl RowReader<'_> {
    fn row(&mut self, row: &Row) -> Result<(), Note> {
        let (layout, line) = (self.layout, row.line);
        if let Some(irregularity) = row.remark {
            self.irregularities.note(irregularity, line);
        }
        let name = row.cell(layout.name.unwrap_or(0));
        if row.cells.is_empty() || !self.is_data(row, name)? {
            return Ok(());
        }
        if row.cells.iter().skip(layout.width).any(|cell| !row::is_blank(cell)) {
            return Err(if self.table.labels.len() > 1 {
                Note::MoreCells(layout.width)
            } else {
                Note::Unlabelled
            });
        }
        // Without other cells to confirm it, a quote that closes on a later line is more likely two stray ones.
        if row.remark == Some(Irregularity::SpansLines) && row.cells.len() == 1 {
            return Err(Note::OpenQuote);
        }
        let amount = match layout.amount {
            Some(column) => amount_cell::check(row.cell(column), layout, self.delimiter, &mut |odd| {
                self.irregularities.note(odd, line)
            })?,
            None => (self.delimiter == Delimiter::AccessLog).then_some(1.0),
        };
        if let Some((line, name, amount)) = self.total.take() {
            self.give(line, &name, Some(amount))?;
        }
        if let Some(amount) = amount.filter(|_| is_total(name) && !self.table.shape.is_all_data()) {
            if self.count > 0 && (amount - self.sum).abs() <= self.sum * 1e-6 {
                self.total = Some((line, name.to_owned(), amount));
                return Ok(());
            }
            self.irregularities.note(Irregularity::NotATotal, line);
        }
        let name = self.unwrapped(name, row);
        match layout
            .port
            .map(|column| row.cell(column).trim())
            .filter(|port| !port.is_empty() && !row::is_blank(name))
        {
            Some(port) => self.give(line, &with_port(name.trim(), port)?, amount),
            None if layout.has_endpoints => self.give_endpoints(line, name, amount),
            None => self.give(line, name, amount),
        }
    }

    fn is_data(&mut self, row: &Row, name: &str) -> Result<bool, Note> {
        if self.table.shape.is_export() {
            // A plan has rows for ranges and for absent servers too.
            return Ok(!name.is_empty());
        }
        let has_header = self.table.header.is_some();
        let is_exact = matches!(self.delimiter, Delimiter::WholeLines | Delimiter::Reply | Delimiter::Items);
        let is_blank =
            row.cells.iter().all(|cell| if is_exact { cell.is_empty() } else { row::is_blank(cell) });
        if is_blank
            || has_header && self.count == 0 && self.delimiter != Delimiter::Drawn && drawn::is_rule(row.text)
        {
            return Ok(false);
        }
        if row.text.len() > LONGEST_ROW {
            return Err(Fault::PastLimit { limit: Limit::NameBytes, found: None }.into());
        }
        let has_columns = self.table.labels.len() > 1 || self.layout.width == usize::MAX;
        let is_login = self.layout.kind == Kind::Keys && secrets::is_url_with_login(name);
        if is_login || secrets::sets_a_password(if has_columns { name } else { row.text }) {
            self.irregularities.note(Irregularity::Password, row.line);
        } else if has_header && is_row_count(row.text) {
            self.irregularities.note(Irregularity::Outside, row.line);
        } else {
            return Ok(true);
        }
        Ok(false)
    }

    /// Returns a name without the marks that only present it.
    fn unwrapped<'a>(&mut self, name: &'a str, row: &Row) -> &'a str {
        if self.delimiter == Delimiter::OneColumn
            && row.text.trim_end().ends_with('"')
            && !row.text.ends_with(name)
        {
            self.irregularities.note(Irregularity::Quoted, row.line);
        }
        let (bare, irregularity) = match self.layout.wrapper {
            Some(mark) => (
                name.trim()
                    .strip_prefix(mark)
                    .and_then(|rest| rest.strip_suffix(mark))
                    .filter(|bare| !bare.contains(mark)),
                Irregularity::Quoted,
            ),
            None if self.table.shape.is_export() => (csv::unguarded(name), Irregularity::Guarded),
            None => return name,
        };
        bare.inspect(|_| self.irregularities.note(irregularity, row.line)).unwrap_or(name)
    }

    fn give_endpoints(&mut self, line: usize, cell: &str, amount: Option<f64>) -> Result<(), Note> {
        if cell.starts_with('<') {
            self.irregularities.note(Irregularity::NoEndpoints, line);
            Ok(())
        } else if cell.ends_with("more...") {
            Err(Note::CutShort)
        } else if self.count > 0 {
            Err(Note::SeveralServices)
        } else {
            cell.split(',').try_for_each(|address| self.give(line, address, amount))
        }
    }

    fn give(&mut self, line: usize, name: &str, amount: Option<f64>) -> Result<(), Note> {
        Limit::NameBytes.check(name.len() as u64)?;
        self.count += 1;
        self.sum += amount.unwrap_or(0.0);
        (self.take)(Entry { line, name, amount }, &mut self.irregularities)
    }
}

fn is_total(name: &str) -> bool {
    // Most keys end in a digit, which is quick to see.
    !name.as_bytes().last().is_some_and(u8::is_ascii_digit)
        && TOTALS.iter().any(|word| name.trim().trim_end_matches([':', '：']).eq_ignore_ascii_case(word))
}

/// Recognises psql's `(3 rows)`.
fn is_row_count(text: &str) -> bool {
    text.strip_prefix('(')
        .and_then(row::split_number)
        .is_some_and(|(_, rest)| matches!(rest, " row)" | " rows)" | " 行记录)"))
}

fn with_port(host: &str, port: &str) -> Result<String, Note> {
    port.parse::<u16>().map_err(|_| Fault::out_of_range(port, 0, u16::MAX))?;
    let is_bare_ipv6 = host.matches(':').count() > 1 && !host.contains(['[', '@']);
    Ok(if is_bare_ipv6 { format!("[{host}]:{port}") } else { format!("{host}:{port}") })
}
