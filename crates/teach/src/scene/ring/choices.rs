//! Where the next point does not settle a lookup: go-zero's lists, and the nodes that Cassandra passes over.

use super::RingPicture;
use crate::scene::{Lookup, Moment, Sketch};
use ringside_core::hash::Position;
use ringside_core::placement::LookupStep;
use ringside_core::placement::SharedStep;

/// Only pins make a list longer than this.
const MOST_LISTED: usize = 8;

impl RingPicture {
    pub(super) fn draw_choices(&self, lookup: &Lookup, moment: Moment, sketch: &mut Sketch) {
        let (mut list, mut pick) = (None, None);
        for (index, step) in lookup.steps.iter().enumerate().take(moment.step + 1) {
            let progress = moment.progress(index);
            match *step {
                LookupStep::Shared(SharedStep::List { position }) => list = Some((position, progress)),
                LookupStep::Shared(SharedStep::Pick { nth, .. }) => pick = Some((nth, progress)),
                LookupStep::Refuse { point, .. } => {
                    let strength = (progress * 4.0 - 3.0).max(0.0);
                    if index == moment.step {
                        self.markers.draw_chosen(&self.model, &self.geometry, point, strength, sketch);
                    }
                    self.draw_cross(point.position, strength, sketch);
                }
                _ => {}
            }
        }
        if let Some((position, opened)) = list {
            self.draw_list(position, opened, pick, sketch);
        }
    }

    fn draw_cross(&self, position: Position, strength: f64, sketch: &mut Sketch) {
        let Some(spot) = self.on_band(position).filter(|_| strength > 0.0) else { return };
        let ink = sketch.palette.ink.faded(strength);
        sketch.disc(spot, 9.0, sketch.palette.paper.faded(strength));
        sketch.circle(spot, 9.0, 1.0, ink);
        for turn in [0.125, 0.375] {
            sketch.line(&[spot.polar(turn, 5.5), spot.polar(turn + 0.5, 5.5)], 2.0, ink);
        }
    }

    /// The servers fan out from their shared position, and then all but the one picked fade.
    fn draw_list(&self, position: Position, opened: f64, pick: Option<(usize, f64)>, sketch: &mut Sketch) {
        let (geometry, scenario) = (&self.geometry, &self.model.scenario);
        let Some((ring, turn)) = self.model.ring().zip(geometry.turn(position)) else { return };
        let list = ring.points_at(position).take(MOST_LISTED);
        let middle = (list.len() as f64 - 1.0) / 2.0;
        for (nth, point) in list.enumerate() {
            let passed_over = pick.filter(|pick| pick.0 != nth).map_or(0.0, |pick| pick.1);
            let opacity = opened * (1.0 - 0.7 * passed_over);
            let aside = geometry.turns(40.0 * (nth as f64 - middle) * opened);
            let spot = geometry.spot(turn + aside, super::markers::orbit(geometry));
            let color = sketch.palette.owner(scenario, point.server).faded(opacity);
            sketch.line(&[geometry.spot(turn, geometry.outer()), spot], 2.0, color);
            sketch.disc(spot, 18.0, sketch.palette.paper.faded(opened));
            sketch.badge(spot, scenario.servers[usize::from(point.server)].tag, true, opacity);
        }
    }
}
