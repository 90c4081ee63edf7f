//! On a small screen the picture and its main figures stay in sight while the rest of the page scrolls.

use ringside_core::analysis::{Measure, Model};
use ringside_teach::lessons::Control;
use ringside_teach::scene::server_color;
use ringside_teach::text::{compare, controls, figures};
use yew::prelude::*;

use crate::app::{use_app, use_live, use_shown_model};
use crate::platform::dom;
use crate::platform::events::listen;
use crate::widgets::use_language;

/// More bars would be too thin to compare.
const MOST_BARS: usize = 24;

#[derive(PartialEq, Properties)]
pub struct PinnedProps {
    /// The picture.
    pub children: Html,
    /// These `Gauge`s come before the load's.
    #[prop_or_default]
    pub gauges: Html,
}

/// static/phone.css lays the page out round it. On a large screen it changes nothing.
#[component]
pub fn Pinned(PinnedProps { children, gauges }: &PinnedProps) -> Html {
    let ((_, state), place) = (use_app(), use_state_eq(place_in_window));
    let setter = place.setter();
    use_effect_with((), move |()| {
        let listener = listen(&dom::window(), "resize", move |_: &Event| setter.set(place_in_window()));
        move || drop(listener)
    });
    let is_editing = state.editor.key().is_some() && !state.is_in_lesson();
    let place = place.filter(|_| !(state.is_embedded || state.presenting.is_on || is_editing));
    html! {
        <div class={classes!("pinned", place)}>
            { children.clone() }
            // Screen readers find the same figures further down the page.
            if place.is_some() {
                <div class="gauges" aria-hidden="true">
                    { gauges.clone() }
                    if state.shows(Control::Chart) || state.shows(Control::Bars) { <LoadGauges /> }
                </div>
            }
        </div>
    }
}

/// Returns the class that places the picture, unless everything fits, or a pinned picture would leave no room.
fn place_in_window() -> Option<&'static str> {
    let page = dom::root();
    match (page.client_width(), page.client_height()) {
        (900.., 480..) => None,
        (width @ 640.., height @ 300..) if width > height => Some("beside"),
        (_, 560..) => Some("above"),
        _ => None,
    }
}

#[derive(PartialEq, Properties)]
pub struct GaugeProps {
    pub label: AttrValue,
    pub value: AttrValue,
    #[prop_or_default]
    pub is_met: bool,
    /// The spread is shown only once.
    #[prop_or_default]
    pub is_spread: bool,
}

/// One figure under a pinned picture.
#[component]
pub fn Gauge(GaugeProps { label, value, is_met, is_spread }: &GaugeProps) -> Html {
    html! {
        <p class={classes!("gauge", is_met.then_some("met"), is_spread.then_some("spread"))}><span class="name">{ label }</span><b>{ value }</b></p>
    }
}

/// The spread, and the load chart in miniature.
#[component]
fn LoadGauges() -> Html {
    let ((_, state), model) = (use_app(), use_shown_model());
    let balance = model.load.held_balance(state.measure).filter(|_| state.shows(Control::Chart));
    html! {
        <>
            if let Some(balance) = balance {
                <Gauge label={controls::spread()} value={figures::percent(balance.spread)} is_spread=true />
            }
            if model.scenario.servers.len() <= MOST_BARS { { bars(&model, state.measure) } }
        </>
    }
}

fn bars(model: &Model, measure: Measure) -> Html {
    let loads: Vec<f64> = match measure {
        Measure::Keys => model.load.held_keys().iter().map(|&keys| f64::from(keys)).collect(),
        Measure::Share => model.load.held_shares().to_vec(),
    };
    let most = loads.iter().copied().fold(f64::MIN_POSITIVE, f64::max);
    html! {
        <div class="load-bars">
            for (server, load) in model.scenario.servers.iter().zip(loads) {
                <span style={format!("height:{:.0}%;background:{}", 100.0 * load / most, server_color(server.tag))} />
            }
        </div>
    }
}

/// The keys that the edit in hand would move, or that the last one did.
#[component]
pub fn MovedGauge() -> Html {
    use_language();
    let moved =
        use_live(|state| state.shown_change().map(|change| (change.moved_keys(), change.after.key_count())));
    let value = moved.map_or("–".into(), |(moved, keys)| {
        format!("{} / {}", figures::count(moved), figures::count(keys))
    });
    html! { <Gauge label={compare::keys_moved()} {value} /> }
}
