//! Where pointers and elements are, in the page's own pixels, however much the page is enlarged.

use ringside_teach::scene::Xy;
use wasm_bindgen::prelude::*;
use web_sys::{Element, MouseEvent, PointerEvent};

use super::magnification;

#[wasm_bindgen]
extern "C" {
    /// web-sys rounds a pointer's coordinates to whole pixels, and a click has no type of pointer in
    /// some browsers.
    type ExactPointer;
    #[wasm_bindgen(method, getter, js_name = clientX)]
    fn x(this: &ExactPointer) -> f64;
    #[wasm_bindgen(method, getter, js_name = clientY)]
    fn y(this: &ExactPointer) -> f64;
    #[wasm_bindgen(method, getter, js_name = pointerType)]
    fn kind(this: &ExactPointer) -> Option<String>;
}

/// The pointer's spot, measured from the window's corner.
pub fn spot(event: &MouseEvent) -> Xy {
    let pointer: &ExactPointer = event.unchecked_ref();
    magnification::from_client(pointer.x(), pointer.y())
}

/// An element's top left corner, measured as [`spot`] is.
pub fn corner(element: &Element) -> Xy {
    let rect = element.get_bounding_client_rect();
    magnification::from_client(rect.left(), rect.top())
}

pub fn is_finger(event: &MouseEvent) -> bool {
    event.unchecked_ref::<ExactPointer>().kind().is_some_and(|kind| kind == "touch")
}

/// Keeps the pointer's events coming to the element that was pressed. A press that cannot begin a drag
/// is left alone, and the answer is then false.
pub fn capture_press(event: &PointerEvent) -> bool {
    let can_drag = event.button() == 0 && event.is_primary();
    if let Some(element) = event.target().filter(|_| can_drag) {
        _ = element.unchecked_into::<Element>().set_pointer_capture(event.pointer_id());
    }
    can_drag
}
