//! The servers' loads in the middle of the ring.

use ringside_teach::scene::insets::{Headline, SpreadBars};
use yew::prelude::*;

use super::inset::{Inset, Setting, use_inset};

#[component]
pub fn Spread() -> Html {
    use_inset(Inset {
        draw: |setting, ring, sketch| {
            bars(setting).draw(ring, sketch);
            Some(())
        },
        spoken: |setting| Some(bars(setting).spoken()),
    })
}

fn bars<'a>(Setting { state, open, options }: &Setting<'a>) -> SpreadBars<'a> {
    let model = state.shown_model();
    let named = |name| (0..).zip(&model.scenario.servers).find(|(_, server)| &*server.name == name);
    let headline = match options.get("server").and_then(named) {
        Some((server, _)) => Headline::ShareOf(server),
        None if options.get("headline") == Some("busiest") => Headline::Busiest,
        None => Headline::Spread,
    };
    SpreadBars { model, start: &open.start, measure: open.step().measure, headline }
}
