//! Pointing at the sandbox's canvas.

use std::cell::Cell;
use std::rc::Rc;

use gloo_events::EventListener;
use ringside_state::{GestureAction, SelectionAction, State};
use ringside_teach::scene::Hit;
use ringside_teach::scene::handling::Held;
use web_sys::{Element, Event, MouseEvent, PointerEvent};

use super::context::Stage;
use super::zooming::Zooming;
use crate::app::App;
use crate::platform::events::listen;
use crate::platform::{dom, pointer};

/// An item is hit from this many pixels away.
const FINGER_REACH: f64 = 10.0;
const MOUSE_REACH: f64 = 3.0;

struct Pointing {
    app: App,
    stage: Stage,
    canvas: Element,
    zooming: Zooming,
    /// Whether the last press was on a handle, whose click the drag deals with.
    was_on_handle: Cell<bool>,
}

/// The canvas responds until the listeners are dropped.
pub fn attach(app: &App, stage: &Stage, canvas: &Element) -> Vec<EventListener> {
    let pointing = Rc::new(Pointing {
        app: app.clone(),
        stage: stage.clone(),
        canvas: canvas.clone(),
        zooming: Zooming::new(app, stage),
        was_on_handle: Cell::default(),
    });
    vec![
        pointing.on("pointerdown", Pointing::press),
        pointing.on("pointermove", Pointing::hover),
        pointing.on("pointerleave", |pointing, _: &Event| pointing.app.hover(None)),
        pointing.on("click", Pointing::click),
        pointing.on("touchstart", Pointing::keep_from_scrolling),
        pointing.on("wheel", |pointing, event| pointing.zooming.wheel(event)),
        pointing.on("touchstart", |pointing, event| pointing.zooming.pinch(event)),
        pointing.on("touchmove", |pointing, event| pointing.zooming.pinch(event)),
        pointing.on("pointermove", |pointing, event| pointing.zooming.pan(event)),
    ]
}

impl Pointing {
    fn on<E: wasm_bindgen::JsCast + 'static>(
        self: &Rc<Self>,
        name: &'static str,
        handler: fn(&Self, &E),
    ) -> EventListener {
        let pointing = self.clone();
        listen(&self.canvas, name, move |event| handler(&pointing, event))
    }

    fn hit(&self, state: &State, event: &MouseEvent) -> Option<Hit> {
        let placed = self.stage.picture(state)?;
        let reach = if pointer::is_finger(event) { FINGER_REACH } else { MOUSE_REACH };
        // While the owners are hidden, an arc must not lead to its server.
        placed
            .picture
            .hit(placed.within(pointer::spot(event)), reach)
            .filter(|hit| hit.is_handle || !state.hides_owners())
    }

    fn press(&self, event: &PointerEvent) {
        let state = self.app.state();
        let handle =
            self.hit(&state, event).filter(|hit| is_draggable(&state, hit) && state.preview.is_none());
        self.was_on_handle.set(handle.is_some());
        match handle {
            Some(hit) if pointer::capture_press(event) => self.app.dispatch(GestureAction::Press {
                held: Held::Placed(hit.item),
                pointer: event.pointer_id(),
                spot: pointer::spot(event),
            }),
            Some(_) => {}
            None => self.zooming.press(event),
        }
    }

    fn click(&self, event: &MouseEvent) {
        if self.was_on_handle.get() || self.zooming.has_moved() {
            return;
        }
        match self.hit(&self.app.state(), event) {
            Some(hit) if hit.is_handle => self.app.dispatch(GestureAction::Activate(hit.item)),
            hit => self.app.dispatch(SelectionAction::Select(hit.map(|hit| hit.item))),
        }
    }

    fn hover(&self, event: &MouseEvent) {
        if event.buttons() != 0 {
            return;
        }
        let state = self.app.state();
        let hit = self.hit(&state, event);
        let cursor = hit.map(|hit| if is_draggable(&state, &hit) { "handle" } else { "part" });
        dom::set_attribute(&self.canvas, "data-over", cursor);
        self.app.hover(hit.map(|hit| hit.item));
    }

    /// `touch-action` cannot tell a handle from the rest of the canvas, where a finger should scroll.
    fn keep_from_scrolling(&self, event: &Event) {
        let state = self.app.state();
        // A finger may always scroll the page that an embedded one is in.
        let holds_ring = self.zooming.is_gripped() && !state.is_embedded;
        if (state.gesture.drag.is_some() || holds_ring) && event.cancelable() {
            event.prevent_default();
        }
    }
}

/// In a lesson, not every handle can be dragged.
fn is_draggable(state: &State, hit: &Hit) -> bool {
    hit.is_handle && (state.may_move(hit.item) || state.may_remove(hit.item))
}
