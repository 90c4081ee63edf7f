//! The part of the ring in sight, as the user or a lookup chooses it.

use std::sync::Arc;

use super::app::{Slot, app};
use super::{browser, frame, stage};
use ringside_core::hash::Position;
use ringside_teach::scene::{Camera, Moment, Viewport};

/// Of a key press or a button.
const ZOOM_STEP: f64 = 4.0;
const PAN_TURNS: f64 = 0.12;
/// A jump to a position leaves about this many points in sight.
const NEIGHBOURS: f64 = 14.0;

thread_local! {
    /// A lookup's camera, and the viewport that it took over from.
    static CAMERA: Slot<Option<(Arc<Camera>, Viewport)>> = const { Slot::new(None) };
}

pub fn is_possible() -> bool {
    app().model.get().is_ring() && browser::element(stage::ID).is_some()
}

pub fn is_zoomed() -> bool {
    app().viewport.get().is_zoomed()
}

fn show(viewport: Viewport) {
    let was_zoomed = app().viewport.replace(viewport).is_zoomed();
    if was_zoomed == viewport.is_zoomed() { frame::request() } else { app().render() }
}

/// The user's own choice, which a lookup does not take back.
pub fn choose(viewport: Viewport) {
    keep();
    app().hover.set(None);
    show(viewport);
}

/// Hands the viewport to a lookup.
pub fn lend(camera: Option<Camera>) {
    CAMERA.with(|lent| lent.set(camera.map(|camera| (Arc::new(camera), app().viewport.get()))));
}

pub fn follow(moment: Moment) {
    if let Some((camera, _)) = CAMERA.with(Slot::get) {
        show(camera.viewport(moment));
    }
}

/// Returns to the viewport from before a lookup zoomed.
pub fn take_back() {
    if let Some((_, earlier)) = CAMERA.with(Slot::get) {
        choose(earlier);
    }
}

/// Stays where a lookup has zoomed to.
pub fn keep() {
    lend(None);
}

pub fn zoom_in() {
    zoom_by(ZOOM_STEP);
}

pub fn zoom_out() {
    zoom_by(1.0 / ZOOM_STEP);
}

pub fn show_whole() {
    choose(Viewport::WHOLE);
}

/// Towards the selected item, if it is in sight.
fn zoom_by(factor: f64) {
    let (model, viewport) = (app().model.get(), app().viewport.get());
    let selected = app().selection.get().and_then(|item| item.position(&model));
    let center =
        selected.filter(|&position| viewport.holds(position, 0.0, model.space())).unwrap_or(viewport.center);
    choose(Viewport::new(center, viewport.zoom * factor, model.space()));
}

pub fn pan_clockwise() {
    choose(app().viewport.get().panned(PAN_TURNS, app().model.get().space()));
}

pub fn pan_back() {
    choose(app().viewport.get().panned(-PAN_TURNS, app().model.get().space()));
}

/// Pans to a position if it is out of sight.
pub fn reveal(position: Position) {
    let viewport = app().viewport.get();
    if !viewport.holds(position, 0.0, app().model.get().space()) {
        choose(Viewport { center: position, ..viewport });
    }
}

/// Zooms until a position stands clear of its neighbours.
pub fn jump_to(position: Position) {
    let model = app().model.get();
    choose(Viewport::new(
        position,
        model.band().map_or(0, |arcs| arcs.count()) as f64 / NEIGHBOURS,
        model.space(),
    ));
}
