//! How much larger than usual the page is shown.
//!
//! One CSS transform enlarges all of it. Layout, pictures and hit testing stay in the page's own pixels,
//! and only what comes from the screen or goes to it is converted.

use std::cell::Cell;

use super::dom;
use ringside_teach::scene::Xy;

/// The enlarged page keeps at least this much room, for a whole ring beside one column.
const ROOM: (f64, f64) = (768.0, 568.0);
/// Strokes up to this width are drawn heavier, since a projector loses them.
const THIN_STROKE: f64 = 3.0;

thread_local! {
    static FACTOR: Cell<f64> = const { Cell::new(1.0) };
}

/// One of the page's pixels is this many client pixels.
pub fn factor() -> f64 {
    FACTOR.get()
}

/// Enlarges the page as far as the window allows, or returns it to its usual size.
pub fn fit(is_enlarged: bool) {
    let page = dom::root();
    let most = (f64::from(page.client_width()) / ROOM.0).min(f64::from(page.client_height()) / ROOM.1);
    let thousandths = if is_enlarged { (most.max(1.0) * 1000.0) as u32 } else { 1000 };
    FACTOR.set(f64::from(thousandths) / 1000.0);
    let style = format!("--magnification:calc({thousandths} / 1000)");
    dom::set_attribute(&page, "style", is_enlarged.then_some(&style));
}

pub fn from_client(x: f64, y: f64) -> Xy {
    Xy::new(x / factor(), y / factor())
}

pub fn to_client(spot: Xy) -> Xy {
    Xy::new(spot.x * factor(), spot.y * factor())
}

pub fn stroke(width: f64) -> f64 {
    if factor() > 1.0 { (width * 1.4).min(THIN_STROKE).max(width) } else { width }
}
