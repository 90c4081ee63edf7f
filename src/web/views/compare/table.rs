//! Every scheme's figures for the chosen change.

use std::sync::Arc;

use yew::prelude::*;

use ringside_core::analysis::comparison::{self, Row, SAMPLED_LOOKUPS};
use ringside_core::formats::csv::Csv;
use ringside_core::scenario::Command;
use ringside_teach::scene::movement_chart;
use ringside_teach::text::{compare, controls, figures, handling, problem, schemes};
use crate::web::app::app;
use crate::web::study::study;
use crate::web::views::figure::{chart, csv_button, findings, legend, slide_note};
use crate::web::views::load::busiest_label;
use crate::web::views::widgets::{block, scrolling, table, words};

pub fn view(command: Command, settings: &str) -> Html {
    let edit = match command {
        Command::SetDown(..) => compare::failure(),
        Command::RemoveServer(_) => compare::leave(),
        _ => compare::join(),
    };
    findings(
        &study("table", settings, async move |model, pace| {
            Ok(comparison::table(&model, &command, &pace).await)
        }),
        |rows| measured(rows, edit),
    )
}

fn measured(rows: &Arc<Vec<Row>>, edit: &str) -> Html {
    let (model, palette) = (app().model.get(), app().palette.get());
    let (keys, charted, exported) = (model.key_count(), rows.clone(), rows.clone());
    let method = compare::method(
        &figures::servers(model.scenario.servers.len()),
        &figures::keys(keys),
        &SAMPLED_LOOKUPS,
    );
    let refusals = rows.iter().filter_map(|row| {
        Some(problem::placed(&schemes::name(row.scheme.id), &problem::message(row.figures.as_ref().err()?)))
    });
    let parts = [
        block(
            "div",
            "heading",
            [
                words("h2", "", compare::all_schemes()),
                csv_button("ringside-compare.csv", move || csv(&exported)),
            ],
        ),
        legend(&[
            (palette.accent, compare::necessary()),
            (palette.warning, compare::needless_legend()),
            (palette.ink, compare::least_legend()),
        ]),
        chart(compare::chart(), movement_chart::height(rows.len()), move |width, palette| {
            movement_chart::chart(&charted, keys, width, palette)
        }),
        slide_note(compare::keys_moved()),
        slide_note(edit),
        slide_note(&handling::scene_size(
            &figures::servers(model.scenario.servers.len()),
            &figures::keys(keys),
        )),
        scrolling(
            compare::all_schemes(),
            table("data", "", &columns(compare::memory()), rows.iter().map(cells).collect()),
        ),
        refusals.map(|refusal| words("p", "refusal", &refusal)).collect(),
        words("p", "muted", &method),
    ];
    block("section", "card", parts)
}

fn columns(memory: &'static str) -> Vec<&'static str> {
    vec![
        controls::scheme(),
        compare::keys_moved(),
        compare::least(),
        compare::needless(),
        controls::spread(),
        busiest_label(&app().model.get()),
        compare::effort(),
        memory,
    ]
}

fn cells(row: &Row) -> Vec<String> {
    let cells = row.figures.as_ref().map_or_else(
        |_| Default::default(),
        |measured| {
            [
                Some(figures::count(measured.moved)),
                Some(figures::count(measured.least)),
                Some(figures::count(measured.needless)),
                measured.balance.map(|balance| figures::percent(balance.spread)),
                measured.balance.map(|balance| figures::times(balance.busiest)),
                measured.effort.map(|effort| figures::decimal(effort, 1)),
                Some(figures::bytes(measured.bytes)),
            ]
        },
    );
    std::iter::once(schemes::name(row.scheme.id).into())
        .chain(cells.map(|cell| cell.unwrap_or_else(|| "–".into())))
        .collect()
}

fn csv(rows: &[Row]) -> Csv {
    let mut csv = Csv::new(&[columns(compare::memory_in_bytes()), vec![compare::refusal()]].concat());
    for row in rows {
        let numbers = row.figures.as_ref().map_or([f64::NAN; 7], |measured| {
            let (spread, busiest) =
                measured.balance.map_or((f64::NAN, f64::NAN), |balance| (balance.spread, balance.busiest));
            [
                measured.moved as f64,
                measured.least as f64,
                measured.needless as f64,
                spread,
                busiest,
                measured.effort.unwrap_or(f64::NAN),
                measured.bytes as f64,
            ]
        });
        numbers
            .into_iter()
            .fold(csv.text(row.scheme.id), Csv::number)
            .text(&row.figures.as_ref().err().map(problem::message).unwrap_or_default())
            .end_row();
    }
    csv
}
