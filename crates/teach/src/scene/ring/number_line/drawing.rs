//! One frame of the building. Each mark ends where the sandbox's own picture has it.

use std::f64::consts::TAU;

use super::super::keys::KeyDot;
use super::super::{RingPicture, axis, numbers};
use super::tape::Tape;
use super::{Beat, Building, Stage};
use crate::scene::chart::round_step;
use crate::scene::shape::{shortest, wrapped};
use crate::scene::sketch::{TEXT_SIZE, text_rect, text_width};
use crate::scene::{Align, Color, Moment, Picture, Shape, Sketch, Surface, Xy, server_color};
use crate::text::{figures, names};
use ringside_core::scenario::NOBODY;

/// Names hang under the straight line in rows that are this far apart.
const LANE: f64 = 22.0;

impl Building {
    /// Draws a frame, and returns the words for the middle of the ring. Until there is a middle, they are drawn.
    pub fn draw(&self, surface: &Surface, moment: Moment, sketch: &mut Sketch) -> String {
        let ring = RingPicture::new(self.model.clone(), surface);
        let tape = Tape::new(&ring.geometry, self.progress(Beat::Bend, moment));
        let finished = self.progress(Beat::End(Stage::Arcs), moment);
        if finished < 1.0 {
            self.draw_band(&ring, &tape, moment, sketch);
            self.draw_keys(&ring, &tape, moment, sketch);
            self.draw_servers(&ring, moment, sketch);
        }
        faded(finished, sketch, |sketch| ring.at_rest(sketch));
        if tape.bend > 0.75 {
            return self.headline(moment);
        }
        let spot = Xy::new(surface.width / 2.0, (surface.height * 0.14).min(ring.geometry.center.y - 100.0));
        let size = if ring.geometry.is_compact() { 17.0 } else { 22.0 };
        sketch.bold_text(spot, &self.headline(moment), size, sketch.palette.ink.faded(1.0 - 5.0 * tape.bend));
        String::new()
    }

    fn draw_band(&self, ring: &RingPicture, tape: &Tape, moment: Moment, sketch: &mut Sketch) {
        let (geometry, palette, space) = (&ring.geometry, sketch.palette, self.model.space());
        let (grey, edge) = (palette.owner(&self.model.scenario, NOBODY), geometry.band_width / 2.0);
        let (drawn, joined) =
            (self.progress(Beat::Line, moment), self.progress(Beat::End(Stage::Bend), moment));
        let last = space.share(space.last().into());
        let end = drawn * (last + (1.001 - last) * joined);
        let band: Vec<Xy> = (0..=180).map(|nth| tape.spot(end * f64::from(nth) / 180.0, 0.0)).collect();
        sketch.line(&band, geometry.band_width, grey);

        let step = (round_step(space.size() as f64 / 10.0) as u64).max(1);
        faded(1.0 - joined, sketch, |sketch| {
            let round = (0..space.last())
                .step_by(step as usize)
                .filter(|position| space.last() - position > step / 2);
            for position in
                round.chain([space.last()]).filter(|&position| space.share(position.into()) <= end)
            {
                let along = space.share(position.into());
                sketch.line(
                    &[tape.spot(along, edge + 1.0), tape.spot(along, edge + 8.0)],
                    1.5,
                    palette.muted,
                );
                let (label, spot) = (figures::brief(position as f64), tape.spot(along, edge + 19.0));
                // The two ends are about to meet, so they stand out, and their numbers lean apart.
                let lean = 9.0 * tape.bend;
                match position {
                    0 => sketch.bold_text(spot.shifted(lean / 2.0, 0.0), &label, 16.0, palette.accent),
                    _ if along == last => {
                        sketch.bold_text(spot.shifted(-lean, 0.0), &label, 16.0, palette.accent)
                    }
                    _ => sketch.text(spot, &label, Align::Center, palette.muted),
                }
            }
        });
        faded(joined, sketch, |sketch| {
            if geometry.is_small() {
                numbers::draw(geometry, &ring.markers, sketch);
            } else {
                axis::draw(geometry, &|label| ring.names.overlap(label), sketch);
            }
        });

        for (nth, point) in self.points.iter().enumerate() {
            let (from, progress) =
                (geometry.nearest_turn(self.position_before(nth)), self.progress(Beat::Arc(nth), moment));
            let head = from + self.arc_length(nth) * progress;
            if progress > 0.0 {
                let color = palette.owner(&self.model.scenario, point.server);
                sketch.edged_arc(geometry.center, geometry.radius, (from, head), geometry.band_width, color);
                let arrow = palette.ink.faded(12.0 * progress.min(1.0 - progress));
                sketch.arrowhead(geometry.spot(head, geometry.radius), head + 0.25, 12.0, arrow);
            }
        }
    }

    /// Returns the angle of the arc that leads up to the nth server.
    fn arc_length(&self, nth: usize) -> f64 {
        let space = self.model.space();
        let steps = space.distance(self.position_before(nth), self.points[nth].position);
        if self.points.len() == 1 { 1.0 } else { space.share(steps.into()) }
    }

    fn draw_keys(&self, ring: &RingPicture, tape: &Tape, moment: Moment, sketch: &mut Sketch) {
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
                let from = Xy::new((middle - x) / straight.length, -32.0 - LANE * lane as f64 * dropped);
                let to = Xy::new(
                    shortest(geometry.center.turn_to(goal) - along),
                    geometry.center.distance(goal) - geometry.radius,
                );
                let offset = from.toward(to, tape.bend);
                // Where the tape runs downwards, a name needs more room beside it.
                let sideways = (along * tape.bend * TAU).sin().abs() * half * 0.8 * (1.0 - tape.bend);
                let center = tape.spot(along + offset.x, offset.y + height - sideways);
                let text = if tape.bend < 0.5 { &full } else { &name.text };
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

    fn draw_servers(&self, ring: &RingPicture, moment: Moment, sketch: &mut Sketch) {
        let geometry = &ring.geometry;
        for badge in &ring.markers.badges {
            let nth = self.points.iter().position(|&point| point == badge.point);
            let landed = self.progress(Beat::Server(nth.unwrap_or(usize::MAX)), moment);
            let Some(server) = self.model.scenario.server(badge.point.server) else { continue };
            if landed >= 1.0 {
                badge.draw(&self.model, geometry, 1.0, sketch);
            } else if landed > 0.0 {
                let goal = badge.rect.center();
                let spot = geometry.center.toward(goal, 0.3 + 0.7 * landed);
                let target = geometry.spot(geometry.nearest_turn(badge.point.position), geometry.radius);
                sketch.circle(
                    target,
                    30.0 - 22.0 * landed,
                    2.0,
                    server_color(server.tag).faded(2.0 * landed),
                );
                let number = figures::brief(badge.point.position as f64);
                sketch.numbered_badge(spot, server.tag, &number, true, 5.0 * landed);
            }
        }
    }
}

/// Draws something at an opacity.
fn faded(opacity: f64, sketch: &mut Sketch, draw: impl FnOnce(&mut Sketch)) {
    if opacity <= 0.0 {
        return;
    }
    let first = sketch.shapes.len();
    draw(sketch);
    for shape in &mut sketch.shapes[first..] {
        let (Shape::Arc { color, .. }
        | Shape::Line { color, .. }
        | Shape::Disc { color, .. }
        | Shape::Polygon { color, .. }
        | Shape::Box { color, .. }
        | Shape::Text { color, .. }) = shape;
        *color = color.faded(opacity);
    }
}
