//! A table's rows as names and amounts, with a remark on whatever is odd about them.

use super::amount::{self, Amount};
use super::layout::TableLayout;
use super::rows::{Rows, TextRow};
use super::{DecimalMark, Delimiter, Irregularity, Kind, Note, Refusal, Remarks, secrets, server_names};
use crate::pace::Pace;
use crate::scenario::limits::Limit;
use crate::scenario::{Fault, WEIGHTS, excerpt};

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

/// Each kind of irregularity, with its first line and the number of later lines that have it.
#[derive(Default)]
pub struct Irregularities(Vec<(Irregularity, usize, usize)>);

impl Irregularities {
    pub fn note(&mut self, irregularity: Irregularity, line: usize) {
        match self.0.iter_mut().find(|(other, ..)| *other == irregularity) {
            Some((.., more)) => *more += 1,
            None => self.0.push((irregularity, line, 0)),
        }
    }

    fn report(self, remarks: &mut Remarks) {
        for (irregularity, line, more) in self.0 {
            remarks.add(irregularity.bearing(), line, Note::Odd { irregularity, more });
        }
    }
}

pub type EntrySink<'a> = &'a mut dyn FnMut(Entry, &mut Irregularities) -> Result<(), Note>;

pub async fn read(
    text: &str,
    layout: &TableLayout,
    remarks: &mut Remarks,
    take: EntrySink<'_>,
    pace: &Pace,
) -> Result<(), Refusal> {
    let mut rows = Rows::new(text, layout.delimiter, layout.kind == Kind::Keys);
    let mut reader = RowReader {
        layout,
        take,
        irregularities: Irregularities::default(),
        count: 0,
        sum: 0.0,
        total: None,
    };
    let mut next_pause = text.len();
    while let Some(row) = rows.next() {
        let line = row.as_ref().map_or_else(|refusal| refusal.line, |row| row.line);
        if line > layout.last_heading {
            reader.row(&row?).map_err(|cause| Refusal::at(line, cause))?;
        } else if row.is_ok_and(|row| row.cells.is_empty()) {
            reader.irregularities.note(Irregularity::Comment, line);
        }
        if rows.rest.len() <= next_pause {
            next_pause = rows.rest.len().saturating_sub(CHUNK_BYTES);
            pace.tick(text.len() - rows.rest.len(), text.len()).await;
        }
    }
    if let Some((line, ..)) = reader.total {
        reader.irregularities.note(Irregularity::Total, line);
    }
    reader.irregularities.report(remarks);
    if reader.count == 0 { Err(Refusal::at(layout.last_heading, Note::NoRows)) } else { Ok(()) }
}

struct RowReader<'a> {
    layout: &'a TableLayout,
    take: EntrySink<'a>,
    irregularities: Irregularities,
    count: usize,
    sum: f64,
    /// A row that adds up the others. It is data after all if another follows.
    total: Option<(usize, String, f64)>,
}

