//! The wheel, the pinch, and dragging the background of a zoomed ring.

use std::cell::Cell;

use ringside_core::hash::Position;
use ringside_state::{GestureAction, ZoomAction};
use ringside_teach::scene::{Geometry, Viewport, Xy, shortest};
use web_sys::{MouseEvent, TouchEvent, WheelEvent};

use super::context::Stage;
use crate::app::App;
use crate::platform::{dom, magnification, pointer};

/// A pointer that has moved fewer pixels than this may still be clicking.
const CLICK_SLOP: f64 = 6.0;

pub struct Zooming {
    app: App,
    stage: Stage,
    grip: Cell<Option<Grip>>,
    has_moved: Cell<bool>,
}

/// Spots are measured within the canvas, and the viewport is the one that was taken hold of.
#[derive(Clone, Copy)]
enum Grip {
    /// Two fingers began this far apart, with this position under their middle.
    Pinch { viewport: Viewport, spot: Xy, spread: f64, anchor: Position },
    /// One pointer on the background has turned through this angle, and is now at this spot.
    Pan { viewport: Viewport, spot: Xy, turned: f64 },
}

impl Zooming {
    pub fn new(app: &App, stage: &Stage) -> Self {
        Self { app: app.clone(), stage: stage.clone(), grip: Cell::default(), has_moved: Cell::default() }
    }

    pub fn is_gripped(&self) -> bool {
        self.grip.get().is_some()
    }

    /// Whether the last press moved the view, and so was no click.
    pub fn has_moved(&self) -> bool {
        self.has_moved.get()
    }

    pub fn wheel(&self, event: &WheelEvent) {
        let page = dom::root();
        let page_scrolls = self.app.state().is_embedded || page.scroll_height() > page.client_height() + 1;
        // Where the page can scroll, the wheel is the page's. A trackpad's pinch comes with Ctrl.
        let is_ours = event.ctrl_key() || !page_scrolls;
        let Some((geometry, spot)) = self.locate(pointer::spot(event)).filter(|_| is_ours) else { return };
        event.prevent_default();
        let pixels =
            event.delta_y() * if event.delta_mode() == WheelEvent::DOM_DELTA_PIXEL { 1.0 } else { 30.0 };
        let doublings = (-pixels / if event.ctrl_key() { 50.0 } else { 140.0 }).clamp(-2.0, 2.0);
        let is_in_middle =
            geometry.viewport.is_zoomed() && geometry.center.distance(spot) < geometry.radius / 2.0;
        let turn = if is_in_middle {
            geometry.nearest_turn(geometry.viewport.center)
        } else {
            geometry.center.turn_to(spot)
        };
        let zoom = geometry.viewport.zoom * doublings.exp2();
        self.show(Viewport::anchored(geometry.position_at(turn), turn, zoom, geometry.space));
    }

    pub fn pinch(&self, event: &TouchEvent) {
        let finger = |index| {
            let touch = event.target_touches().get(index)?;
            Some(magnification::from_client(touch.client_x().into(), touch.client_y().into()))
        };
        let (Some(one), Some(other)) = (finger(0), finger(1)) else { return };
        let Some((geometry, middle)) = self.locate(one.toward(other, 0.5)) else { return };
        if event.cancelable() {
            event.prevent_default();
        }
        if self.app.state().gesture.drag.is_some() {
            self.app.dispatch(GestureAction::Cancel);
        }
        let apart = one.distance(other).max(1.0);
        match self.grip.get() {
            Some(Grip::Pinch { viewport, spot, spread, anchor }) if event.type_() == "touchmove" => {
                // The factor is squared, since 2^32 is a long way for two fingers.
                let zoom = viewport.zoom * (apart / spread).powi(2);
                self.show(Viewport::anchored(anchor, geometry.center.turn_to(spot), zoom, geometry.space));
            }
            _ => {
                let anchor = geometry.position_at(geometry.center.turn_to(middle));
                self.grip.set(Some(Grip::Pinch {
                    viewport: geometry.viewport,
                    spot: middle,
                    spread: apart,
                    anchor,
                }));
            }
        }
    }

    /// Takes hold of a zoomed ring by its background. A press on the overview goes to that angle.
    pub fn press(&self, event: &MouseEvent) {
        self.grip.set(None);
        self.has_moved.set(false);
        let Some((geometry, spot)) = self.locate(pointer::spot(event)) else { return };
        let Some(whole) = geometry.overview() else { return };
        if whole.center.distance(spot) < whole.outer() + 12.0 {
            self.has_moved.set(true);
            self.show(Viewport {
                center: whole.position_at(whole.center.turn_to(spot)),
                ..geometry.viewport
            });
        } else if geometry.center.distance(spot) > geometry.radius / 2.0 {
            self.grip.set(Some(Grip::Pan { viewport: geometry.viewport, spot, turned: 0.0 }));
        }
    }

    pub fn pan(&self, event: &MouseEvent) {
        let Some(Grip::Pan { viewport, spot: before, turned }) = self.grip.get() else { return };
        if event.buttons() != 1 || self.app.state().gesture.drag.is_some() {
            return;
        }
        let Some((geometry, spot)) = self.locate(pointer::spot(event)) else { return };
        if !self.has_moved() && spot.distance(before) < CLICK_SLOP {
            return;
        }
        self.has_moved.set(true);
        let turned = turned + shortest(geometry.center.turn_to(spot) - geometry.center.turn_to(before));
        self.grip.set(Some(Grip::Pan { viewport, spot, turned }));
        // The middle keeps its true angle, so the ring must move this much further to stay under the hand.
        let lag = viewport.zoom / (viewport.zoom - 1.0).max(0.5);
        self.show(viewport.panned(-turned * lag, geometry.space));
    }

    /// The ring's geometry, and where a spot of the window is within its canvas.
    fn locate(&self, spot: Xy) -> Option<(Geometry, Xy)> {
        let placed = self.stage.picture(&self.app.state())?;
        Some((*placed.picture.geometry()?, placed.within(spot)))
    }

    fn show(&self, viewport: Viewport) {
        self.app.dispatch(ZoomAction::To(viewport));
    }
}
