//! The figures that follow a drag or an animation, written straight into the page.
//!
//! A component leaves an empty element with a `data-live` name, and this fills it.

use std::cell::{Cell, RefCell};
use std::sync::{Arc, Weak};

use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlInputElement};

use super::app::app;
use super::browser;
use ringside_core::analysis::{Change, Measure, Model};
use ringside_core::scenario::Tag;
use ringside_teach::text::{change, controls, figures};

/// The steps of the playback slider.
pub const SCRUB_STEPS: f64 = 200.0;

/// The opening scene's points cost too little to mention.
const UNREMARKABLE_POINTS: usize = 15;

/// How long a step must stay on show to be announced.
const SETTLING_MILLISECONDS: i32 = 400;

thread_local! {
    /// Counts the announcements asked for, so that one which waits can tell that it was overtaken.
    static ANNOUNCEMENTS: Cell<u32> = const { Cell::new(0) };
    static FILLED_FROM: RefCell<Weak<Model>> = const { RefCell::new(Weak::new()) };
}

/// Says something to screen readers.
pub fn announce(message: &str) {
    ANNOUNCEMENTS.set(ANNOUNCEMENTS.get() + 1);
    if let Some(region) = browser::element("announcer") {
        region.set_text_content(Some(message));
    }
}

/// The same, unless something newer follows at once, as it does under a slider or at high speed.
pub fn announce_once_settled(message: String) {
    let ours = ANNOUNCEMENTS.get() + 1;
    ANNOUNCEMENTS.set(ours);
    browser::after(SETTLING_MILLISECONDS, move || {
        if ANNOUNCEMENTS.get() == ours {
            announce(&message);
        }
    });
}

/// For after a render, which may have made new elements.
pub fn fill() {
    let (model, change) = (app().shown_model(), app().shown_change());
    FILLED_FROM.set(Arc::downgrade(&model));
    for element in browser::elements("[data-live]") {
        browser::set_prose(
            &element,
            &figure(&element, &model, change.as_deref()).unwrap_or_else(|| "–".into()),
        );
    }
}

pub fn refresh() {
    if !FILLED_FROM.with_borrow(|filled| filled.ptr_eq(&Arc::downgrade(&app().shown_model()))) {
        fill();
    }
    let lit = app().highlighted().map(|tag| tag.to_string());
    for row in browser::elements("[data-server]") {
        browser::set_attribute(&row, "data-lit", (row.get_attribute("data-server") == lit).then_some(""));
    }
    if let Some(slider) = browser::element("scrub") {
        let playback = app().playback.get();
        // In steps, or a screen reader would read out every frame.
        let step = playback.as_ref().map(|playback| {
            controls::step_of(&(playback.moment().step + 1), &playback.show.timeline().steps())
        });
        browser::set_attribute(&slider, "aria-valuetext", step.as_deref());
        let played = playback.map_or(0.0, |playback| playback.time / playback.duration());
        slider.unchecked_into::<HtmlInputElement>().set_value_as_number((played * SCRUB_STEPS).round());
    }
}

fn figure(element: &Element, model: &Model, last: Option<&Change>) -> Option<String> {
    let (name, measure) = (element.get_attribute("data-live")?, app().measure.get());
    if let Some(tag) = Tag::parse(&name) {
        let server = usize::from(model.scenario.index_of(tag)?);
        return Some(match measure {
            _ if model.scenario.servers[server].down => controls::down().into(),
            Measure::Keys if model.key_count() > 0 => {
                figures::percent(f64::from(model.load.keys[server]) / model.key_count() as f64)
            }
            _ => figures::percent(model.load.shares[server]),
        });
    }
    Some(match name.as_str() {
        "spread" => figures::percent(model.load.balance(measure)?.spread),
        "busiest" => figures::times(model.load.balance(measure)?.busiest),
        "points" => {
            let points =
                model.ring().map(|ring| ring.points.len()).filter(|&points| points > UNREMARKABLE_POINTS);
            points
                .map(|points| {
                    controls::memory(&figures::points(points), &figures::bytes(model.placement.bytes()))
                })
                .unwrap_or_default()
        }
        "headline" if last.is_none() && super::lesson::is_open() => controls::nothing_in_step().into(),
        "headline" => last.map_or_else(|| controls::nothing_yet().into(), change::headline),
        "flows" => last.map(change::flows).unwrap_or_default(),
        "comparison" => last.map(change::comparison).unwrap_or_default(),
        _ => return None,
    })
}
