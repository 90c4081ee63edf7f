//! Finds room for the markers of points that have gone, among those that are still there.

use crate::scene::{Geometry, Rect};

const STEP: f64 = 4.0;
const MOST_STEPS: i32 = 14;

/// Returns the nearest place round the ring where a marker covers no other, if there is one close by.
pub fn free_place(marker: Rect, others: &[Rect], geometry: &Geometry) -> Option<Rect> {
    let (turn, radius) =
        (geometry.center.turn_to(marker.center()), geometry.center.distance(marker.center()));
    let shifted = |steps: i32| {
        let center = geometry.center.polar(turn + geometry.turns(f64::from(steps) * STEP), radius);
        Rect::around(center, marker.width, marker.height)
    };
    // Markers have round corners, so their boxes may overlap a little.
    let covers = |place: &Rect, other: &Rect| {
        let (one, two) = (place.center(), other.center());
        let (width, height) = ((place.width + other.width) / 2.0, (place.height + other.height) / 2.0);
        (one.x - two.x).abs() < width - 2.0 && (one.y - two.y).abs() < height - 2.0
    };
    let mut places = (0..=MOST_STEPS).flat_map(|steps| [steps, -steps]).map(shifted);
    places.find(|place| !others.iter().any(|other| covers(place, other)))
}
