//! A multi-probe lookup: the probes land, each measures its way clockwise, and the shortest wins.

use super::{RingPicture, band, keys};
use crate::scene::timeline::eased;
use crate::scene::{Lookup, Moment, Sketch};
use ringside_core::placement::LookupStep;
use ringside_core::placement::Probe;
use ringside_core::placement::ProbeStep;

impl RingPicture {
    pub(super) fn draw_probes(&self, lookup: &Lookup, moment: Moment, sketch: &mut Sketch) {
        let (mut probes, mut scattered): (&[Probe], f64) = (&[], 0.0);
        let (mut measured, mut singled_out, mut winner, mut won) = (Vec::new(), None, None, 0.0);
        for (index, step) in lookup.steps.iter().enumerate().take(moment.step + 1) {
            let (LookupStep::MultiProbe(step), progress) = (step, moment.progress(index)) else { continue };
            match step {
                ProbeStep::Scatter { probes: all, .. } => (probes, scattered) = (all, progress),
                ProbeStep::Measure { first, end, .. } => {
                    measured.resize(*end, progress);
                    singled_out = (first + 1 == *end).then_some(*first);
                }
                ProbeStep::Win { nth, .. } => (singled_out, winner, won) = (Some(*nth), Some(*nth), progress),
            }
        }
        if probes.is_empty() {
            return;
        }
        let (model, geometry, palette) = (&*self.model, &self.geometry, sketch.palette);
        // The measures run through the keys' lanes.
        sketch.dim += 0.36 * scattered;
        band::draw(model, geometry, sketch);
        self.markers.draw(model, geometry, None, sketch);

        // Measures that end at one point nest, with the shortest outermost.
        let lane = |probe: &Probe| {
            probes
                .iter()
                .filter(|other| other.point == probe.point && other.distance < probe.distance)
                .count()
        };
        let lanes = probes.iter().map(lane).max().unwrap_or(0) + 1;
        let pitch = ((keys::depth(geometry) - 8.0) / lanes as f64).min(7.0);
        for (nth, probe) in probes.iter().enumerate() {
            let strength = if winner == Some(nth) { 1.0 } else { 1.0 - 0.7 * won };
            let color = palette.owner(&model.scenario, probe.point.server).faded(strength);
            let radius = geometry.inner() - 8.0 - pitch * lane(probe) as f64;
            let progress = measured.get(nth).copied().unwrap_or(0.0);
            let width = if winner == Some(nth) { 2.0 + 4.0 * won } else { 2.0 };
            let head = geometry.space.step(probe.from, (probe.distance as f64 * progress) as i128);
            for span in geometry.spans(probe.from, head) {
                sketch.arc(geometry.center, radius, span, width, color);
            }
            let Some(turn) = geometry.turn(probe.from) else { continue };
            let spot = geometry.spot(turn, geometry.radius);
            if progress > 0.0 {
                sketch.line(&[spot, geometry.spot(turn, radius - 1.0)], 1.0, color);
            }
            // The probes land in their order.
            let landed = eased((scattered * (probes.len() + 2) as f64 - nth as f64) / 3.0);
            let ink = palette.ink.faded(landed * strength);
            sketch.key(spot.polar(turn + 0.5, 30.0 * (1.0 - landed)), geometry.band_width / 4.0, ink);
        }
        let Some(nth) = singled_out else { return };
        if winner.is_some() {
            self.markers.draw_chosen(model, geometry, probes[nth].point, won, sketch);
        }
        if let Some(turn) = geometry.turn(probes[nth].from) {
            // The number stands behind the probe, so that it hides none of the measure.
            let spot = geometry.spot(turn - geometry.turns(23.0), geometry.radius);
            sketch.pill(spot, &(nth + 1).to_string(), palette.ink);
        }
    }
}
