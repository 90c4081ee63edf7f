//! The clockwise rule, shown on one key.

use ringside_core::analysis::Model;

use super::{Item, Picture, Sketch};

/// A walk of about this many turns is long enough to read as an arrow.
const CLEAR_WALK: f64 = 0.06;

/// Draws an arrow from one key, clockwise, to the marker of its server.
pub fn draw(model: &Model, picture: &dyn Picture, sketch: &mut Sketch) {
    let (Some(geometry), Some(ring)) = (picture.geometry(), model.ring()) else { return };
    let walks = model.scenario.key_ids().filter_map(|id| {
        let position = model.key_position(id);
        let point = ring.clockwise_from(position).next().filter(|&point| {
            ring.lead(point.server) == Some(point) && ring.point_for(position) == Some(point)
        })?;
        let length = model.space().share(model.space().distance(position, point.position).into());
        Some((id, geometry.turn(position)?, length))
    });
    let clearest =
        walks.min_by(|one, other| (one.2 - CLEAR_WALK).abs().total_cmp(&(other.2 - CLEAR_WALK).abs()));
    let Some((id, from, length)) = clearest else { return };

    let (ink, radius) =
        (sketch.palette.ink, geometry.outer() + if geometry.is_compact() { 14.0 } else { 22.0 });
    // The arrow stops short of the marker.
    let to = from + length - geometry.turns(22.0);
    sketch.line(&[geometry.spot(from, geometry.inner() - 3.0), geometry.spot(from, radius + 1.0)], 2.0, ink);
    sketch.arc(geometry.center, radius, (from, to), 2.0, ink);
    sketch.arrowhead(geometry.spot(to, radius), to + 0.25, 6.0, ink);
    picture.emphasis(Item::Key(id), false, sketch);
}
