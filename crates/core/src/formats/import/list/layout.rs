//! What a table holds, and the role of each of its columns.

use super::amount::{self, Amount};
use super::shape::Shape;
use super::shapes::access_log;
use super::table::Table;
use super::{Choices, DecimalMark, Delimiter, Kind, Role, header, looks};

/// The columns of a table without a header that the user is offered.
const MOST_OFFERED: usize = 40;

pub struct Layout {
    pub kind: Kind,
    /// Nothing but the look of the names says what they are.
    pub is_kind_guessed: bool,
    /// What each column's label says that it holds. Without a header, none says anything.
    pub roles: Vec<Option<Role>>,
    /// The column of names, unless the user has yet to choose it.
    pub name: Option<usize>,
    pub amount: Option<usize>,
    pub port: Option<usize>,
    /// A row must have nothing in later columns.
    pub width: usize,
    /// The header or the user says what the amounts are.
    pub is_labelled: bool,
    /// A row stands for a service, and its cell lists the servers, as in `kubectl get endpoints`.
    pub has_endpoints: bool,
    /// The mark around names that is no part of them.
    pub wrapper: Option<char>,
    pub decimal_mark: Option<DecimalMark>,
    pub trims: bool,
}

impl Layout {
    pub fn of(table: &Table, choices: &Choices) -> Self {
        let widest = table.sample.iter().map(|row| row.width().min(MOST_OFFERED)).max().unwrap_or(0);
        let mut roles = header::roles(&table.labels);
        roles.resize(
            if table.labels.len() > 1 || table.header.is_some() { table.labels.len() } else { widest },
            None,
        );
        let exists = |&column: &usize| column < roles.len();

        let told = choices.kind.or_else(|| told_kind(table, &roles));
        let chosen = choices.column.filter(exists);
        let name = chosen.or_else(|| name_column(table, &roles, told, choices.header.is_some()));
        let kind = told.unwrap_or_else(|| looks::kind_of(table, name.unwrap_or(0)));

        let amounts: &[Role] =
            if kind == Kind::Keys { &[Role::Requests, Role::Weight] } else { &[Role::Weight] };
        let labelled = header::column(&roles, amounts).or(matches!(table.shape, Shape::Counted).then_some(0));
        let is_chosen = chosen.is_some() || choices.amount.is_some();
        let amount = choices
            .amount
            .map(|column| column.filter(exists))
            .unwrap_or_else(|| labelled.or_else(|| amount_by_place(table, &roles, name?, is_chosen)))
            .filter(|&column| Some(column) != name);
        let written: Vec<&str> = amount.into_iter().flat_map(|column| table.column(column)).collect();
        let is_host =
            kind == Kind::Servers && name.and_then(|name| roles.get(name)) == Some(&Some(Role::Server));
        Self {
            kind,
            is_kind_guessed: told.is_none(),
            name,
            amount,
            port: header::column(&roles, &[Role::Port]).filter(|&port| is_host && Some(port) != amount),
            width: match &table.header {
                Some(_) => table.labels.len().max(amount.map_or(0, |column| column + 1)),
                None if is_chosen || !table.labels.is_empty() => usize::MAX,
                None => name.max(amount).unwrap_or(0) + 1,
            },
            is_labelled: amount.is_some() && (amount == labelled || choices.amount.is_some()),
            has_endpoints: kind == Kind::Servers && name.is_some() && name == endpoints(table),
            wrapper: wrapper(table, name.unwrap_or(0)),
            decimal_mark: choices.decimal_mark.or_else(|| amount::decimal_mark(&written)),
            trims: choices.trim.unwrap_or_else(|| is_padded(table, name.unwrap_or(0))),
            roles,
        }
    }
}

fn told_kind(table: &Table, roles: &[Option<Role>]) -> Option<Kind> {
    let titled = || table.titles.iter().find_map(|row| header::kind(&[header::role(row.cell(0))]));
    // kubectl and docker list what runs.
    let is_running =
        || table.labels.iter().any(|label| matches!(&**label, "READY" | "ENDPOINTS" | "IMAGE" | "AGE"));
    match table.shape {
        Shape::Counted | Shape::Reply | Shape::AccessLog => Some(Kind::Keys),
        Shape::Aligned(_) if is_running() => Some(Kind::Servers),
        _ => header::kind(roles).or_else(titled),
    }
}

