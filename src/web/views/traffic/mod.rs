//! The Traffic view: one stream of requests through two lanes of caches.

mod controls;
mod player;

use std::sync::Arc;

use web_sys::Element;
use yew::prelude::*;

pub use self::player::step;
use super::component::component;
use super::figure::{csv_button, findings, legend, slide_note};
use super::tabs::View;
use super::widgets::{block, button, on_click, when, words};
use ringside_core::analysis::Model;
use ringside_core::analysis::traffic::{OPTIONS, Plan, Run, Story};
use ringside_core::formats::traffic_csv;
use ringside_teach::scene::server_color;
use ringside_teach::scene::traffic::{STALE_COLOR, Series, lane_color};
use ringside_teach::text::traffic;
use crate::web::app::app;
use crate::web::study::study;
use crate::web::{browser, options};

pub const VIEW: View = View { render: view, paint: player::paint };

fn view() -> Html {
    let (model, plan) = (app().model.get(), Plan::read(&options::get));
    let value = |name: &&str| options::get(name).map_or("&".into(), |value| format!("={value}&"));
    let settings: String = OPTIONS.iter().chain(&[Story::OPTION]).map(value).collect();
    let planned = plan.clone();
    let study = study("traffic", &settings, async move |model, pace| {
        Run::simulate(&model.scenario, planned, &pace).await
    });
    let is_stopped = study.stopped.is_some();
    player::show(study.latest.clone().filter(|_| !is_stopped), study.is_working);
    block(
        "div",
        "page traffic",
        [
            controls::stories(&plan),
            words("p", "lede", traffic::story(plan.story).1),
            // A lane's scheme may be what refuses the scenario.
            when(is_stopped, || {
                block("div", "toolbar", [0, 1].map(|side| controls::lane(side, &plan, &model)))
            }),
            findings(&study, |run| results(run, &plan, &model)),
            controls::settings(&plan, study.latest.as_deref()),
        ],
    )
}

fn results(run: &Arc<Run>, plan: &Plan, model: &Model) -> Html {
    if run.lanes.is_empty() {
        return words("p", "placeholder", traffic::no_keys());
    }
    let palette = app().palette.get();
    let names = run.plan.lanes.map(|routing| traffic::routing(routing, model));
    let lane = |side: usize| {
        let children = [
            controls::lane(side, plan, model),
            canvas(player::PICTURES[side], "flow", ".answers", &traffic::picture(&names[side])),
            words("p", "outcome", &traffic::outcome(run, &run.lanes[side])),
        ];
        block("section", ["card lane", "card lane second"][side], children)
    };
    let chart = |nth: usize, title: &str| {
        let legend = if nth < 3 { ".legends > .legend" } else { ".cards + .legend" };
        block(
            "section",
            "",
            [
                words("h2", "", title),
                canvas(player::CHARTS[nth], "chart", legend, &traffic::read_by_slider(&title)),
                slide_note(ringside_teach::text::embedding::over_ticks()),
            ],
        )
    };
    let tags: Vec<String> = run.featured.iter().map(|&server| run.servers[server].to_string()).collect();
    let mut servers: Vec<_> = run
        .featured
        .iter()
        .zip(&tags)
        .map(|(&server, tag)| (palette.legible(server_color(run.servers[server])), &**tag))
        .collect();
    if tags.len() < run.servers.len() {
        servers.push((palette.ink, traffic::busiest()));
    }
    let dots = [
        (palette.muted, traffic::hit()),
        (palette.warning, traffic::miss()),
        (STALE_COLOR, traffic::stale_answer()),
    ];
    let third = if matches!(Series::of(run)[2], Series::Stale) {
        traffic::stale_reads()
    } else {
        traffic::busiest_load()
    };
    let exported = run.clone();
    let csv = csv_button("traffic.csv", move || traffic_csv::write(&exported));
    let clear = || button("", traffic::clear_events(), on_click(|| controls::set_events(&[])));
    block(
        "div",
        "stack",
        [
            when(model.scenario.live_servers().is_empty(), || words("p", "refusal", traffic::no_servers())),
            controls::toolbar(run),
            block("div", "cards", [lane(0), lane(1)]),
            block(
                "div",
                "legends",
                [
                    legend(&[(lane_color(0, palette), &names[0]), (lane_color(1, palette), &names[1])]),
                    block("div", "answers", [legend(&dots)]),
                ],
            ),
            block(
                "div",
                "cards thirds",
                [chart(0, traffic::hit_rate()), chart(1, traffic::database_load()), chart(2, third)],
            ),
            block("div", "cards", [0, 1].map(|side| chart(3 + side, &traffic::per_server(&names[side])))),
            legend(&servers),
            block(
                "div",
                "events",
                [words("p", "", &traffic::events(run)), when(!run.events.is_empty(), clear), csv],
            ),
            words("p", "muted", &traffic::setting(run, model)),
        ],
    )
}

/// For [`player::paint`] to fill. `legend` selects the one that goes with it on a slide.
fn canvas(id: &'static str, class: &'static str, legend: &'static str, label: &str) -> Html {
    let label = AttrValue::from(label.to_owned());
    component(move |part| {
        let node = part.node.clone();
        part.after_render(move |is_first| {
            if let Some(canvas) = node.cast::<Element>().filter(|_| is_first) {
                browser::watch_size(&canvas, || app().render());
            }
        });
        html! { <canvas ref={&part.node} {id} {class} data-legend={legend} role="img" aria-label={&label} /> }
    })
}
