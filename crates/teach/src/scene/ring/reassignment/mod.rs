//! A reassignment on the ring: points come and go, arcs change colour, and keys pass between owners.

mod leavers;
mod siblings;

use super::markers::Markers;
use super::{RingPicture, band, keys};
use crate::scene::shape::shortest;
use crate::scene::timeline::eased;
use crate::scene::{Moment, Phase, Reassignment, Sketch, Xy};
use ringside_core::analysis::{Change, Model, MovedKey};
use ringside_core::hash::Position;
use ringside_core::placement::Point;
use ringside_core::scenario::ServerIndex;

/// With more moved arcs than this, they are drawn by cell.
const MOST_ARCS: usize = 240;
/// With more routes than this, arrows would hide the keys.
const MOST_ARROWS: usize = 10;
/// Where a key's owner is further on than so many points, its leading point stands for it.
const MOST_PASSED: usize = 64;

impl RingPicture {
    pub(super) fn draw_reassignment(&self, shown: &Reassignment, moment: Moment, sketch: &mut Sketch) {
        let unsettled = 1.0 - shown.progress(Phase::Result, moment);
        sketch.dim = 0.72 * unsettled;
        self.draw_moved_arcs(shown, moment, sketch);
        self.draw_changing_tracks(shown, moment, sketch);
        self.draw_sibling_trails(shown, moment, sketch);
        if unsettled > 0.0 {
            self.draw_involved_points(shown, moment, sketch);
            self.draw_changing_gauges(shown, moment, sketch);
        }
        if shown.change.has_copies() {
            self.draw_copied_dots(shown, moment, sketch);
        } else {
            self.draw_moved_dots(shown, moment, sketch);
        }
        self.draw_losses(&shown.change, shown.progress(Phase::Cause, moment), sketch);
        self.draw_changed_fingers(shown, moment, sketch);
        // Without points, servers have no place to fly between.
        let has_points = shown.change.before.ring().and(self.model.ring()).is_some();
        if has_points && unsettled > 0.0 && shown.progress(Phase::Keys, moment) > 0.0 {
            self.draw_flights(shown, moment, sketch);
        }
    }

    fn draw_moved_arcs(&self, shown: &Reassignment, moment: Moment, sketch: &mut Sketch) {
        let (geometry, change, palette) = (&self.geometry, &*shown.change, sketch.palette);
        let (marked, swept) = (shown.progress(Phase::Cause, moment), shown.progress(Phase::Arcs, moment));
        let unsettled = 1.0 - shown.progress(Phase::Result, moment);
        let arcs = &change.movement.arcs;
        // Past a few thousand, an even sample covers the cells just as the whole does.
        let in_sight = arcs.iter().step_by(1 + (arcs.len() as f64 / geometry.viewport.zoom) as usize / 4096);
        let visible: Vec<_> = in_sight
            .flat_map(|arc| geometry.spans(arc.first, arc.last).into_iter().map(move |span| (span, arc)))
            .collect();
        if visible.len() > MOST_ARCS {
            let cover = band::coverage(geometry, &visible.iter().map(|(span, _)| *span).collect::<Vec<_>>());
            let heir = arcs
                .iter()
                .all(|arc| arc.to == arcs[0].to)
                .then(|| palette.owner(&change.after.scenario, arcs[0].to));
            let color = palette.muted.toward(heir.unwrap_or(palette.accent), swept);
            for (cell, &strength) in
                cover.iter().enumerate().filter(|(_, strength)| **strength * unsettled > 0.0)
            {
                let span = geometry.cell_span(cell, cover.len());
                sketch.arc(
                    geometry.center,
                    geometry.radius,
                    span,
                    geometry.band_width,
                    color.faded(strength * marked * unsettled),
                );
            }
            return;
        }
        if self.model.placement.partitions().is_some() {
            return self.draw_handover(shown, &visible, moment, sketch);
        }
        let width = geometry.band_width + 6.0 * marked * unsettled;
        for ((from, to), arc) in visible {
            let from = from.min(to - geometry.turns(1.5));
            // The new owner's colour spreads back from its point, against the direction of lookup.
            let (old_span, new_span) = if spreads_clockwise(&change.after, arc.first) {
                let front = from + (to - from) * swept;
                ((front, to), (from, front))
            } else {
                let front = to - (to - from) * swept;
                ((from, front), (front, to))
            };
            if unsettled > 0.0 {
                sketch.arc(
                    geometry.center,
                    geometry.radius,
                    old_span,
                    width,
                    palette.owner(&change.before.scenario, arc.from),
                );
                sketch.arc(
                    geometry.center,
                    geometry.radius,
                    new_span,
                    width,
                    palette.owner(&change.after.scenario, arc.to).faded(unsettled),
                );
            }
            sketch.arc(
                geometry.center,
                geometry.radius + width / 2.0 + 2.5,
                (from, to),
                2.0,
                palette.ink.faded(marked),
            );
        }
    }

