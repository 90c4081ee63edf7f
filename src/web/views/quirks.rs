//! Where the chosen system departs from the textbook, with this scenario's figures.

use yew::prelude::*;

use super::widgets::{block, when, words};
use ringside_core::analysis::{Model, quirks};
use ringside_teach::text::{schemes, systems};
use crate::web::app::app;

pub fn view(model: &Model) -> Html {
    let quirks = quirks::of(model, app().change.get().as_deref());
    when(!quirks.is_empty(), || {
        let lines: Vec<Html> =
            quirks.iter().map(|&quirk| words("li", "", &systems::quirk(model, quirk))).collect();
        let heading = words("h2", "", &systems::quirks_of(&schemes::name(model.scheme.id)));
        block("section", "quirks", [heading, block("ul", "", lines)])
    })
}
