//! Every scheme's figures for the chosen change.

use std::rc::Rc;

use ringside_core::analysis::comparison::{self, Row, SAMPLED_LOOKUPS};
use ringside_core::formats::csv::Csv;
use ringside_core::placement::schemes::cassandra;
use ringside_teach::scene::movement_chart;
use ringside_teach::text::{compare as text, controls, figures, handling, problem, schemes, systems};
use yew::prelude::*;

use super::change::{ChangeProps, ChosenChange};
use crate::app::{StudyRun, use_app, use_study};
use crate::panels::{Findings, busiest_label};
use crate::stage::ChartCanvas;
use crate::widgets::{CsvButton, Legend, LegendItem, Same, Scrolling, Table};

#[component]
pub fn AllSchemes(&ChangeProps { change }: &ChangeProps) -> Html {
    let study = use_study(change, async move |run: StudyRun<Vec<Row>>| {
        Ok(comparison::table(&run.model, &change.command(&run.model), &run.pace).await)
    });
    html! {
        <Findings study={&study}>
            if let Some(rows) = study.shown() { <Measured rows={Same(rows.clone())} {change} /> }
        </Findings>
    }
}

#[derive(PartialEq, Properties)]
struct MeasuredProps {
    rows: Same<Rc<Vec<Row>>>,
    change: ChosenChange,
}

#[component]
fn Measured(MeasuredProps { rows, change }: &MeasuredProps) -> Html {
    let (_, state) = use_app();
    let (model, palette) = (state.model(), state.palette());
    let (key_count, busiest) = (model.key_count(), busiest_label(model));
    let (servers, keys) = (figures::servers(model.scenario.servers.len()), figures::keys(key_count));
    let (charted, exported) = (rows.clone(), rows.clone());
    let with_copies = has_copies(rows);
    let headings = [columns(busiest, text::memory()), copy_columns(with_copies)].concat();
    let legend = vec![
        LegendItem::new(palette.accent, text::necessary()),
        LegendItem::new(palette.warning, text::needless_legend()),
        LegendItem::new(palette.ink, text::least_legend()),
    ];
    let refusals = rows.iter().filter_map(|row| {
        Some(problem::placed(&schemes::name(row.scheme.id), &problem::message(row.figures.as_ref().err()?)))
    });
    html! {
        <section class="card">
            <div class="heading">
                <h2>{ text::all_schemes() }</h2>
                <CsvButton file="ringside-compare.csv" make={move |()| csv(&exported, busiest)} />
            </div>
            <Legend items={legend} />
            <ChartCanvas label={text::chart()} height={movement_chart::height(rows.len())}
                make={move |(width, palette)| movement_chart::chart(&charted, key_count, width, palette)} />
            <p class="slide-note">{ text::keys_moved() }</p>
            <p class="slide-note">{ change.label() }</p>
            <p class="slide-note">{ handling::scene_size(&servers, &keys) }</p>
            <Scrolling label={text::all_schemes()}>
                <Table class="data" columns={headings}
                    rows={rows.iter().map(|row| cells(row, with_copies)).collect::<Rc<[_]>>()} />
            </Scrolling>
            for refusal in refusals { <p class="refusal">{ refusal }</p> }
            <p class="muted">{ text::method(&servers, &keys, &SAMPLED_LOOKUPS) }</p>
            if with_copies { <p class="muted">{ text::copies_explained() }</p> }
            if cassandra::servers_with_drawn_tokens(&model.scenario) > 0 {
                <p class="muted">{ systems::tokens_are_drawn() }</p>
            }
        </section>
    }
}

fn columns(busiest: &'static str, memory: &'static str) -> Vec<&'static str> {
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

fn has_copies(rows: &[Row]) -> bool {
    rows.iter().any(|row| row.figures.as_ref().is_ok_and(|measured| measured.copies_per_key > 1))
}

fn copy_columns(with_copies: bool) -> Vec<&'static str> {
    if with_copies {
        vec![text::copies_per_key(), text::copies_sent(), text::keys_lost(), text::held_spread()]
    } else {
        Vec::new()
    }
}

fn cells(row: &Row, with_copies: bool) -> Vec<String> {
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

fn csv(rows: &[Row], busiest: &'static str) -> Csv {
    let with_copies = has_copies(rows);
    let mut csv = Csv::new(
        &[columns(busiest, text::memory_in_bytes()), vec![text::refusal()], copy_columns(with_copies)]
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
        csv.end_row();
    }
    csv
}
