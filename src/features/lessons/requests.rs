use ringside_teach::scene::load_chart::{self, LoadChart};
use ringside_teach::text::{figures, lessons as text, names, series};
use yew::prelude::*;

use crate::app::use_app;
use crate::stage::ChartCanvas;

/// A screen reader hears this many of the bars.
const MOST_SPOKEN: usize = 20;

/// Each server's part of the requests, which shows a hot key where the load chart cannot.
#[component]
pub fn Requests() -> Html {
    let (_, state) = use_app();
    let Some(open) = state.step() else { return Html::default() };
    let (model, mut requests) = (state.model().clone(), open.live.requests.clone());
    // The figures follow an edit a moment late.
    requests.resize(model.scenario.servers.len(), 0.0);
    let spoken: Vec<String> = (0..)
        .zip(&requests)
        .take(MOST_SPOKEN)
        .map(|(server, &part)| {
            format!("{} {}", names::server(&model.scenario, server), figures::percent(part))
        })
        .collect();
    let height = load_chart::height(requests.len()) as u32;
    html! {
        <section class="load">
            <h2>{ text::requests() }</h2>
            <ChartCanvas label={text::requests_chart(&series(&spoken))} {height}
                make={move |(_, palette)| LoadChart::of_fractions(&model, &requests, palette).chart} />
        </section>
    }
}
