//! A line that curls clockwise, like a tape, until it lies exactly on a ring.

use std::f64::consts::TAU;

use crate::scene::{Geometry, Xy};

/// The straight line stops this far from each side of the picture.
const MARGIN: f64 = 30.0;

pub struct Tape {
    /// This is 0 for a straight line, and 1 for the ring.
    pub bend: f64,
    pub length: f64,
    start: Xy,
}

impl Tape {
    /// At every bend it is as long as fits, and stands in the middle.
    pub fn new(ring: &Geometry, bend: f64) -> Self {
        let unit = Self { bend, length: 1.0, start: Xy::default() };
        let angle = TAU * bend;
        // It reaches furthest right after a quarter turn, down after a half, and left after three quarters.
        let after = |turn: f64| unit.spot(if bend > turn { turn / bend } else { 1.0 }, 0.0);
        let (left, right, depth) = (after(0.75).x.min(0.0), after(0.25).x, after(0.5).y);
        let (diameter, straight) = (2.0 * ring.radius, (2.0 * (ring.center.x - MARGIN)).max(1.0));
        let widest = straight + (diameter - straight) * bend;
        let tallest = if angle > 0.0 { diameter / depth } else { f64::MAX };
        let length = (widest / (right - left)).min(tallest).min(straight.max(TAU * ring.radius));
        Self {
            bend,
            length,
            start: ring.center.shifted(-length * (left + right) / 2.0, -length * depth / 2.0),
        }
    }

    /// Returns the spot at a fraction of the way along, and so far outwards. On the straight line, outwards is up.
    pub fn spot(&self, along: f64, outwards: f64) -> Xy {
        if self.bend < 1e-6 {
            return self.start.shifted(along * self.length, -outwards);
        }
        let radius = self.length / (TAU * self.bend);
        self.start.shifted(0.0, radius).polar(along * self.bend, radius + outwards)
    }
}
