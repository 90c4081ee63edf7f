//! The ring's size, and the way to the form for an exercise.

use ringside_core::formats::exercise::read_ring_size;
use ringside_core::hash::LARGEST_RING;
use ringside_core::placement::Setting;
use ringside_core::scenario::Command;
use ringside_state::Dialog;
use ringside_teach::text::{exercise as text, figures};
use yew::prelude::*;

use crate::app::use_app;
use crate::panels::{EditField, RingSizes};
use crate::widgets::Button;

#[component]
pub fn RingSettings() -> Html {
    let (app, state) = use_app();
    let model = state.model();
    let resize = |size: u64| Command::SetRingSize(Some(size).filter(|&size| size < LARGEST_RING));
    html! {
        if model.scheme.has(Setting::RingSize) {
            <EditField label={text::ring_size()} value={figures::ring_size(model.space())}
                parse={|typed: String| read_ring_size(&typed).map(Command::SetRingSize)} />
            <RingSizes scheme={model.scheme.id} chosen={model.scenario.ring_size.unwrap_or(LARGEST_RING)}
                onchoose={app.callback(resize)} />
            <Button label={text::open()} onclick={app.on_click(Dialog::Exercise)} />
        }
    }
}
