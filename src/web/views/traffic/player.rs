//! The cursor in the run, and the canvases that follow it.

use std::cell::Cell;
use std::sync::Arc;

use wasm_bindgen::JsCast;
use web_sys::HtmlInputElement;

use ringside_core::analysis::traffic::{Run, TICKS};
use ringside_teach::scene::Rect;
use ringside_teach::scene::traffic::{Series, flow};
use ringside_teach::text::traffic;
use crate::web::app::{Slot, app};
use crate::web::canvas::Canvas;
use crate::web::capture::{self, Painting};
use crate::web::{browser, frame, live, options, plot};

pub const SPEED_OPTION: &str = "traffic-speed";
pub const PICTURES: [&str; 2] = ["traffic-left", "traffic-right"];
pub const CHARTS: [&str; 5] =
    ["traffic-hits", "traffic-database", "traffic-third", "traffic-left-servers", "traffic-right-servers"];

const TICKS_PER_MILLISECOND: f64 = 0.006;
/// A longer gap between frames means that the view was out of sight.
const LONGEST_FRAME_MILLISECONDS: f64 = 250.0;

thread_local! {
    static RUN: Slot<Option<Arc<Run>>> = const { Slot::new(None) };
    /// While a newer run is worked out, time stands still.
    static IS_WAITING: Cell<bool> = const { Cell::new(false) };
    /// In ticks.
    static TIME: Cell<f64> = const { Cell::new(0.0) };
    /// The clock at the last frame, while playing.
    static CLOCK: Cell<Option<f64>> = const { Cell::new(None) };
    /// The time that playing stops at.
    static STOP: Cell<f64> = const { Cell::new(TICKS as f64) };
    /// The tick that screen readers last heard of.
    static TOLD: Cell<usize> = const { Cell::new(0) };
    static CHARTED: Cell<Option<usize>> = const { Cell::new(None) };
}

pub fn show(run: Option<Arc<Run>>, is_waiting: bool) {
    RUN.with(|shown| shown.set(run.filter(|run| !run.lanes.is_empty())));
    IS_WAITING.set(is_waiting);
    CHARTED.set(None);
}

/// [`TICKS`] once the run is over.
pub fn tick() -> usize {
    TIME.get() as usize
}

pub fn is_playing() -> bool {
    CLOCK.get().is_some()
}

pub fn speed() -> f64 {
    options::number(SPEED_OPTION, 1.0, 0.25, 8.0)
}

pub fn go(time: f64, is_playing: bool) {
    TIME.set(time);
    STOP.set(TICKS as f64);
    CLOCK.set(is_playing.then(browser::now));
    app().render();
}

pub fn play_or_pause() {
    go(if tick() < TICKS { TIME.get() } else { 0.0 }, !is_playing());
}

/// Plays until just before the next event, or goes back to just before the last. False at either end.
pub fn step(is_forward: bool) -> bool {
    let Some(run) = RUN.with(Slot::get) else { return false };
    let eves = run.events.iter().map(|(event, _)| event.tick.saturating_sub(1));
    let stops = eves.chain([0, TICKS]);
    let now = tick();
    let stop = if is_forward {
        stops.filter(|&stop| stop > now).min()
    } else {
        stops.filter(|&stop| stop < now).max()
    };
    match stop {
        // Pressed again on the way, it arrives at once.
        Some(stop) if is_forward && !is_playing() => {
            go(TIME.get(), true);
            STOP.set(stop as f64);
        }
        Some(stop) => go(stop as f64, false),
        None => return false,
    }
    true
}

pub fn paint() {
    let Some(run) = RUN.with(Slot::get) else { return };
    advance();
    let (palette, now) = (app().palette.get(), tick());
    if !IS_WAITING.get() {
        let news = traffic::news(&run, TOLD.replace(now), now);
        if !news.is_empty() {
            live::announce_once_settled(news);
        }
    }
    let sized = |id| Canvas::with_id(id).and_then(|canvas| Some((canvas.size()?, canvas)));
    let has_dots = now < TICKS && !browser::media_matches("(prefers-reduced-motion: reduce)");
    for (id, lane) in PICTURES.into_iter().zip(&run.lanes) {
        let Some((size, canvas)) = sized(id) else { continue };
        let area = Rect { width: size.width, height: size.height, ..Rect::default() };
        let sketch = flow(&run, lane, TIME.get(), has_dots, area, palette);
        if !capture::takes(&canvas, size, Painting::Sketch(&sketch)) {
            canvas.clear(size, palette.paper);
            canvas.paint(&sketch.shapes);
        }
    }
    match CHARTED.replace(Some(now)) {
        Some(before) if before == now => return,
        // Which buttons apply depends on which servers are up.
        Some(before) if run.lanes.iter().any(|lane| lane.at(before).down != lane.at(now).down) => {
            app().render()
        }
        _ => {}
    }
    for (id, series) in CHARTS.into_iter().zip(Series::of(&run)) {
        let Some((size, canvas)) = sized(id) else { continue };
        plot::draw(&canvas, size, &series.chart(&run, now, size.width, palette), palette);
    }
    if let Some((slider, counter)) = browser::element("traffic-time").zip(browser::element("traffic-tick")) {
        // A screen reader would read out every tick.
        let spoken = if is_playing() { traffic::playing().into() } else { traffic::moment(&run, now) };
        browser::set_attribute(&slider, "aria-valuetext", Some(&spoken));
        slider.unchecked_into::<HtmlInputElement>().set_value_as_number(now as f64);
        browser::set_text(&counter, &traffic::tick_of(&now, &TICKS));
    }
}

fn advance() {
    let Some(last) = CLOCK.get().filter(|_| !IS_WAITING.get()) else { return };
    let now = browser::now();
    let time = TIME.get() + (now - last).min(LONGEST_FRAME_MILLISECONDS) * TICKS_PER_MILLISECOND * speed();
    if time >= STOP.get() {
        return go(STOP.get(), false);
    }
    TIME.set(time);
    CLOCK.set(Some(now));
    frame::request();
}
