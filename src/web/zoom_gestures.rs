//! The wheel, the pinch, and dragging the background of a zoomed ring.

use std::cell::Cell;

use wasm_bindgen::JsCast;
use web_sys::{Element, Event, MouseEvent, TouchEvent, WheelEvent};

use super::app::Slot;
use super::zoom::choose;
use super::{browser, drag, embed, magnification, stage};
use ringside_core::hash::Position;
use ringside_teach::scene::{Geometry, Viewport, Xy, shortest};

/// Two fingers, or one pointer on the picture's background.
#[derive(Clone, Copy)]
struct Grip {
    /// Within the canvas.
    spot: Xy,
    /// Between two fingers, or 0.
    spread: f64,
    viewport: Viewport,
    /// The position under it, for a pinch; the angle that it has turned through, for a pan.
    anchor: Position,
    turned: f64,
}

thread_local! {
    static GRIP: Slot<Option<Grip>> = const { Slot::new(None) };
    static MOVED: Cell<bool> = const { Cell::new(false) };
}

pub fn attach(canvas: &Element) {
    browser::listen(canvas, "wheel", |event| wheel(event.unchecked_ref()));
    for name in ["touchstart", "touchmove"] {
        browser::listen(canvas, name, |event| _ = pinch(event.unchecked_ref()));
    }
    browser::listen(canvas, "pointermove", |event| _ = pan(event.unchecked_ref()));
}

fn geometry() -> Option<(Geometry, Xy)> {
    stage::picture().and_then(|(picture, corner)| Some((*picture.geometry()?, corner)))
}

/// Whether a finger has hold of the ring, and so must not scroll the page. A host's page it always may.
pub fn is_gripped() -> bool {
    GRIP.with(Slot::get).is_some() && !embed::is_on()
}

/// Whether the last press moved the view, and so was no click.
pub fn has_moved() -> bool {
    MOVED.get()
}

fn wheel(event: &WheelEvent) {
    let page = browser::document().document_element();
    let page_scrolls =
        embed::is_on() || page.is_some_and(|page| page.scroll_height() > page.client_height() + 1);
    // Where the page can scroll, the wheel is the page's. A trackpad's pinch comes with Ctrl.
    let Some((geometry, corner)) = geometry().filter(|_| event.ctrl_key() || !page_scrolls) else { return };
    event.prevent_default();
    let pixels = event.delta_y() * if event.delta_mode() == WheelEvent::DOM_DELTA_PIXEL { 1.0 } else { 30.0 };
    let factor = f64::powf(2.0, (-pixels / if event.ctrl_key() { 50.0 } else { 140.0 }).clamp(-2.0, 2.0));
    let spot = browser::client_spot(event).shifted(-corner.x, -corner.y);
    let is_in_middle =
        geometry.viewport.is_zoomed() && geometry.center.distance(spot) < geometry.radius / 2.0;
    let turn = if is_in_middle {
        geometry.nearest_turn(geometry.viewport.center)
    } else {
        geometry.center.turn_to(spot)
    };
    choose(Viewport::anchored(
        geometry.position_at(turn),
        turn,
        geometry.viewport.zoom * factor,
        geometry.space,
    ));
}

fn grip_at(geometry: &Geometry, spot: Xy, spread: f64) -> Grip {
    Grip {
        spot,
        spread,
        viewport: geometry.viewport,
        anchor: geometry.position_at(geometry.center.turn_to(spot)),
        turned: 0.0,
    }
}

fn pinch(event: &TouchEvent) -> Option<()> {
    let finger = |index| {
        event
            .target_touches()
            .get(index)
            .map(|touch| magnification::from_client(touch.client_x().into(), touch.client_y().into()))
    };
    let (one, other, (geometry, corner)) = (finger(0)?, finger(1)?, geometry()?);
    if event.cancelable() {
        event.prevent_default();
    }
    drag::cancel();
    let (spot, spread) = (one.toward(other, 0.5).shifted(-corner.x, -corner.y), one.distance(other).max(1.0));
    let grip = GRIP.with(Slot::get).filter(|grip| grip.spread > 0.0 && event.type_() == "touchmove");
    let grip = grip.unwrap_or_else(|| grip_at(&geometry, spot, spread));
    GRIP.with(|slot| slot.set(Some(grip)));
    // Squared, since 2^32 is a long way for two fingers.
    let zoom = grip.viewport.zoom * (spread / grip.spread).powi(2);
    choose(Viewport::anchored(grip.anchor, geometry.center.turn_to(grip.spot), zoom, geometry.space));
    Some(())
}

/// A press on the background of a zoomed ring. On the overview it goes to that angle.
pub fn press(event: &Event) {
    GRIP.with(|grip| grip.set(None));
    MOVED.set(false);
    let Some((geometry, corner)) = geometry() else { return };
    let spot = browser::client_spot(event.unchecked_ref()).shifted(-corner.x, -corner.y);
    let Some(whole) = geometry.overview() else { return };
    if whole.center.distance(spot) < whole.outer() + 12.0 {
        MOVED.set(true);
        choose(Viewport { center: whole.position_at(whole.center.turn_to(spot)), ..geometry.viewport });
    } else if geometry.center.distance(spot) > geometry.radius / 2.0 {
        GRIP.with(|grip| grip.set(Some(grip_at(&geometry, spot, 0.0))));
    }
}

fn pan(event: &MouseEvent) -> Option<()> {
    let mut grip = GRIP
        .with(Slot::get)
        .filter(|grip| grip.spread == 0.0 && event.buttons() == 1 && !drag::is_pressed())?;
    let (geometry, corner) = geometry()?;
    let spot = browser::client_spot(event).shifted(-corner.x, -corner.y);
    if !MOVED.get() && spot.distance(grip.spot) < 6.0 {
        return None;
    }
    MOVED.set(true);
    grip.turned += shortest(geometry.center.turn_to(spot) - geometry.center.turn_to(grip.spot));
    GRIP.with(|slot| slot.set(Some(Grip { spot, ..grip })));
    // The middle keeps its true angle, so the ring must move this much further to stay under the hand.
    let lag = grip.viewport.zoom / (grip.viewport.zoom - 1.0).max(0.5);
    choose(grip.viewport.panned(-grip.turned * lag, geometry.space));
    Some(())
}