    /// Draws the points that come or go, and those whose arcs grow or shrink.
    fn draw_involved_points(&self, shown: &Reassignment, moment: Moment, sketch: &mut Sketch) {
        let (geometry, change) = (&self.geometry, &*shown.change);
        let (before, after) = (&*change.before, &*change.after);
        let has = |model: &Model, position: Position, server: &dyn Fn(ServerIndex) -> bool| {
            model.ring().is_some_and(|ring| ring.points_at(position).any(|point| server(point.server)))
        };
        let ends: Vec<Point> = change
            .movement
            .arcs
            .iter()
            .take(MOST_ARCS)
            .flat_map(|arc| [point_for(before, arc.last), point_for(after, arc.last)])
            .flatten()
            .collect();
        let (arrived, gone) = (shown.progress(Phase::Cause, moment), shown.progress(Phase::Result, moment));
        for badge in &self.markers.badges {
            let Point { position, server, .. } = badge.point;
            if !has(before, position, &|earlier| change.movement.counterpart(earlier) == server) {
                badge.draw(after, geometry, arrived, sketch);
                let ripple = badge.rect.height / 2.0 + 22.0 * arrived;
                sketch.circle(
                    badge.rect.center(),
                    ripple,
                    2.5,
                    sketch.palette.owner(&after.scenario, server).faded(1.0 - arrived),
                );
            } else if after.arcs().is_none()
                || change.has_copies()
                || !change.copying.failed.is_empty()
                || ends.iter().any(|end| end.position == position)
            {
                badge.draw(after, geometry, 1.0, sketch);
            }
        }
        if before.space() != after.space() {
            return;
        }
        let mut taken: Vec<_> = self.markers.badges.iter().map(|badge| badge.rect).collect();
        for mut badge in Markers::new(before, geometry).badges {
            if !has(after, badge.point.position, &|later| {
                change.movement.counterpart(badge.point.server) == later
            }) {
                let place = leavers::free_place(badge.rect, &taken, geometry);
                badge.rect = place.unwrap_or(badge.rect);
                taken.extend(place);
                // With no room of its own, it is gone by the time that the others have arrived.
                let gone = if place.is_some() { gone } else { arrived };
                let opacity = (1.0 - 0.55 * arrived) * (1.0 - gone);
                badge.draw(before, geometry, opacity, sketch);
                if change.copying.failed.contains(&badge.point.server) {
                    badge.strike(arrived * (1.0 - gone), sketch);
                }
            }
        }
    }

    /// A moved key takes its new colour when its flight ends, and keeps a ring round it.
    fn draw_moved_dots(&self, shown: &Reassignment, moment: Moment, sketch: &mut Sketch) {
        let (change, palette) = (&*shown.change, sketch.palette);
        for dot in &self.keys.dots {
            let Ok(nth) = change.movement.slots.binary_search(&(dot.slot as u32)) else { continue };
            let Some(key) = change.moved_key(nth) else { continue };
            let arrived = eased(shown.flight(nth, change.moved_keys(), moment) * 4.0 - 3.0);
            let color = palette
                .owner(&change.before.scenario, key.from)
                .toward(palette.owner(&change.after.scenario, key.to), arrived);
            self.names.draw(&|_, named| named == dot.id, sketch);
            dot.draw(self.keys.radius + 1.5, palette.ink.faded(shown.progress(Phase::Cause, moment)), sketch);
            dot.draw(self.keys.radius, color, sketch);
        }
    }

