//! What a table holds, and in which columns.

use super::shape::TableShape;
use super::{Choices, DecimalMark, Delimiter, Kind, Note, Refusal, Remarks, amount, looks};
use super::{Role, header};
use crate::scenario::excerpt;

pub struct TableLayout {
    pub kind: Kind,
    pub delimiter: Delimiter,
    /// The last line of the titles and the header.
    pub last_heading: usize,
    /// The header's cells. There are none without a header.
    pub columns: Vec<String>,
    pub name: usize,
    pub amount: Option<usize>,
    pub port: Option<usize>,
    /// A row must have nothing in later columns.
    pub width: usize,
    /// This says whether the header says what the amounts are.
    pub is_labelled: bool,
    pub decimal_mark: Option<DecimalMark>,
    pub trims: bool,
    /// The reason why the rows cannot be read like this.
    pub refusal: Option<Refusal>,
}

impl TableLayout {
    pub fn of(text: &str, choices: &Choices, remarks: &mut Remarks) -> Self {
        let shape = TableShape::of(text, choices);
        let roles = shape.header.as_ref().map(header::roles).unwrap_or_default();
        let titled = || {
            shape
                .titles
                .iter()
                .find_map(|row| header::kind(&[header::role(row.cell(0).trim_end_matches([':', '：']))]))
        };
        let told = choices.kind.or_else(|| header::kind(&roles)).or_else(titled);
        let names: &[Role] = match told {
            Some(Kind::Keys) => &[Role::Key, Role::Name, Role::Server],
            _ => &[Role::Name, Role::Server, Role::Key],
        };
        let cells = shape.header.as_ref().map_or(&[][..], |row| &row.cells);
        let width = cells.iter().rposition(|cell| !cell.trim().is_empty()).map_or(0, |last| last + 1);
        let unknown = || {
            (0..width)
                .find(|&column| roles.get(column).is_none_or(Option::is_none))
                .filter(|&column| width <= 2 || column == 0 && choices.header.is_some())
        };
        let chosen = choices.column.filter(|&column| column < width);
        let found = chosen.or_else(|| header::column(&roles, names)).or_else(unknown);
        let name = found.unwrap_or(0);
        let kind = told.unwrap_or_else(|| looks::kind_of_list(&shape.sample, name));

        let amounts: &[Role] =
            if kind == Kind::Keys { &[Role::Requests, Role::Weight] } else { &[Role::Weight] };
        let labelled = header::column(&roles, amounts).filter(|&column| column != name);
        let is_numeric = || shape.sample.iter().all(|row| amount::read(row.cell(1)).is_some());
        let is_positional = name == 0
            && shape.delimiter.splits()
            && (width <= 1 || roles.iter().all(Option::is_none) && is_numeric());
        let amount = labelled.or(is_positional.then_some(1));
        let is_host = kind == Kind::Servers && roles.get(name) == Some(&Some(Role::Server));
        let written: Vec<&str> = shape.sample.iter().filter_map(|row| Some(row.cell(amount?))).collect();
        let mut layout = Self {
            kind,
            delimiter: shape.delimiter,
            last_heading: shape
                .header
                .as_ref()
                .or(shape.titles.last())
                .map_or(0, |row| row.line + row.text.matches('\n').count()),
            columns: cells[..width].iter().map(|cell| excerpt(cell.trim())).collect(),
            name,
            amount,
            port: header::column(&roles, &[Role::Port]).filter(|_| is_host),
            width: width.max(amount.map_or(1, |column| column + 1)),
            is_labelled: labelled.is_some(),
            decimal_mark: choices.decimal_mark.or_else(|| amount::decimal_mark(&written)),
            // A header that is padded too shows that the spaces are only there for the eye.
            trims: choices
                .trim
                .unwrap_or(name > 0 && cells.get(name).is_some_and(|cell| cell.starts_with(' '))),
            refusal: None,
        };
        if let Some(row) = shape.header.as_ref().filter(|_| found.is_none()) {
            layout.refusal = Some(Refusal::at(row.line, Note::NoNames));
        } else if choices.kind.is_none() && shape.header.is_none() {
            layout.refusal = looks::unknown_format(text, &shape);
        }
        if layout.refusal.is_none() {
            if told.is_none() && !shape.sample.is_empty() {
                remarks.assumed(0, Note::KindByLooks(kind));
            }
            layout.describe(&shape, &roles, remarks);
        }
        layout
    }

    fn describe(&self, shape: &TableShape, roles: &[Option<Role>], remarks: &mut Remarks) {
        for title in &shape.titles {
            remarks.ignored(title.line, Note::Title);
        }
        if self.width > self.columns.len().max(1) && shape.sample.iter().any(|row| row.filled() > 1) {
            remarks.assumed(0, Note::SecondColumn(self.kind));
        }
        let Some(header) = &shape.header else { return };
        if self.columns.len() == 1 {
            return remarks.assumed(header.line, Note::LoneHeader);
        }
        for (column, name) in self.columns.iter().enumerate().filter(|(_, name)| !name.is_empty()) {
            // A row that only the user calls a header may be data, with a password in it.
            let label = if roles.iter().any(Option::is_some) { name.clone() } else { String::new() };
            let role = match Some(column) {
                _ if column == self.name => {
                    Some(if self.kind == Kind::Keys { Role::Key } else { Role::Server })
                }
                column if column == self.port => Some(Role::Port),
                column if column == self.amount => {
                    Some(if self.kind == Kind::Keys { Role::Requests } else { Role::Weight })
                }
                _ => None,
            };
            let note = Note::Column { number: column + 1, label, role };
            match role {
                Some(_) if roles.get(column).is_some_and(Option::is_some) => {
                    remarks.understood(header.line, note)
                }
                Some(_) => remarks.assumed(header.line, note),
                None => remarks.ignored(header.line, note),
            }
        }
    }
}