fn name_column(
    table: &Table,
    roles: &[Option<Role>],
    kind: Option<Kind>,
    is_header_chosen: bool,
) -> Option<usize> {
    let names: &[Role] = match kind {
        Some(Kind::Keys) => &[Role::Key, Role::Name, Role::Server],
        _ => &[Role::Name, Role::Server, Role::Key],
    };
    let labelled = |words: &[&str]| {
        table.labels.iter().position(|label| words.iter().any(|word| label.eq_ignore_ascii_case(word)))
    };
    let spare: Vec<usize> = (0..roles.len()).filter(|&column| roles[column].is_none()).collect();
    let only_text = || match spare.iter().filter(|&&column| !is_numeric(table, column)).collect::<Vec<_>>()[..]
    {
        [&column] => Some(column),
        _ => None,
    };
    match table.shape {
        Shape::AccessLog => Some(access_log::REQUEST_URI),
        Shape::Counted => Some(1),
        _ if table.labels.is_empty() => Some(usize::from(is_numbered(table))),
        _ if table.shape.is_export() => labelled(&["key", "server"]),
        _ => endpoints(table)
            .or_else(|| header::column(roles, names))
            .or_else(|| labelled(&["url", "uri", "path", "page"]))
            .or_else(|| only_text().filter(|_| roles.len() <= 2 || spare.len() < roles.len()))
            .or_else(|| {
                spare.first().copied().filter(|&first| roles.len() <= 2 || first == 0 && is_header_chosen)
            }),
    }
}

fn endpoints(table: &Table) -> Option<usize> {
    table
        .labels
        .iter()
        .position(|label| label == "ENDPOINTS")
        .filter(|_| matches!(table.shape, Shape::Aligned(_)))
}

/// Where no label says otherwise, the amounts follow the names.
fn amount_by_place(table: &Table, roles: &[Option<Role>], name: usize, is_chosen: bool) -> Option<usize> {
    let is_last_and_numeric = roles.len() == name + 2 && is_numeric(table, name + 1);
    let follows = match table.shape.delimiter() {
        Delimiter::OneColumn | Delimiter::WholeLines | Delimiter::Reply | Delimiter::AccessLog => false,
        _ if is_chosen => is_last_and_numeric && roles[name + 1].is_none(),
        _ if table.labels.len() <= 1 => table.labels.is_empty() || table.header.is_some(),
        _ => {
            name == 0
                && roles.iter().all(Option::is_none)
                && is_numeric(table, 1)
                && (table.header.is_some() || is_last_and_numeric)
        }
    };
    follows.then_some(name + 1)
}

fn is_numeric(table: &Table, column: usize) -> bool {
    table.column(column).all(|cell| amount::read(cell).is_some())
}

/// Tells whether the first column only counts the rows, from 0 or from 1.
fn is_numbered(table: &Table) -> bool {
    let counts_from = |first: u32| {
        table
            .column(0)
            .zip(first..)
            .all(|(cell, number)| amount::read(cell) == Some(Amount::Plain(number.into(), None)))
    };
    table.sample.len() > 1
        && (counts_from(0) || counts_from(1))
        && table.column(1).all(|cell| !cell.trim().is_empty() && amount::read(cell).is_none())
}

/// Markdown puts names in backticks, and programs put all of theirs in single quotes.
fn wrapper(table: &Table, name: usize) -> Option<char> {
    let are_all_in = |mark: char| {
        !table.sample.is_empty()
            && table
                .column(name)
                .map(str::trim)
                .all(|cell| cell.len() > 2 && cell.starts_with(mark) && cell.ends_with(mark))
    };
    match &table.shape {
        shape if shape.is_export() => None,
        Shape::Drawn(drawn) => drawn.is_markdown.then_some('`'),
        Shape::Separated(separated) => {
            ['\'', '`'].into_iter().find(|&mark| are_all_in(mark)).or(separated.has_bullets.then_some('`'))
        }
        _ => None,
    }
}

/// A header that is padded too shows that the spaces are only there for the eye.
fn is_padded(table: &Table, name: usize) -> bool {
    matches!(table.shape, Shape::Drawn(_))
        || name > 0 && table.header.as_ref().is_some_and(|row| row.cell(name).starts_with(' '))
}
