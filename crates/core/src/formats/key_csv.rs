//! The key table for a spreadsheet. Headings are ids, so they are the same in every language.

use super::csv::Csv;
use crate::analysis::Model;
use crate::analysis::key_rows::{Holding, KeyRow, KeyRows};
use crate::pace::{HEAVY_CHUNK, Pace};
use crate::placement::SchemeId;

/// Writes every row as CSV, and hands it over in pieces.
pub async fn write(rows: &KeyRows, deliver: &mut dyn FnMut(String), pace: &Pace) {
    let (mut csv, mut remaining) = (Csv::new(&columns(rows)), rows.starting_at(0));
    pace.chunks(rows.count(), HEAVY_CHUNK / 16, &mut |chunk| {
        remaining.by_ref().take(chunk.len()).for_each(|row| write_row(&mut csv, rows, &row));
        csv.deliver_if_large(deliver);
    })
    .await;
    deliver(csv.finish());
}

/// Returns the first rows with tabs between their cells, which is what a spreadsheet takes from the clipboard.
pub fn for_pasting(rows: &KeyRows, most: usize) -> String {
    let mut csv = Csv::for_pasting(&columns(rows));
    rows.starting_at(0).take(most).for_each(|row| write_row(&mut csv, rows, &row));
    csv.finish()
}

fn columns(rows: &KeyRows) -> Vec<&'static str> {
    let place = |model: &Model, [position, remainder]: [&'static str; 2]| match model.scheme.id {
        SchemeId::Modulo => Some(remainder),
        SchemeId::Range => None,
        _ => Some(position),
    };
    let mut columns = vec!["key"];
    if is_hashed(&rows.model) {
        columns.extend(["hash", "hash_is"]);
    }
    if let Some(change) = &rows.change {
        columns.extend(place(&change.before, ["position_before", "remainder_before"]));
        columns.push("owner_before");
    }
    columns.extend(place(&rows.model, ["position", "remainder"]));
    columns.push("owner");
    columns.extend(rows.change.as_ref().map(|_| "moved"));
    columns
}

fn is_hashed(model: &Model) -> bool {
    model.scheme.id != SchemeId::Range
}

fn write_row(csv: &mut Csv, rows: &KeyRows, row: &KeyRow) {
    number_or_text(csv, &row.key.name);
    if is_hashed(&rows.model) {
        number_or_text(csv, &rows.model.hash_in_decimal(&row.key));
        csv.text(if row.key.is_hash_given { "given" } else { "computed" });
    }
    match (&rows.change, row.before) {
        (Some(change), Some(before)) => write_holding(csv, &change.before, before),
        (Some(change), None) => _ = csv.blanks(1 + usize::from(is_hashed(&change.before))),
        (None, _) => (),
    }
    write_holding(csv, &rows.model, row.now);
    if rows.change.is_some() {
        csv.text(if row.has_moved { "yes" } else { "no" });
    }
    csv.end_row();
}

fn write_holding(csv: &mut Csv, model: &Model, Holding { position, remainder, owner }: Holding) {
    match remainder {
        Some(remainder) => csv.whole(remainder.into()),
        None if !is_hashed(model) => &mut *csv,
        None if model.scheme.id == SchemeId::Modulo => csv.blanks(1),
        None => csv.whole(model.space().value(position)),
    };
    csv.text(model.scenario.server(owner).map_or("", |server| &server.name));
}

/// A key called 120 can be a number, since nothing of it is lost. One called 007 cannot.
fn number_or_text(csv: &mut Csv, text: &str) {
    match text.parse::<i128>().ok().filter(|number| number.to_string() == text) {
        Some(number) => csv.whole(number),
        None => csv.text(text),
    };
}
