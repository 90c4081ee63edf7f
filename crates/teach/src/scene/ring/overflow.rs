//! Bounded loads: a gauge beside each server, and a lookup that passes the full ones.

use super::RingPicture;
use crate::scene::{Lookup, Moment, Phase, Reassignment, Rect, Sketch};
use crate::text::ring_variants;
use ringside_core::analysis::Model;
use ringside_core::placement::OverflowStep;
use ringside_core::placement::{LookupStep, Point};
use ringside_core::scenario::ServerIndex;

/// Returns how full a server is, 0..1, when each holds so many keys.
pub fn fullness(model: &Model, held: &[u32], server: ServerIndex) -> f64 {
    model.capacity(server).map_or(0.0, |capacity| f64::from(held[usize::from(server)]) / f64::from(capacity))
}

impl RingPicture {
    /// Draws each gauge as a vessel as tall as the server's cap. A full one has a lid.
    pub(super) fn draw_gauges(&self, level: &dyn Fn(ServerIndex) -> f64, sketch: &mut Sketch) {
        let palette = sketch.palette;
        for badge in &self.markers.badges {
            let Some(center) = badge.gauge(&self.geometry) else { continue };
            let (vessel, level) = (Rect::around(center, 12.0, 24.0), level(badge.point.server));
            let height = vessel.height * level;
            sketch.fill(vessel.grown(1.0), 0.0, palette.paper);
            sketch.fill(
                Rect { top: vessel.top + vessel.height - height, height, ..vessel },
                0.0,
                palette.owner(&self.model.scenario, badge.point.server),
            );
            let walls = [vessel.at(0.0, 0.0), vessel.at(0.0, 1.0), vessel.at(1.0, 1.0), vessel.at(1.0, 0.0)];
            sketch.line(&walls, 1.5, palette.muted);
            if level >= 1.0 {
                sketch.fill(Rect::around(vessel.at(0.5, 0.0), 18.0, 4.0), 1.0, palette.ink);
            }
        }
    }

    /// The levels go from the old to the new as the keys fly.
    pub(super) fn draw_changing_gauges(&self, shown: &Reassignment, moment: Moment, sketch: &mut Sketch) {
        let (change, flown) = (&*shown.change, shown.progress(Phase::Keys, moment));
        let level = |server| {
            let earlier = change.movement.counterparts.iter().position(|&later| later == server);
            let old = earlier.map_or(0.0, |index| {
                fullness(&change.before, &change.before.load.keys, index as ServerIndex)
            });
            let new = fullness(&change.after, &change.after.load.keys, server);
            new + (old - new) * (1.0 - flown)
        };
        self.draw_gauges(&level, sketch);
    }

    /// Draws the gauges as the key found them, and its way past each full server.
    pub(super) fn draw_overflow(&self, lookup: &Lookup, moment: Moment, sketch: &mut Sketch) {
        let (model, geometry) = (&*self.model, &self.geometry);
        let mut latest: Option<(Point, Option<u32>, f64)> = None;
        for (index, step) in lookup.steps.iter().enumerate().take(moment.step + 1) {
            let (LookupStep::Overflow(step), progress) = (step, moment.progress(index)) else { continue };
            match *step {
                OverflowStep::Arrive { ref held } => {
                    let level = |server| {
                        let then = fullness(model, held, server);
                        then + (fullness(model, &model.load.keys, server) - then) * (1.0 - progress)
                    };
                    self.draw_gauges(&level, sketch);
                }
                OverflowStep::Full { point } => latest = Some((point, None, progress)),
                OverflowStep::Pass { from, point, .. } => {
                    latest = None;
                    self.draw_walk(from, point.position, progress, sketch);
                    // A bar across the band is left where the key was turned away.
                    if let Some(turn) = geometry.turn(from) {
                        let ends = [geometry.inner() - 5.0, geometry.outer() + 5.0];
                        sketch.line(
                            &ends.map(|radius| geometry.spot(turn, radius)),
                            4.0,
                            sketch.palette.warning,
                        );
                    }
                }
                OverflowStep::Room { point, held } => latest = Some((point, Some(held), progress)),
            }
        }
        let Some((point, held, progress)) = latest else { return };
        self.markers.draw_chosen(model, geometry, point, held.map_or(1.0, |_| progress), sketch);
        if let (Some(turn), Some(capacity)) = (geometry.turn(point.position), model.capacity(point.server)) {
            let color = if held.is_some() { sketch.palette.ink } else { sketch.palette.warning };
            sketch.pill(
                geometry.spot(turn + geometry.turns(38.0), geometry.inner() - 10.0),
                &ring_variants::of_cap(held.unwrap_or(capacity), capacity),
                color.faded(progress * 3.0),
            );
        }
    }
}
