//! Pointing at the main canvas.

use wasm_bindgen::JsCast;
use web_sys::{Element, Event, PointerEvent};

use super::app::app;
use super::{browser, drag, frame, keyboard, lesson, stage, zoom, zoom_gestures};
use ringside_teach::scene::Hit;
use ringside_teach::scene::handling::Held;

pub fn attach(canvas: &Element) {
    browser::listen(canvas, "pointerdown", press);
    browser::listen(canvas, "pointermove", hover);
    browser::listen(canvas, "pointerleave", |_| app().point_at(None));
    browser::listen(canvas, "click", click);
    // `touch-action` cannot tell a handle from the rest of the canvas, where a finger should scroll.
    browser::listen(canvas, "touchstart", |event| {
        if (drag::is_pressed() || zoom_gestures::is_gripped()) && event.cancelable() {
            event.prevent_default();
        }
    });
    browser::listen(canvas, "keydown", |event| keyboard::on_picture(event.unchecked_ref()));
    browser::listen(canvas, "focus", |_| keyboard::enter_picture());
    zoom_gestures::attach(canvas);
    browser::watch_size(canvas, frame::request);
}

thread_local! {
    /// Whether the last press was on a handle, whose click the drag deals with.
    static WAS_ON_HANDLE: std::cell::Cell<bool> = const { std::cell::Cell::new(false) };
}

fn hit(event: &Event) -> Option<Hit> {
    let (event, (picture, corner)) = (event.unchecked_ref::<PointerEvent>(), stage::picture()?);
    let is_finger = js_sys::Reflect::get(event, &"pointerType".into()).is_ok_and(|kind| kind == "touch");
    picture.hit(browser::client_spot(event).shifted(-corner.x, -corner.y), if is_finger { 10.0 } else { 3.0 })
}

/// In a lesson, not every handle can be dragged.
fn is_draggable(hit: &Hit) -> bool {
    hit.is_handle && (lesson::may_move(hit.item) || lesson::may_remove(hit.item))
}

fn press(event: Event) {
    let handle = hit(&event).filter(|hit| is_draggable(hit) && app().preview.get().is_none());
    WAS_ON_HANDLE.set(handle.is_some());
    match handle {
        Some(hit) => {
            zoom::keep();
            drag::press(Held::Placed(hit.item), event.unchecked_ref());
        }
        None => zoom_gestures::press(&event),
    }
}

fn click(event: Event) {
    if !WAS_ON_HANDLE.get() && !zoom_gestures::has_moved() {
        match hit(&event) {
            Some(hit) if hit.is_handle => drag::activate(hit.item),
            hit => app().select(hit.map(|hit| hit.item)),
        }
    }
}

fn hover(event: Event) {
    if event.unchecked_ref::<PointerEvent>().buttons() != 0 {
        return;
    }
    let hit = hit(&event);
    if let Some(canvas) = browser::element(stage::ID) {
        browser::set_attribute(
            &canvas,
            "data-over",
            hit.map(|hit| if is_draggable(&hit) { "handle" } else { "part" }),
        );
    }
    app().point_at(hit.map(|hit| hit.item));
}
