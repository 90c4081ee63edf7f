//! Shows that the markers which appear round the ring belong to the server that has just joined.

use ringside_core::analysis::Cause;

use crate::scene::ring::RingPicture;
use crate::scene::{Moment, Phase, Reassignment, Sketch};

/// With more markers than this, their trails would hide the keys.
const MOST_TIED: usize = 6;
const DOT_SPACING: f64 = 8.0;

impl RingPicture {
    /// Draws a dotted trail that springs from a dropped server to each of its other virtual nodes.
    pub(super) fn draw_sibling_trails(&self, shown: &Reassignment, moment: Moment, sketch: &mut Sketch) {
        let (Cause::Joined(server), Some(ring)) = (shown.change.cause, self.model.ring()) else { return };
        let Some(lead) = ring.lead(server).filter(|&lead| ring.is_pinned(lead)) else { return };
        let points = self.markers.badges.iter().map(|badge| badge.point);
        let siblings: Vec<_> = points.filter(|point| point.server == server && *point != lead).collect();
        let Some(from) = self.geometry.turn(lead.position).filter(|_| siblings.len() < MOST_TIED) else {
            return;
        };
        let color = sketch.palette.legible(sketch.palette.owner(&self.model.scenario, server));
        // The trails make way for the keys' own arrows.
        let hidden =
            (shown.progress(Phase::Keys, moment) * 8.0).min(1.0) - shown.progress(Phase::Result, moment);
        let color = color.faded(1.0 - hidden);
        let reached = shown.progress(Phase::Cause, moment);
        for to in siblings.iter().filter_map(|point| self.geometry.turn(point.position)) {
            let mut last = self.along((from, to), 0.0);
            for step in 0..=(reached * 600.0) as u32 {
                let spot = self.along((from, to), f64::from(step) / 600.0);
                if spot.distance(last) >= DOT_SPACING {
                    sketch.line(&[last.toward(spot, 0.55), spot], 1.75, color);
                    last = spot;
                }
            }
        }
    }
}
