//! The remarks that say how a table as a whole was read.

use super::layout::Layout;
use super::row::Row;
use super::shape::Shape;
use super::table::Table;
use super::{Delimiter, Kind, Note, Remarks, Role};
use crate::scenario::excerpt;

pub fn describe(table: &Table, layout: &Layout, remarks: &mut Remarks) {
    if layout.is_kind_guessed && !table.sample.is_empty() {
        remarks.assumed(0, Note::KindByLooks(layout.kind));
    }
    if !matches!(table.shape, Shape::Separated(_) | Shape::WholeLines) {
        remarks.understood(0, Note::Shape(table.shape.delimiter()));
    }
    if let Some(line) = first_score(table) {
        remarks.assumed(line, Note::Scores);
    }
    for title in &table.titles {
        remarks.ignored(title.line, Note::Title);
    }
    let line = table.header.as_ref().map_or(0, |header| header.line);
    if table.header.is_some() && table.labels.len() == 1 {
        remarks.assumed(line, Note::LoneHeader);
    }
    let is_name_and_amount = layout.name == Some(0) && layout.amount == Some(1) && layout.width == 2;
    if table.labels.len() <= 1 && is_name_and_amount {
        if table.sample.iter().any(|row| row.filled() > 1) {
            remarks.assumed(0, Note::SecondColumn(layout.kind));
        }
    } else if layout.roles.len() > 1 {
        describe_columns(table, layout, line, remarks);
    }
}

/// A reply to `ZRANGE … WITHSCORES` alternates between members and numbers.
fn first_score(table: &Table) -> Option<usize> {
    let items: Vec<&Row> = table.sample.iter().filter(|row| row.filled() > 0).collect();
    let is_number = |row: &Row| row.cell(0).parse::<f64>().is_ok();
    let are_scores = table.shape.delimiter() == Delimiter::Reply
        && items.iter().skip(1).step_by(2).all(|row| is_number(row))
        && !items.iter().all(|row| is_number(row));
    items.get(1).filter(|_| are_scores).map(|row| row.line)
}

fn describe_columns(table: &Table, layout: &Layout, line: usize, remarks: &mut Remarks) {
    let (name, amount) =
        if layout.kind == Kind::Keys { (Role::Key, Role::Requests) } else { (Role::Server, Role::Weight) };
    let used = [(layout.name, name), (layout.port, Role::Port), (layout.amount, amount)];
    // A row that only the user calls a header may be data, with a password in it.
    let are_labels =
        layout.roles.iter().any(Option::is_some) || table.shape.marks_header() || table.header.is_none();
    for (column, told) in layout.roles.iter().enumerate() {
        let label = table.labels.get(column);
        let role = used.iter().find(|(used, _)| *used == Some(column)).map(|&(_, role)| role);
        let shown = label.filter(|_| are_labels).map_or_else(String::new, |label| excerpt(label));
        let note = Note::Column { number: column + 1, label: shown, role };
        match role {
            Some(_) if told.is_some() || matches!(table.shape, Shape::Counted) => {
                remarks.understood(line, note)
            }
            Some(_) => remarks.assumed(line, note),
            None if label.is_some_and(String::is_empty) || matches!(table.shape, Shape::AccessLog) => {}
            None => remarks.ignored(line, note),
        }
    }
}
