//! A count with a slider and a field. Sliding shows each value live, and letting go is one edit.

use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::component::{State, component};
use super::field::{field, parse_count};
use ringside_core::scenario::Command;
use ringside_core::scenario::limits::Limit;
use ringside_teach::text::figures;
use crate::web::app::report;
use crate::web::editing;

pub struct Scale {
    /// Ascending. The field takes any value between and beyond them.
    pub stops: &'static [u32],
    pub limit: Limit,
    pub command: fn(u32) -> Command,
}

pub fn slider(label: &'static str, value: u32, scale: &'static Scale) -> Html {
    component(move |part| view(part.state(), label, value, scale))
}

fn view(sliding: State<Option<u32>>, label: &'static str, value: u32, scale: &'static Scale) -> Html {
    let stop = move |event: &Event| {
        scale.stops[(event.target_unchecked_into::<HtmlInputElement>().value_as_number() as usize)
            .min(scale.stops.len() - 1)]
    };
    let place =
        move |count: u32| scale.stops.partition_point(|&stop| stop < count).min(scale.stops.len() - 1);
    let oninput = {
        let sliding = sliding.clone();
        Callback::from(move |event: InputEvent| {
            // Letting go where it began is no change to the browser, so nothing would end the preview.
            let count = Some(stop(&event)).filter(|&count| place(count) != place(value));
            sliding.set(count);
            count.map(scale.command).map_or_else(editing::end_preview, editing::preview);
        })
    };
    let onchange = {
        let sliding = sliding.clone();
        Callback::from(move |event: Event| {
            let sliding = sliding.clone();
            editing::edit_then((scale.command)(stop(&event)), move |outcome| {
                sliding.set(None);
                report(outcome);
            });
        })
    };
    let shown = sliding.get().unwrap_or(value);
    let parse = Callback::from(move |text: String| {
        parse_count(&text, scale.stops[0], scale.limit).map(scale.command)
    });
    html! {
        <div class="slider">
            { field("inline", label, figures::count(shown as usize), parse) }
            <input type="range" min="0" max={(scale.stops.len() - 1).to_string()} value={place(shown).to_string()}
                aria-label={label} aria-valuetext={shown.to_string()} {oninput} {onchange} />
        </div>
    }
}
