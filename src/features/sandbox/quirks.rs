use ringside_core::analysis::quirks;
use ringside_teach::text::{schemes, systems};
use yew::prelude::*;

use crate::app::use_app;

/// Says where the chosen system departs from the textbook, with this scenario's figures.
#[component]
pub fn Quirks() -> Html {
    let (_, state) = use_app();
    let model = state.model();
    let quirks = quirks::of(model, state.document.last_change.as_deref());
    html! {
        if !quirks.is_empty() {
            <section class="quirks">
                <h2>{ systems::quirks_of(&schemes::name(model.scheme.id)) }</h2>
                <ul>for quirk in quirks { <li>{ systems::quirk(model, quirk) }</li> }</ul>
            </section>
        }
    }
}
