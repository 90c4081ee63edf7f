//! Chord: a server's fingers as chords across the ring, a lookup's hops, and the fingers that an edit changed.

use std::f64::consts::PI;

use ringside_core::hash::Position;
use ringside_core::placement::{ChordStep, Finger, LookupStep, Point, SchemeId};
use ringside_core::scenario::ServerIndex;

use super::RingPicture;
use crate::scene::sketch::pill_rect;
use crate::scene::{Color, Lookup, Moment, Phase, Reassignment, Rect, Sketch, Xy};
use crate::text::chord;

/// A chord is drawn as a line through this many spots.
const CHORD_SPOTS: usize = 40;

impl RingPicture {
    /// Draws a chord to each server that some finger points to, labelled with the fingers' numbers.
    pub(super) fn draw_fingers(&self, server: ServerIndex, sketch: &mut Sketch) {
        let ring = self.model.ring().filter(|_| self.model.scheme.id == SchemeId::Chord);
        let Some((ring, from)) = ring.and_then(|ring| Some((ring, ring.lead(server)?))) else { return };
        let fingers: Vec<Finger> = ring.fingers(from).collect();
        let color = sketch.palette.legible(sketch.palette.owner(&self.model.scenario, server));
        let mut labels = Vec::new();
        for run in fingers.chunk_by(|one, other| one.point == other.point) {
            let (first, last) = (run[0], run[run.len() - 1]);
            let path = self.draw_chord(from.position, first.point.position, 1.0, 2.0, color, sketch);
            labels.extend(
                path.map(|path| (path[CHORD_SPOTS * 3 / 4], chord::numbers(first.number, last.number))),
            );
            self.markers.draw_plain(&self.model, &self.geometry, first.point, sketch);
        }
        self.draw_starts(&fingers, sketch);
        // The short fingers crowd together, so the long ones are labelled first.
        let mut taken: Vec<Rect> = Vec::new();
        for (spot, numbers) in labels.into_iter().rev() {
            let rect = pill_rect(spot, &numbers);
            if !taken.iter().any(|other| other.overlaps(rect)) {
                sketch.pill(spot, &numbers, color);
                taken.push(rect);
            }
        }
    }

    /// Marks where each finger starts on the band, as long as the marks can be told apart.
    fn draw_starts(&self, fingers: &[Finger], sketch: &mut Sketch) {
        let mut later: Option<Xy> = None;
        for spot in fingers.iter().rev().filter_map(|finger| self.on_band(finger.start)) {
            if later.replace(spot).is_some_and(|later| later.distance(spot) < 9.0) {
                return;
            }
            sketch.disc(spot, 5.5, sketch.palette.ink);
            sketch.disc(spot, 3.5, sketch.palette.paper);
        }
    }

    /// Each hop leaves its arrow. The server that is being asked shows the fingers that it chooses among.
    pub(super) fn draw_route(&self, lookup: &Lookup, moment: Moment, sketch: &mut Sketch) {
        let (model, geometry, accent) = (&*self.model, &self.geometry, sketch.palette.accent);
        for (index, step) in lookup.steps.iter().enumerate().take(moment.step + 1) {
            let (&LookupStep::Chord(step), progress) = (step, moment.progress(index)) else { continue };
            let is_current = index == moment.step;
            match step {
                ChordStep::Ask { point } => {
                    if is_current {
                        self.draw_choices_of(point, progress, sketch);
                    }
                    self.markers.draw_chosen(model, geometry, point, progress, sketch);
                }
                ChordStep::Hop(hop) => {
                    if is_current {
                        self.draw_choices_of(hop.from, 1.0, sketch);
                    }
                    let path =
                        self.draw_chord(hop.from.position, hop.to.position, progress, 3.5, accent, sketch);
                    if let Some(path) = path.filter(|_| progress > 0.5) {
                        sketch.pill(path[CHORD_SPOTS / 2], &hop.finger.to_string(), accent);
                    }
                    if progress == 1.0 {
                        self.markers.draw_plain(model, geometry, hop.to, sketch);
                    }
                }
                ChordStep::Answer { from, owner } => {
                    self.draw_walk(from.position, owner.position, progress, sketch)
                }
            }
        }
    }

    fn draw_choices_of(&self, server: Point, progress: f64, sketch: &mut Sketch) {
        let mut targets: Vec<Position> = self
            .model
            .ring()
            .into_iter()
            .flat_map(|ring| ring.fingers(server))
            .map(|finger| finger.point.position)
            .collect();
        targets.dedup();
        for target in targets {
            self.draw_chord(server.position, target, progress, 1.25, sketch.palette.muted.faded(0.7), sketch);
        }
    }

    /// Each changed finger is drawn to its new server, as the reassignment ends.
    pub(super) fn draw_changed_fingers(&self, shown: &Reassignment, moment: Moment, sketch: &mut Sketch) {
        let (progress, accent) = (shown.progress(Phase::Result, moment), sketch.palette.accent);
        for changed in &shown.changed_fingers {
            self.draw_chord(
                changed.server.position,
                changed.finger.point.position,
                progress,
                2.0,
                accent,
                sketch,
            );
        }
    }

    /// Draws an arrow from one position to another, as far as it has come, and returns its whole path.
    pub(super) fn draw_chord(
        &self,
        from: Position,
        to: Position,
        progress: f64,
        width: f64,
        color: Color,
        sketch: &mut Sketch,
    ) -> Option<Vec<Xy>> {
        let geometry = &self.geometry;
        if from == to || progress == 0.0 || !(geometry.shows(from) || geometry.shows(to)) {
            return None;
        }
        let (start, end) = (geometry.nearest_turn(from), geometry.nearest_turn(to));
        let angle = if geometry.viewport.is_zoomed() { end - start } else { (end - start).rem_euclid(1.0) };
        // A straight chord would run through the words in the middle, so a long one bends round them, clockwise.
        let (rim, deepest) = (geometry.inner() - 2.0, if geometry.is_compact() { 0.24 } else { 0.42 });
        let depth = (rim * deepest * (2.2 * angle.abs()).min(1.0).sqrt())
            .min(0.7 * angle.abs() / geometry.turns(1.0))
            .max(8.0);
        let spot = |fraction: f64| {
            geometry.spot(start + angle * fraction, rim - depth * (PI * fraction).sin().max(0.0).powf(0.7))
        };
        let path = |reach: f64| {
            (0..=CHORD_SPOTS).map(|nth| spot(reach * nth as f64 / CHORD_SPOTS as f64)).collect::<Vec<_>>()
        };
        let drawn = path(progress);
        let (tip, size) = (drawn[CHORD_SPOTS], 4.0 + 1.3 * width);
        let behind = drawn.iter().rposition(|spot| spot.distance(tip) > size).unwrap_or(0);
        let heading = drawn[behind].turn_to(tip);
        let head = tip.polar(heading, -size);
        sketch.line(&[&drawn[..=behind], &[head]].concat(), width, color);
        sketch.arrowhead(head, heading, size, color);
        Some(path(1.0))
    }
}
