//! One frame of the building. Each mark ends where the sandbox's own picture has it.

use super::super::markers::Markers;
use super::super::{RingPicture, axis, numbers};
use super::tape::Tape;
use super::{Beat, Building, Stage};
use crate::scene::chart::round_step;
use crate::scene::{Align, Moment, Picture, Shape, Sketch, Surface, Xy, server_color};
use crate::text::figures;
use ringside_core::scenario::NOBODY;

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
                // A number gives way to a server only once that has landed.
                let mut landed = Markers::new(&self.model, geometry);
                landed.badges.retain(|badge| self.landing(badge.point, moment) > 0.5);
                numbers::draw(geometry, &landed, sketch);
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
    pub(super) fn arc_length(&self, nth: usize) -> f64 {
        let space = self.model.space();
        let steps = space.distance(self.position_before(nth), self.points[nth].position);
        if self.points.len() == 1 { 1.0 } else { space.share(steps.into()) }
    }

    fn draw_servers(&self, ring: &RingPicture, moment: Moment, sketch: &mut Sketch) {
        let geometry = &ring.geometry;
        for badge in &ring.markers.badges {
            let landed = self.landing(badge.point, moment);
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
