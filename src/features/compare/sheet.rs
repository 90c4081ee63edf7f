//! The columns of the table of schemes, on the page and as CSV.

use ringside_core::analysis::comparison::Row;
use ringside_core::formats::csv::Csv;
use ringside_teach::text::{compare as text, controls, figures, long_work, problem, schemes};

pub fn columns(busiest: &'static str, memory: &'static str) -> Vec<&'static str> {
    vec![
        controls::scheme(),
        text::keys_moved(),
        text::least(),
        text::needless(),
        controls::spread(),
        busiest,
        text::effort(),
        memory,
    ]
}

pub fn has_copies(rows: &[Row]) -> bool {
    rows.iter().any(|row| row.figures.as_ref().is_ok_and(|measured| measured.copies_per_key > 1))
}

pub fn copy_columns(with_copies: bool) -> Vec<&'static str> {
    if with_copies {
        vec![text::copies_per_key(), text::copies_sent(), text::keys_lost(), text::held_spread()]
    } else {
        Vec::new()
    }
}

pub fn cells(row: &Row, with_copies: bool) -> Vec<String> {
    let figures = row.figures.as_ref().map(|measured| {
        [
            Some(figures::count(measured.moved)),
            Some(figures::count(measured.least)),
            Some(figures::count(measured.needless)),
            measured.balance.map(|balance| figures::percent(balance.spread)),
            measured.balance.map(|balance| figures::times(balance.busiest)),
            measured.effort.map(|effort| figures::decimal(effort, 1)),
            Some(figures::bytes(measured.bytes)),
        ]
    });
    let of_copies = row.figures.as_ref().map(|measured| {
        [
            Some(figures::count(measured.copies_per_key)),
            Some(figures::grouped(measured.copies_sent.into())),
            Some(figures::count(measured.lost)),
            measured.held_balance.map(|balance| figures::percent(balance.spread)),
        ]
    });
    let of_copies = of_copies.unwrap_or_default().into_iter().filter(|_| with_copies);
    let cells = figures
        .unwrap_or_default()
        .into_iter()
        .chain(of_copies)
        .map(|cell| cell.unwrap_or_else(|| "–".into()));
    std::iter::once(schemes::name(row.scheme.id).into()).chain(cells).collect()
}

/// A `sample` is the number of keys that were counted, and the number in all.
pub fn csv(rows: &[Row], busiest: &'static str, sample: Option<[usize; 2]>) -> Csv {
    let sample_columns =
        sample.map(|_| vec![long_work::sampled_keys(), long_work::all_keys()]).unwrap_or_default();
    let with_copies = has_copies(rows);
    let mut csv = Csv::new(
        &[
            columns(busiest, text::memory_in_bytes()),
            vec![text::refusal()],
            copy_columns(with_copies),
            sample_columns,
        ]
        .concat(),
    );
    for row in rows {
        let numbers = row.figures.as_ref().map_or([f64::NAN; 7], |measured| {
            [
                measured.moved as f64,
                measured.least as f64,
                measured.needless as f64,
                measured.balance.map_or(f64::NAN, |balance| balance.spread),
                measured.balance.map_or(f64::NAN, |balance| balance.busiest),
                measured.effort.unwrap_or(f64::NAN),
                measured.bytes as f64,
            ]
        });
        csv.text(row.scheme.id.as_str());
        for number in numbers {
            csv.number(number);
        }
        csv.text(&row.figures.as_ref().err().map(problem::message).unwrap_or_default());
        let of_copies = row.figures.as_ref().map_or([f64::NAN; 4], |measured| {
            [
                measured.copies_per_key as f64,
                measured.copies_sent as f64,
                measured.lost as f64,
                measured.held_balance.map_or(f64::NAN, |balance| balance.spread),
            ]
        });
        for number in of_copies.into_iter().filter(|_| with_copies) {
            csv.number(number);
        }
        for keys in sample.into_iter().flatten() {
            csv.number(keys as f64);
        }
        csv.end_row();
    }
    csv
}
