//! The load chart, its figures, and what the last edit did.

use std::rc::Rc;

use gloo_timers::callback::Timeout;
use ringside_core::analysis::{Balance, Datacenter, Measure, Model};
use ringside_core::placement::schemes::topology;
use ringside_state::{SelectionAction, State};
use ringside_teach::lessons::Control;
use ringside_teach::scene::load_chart::{self, LoadChart};
use ringside_teach::scene::{Item, ModelDrawing, Palette};
use ringside_teach::text::{bins, change, controls, failures, figures, held, names, stored_systems};
use web_sys::Element;
use yew::prelude::*;

use super::term::Term;
use crate::app::{use_app, use_live, use_shown_model};
use crate::platform::canvas::Size;
use crate::platform::pointer;
use crate::stage::use_live_chart;
use crate::widgets::{Legend, LegendItem, Same, Table, Toggle, Unbroken};

const MOST_TABLE_ROWS: usize = 100;
const MOST_DATACENTERS: usize = 12;
/// A longer table would take a third of each edit's time, and nobody watches it, so it follows a moment late.
const MOST_PROMPT_ROWS: usize = 20;
const TABLE_LAG_MILLISECONDS: u32 = 150;

#[component]
pub fn LoadPanel() -> Html {
    let (app, state) = use_app();
    let measures = [(controls::by_keys(), Measure::Keys), (controls::by_share(), Measure::Share)];
    html! {
        <section class="load">
            <div class="heading">
                <h2>{ controls::load() }</h2>
                <div class="segments">
                    for (label, measure) in measures {
                        <Toggle {label} is_pressed={state.measure == measure}
                            onclick={app.on_click(SelectionAction::SetMeasure(measure))} />
                    }
                </div>
            </div>
            <LoadCanvas />
            if state.model().load.copies.is_some() { <Legend items={legend(state.palette())} /> }
            if state.measure == Measure::Share && !state.model().load.shares_are_exact {
                <p class="muted">{ controls::shares_estimated() }</p>
            }
            <SpokenTable />
            if state.shows(Control::Chart) { <BalanceFigures /><DatacenterFigures /> }
        </section>
    }
}

fn legend(palette: &Palette) -> Vec<LegendItem> {
    vec![
        LegendItem::new(palette.muted, held::first_owner()),
        LegendItem::new(load_chart::copy_color(palette.muted, palette), held::further_copies()),
    ]
}

/// With weights, a fair share is not the mean.
pub fn busiest_label(model: &Model) -> &'static str {
    if model.load.is_weighted() { controls::busiest_for_weight() } else { controls::busiest() }
}

#[component]
fn LoadCanvas() -> Html {
    let ((app, state), canvas) = (use_app(), use_node_ref());
    use_live_chart(&canvas, |state, palette| chart_of(state, palette).chart);
    let onpointermove = app.handler(|app, event: PointerEvent| {
        app.hover(server_under(&app.state(), &event).filter(|_| !pointer::is_finger(&event)));
    });
    let onclick = app.handler(|app, event: MouseEvent| {
        app.dispatch(SelectionAction::Select(server_under(&app.state(), &event)))
    });
    let height = load_chart::height_of(state.model()) as u32;
    html! {
        <canvas ref={canvas} id="load-chart" data-testid="load-chart" role="img"
            aria-label={controls::load_chart()}
            style={format!("height:{height}px")} {onpointermove} {onclick}
            onpointerleave={app.handler(|app, _| app.hover(None))} />
    }
}

fn chart_of(state: &State, palette: &Palette) -> LoadChart {
    let model = state.shown_model();
    LoadChart::new(
        model,
        state.measure,
        state.highlighted().and_then(|tag| model.scenario.index_of(tag)),
        palette,
    )
}

fn server_under(state: &State, event: &MouseEvent) -> Option<Item> {
    let canvas: Element = event.target_dyn_into()?;
    let (size, corner) = (Size::of(&canvas)?, pointer::corner(&canvas));
    let spot = pointer::spot(event).shifted(-corner.x, -corner.y);
    let server = chart_of(state, state.palette()).server_at(spot, size.width, size.height)?;
    state.shown_model().scenario.server(server).map(|server| Item::Server(server.tag))
}

#[component]
fn BalanceFigures() -> Html {
    let ((_, state), model) = (use_app(), use_shown_model());
    let [spread, busiest] = balance_cells(model.load.held_balance(state.measure));
    // These figures count copies, and each datacenter has its own number of those.
    let is_grouped = !Datacenter::groups(state.model()).is_empty();
    let label = if is_grouped { controls::busiest_for_weight() } else { busiest_label(state.model()) };
    html! {
        <dl class="figures">
            <div title={controls::spread_hint()}>
                <dt><Term id="spread">{ controls::spread() }</Term></dt><dd data-live="spread">{ spread }</dd>
            </div>
            <div title={controls::busiest_hint()}>
                <dt><Term id="share">{ label }</Term></dt><dd data-live="busiest">{ busiest }</dd>
            </div>
        </dl>
    }
}

