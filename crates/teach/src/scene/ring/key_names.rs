//! A key's name, beside its dot.

use std::f64::consts::TAU;

use super::RingPicture;
use crate::scene::sketch::{TEXT_SIZE, pill_rect, text_width};
use crate::scene::{Geometry, Rect, Sketch, Xy};
use crate::text::names;
use ringside_core::scenario::KeyId;

/// Returns the name as it is shown, and its middle, for a key at `spot`.
pub fn beside(name: &str, spot: Xy, turn: f64, geometry: &Geometry) -> (String, Xy) {
    let name = names::shortened(name, 14);
    let sine = (turn * TAU).sin();
    let half_width = text_width(&name, TEXT_SIZE) / 2.0;
    let middle = if geometry.is_compact() {
        // The narration and the scale fill a small ring, so the name goes along the keys' lane.
        let along = 30.0 + (turn * TAU).cos().abs() * half_width;
        geometry.spot(turn + geometry.turns(along) * sine.signum(), geometry.inner() - 14.0)
    } else {
        spot.polar(turn + 0.5, 26.0 + sine.abs() * (half_width - 4.0))
    };
    (name, middle)
}

impl RingPicture {
    /// A name that would cover an earlier one is left out.
    pub(super) fn draw_key_names(&self, keys: &[KeyId], sketch: &mut Sketch) {
        let (model, geometry, mut taken) = (&self.model, &self.geometry, Vec::<Rect>::new());
        for &id in keys {
            let key = model.locate_id(id);
            let place = self.keys.spot(geometry, Some(id), key.position).zip(geometry.turn(key.position));
            let Some((spot, turn)) = place else { continue };
            sketch.key(spot, 6.0, sketch.palette.owner(&model.scenario, key.owner()));
            sketch.circle(spot, 7.5, 1.5, sketch.palette.ink);
            let (name, middle) = beside(&key.name, spot, turn, geometry);
            let rect = pill_rect(middle, &name);
            let is_clear = |other: &Rect| {
                !Rect::around(other.center(), other.width + rect.width, other.height + rect.height)
                    .contains(middle)
            };
            if taken.iter().all(is_clear) {
                sketch.pill(middle, &name, sketch.palette.rule);
                taken.push(rect);
            }
        }
    }
}
