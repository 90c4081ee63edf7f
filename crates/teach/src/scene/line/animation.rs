//! A lookup and a reassignment on the line.

use std::ops::Range;
use std::sync::Arc;

use ringside_core::analysis::Change;
use ringside_core::placement::{LookupStep, RangeStep};

use super::LinePicture;
use crate::scene::{Lookup, Moment, Phase, Picture, Reassignment, Rect, Sketch};
use crate::text::{figures, names};

/// At most this many of a stretch's keys are seen to fly.
const FLYING_KEYS: usize = 24;

/// Neighbouring keys that pass from one range of the earlier picture to one of the later.
struct Handover {
    ranks: Range<usize>,
    from: usize,
    to: usize,
}

fn handovers(change: &Change, before: &LinePicture, after: &LinePicture) -> Vec<Handover> {
    let (mut handovers, mut from, mut to) = (Vec::new(), 0, 0);
    while let Some((old, new)) = before.list().get(from).zip(after.list().get(to)) {
        let ranks = old.ranks.start.max(new.ranks.start)..old.ranks.end.min(new.ranks.end);
        if !ranks.is_empty() && change.movement.counterpart(old.server) != new.server {
            handovers.push(Handover { ranks, from, to });
        }
        if old.ranks.end <= new.ranks.end { from += 1 } else { to += 1 }
    }
    handovers
}

impl LinePicture {
    /// Lays paper over the line and the cards from `left` to `right`.
    fn veil(&self, (left, right): (f64, f64), opacity: f64, sketch: &mut Sketch) {
        let rect = Rect { left, top: 0.0, width: right - left, height: self.surface.height };
        sketch.fill(rect, 0.0, sketch.palette.paper.faded(opacity));
    }

    pub(super) fn draw_lookup(&self, lookup: &Lookup, moment: Moment, sketch: &mut Sketch) {
        let (key, ink, last) = (&lookup.key, sketch.palette.ink, lookup.steps.len() - 1);
        let compared = lookup.steps[..=moment.step].iter().rev().find_map(|step| match *step {
            LookupStep::Range(RangeStep::Compare { at, first, end, .. }) => Some((at, first..end)),
            _ => None,
        });
        let owner = self.ranges().place_of(&key.name).filter(|_| moment.step == last);
        let mut waiting = self.band.center();
        if let Some(place) = owner {
            sketch.dim = 0.65;
            self.draw_chosen(place, moment.progress(last), sketch);
            return self.mark_key(key, moment.progress(last).max(0.3), sketch);
        } else if let Some((at, left)) = compared {
            // The ranges that are ruled out stay faded, and the key moves over those that are left.
            sketch.dim = 0.65;
            for place in left.clone() {
                self.draw_card(place, true, sketch);
                self.draw_segment(place, sketch);
            }
            self.draw_handle(at, sketch);
            self.draw_start(at, sketch.palette.accent, sketch);
            let middle =
                self.segment(left.start).at(0.0, 0.5).toward(self.segment(left.end - 1).at(1.0, 0.5), 0.5);
            waiting = self.segment(at).at(0.0, 0.5).toward(middle, moment.progress(moment.step));
        }
        let name = names::shortened(&key.name, 18);
        let plate = self.plate(waiting.x, -self.band.height - 14.0, &name);
        sketch.pill(plate.center(), &name, ink.faded(moment.progress(0)));
    }

    pub(super) fn draw_reassignment(&self, shown: &Reassignment, moment: Moment, sketch: &mut Sketch) {
        let (change, whole) = (&*shown.change, (0.0, self.surface.width));
        if change.before.ranges().is_none() || !Arc::ptr_eq(&change.before.keys, &change.after.keys) {
            return;
        }
        let before = Self::new(change.before.clone(), &self.surface);
        let (cut, handovers) = (shown.progress(Phase::Arcs, moment), handovers(change, &before, self));
        if cut < 0.5 {
            self.veil(whole, 1.0, sketch);
            before.at_rest(sketch);
        }
        // The earlier picture gives way to the later one.
        self.veil(whole, 1.0 - (4.0 * cut - 2.0).abs(), sketch);
        for handover in &handovers {
            if cut >= 0.5 {
                self.draw_handover(handover, &before, shown, moment, sketch);
            }
            let ink = sketch.palette.ink.faded(shown.progress(Phase::Cause, moment));
            sketch.outline(self.stretch(&handover.ranks).grown(1.0), 2.0, 2.5, ink);
        }
    }

    /// The keys keep their earlier colour until they have flown to their new card.
    fn draw_handover(
        &self,
        handover: &Handover,
        before: &Self,
        shown: &Reassignment,
        moment: Moment,
        sketch: &mut Sketch,
    ) {
        let Handover { ranks, from, to } = handover;
        let (old, new, flown) = (before.color(*from), self.color(*to), shown.progress(Phase::Keys, moment));
        let waiting = ranks.start + (flown * ranks.len() as f64) as usize..ranks.end;
        self.draw_stretch(self.stretch(&waiting), &waiting, old, sketch);
        let listed = self.listed(*to);
        for (_, cell) in listed.iter().filter(|(rank, _)| ranks.contains(rank)) {
            sketch.fill(cell.grown(-1.0), 5.0, old.faded(0.24 * flown));
        }
        let giver = shown.change.movement.counterpart(before.list()[*from].server);
        // Nothing comes out of a server that failed.
        let is_lost = shown.change.copying.failed.contains(&before.list()[*from].server);
        if is_lost {
            for (_, cell) in listed.iter().filter(|(rank, _)| ranks.contains(rank)) {
                sketch.line(&[cell.at(0.05, 0.5), cell.at(0.95, 0.5)], 2.0, sketch.palette.warning);
            }
            let stretch = self.stretch(ranks);
            let crosses = ((stretch.width / 18.0) as usize).clamp(1, ranks.len().max(1));
            for nth in 0..crosses {
                sketch.cross(stretch.at((nth as f64 + 0.5) / crosses as f64, 0.5), 4.75, 1.0);
            }
        }
        let count = if is_lost { 0 } else { ranks.len().min(FLYING_KEYS) };
        for nth in 0..count {
            let (rank, flight) = (ranks.start + nth * ranks.len() / count, shown.flight(nth, count, moment));
            if flight > 0.0 && flight < 1.0 {
                let on_line = self.stretch(&(rank..rank + 1));
                let origin = self.ranges().place_of_server(giver).map_or(on_line, |place| self.inside(place));
                let cell = listed.iter().find(|(listed, _)| *listed == rank);
                let goal = cell.map_or(self.inside(*to), |(_, cell)| *cell);
                sketch.key(origin.center().toward(goal.center(), flight), 6.0, old.toward(new, flight));
            }
        }
        let (stretch, label) = (self.stretch(ranks), format!("+{}", figures::count(ranks.len())));
        if stretch.width >= 8.0 || shown.change.movement.flows.len() == 1 {
            let plate = self.plate(stretch.center().x, -self.band.height - 14.0, &label);
            sketch.pill(plate.center(), &label, new.faded(flown));
        }
    }
}
