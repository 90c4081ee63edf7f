//! What an edit does to the copies: holes that open in the tracks and are filled again, and what is lost.

use ringside_core::analysis::{Change, Harm};

use super::RingPicture;
use super::tracks::{Stretch, stretches};
use crate::scene::timeline::eased;
use crate::scene::{Color, Moment, Phase, Reassignment, Sketch};

/// The strokes of the hatching on a lost arc are this many pixels apart.
const HATCH_PITCH: f64 = 8.0;

impl RingPicture {
    /// A failed holder leaves a hole in its track. The survivors close up, and a new holder fills the last track.
    pub(super) fn draw_changing_tracks(&self, shown: &Reassignment, moment: Moment, sketch: &mut Sketch) {
        let (change, geometry, palette) = (&*shown.change, &self.geometry, sketch.palette);
        let [failed, closed_up, copied, settled] = [Phase::Cause, Phase::Arcs, Phase::Keys, Phase::Result]
            .map(|phase| shown.progress(phase, moment));
        if geometry.tracks == 0 || settled == 1.0 || self.has_dense_arcs() || !change.keeps_positions() {
            return;
        }
        let judge = change.judge();
        for Stretch { span, position } in stretches(&[&change.before, &change.after], geometry) {
            let (had, has) = (change.before.holders_at(position), change.after.holders_at(position));
            let fate = judge.of_holders(&had, &has);
            if fate.harm == Harm::None && fate.new_copies.is_empty() {
                continue;
            }
            // Where the first owner changes, the band has an animation of its own.
            let keeps_owner =
                had.first().map(|&owner| change.movement.counterpart(owner)) == has.first().copied();
            for (copy, &holder) in
                has.iter().enumerate().take(geometry.tracks + 1).skip(usize::from(!keeps_owner))
            {
                let old = had.get(copy).map_or(palette.paper, |&old| {
                    palette
                        .owner(&change.before.scenario, old)
                        .toward(palette.paper, failed * f64::from(judge.has_failed(old)))
                });
                let is_new = fate.new_copies.iter().any(|new| new.to == holder);
                let is_down = change.after.scenario.server(holder).is_some_and(|server| server.down);
                let filled = if is_down {
                    0.0
                } else if is_new {
                    copied
                } else {
                    1.0
                };
                let new = palette.paper.toward(palette.owner(&change.after.scenario, holder), filled);
                self.draw_track_part(copy, span, old.toward(new, closed_up), 1.0 - settled, sketch);
            }
        }
    }

    /// A part that is as pale as the paper is a hole, and shows as an outline.
    fn draw_track_part(
        &self,
        copy: usize,
        span: (f64, f64),
        color: Color,
        opacity: f64,
        sketch: &mut Sketch,
    ) {
        let (center, (radius, width)) = (self.geometry.center, self.geometry.track(copy));
        let is_hole = color.rgb == sketch.palette.paper.rgb;
        if is_hole {
            sketch.arc(center, radius, span, width, sketch.palette.muted.faded(opacity));
        }
        sketch.arc(center, radius, span, if is_hole { width - 2.0 } else { width }, color.faded(opacity));
    }

    /// A key that is short of a copy is hollow until the copy arrives. Any key that gets one keeps a ring round it.
    pub(super) fn draw_copied_dots(&self, shown: &Reassignment, moment: Moment, sketch: &mut Sketch) {
        let (change, palette, radius) = (&*shown.change, sketch.palette, self.keys.radius);
        let (judge, begun) = (change.judge(), shown.progress(Phase::Cause, moment));
        let touched = self.keys.dots.iter().filter_map(|dot| Some((dot, judge.of_slot(dot.slot)?)));
        let touched: Vec<_> =
            touched.filter(|(_, fate)| fate.harm == Harm::Short || !fate.new_copies.is_empty()).collect();
        for (nth, (dot, fate)) in
            touched.iter().enumerate().filter(|(_, (_, fate))| !fate.harm.has_no_survivor())
        {
            let arrived = if fate.new_copies.is_empty() {
                0.0
            } else {
                eased(shown.flight(nth, touched.len(), moment) * 4.0 - 3.0)
            };
            let color = palette.owner(&change.after.scenario, dot.owner);
            self.names.draw(&|_, named| named == dot.id, sketch);
            dot.draw(radius + 1.5, palette.ink.faded(arrived), sketch);
            dot.draw(radius, color, sketch);
            if fate.harm == Harm::Short {
                sketch.hollow_dot(dot.spot, radius, color.faded(begun * (1.0 - arrived)));
            }
        }
    }

    /// Hatches the arcs that have no survivor, and crosses their keys out where they are.
    pub(super) fn draw_losses(&self, change: &Change, opacity: f64, sketch: &mut Sketch) {
        if change.copying.lost + change.copying.unreachable == 0 {
            return;
        }
        let judge = change.judge();
        if change.keeps_positions() && change.before.arcs().is_some() {
            let all = stretches(&[&change.before], &self.geometry);
            for lost in
                all.iter().filter(|stretch| judge.of_position(stretch.position).harm.has_no_survivor())
            {
                self.hatch(lost.span, opacity, sketch);
            }
        }
        for dot in &self.keys.dots {
            if judge.of_slot(dot.slot).is_some_and(|fate| fate.harm.has_no_survivor()) {
                self.names.draw(&|_, named| named == dot.id, sketch);
                sketch.cross(dot.spot, self.keys.radius, opacity);
            }
        }
    }

    /// The new owner's colour shows through, since the arc is its own, though empty.
    fn hatch(&self, (from, to): (f64, f64), opacity: f64, sketch: &mut Sketch) {
        let (geometry, palette) = (&self.geometry, sketch.palette);
        let (inner, outer, pitch) = (geometry.inner(), geometry.outer(), geometry.turns(HATCH_PITCH));
        sketch.arc(
            geometry.center,
            (inner + outer) / 2.0,
            (from, to),
            outer - inner + 1.0,
            palette.paper.faded(0.72 * opacity),
        );
        let warning = palette.warning.faded(opacity);
        for edge in [inner, outer] {
            sketch.arc(geometry.center, edge, (from, to), 1.5, warning);
        }
        for stroke in (from / pitch).ceil() as i32..=(to / pitch).floor() as i32 {
            let turn = f64::from(stroke) * pitch;
            let ends = [
                geometry.spot((turn - pitch / 2.0).max(from), inner),
                geometry.spot((turn + pitch / 2.0).min(to), outer),
            ];
            sketch.line(&ends, 1.5, warning);
        }
    }
}