impl RowReader<'_> {
    fn row(&mut self, row: &TextRow) -> Result<(), Note> {
        let (layout, line) = (self.layout, row.line);
        let is_rule = || {
            !layout.columns.is_empty()
                && row.text.len() > 2
                && row.text.bytes().all(|byte| b"-=+|: ".contains(&byte))
        };
        if row.cells.is_empty() {
            self.irregularities.note(Irregularity::Comment, line);
            return Ok(());
        }
        if row.text.is_empty()
            || layout.delimiter != Delimiter::WholeLines
                && (row.filled() == 0 || self.is_ruled() && is_rule())
        {
            return Ok(());
        }
        if row.text.len() > LONGEST_ROW {
            return Err(Fault::PastLimit { limit: Limit::NameBytes, found: None }.into());
        }
        let name = row.cell(layout.name);
        let is_login = layout.kind == Kind::Keys && secrets::is_url_with_login(name);
        if is_login || secrets::sets_a_password(if layout.columns.len() > 1 { name } else { row.text }) {
            self.irregularities.note(Irregularity::Password, line);
            return Ok(());
        }
        if row.cells.iter().skip(layout.width).any(|cell| !cell.trim().is_empty()) {
            return Err(if layout.columns.len() > 1 {
                Note::MoreCells(layout.width)
            } else {
                Note::Unlabelled
            });
        }
        if name.contains('\n') {
            return Err(Note::OpenQuote);
        }
        if row.text.contains('\n') {
            self.irregularities.note(Irregularity::SpansLines, line);
        }
        let amount = layout.amount.map_or(Ok(None), |column| self.amount(row.cell(column), line))?;
        if let Some((line, name, amount)) = self.total.take() {
            self.give(line, &name, Some(amount))?;
        }
        if let Some(amount) = amount.filter(|_| {
            TOTALS.iter().any(|word| name.trim().trim_end_matches([':', '：']).eq_ignore_ascii_case(word))
        }) {
            if self.count > 0 && (amount - self.sum).abs() <= self.sum * 1e-6 {
                self.total = Some((line, name.to_owned(), amount));
                return Ok(());
            }
            self.irregularities.note(Irregularity::NotATotal, line);
        }
        if layout.delimiter == Delimiter::OneColumn && row.text.trim_start().starts_with('"') {
            self.irregularities.note(Irregularity::Quoted, line);
        }
        match layout
            .port
            .map(|column| row.cell(column).trim())
            .filter(|port| !port.is_empty() && !name.trim().is_empty())
        {
            Some(port) => self.give(line, &with_port(name.trim(), port)?, amount),
            None => self.give(line, name, amount),
        }
    }

    /// Tells whether lines may be drawn between the rows, as in Markdown or a database's output.
    fn is_ruled(&self) -> bool {
        self.count == 0 || self.layout.delimiter == Delimiter::Bar
    }

    fn give(&mut self, line: usize, name: &str, amount: Option<f64>) -> Result<(), Note> {
        Limit::NameBytes.check(name.len() as u64)?;
        self.count += 1;
        self.sum += amount.unwrap_or(0.0);
        (self.take)(Entry { line, name, amount }, &mut self.irregularities)
    }

    fn amount(&mut self, cell: &str, line: usize) -> Result<Option<f64>, Note> {
        let layout = self.layout;
        if cell.trim().is_empty() {
            if layout.is_labelled {
                self.irregularities.note(Irregularity::NoAmount, line);
            }
            return Ok(None);
        }
        let quoted = || excerpt(cell.trim());
        let value = match (amount::read(cell), layout.decimal_mark) {
            (None, _) if layout.is_labelled => return Err(Note::NotANumber(quoted())),
            // It may be anything, such as a password, and is not quoted.
            (None, _) => return Err(Note::Unlabelled),
            (Some(Amount::Plain(value, _)), _) => value,
            (Some(Amount::Either(point, comma)), mark) => {
                // Programs that put commas or spaces between cells write decimal points.
                let is_plain =
                    matches!(layout.delimiter, Delimiter::Comma | Delimiter::Spaces) && point < comma;
                let mark = mark
                    .or(is_plain.then_some(DecimalMark::Point))
                    .ok_or_else(|| Note::EitherMark(quoted()))?;
                self.irregularities.note(Irregularity::Mark(mark), line);
                if mark == DecimalMark::Point { point } else { comma }
            }
        };
        if layout.kind == Kind::Servers && !layout.is_labelled && server_names::is_cache_port(value) {
            return Err(Note::PortOrWeight(quoted()));
        }
        match layout.kind {
            _ if WEIGHTS.contains(&value) => Ok(Some(value)),
            Kind::Keys if value == 0.0 => Ok(Some(0.0)),
            Kind::Keys => Err(Note::BadRequests(quoted())),
            _ => Err(Fault::BadWeight(quoted()).into()),
        }
    }
}

fn with_port(host: &str, port: &str) -> Result<String, Note> {
    port.parse::<u16>().map_err(|_| Fault::out_of_range(port, 0, u16::MAX))?;
    let is_bare_ipv6 = host.matches(':').count() > 1 && !host.contains(['[', '@']);
    Ok(if is_bare_ipv6 { format!("[{host}]:{port}") } else { format!("{host}:{port}") })
}

/// Tells whether a name has a character that cannot be seen, and that changes its hash.
pub fn has_unseen(name: &str) -> bool {
    name.chars().any(|letter| letter.is_control() || matches!(letter, '\u{200b}' | '\u{feff}' | '\u{fffd}'))
}
