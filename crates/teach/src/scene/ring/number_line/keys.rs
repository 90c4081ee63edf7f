//! The keys drop onto the line, ride it as it bends, and take their owners' colours.

use std::f64::consts::TAU;

use super::super::RingPicture;
use super::super::keys::KeyDot;
use super::tape::Tape;
use super::{Beat, Building};
use crate::scene::shape::{shortest, wrapped};
use crate::scene::sketch::{TEXT_SIZE, text_rect, text_width};
use crate::scene::{Align, Color, Moment, Sketch, Xy};
use crate::text::{figures, names};

/// Names hang under the straight line in rows that are this far apart.
const LANE: f64 = 22.0;

impl Building {
    pub(super) fn draw_keys(&self, ring: &RingPicture, tape: &Tape, moment: Moment, sketch: &mut Sketch) {
        let (geometry, palette) = (&ring.geometry, sketch.palette);
        let straight = Tape::new(geometry, 0.0);
        let (mut lane_ends, mut labels) = (Vec::<f64>::new(), Sketch::new(palette));
        for dot in &ring.keys.dots {
            let nth = self.keys.iter().position(|&id| id == dot.id);
            let dropped = self.progress(Beat::Key(nth.unwrap_or(usize::MAX)), moment);
            let (along, shown) = (wrapped(dot.turn), (4.0 * dropped).min(1.0));
            let height = (geometry.center.y * 0.5) * (1.0 - dropped * dropped);
            let spot =
                tape.spot(along, height + (geometry.center.distance(dot.spot) - geometry.radius) * tape.bend);
            let color = self.color_of(dot, moment, sketch).faded(shown);

            if let Some(name) = ring.names.of_key(Some(dot.id)) {
                let key = self.model.locate_id(dot.id);
                let full =
                    format!("{} ({})", names::shortened(&key.name, 8), figures::brief(key.position as f64));
                // On the straight line, a name takes the first row with room, and keeps within the picture.
                let half = text_width(&full, TEXT_SIZE) / 2.0;
                let x = straight.spot(along, 0.0).x;
                let middle = x.min(2.0 * geometry.center.x - half).max(half);
                let lane = lane_ends.iter().position(|&end| end < middle - half).unwrap_or(lane_ends.len());
                lane_ends.resize(lane_ends.len().max(lane + 1), 0.0);
                lane_ends[lane] = middle + half;

                let goal = name.rect.center();
                let from = Xy::new(
                    (middle - x) / straight.length,
                    -32.0 - LANE * lane as f64 * dropped * (1.0 - 3.0 * tape.bend).max(0.0),
                );
                let to = Xy::new(
                    shortest(geometry.center.turn_to(goal) - along),
                    geometry.center.distance(goal) - geometry.radius,
                );
                let offset = from.toward(to, tape.bend);
                // Where the tape runs downwards, a name needs more room beside it.
                let sideways =
                    (along * tape.bend * TAU).sin().abs() * name.rect.width * 0.3 * (1.0 - tape.bend);
                let center = tape.spot(along + offset.x, offset.y + height - sideways);
                let text = if tape.bend < 0.1 { &full } else { &name.text };
                sketch.line(&[spot, center], 1.0, palette.muted.faded(0.7 * shown));
                labels.fill(text_rect(center, text), 4.0, palette.paper.faded(shown));
                labels.text(center, text, Align::Center, palette.ink.faded(shown));
            }
            labels.key(spot, ring.keys.radius * (1.4 - 0.4 * tape.bend), color);
        }
        sketch.shapes.extend(labels.shapes);
    }

    /// A key takes its owner's colour as the arc reaches it.
    fn color_of(&self, dot: &KeyDot, moment: Moment, sketch: &Sketch) -> Color {
        let (space, position) = (self.model.space(), self.model.key_position(dot.id));
        let nth = self.points.iter().position(|point| point.position >= position).unwrap_or(0);
        let is_reached = nth < self.points.len() && {
            let painted = self.arc_length(nth) * self.progress(Beat::Arc(nth), moment);
            painted > 0.0
                && painted >= space.share(space.distance(self.position_before(nth), position).into())
        };
        if is_reached { sketch.palette.owner(&self.model.scenario, dot.owner) } else { sketch.palette.ink }
    }
}
