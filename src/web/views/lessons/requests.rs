//! Each server's part of the requests, which shows a hot key where the load chart cannot.

use std::sync::Arc;

use yew::prelude::*;

use ringside_core::analysis::Model;
use ringside_teach::scene::load_chart::{self, LoadChart};
use ringside_teach::text::{figures, lessons as text, names, series};
use crate::web::lesson_player;
use crate::web::views::figure;
use crate::web::views::widgets::{block, words};

/// A screen reader hears this many of the bars.
const MOST_SPOKEN: usize = 20;

pub fn view(model: &Arc<Model>) -> Html {
    let Some(session) = lesson_player::session() else { return Html::default() };
    let (model, mut requests) = (model.clone(), session.live.get().requests.clone());
    // The figures follow an edit a moment late.
    requests.resize(model.scenario.servers.len(), 0.0);
    let spoken = (0..).zip(&requests).take(MOST_SPOKEN).map(|(server, &part)| {
        format!("{} {}", names::server(&model.scenario, server), figures::percent(part))
    });
    let label = text::requests_chart(&series(&spoken.collect::<Vec<_>>()));
    let height = load_chart::height(requests.len()) as u32;
    let chart = figure::chart(&label, height, move |_, palette| {
        LoadChart::of_fractions(&model, &requests, palette).chart
    });
    block("section", "load", [words("h2", "", text::requests()), chart])
}
