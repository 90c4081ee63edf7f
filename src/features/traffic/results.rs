//! A run: its two lanes, its charts and its events.

use std::rc::Rc;

use ringside_core::analysis::traffic::{Run, TICKS};
use ringside_core::formats::traffic_csv;
use ringside_teach::scene::traffic::{STALE_COLOR, Series, lane_color};
use ringside_teach::scene::{Palette, server_color};
use ringside_teach::text::{systems, traffic as text};
use yew::prelude::*;

use super::canvases::{Flow, SeriesChart};
use super::clock::{ClockControls, RunProps, use_tick};
use super::interventions::{Interventions, set_events};
use super::settings::LaneSelect;
use crate::app::use_app;
use crate::widgets::{Button, CsvButton, Legend, LegendItem, Same, use_language};

#[component]
pub fn Results(RunProps { run }: &RunProps) -> Html {
    let (app, state) = use_app();
    let (model, palette, exported) = (state.model(), state.palette(), run.clone());
    let names = run.simulation.lanes.map(|routing| text::routing(routing, model));
    let lanes = [0, 1].map(|side| LegendItem::new(lane_color(side, palette), &names[side])).to_vec();
    let answers = vec![
        LegendItem::new(palette.muted, text::hit()),
        LegendItem::new(palette.warning, text::miss()),
        LegendItem::new(STALE_COLOR, text::stale_answer()),
    ];
    let draws_tokens = run.simulation.lanes.iter().any(|routing| routing.draws_tokens(model));
    let third =
        if matches!(Series::of(run)[2], Series::Stale) { text::stale_reads() } else { text::busiest_load() };
    html! {
        <div class="stack">
            if model.scenario.live_servers().is_empty() { <p class="refusal">{ text::no_servers() }</p> }
            <div class="toolbar"><ClockControls run={run.clone()} /><Interventions run={run.clone()} /></div>
            <div class="cards">
                for (side, name) in names.iter().enumerate() {
                    <section class={classes!("card", "lane", (side == 1).then_some("second"))}>
                        <LaneSelect {side} />
                        <Flow run={run.clone()} {side} label={text::picture(name)} />
                        <Commentary run={run.clone()} {side} />
                    </section>
                }
            </div>
            <div class="legends">
                <Legend items={lanes} /><div class="answers"><Legend items={answers} /></div>
            </div>
            <div class="cards thirds">
                for (index, title) in [text::hit_rate(), text::database_load(), third].into_iter().enumerate() {
                    <SeriesChart run={run.clone()} {index} {title} />
                }
            </div>
            <div class="cards">
                for (index, name) in (3_usize..).zip(&names) {
                    <SeriesChart run={run.clone()} {index} title={text::per_server(name)} />
                }
            </div>
            <Legend items={servers_legend(run, palette)} />
            <div class="events">
                <p>{ text::events(run) }</p>
                if !run.events.is_empty() {
                    <Button label={text::clear_events()} onclick={app.on_click(set_events(&[]))} />
                }
                <CsvButton file="traffic.csv" make={move |()| traffic_csv::write(&exported)} />
            </div>
            <p class="muted">{ text::setting(run, model) }</p>
            if draws_tokens { <p class="muted">{ systems::tokens_are_drawn() }</p> }
        </div>
    }
}

#[derive(PartialEq, Properties)]
struct CommentaryProps {
    run: Same<Rc<Run>>,
    side: usize,
}

#[component]
fn Commentary(CommentaryProps { run, side }: &CommentaryProps) -> Html {
    use_language();
    let tick = use_tick();
    html! {
        <p class={classes!("outcome", (tick < TICKS).then_some("muted"))}>
            { text::commentary(run, &run.lanes[*side], tick) }
        </p>
    }
}

fn servers_legend(run: &Run, palette: &Palette) -> Vec<LegendItem> {
    let tags = run.featured.iter().map(|&server| run.servers[server]);
    let featured = tags.map(|tag| LegendItem::new(palette.legible(server_color(tag)), &tag.to_string()));
    let rest =
        (run.featured.len() < run.servers.len()).then(|| LegendItem::new(palette.ink, text::busiest()));
    featured.chain(rest).collect()
}
