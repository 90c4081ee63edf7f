//! The load chart, its figures, and what the last edit did.

use yew::prelude::*;

use super::component::unhurried;
use super::widgets::{block, live, on_click, table, toggle, when, words};
use ringside_core::analysis::{Measure, Model};
use ringside_teach::scene::load_chart;
use ringside_teach::text::{bins, controls, figures};
use crate::web::app::app;
use crate::web::load_plot;

const MOST_TABLE_ROWS: usize = 100;
/// A longer table for screen readers would take a third of each edit's time.
const MOST_PROMPT_ROWS: usize = 20;

pub fn view(model: &Model) -> Html {
    let measure = |label, measure| {
        toggle(
            label,
            app().measure.get() == measure,
            on_click(move || {
                app().measure.set(measure);
                app().render();
            }),
        )
    };
    let switch = block(
        "div",
        "segments",
        [measure(controls::by_keys(), Measure::Keys), measure(controls::by_share(), Measure::Share)],
    );
    let figure = |label: &'static str, hint: &'static str, name| html! { <div title={hint}>{ words("dt", "", label) }{ live("dd", "", name) }</div> };
    let onpointermove = Callback::from(|event: PointerEvent| {
        app().point_at(load_plot::server_under(&event).filter(|_| event.pointer_type() != "touch"))
    });
    let parts = [
        block("div", "heading", [words("h2", "", controls::load()), switch]),
        html! {
            <canvas id={load_plot::ID} data-testid="load-chart" role="img" aria-label={controls::load_chart()}
                style={format!("height:{}px", load_chart::height(model.scenario.servers.len()) as u32)}
                {onpointermove} onpointerleave={Callback::from(|_| app().point_at(None))}
                onclick={Callback::from(|event| app().select(load_plot::server_under(&event)))} />
        },
        when(app().measure.get() == Measure::Share && !model.load.shares_are_exact, || {
            words("p", "muted", controls::shares_estimated())
        }),
        if model.scenario.servers.len() > MOST_PROMPT_ROWS {
            unhurried(figures_table)
        } else {
            figures_table()
        },
        block(
            "dl",
            "figures",
            [
                figure(controls::spread(), controls::spread_hint(), "spread"),
                figure(busiest_label(model), controls::busiest_hint(), "busiest"),
            ],
        ),
    ];
    block("section", "load", parts)
}

/// With weights, a fair share is not the mean.
pub fn busiest_label(model: &Model) -> &'static str {
    if model.load.is_weighted() { controls::busiest_for_weight() } else { controls::busiest() }
}

fn figures_table() -> Html {
    let model = app().model.get();
    let (load, servers) = (&model.load, &model.scenario.servers);
    let rows = servers.iter().enumerate().take(MOST_TABLE_ROWS).map(|(index, server)| {
        let share = if server.down { controls::down().into() } else { figures::percent(load.shares[index]) };
        vec![
            server.name.to_string(),
            figures::count(load.keys[index] as usize),
            share,
            figures::percent(load.fair[index]),
        ]
    });
    let share = if model.is_ring() { controls::share() } else { bins::share() };
    let columns = [controls::server(), controls::keys(), share, controls::fair_share()];
    let unlisted = servers.len().saturating_sub(MOST_TABLE_ROWS);
    let parts = [
        table("", controls::load_table(), &columns, rows.collect()),
        when(unlisted > 0, || words("p", "", &controls::table_continues(&figures::servers(unlisted)))),
    ];
    block("div", "unseen", parts)
}

pub fn happened() -> Html {
    let lines = [
        words("h2", "", controls::happened()),
        live("p", "", "headline"),
        live("p", "muted", "flows"),
        live("p", "", "comparison"),
    ];
    block("section", "happened", lines)
}
