//! A lookup on the ring. Each finished step leaves its trace, so any moment can be read by itself.

use super::{RingPicture, key_names, keys};
use crate::scene::{Lookup, Moment, Sketch};
use crate::text::names;
use ringside_core::hash::Position;
use ringside_core::placement::OverflowStep;
use ringside_core::placement::PartitionStep;
use ringside_core::placement::{ChordStep, LookupStep, Point};

impl RingPicture {
    pub(super) fn draw_lookup(&self, lookup: &Lookup, moment: Moment, sketch: &mut Sketch) {
        let (model, geometry) = (&*self.model, &self.geometry);
        sketch.dim = 0.5 * moment.progress(0);
        let (mut landed, mut resolved) = (0.0, 0.0);
        let mut holders: Vec<(Point, usize, f64)> = Vec::new();
        for (index, step) in lookup.steps.iter().enumerate().take(moment.step + 1) {
            let progress = moment.progress(index);
            match *step {
                LookupStep::Land => landed = progress,
                LookupStep::Walk { from, to } => self.draw_walk(from, to, progress, sketch),
                LookupStep::Probe { low, high, at, passed, .. } if index == moment.step => {
                    self.draw_probe((low, high), at, passed, progress, sketch)
                }
                LookupStep::Reach { point, .. } => holders.push((point, 1, progress)),
                LookupStep::Chord(ChordStep::Answer { owner, .. }) => {
                    holders.push((owner, 1, (progress * 6.0 - 5.0).max(0.0)))
                }
                LookupStep::PassOver { from, point, .. } => {
                    self.draw_walk(from.position, point.position, progress, sketch);
                    for (.., strength) in &mut holders {
                        *strength = 1.0 - progress;
                    }
                    holders.push((point, 1, (progress * 6.0 - 5.0).max(0.0)));
                }
                LookupStep::Overflow(OverflowStep::Pass { .. }) => holders.clear(),
                LookupStep::Own { .. } | LookupStep::Partition(PartitionStep::Read { .. }) => {
                    resolved = progress
                }
                LookupStep::Resolve { point } => {
                    resolved = progress;
                    if let Some(lead) = model
                        .ring()
                        .and_then(|ring| ring.lead(point.server))
                        .and_then(|lead| self.markers.badge_of(lead))
                    {
                        lead.draw(model, geometry, progress, sketch);
                    }
                }
                LookupStep::Refuse { from, point, .. } => {
                    holders.retain(|holder| holder.0 != point);
                    self.draw_walk(from, point.position, progress, sketch);
                }
                LookupStep::Replica { from, point, copy, .. } => {
                    if copy == 1 {
                        resolved = progress;
                    }
                    self.draw_walk(from, point.position, progress, sketch);
                    holders.push((point, copy, (progress * 6.0 - 5.0).max(0.0)));
                }
                _ => {}
            }
        }
        self.draw_nearest(lookup, moment, sketch);
        self.draw_choices(lookup, moment, sketch);
        self.draw_route(lookup, moment, sketch);
        let is_replicated = lookup.key.owners.len() > 1;
        for (point, copy, strength) in holders.into_iter().filter(|(.., strength)| *strength > 0.0) {
            self.markers.draw_chosen(model, geometry, point, strength, sketch);
            if let Some(spot) = self.on_band(point.position).filter(|_| is_replicated && resolved > 0.0) {
                sketch.pill(
                    spot,
                    &copy.to_string(),
                    sketch.palette.owner(&model.scenario, point.server).faded(strength),
                );
            }
        }
        self.draw_probes(lookup, moment, sketch);
        self.draw_overflow(lookup, moment, sketch);
        self.draw_preference_list(lookup, moment, sketch);
        self.draw_sought_key(lookup, [moment.progress(0), landed, resolved], sketch);
    }

    fn draw_sought_key(&self, lookup: &Lookup, [hashed, landed, resolved]: [f64; 3], sketch: &mut Sketch) {
        let (geometry, key) = (&self.geometry, &lookup.key);
        let (Some(turn), Some(home)) =
            (geometry.turn(key.position), self.keys.spot(geometry, key.id, key.position))
        else {
            return;
        };
        let (ink, lane) = (sketch.palette.ink, geometry.inner() - keys::depth(geometry));
        let color =
            ink.toward(sketch.palette.owner(&self.model.scenario, key.owner()), resolved).faded(hashed);
        let spot = geometry.spot(turn, lane - 4.0).toward(home, landed);
        sketch.line(
            &[spot, spot.toward(geometry.spot(turn, geometry.outer()), landed)],
            2.5,
            ink.faded(landed),
        );
        sketch.disc(spot, 9.0, ink.faded(hashed));
        sketch.key(spot, 6.0, color);
        // On a phone the narration needs the room, and it names the key.
        if !geometry.is_compact() {
            let (name, middle) = match self.names.of_key(key.id) {
                Some(named) => (
                    names::shortened(&key.name, 14),
                    named.rect.center().shifted(spot.x - home.x, spot.y - home.y),
                ),
                None => key_names::beside(&key.name, spot, turn, geometry),
            };
            sketch.pill(middle, &name, color);
        }
    }

    /// Draws an arrow clockwise along the band, through 0 if need be.
    pub(super) fn draw_walk(&self, from: Position, to: Position, progress: f64, sketch: &mut Sketch) {
        let (geometry, palette) = (&self.geometry, sketch.palette);
        let travelled = geometry.space.distance(from, to) as f64 * progress;
        let head = if progress < 1.0 { geometry.space.step(from, travelled as i128) } else { to };
        // On a small ring, the arrow is seen to glide between two positions.
        let beyond_head = travelled.fract() * geometry.pitch;
        let spans = geometry.spans(from, head);
        for (nth, &(start, end)) in spans.iter().enumerate() {
            let start = if nth == 0 { geometry.turn(from).unwrap_or(start) } else { start };
            let tip = geometry.turn(head).filter(|_| nth + 1 == spans.len());
            let end = tip.map_or(end, |turn| turn + beyond_head);
            sketch.arc(geometry.center, geometry.radius, (start, end.max(start)), 4.5, palette.ink);
        }
        if let Some(turn) = geometry.turn(head).map(|turn| turn + beyond_head).filter(|_| progress > 0.0) {
            let spot = geometry.spot(turn - geometry.turns(8.0 * progress), geometry.radius);
            sketch.arrowhead(spot, turn + 0.25, 12.0, palette.paper);
            sketch.arrowhead(spot, turn + 0.25, 9.0, palette.ink);
        }
    }

    /// The candidates are underlined, and the half that the probe rules out fades.
    fn draw_probe(
        &self,
        (low, high): (Position, Position),
        at: Position,
        passed: bool,
        progress: f64,
        sketch: &mut Sketch,
    ) {
        let (geometry, accent) = (&self.geometry, sketch.palette.accent);
        for (first, last, is_ruled_out) in [(low, at, passed), (at, high, !passed)] {
            let opacity = if is_ruled_out { 1.0 - 0.78 * progress } else { 1.0 };
            for span in geometry.spans(first, last) {
                sketch.arc(
                    geometry.center,
                    geometry.radius,
                    span,
                    geometry.band_width * 0.5,
                    accent.faded(opacity),
                );
            }
        }
        if let Some(point) = self.model.ring().and_then(|ring| ring.points_at(at).next()) {
            self.markers.draw_chosen(&self.model, geometry, point, (progress * 3.0).min(1.0), sketch);
        }
    }
}