    fn draw_flights(&self, shown: &Reassignment, moment: Moment, sketch: &mut Sketch) {
        let (change, palette) = (&*shown.change, sketch.palette);
        let visible = shown.flights.iter().enumerate().filter(|(_, key)| self.geometry.shows(key.position));
        let flights: Vec<(usize, &MovedKey, (f64, f64))> =
            visible.map(|(nth, key)| (nth, key, self.route(change, key))).collect();

        let mut routes: Vec<(f64, f64)> = flights.iter().map(|flight| flight.2).collect();
        routes.sort_by(|one, other| one.0.total_cmp(&other.0).then(one.1.total_cmp(&other.1)));
        routes.dedup();
        let opacity = (shown.progress(Phase::Keys, moment) * 8.0).min(1.0)
            * (1.0 - shown.progress(Phase::Result, moment));
        for &route in routes.iter().filter(|_| routes.len() <= MOST_ARROWS) {
            let path: Vec<Xy> = (0..=32).map(|step| self.along(route, f64::from(step) / 32.0)).collect();
            sketch.line(&path, 1.5, palette.muted.faded(opacity));
            sketch.arrowhead(path[31], path[30].turn_to(path[32]), 6.0, palette.muted.faded(opacity));
        }
        for (nth, key, route) in flights {
            let flown = shown.flight(nth, shown.flights.len(), moment);
            if flown > 0.0 && flown < 1.0 {
                let (old, new) = (
                    palette.owner(&change.before.scenario, key.from),
                    palette.owner(&change.after.scenario, key.to),
                );
                let radius = if shown.flights.len() > 60 { 4.0 } else { 6.5 };
                sketch.key(self.along(route, flown), radius, old.toward(new, eased(flown * 3.0 - 1.0)));
            }
        }
    }

    /// Returns the angles of the point that owned a key, and of the one that owns it now.
    fn route(&self, change: &Change, key: &MovedKey) -> (f64, f64) {
        let turn = |model: &Model, position, server| {
            let point = model.ring().and_then(|ring| {
                ring.point_of(server, position, MOST_PASSED)
                    .or_else(|| model.scenario.server(server).and_then(|_| ring.lead(server)))
            });
            let owner = point.map_or(position, |point| point.position);
            self.geometry.nearest_turn(model.space().rescale(owner, self.geometry.space))
        };
        (turn(&change.before, key.old_position, key.from), turn(&change.after, key.position, key.to))
    }

    /// A flight dips inside the keys and keeps clear of the narration.
    fn along(&self, (from, to): (f64, f64), fraction: f64) -> Xy {
        let geometry = &self.geometry;
        let angle = if geometry.viewport.is_zoomed() { to - from } else { shortest(to - from) };
        let depth = (0.6 * angle.abs() / geometry.turns(1.0)).clamp(22.0, keys::depth(geometry) * 1.45);
        let dip = depth * (4.0 * fraction * (1.0 - fraction)).max(0.0).powf(0.75);
        geometry.spot(from + angle * eased(fraction), geometry.inner() - 5.0 - dip)
    }
}

fn point_for(model: &Model, position: Position) -> Option<Point> {
    model.ring()?.point_for(position)
}

/// Where keys go to the nearest point, an arc's new owner may lie before it.
fn spreads_clockwise(model: &Model, first: Position) -> bool {
    model.ring().is_some_and(|ring| {
        ring.takes_nearest() && ring.point_for(first) != ring.clockwise_from(first).next()
    })
}
