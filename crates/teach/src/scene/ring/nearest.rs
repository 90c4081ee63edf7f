//! A lookup that looks both ways along the ring, and takes the nearer point.

use ringside_core::hash::Position;
use ringside_core::placement::{LookupStep, Neighbours};

use super::RingPicture;
use crate::scene::{Lookup, Moment, Sketch};

/// An arrowhead is at most this many pixels long, and less on a short arrow.
const HEAD: f64 = 9.0;

impl RingPicture {
    /// Two arrows leave the key at one speed, so the nearer point is reached first. Then the other fades.
    pub(super) fn draw_nearest(&self, lookup: &Lookup, moment: Moment, sketch: &mut Sketch) {
        let mut begun = lookup.steps.iter().enumerate().take(moment.step + 1);
        let Some((index, neighbours)) = begun.find_map(|(index, step)| match *step {
            LookupStep::LookBothWays(neighbours) => Some((index, neighbours)),
            _ => None,
        }) else {
            return;
        };
        let Neighbours { before, after, back, ahead } = neighbours;
        let reach = back.max(ahead) as f64 * moment.progress(index);
        let chosen = if moment.step > index { moment.progress(index + 1) } else { 0.0 };
        for (point, distance, direction) in [(before, back, -1), (after, ahead, 1)] {
            let is_nearer = (direction < 0) == neighbours.is_behind();
            let opacity = if is_nearer { 1.0 } else { 1.0 - chosen };
            let steps = direction * i128::from(distance.min(reach as u64));
            self.draw_reach(lookup.key.position, steps, opacity, sketch);
            if reach >= distance as f64 && opacity > 0.0 {
                self.markers.draw_chosen(&self.model, &self.geometry, point, opacity, sketch);
            }
        }
    }

    /// Draws an arrow along the band, which goes anticlockwise if `steps` is negative.
    fn draw_reach(&self, from: Position, steps: i128, opacity: f64, sketch: &mut Sketch) {
        let (geometry, ink) = (&self.geometry, sketch.palette.ink.faded(opacity));
        let (to, direction) = (geometry.space.step(from, steps), steps.signum() as f64);
        let spans = if steps < 0 { geometry.spans(to, from) } else { geometry.spans(from, to) };
        let pixels = spans.iter().map(|(start, end)| end - start).sum::<f64>() / geometry.turns(1.0);
        for span in spans {
            sketch.arc(geometry.center, geometry.radius, span, 4.5, ink);
        }
        if let Some(turn) = geometry.turn(to).filter(|_| steps != 0) {
            let size = (pixels * 0.6).clamp(4.0, HEAD);
            let spot = geometry.spot(turn - direction * geometry.turns(size * 0.9), geometry.radius);
            sketch.arrowhead(spot, turn + direction * 0.25, size + 3.0, sketch.palette.paper.faded(opacity));
            sketch.arrowhead(spot, turn + direction * 0.25, size, ink);
        }
    }
}