fn balance_cells(balance: Option<Balance>) -> [String; 2] {
    balance.map_or(["–".into(), "–".into()], |balance| {
        [figures::percent(balance.spread), figures::times(balance.busiest)]
    })
}

/// It shows nothing where the servers are not grouped.
#[component]
fn DatacenterFigures() -> Html {
    let ((_, state), model) = (use_app(), use_shown_model());
    let datacenters = Datacenter::groups(&model);
    let cells = |datacenter: &Datacenter| {
        let [spread, busiest] = balance_cells(datacenter.balance(&model, state.measure));
        vec![names::shortened(datacenter.name, 18), spread, busiest]
    };
    let rows: Rc<[_]> = datacenters.iter().take(MOST_DATACENTERS).map(cells).collect();
    let unlisted = datacenters.len() - rows.len();
    html! {
        if !rows.is_empty() {
            <Table class="data datacenters" {rows}
                columns={vec![stored_systems::datacenter(), controls::spread(), controls::busiest_for_weight()]} />
            if unlisted > 0 { <p class="muted">{ stored_systems::more_datacenters(&figures::count(unlisted)) }</p> }
        }
    }
}

/// The chart's figures, for screen readers.
#[component]
fn SpokenTable() -> Html {
    let ((_, state), late_rows) = (use_app(), use_state(Rc::<[Vec<String>]>::default));
    let (model, count) = (state.model(), state.model().scenario.servers.len());
    let setter = late_rows.setter();
    use_effect_with((Same(model.clone()), state.preferences.language), move |(model, _)| {
        let model = model.clone();
        let update = move || setter.set(table_rows(&model));
        let timer = (count > MOST_PROMPT_ROWS).then(|| Timeout::new(TABLE_LAG_MILLISECONDS, update));
        move || drop(timer)
    });
    let rows = if count > MOST_PROMPT_ROWS { (*late_rows).clone() } else { table_rows(model) };
    let columns = table_columns(model);
    html! {
        <div class="unseen">
            <Table caption={controls::load_table()} {columns} {rows} />
            if count > MOST_TABLE_ROWS {
                <p>{ controls::table_continues(&figures::servers(count - MOST_TABLE_ROWS)) }</p>
            }
        </div>
    }
}

fn table_columns(model: &Model) -> Vec<&'static str> {
    if model.load.copies.is_none() {
        let share = if model.is_ring() { controls::share() } else { bins::share() };
        return vec![controls::server(), controls::keys(), share, controls::fair_share()];
    }
    let mut columns = vec![
        controls::server(),
        held::with_copies(),
        held::share_with_copies(),
        controls::fair_share(),
        held::keys_first(),
        held::share_first(),
    ];
    columns.extend((!Datacenter::groups(model).is_empty()).then(stored_systems::datacenter));
    columns
}

fn table_rows(model: &Model) -> Rc<[Vec<String>]> {
    let (load, is_grouped) = (&model.load, !Datacenter::groups(model).is_empty());
    let rows = model.scenario.servers.iter().enumerate().take(MOST_TABLE_ROWS).map(|(index, server)| {
        let share = |shares: &[f64]| {
            if server.down { controls::down().into() } else { figures::percent(shares[index]) }
        };
        let mut cells = vec![
            server.name.to_string(),
            figures::count(load.held_keys()[index] as usize),
            share(load.held_shares()),
            figures::percent(load.held_fair()[index]),
        ];
        if load.copies.is_some() {
            cells.extend([figures::count(load.keys[index] as usize), share(&load.shares)]);
        }
        cells.extend(is_grouped.then(|| topology::datacenter(server).to_owned()));
        cells
    });
    rows.collect()
}

/// Says what the edit in hand would do, or what the last one did.
#[component]
pub fn Happened() -> Html {
    let (_, state) = use_app();
    let shown = use_live(|state| state.shown_change().cloned().map(Same));
    let is_forecast = use_live(|state| {
        state.preview.as_ref().is_some_and(|preview| !preview.change.copying.failed.is_empty())
    });
    let [headline, flows, comparison] = match shown.as_deref() {
        Some(edit) => [change::headline(edit), change::flows(edit), change::comparison(edit)],
        None if state.is_in_lesson() => [controls::nothing_in_step().into(), String::new(), String::new()],
        None => [controls::nothing_yet().into(), String::new(), String::new()],
    };
    html! {
        <section class="happened">
            <h2>{ if is_forecast { failures::would_happen() } else { controls::happened() } }</h2>
            <p data-live="headline"><Unbroken text={headline} /></p>
            <p class="muted" data-live="flows"><Unbroken text={flows} /></p>
            <p data-live="comparison"><Unbroken text={comparison} /></p>
        </section>
    }
}
