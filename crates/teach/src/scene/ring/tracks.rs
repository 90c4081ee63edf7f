//! Replicas: inside the band, a thin track for each further copy, coloured by the server that holds it.

use ringside_core::analysis::Model;
use ringside_core::hash::Position;
use ringside_core::scenario::ServerIndex;

use super::{RingPicture, band, markers};
use crate::scene::{Geometry, Sketch};

/// A server's copies are not lit where finding them all would take more steps than this in each frame.
const MOST_STEPS: usize = 10_000_000;
/// More links from one key than this would hide each other.
const MOST_LINKS: usize = 12;

/// A visible part of the ring, and a position that stands for it.
pub struct Stretch {
    pub span: (f64, f64),
    pub position: Position,
}

/// Cuts the visible ring wherever an arc of any of the models ends. Where those are too many, it cuts it into
/// cells.
pub fn stretches(models: &[&Model], geometry: &Geometry) -> Vec<Stretch> {
    let stretch = |span: (f64, f64)| Stretch {
        span,
        position: geometry.position_along((span.0 + span.1) / 2.0 - geometry.start),
    };
    let all_arcs = || models.iter().filter_map(|model| model.arcs());
    if all_arcs().any(|arcs| band::is_dense(arcs, geometry)) {
        let cells = geometry.cell_count(band::CELL_PIXELS);
        return (0..cells).map(|cell| stretch(geometry.cell_span(cell, cells))).collect();
    }
    let mut edges = vec![geometry.start];
    for arcs in all_arcs() {
        band::visit(arcs, geometry, |_, end, _| edges.push(end));
    }
    edges.sort_by(f64::total_cmp);
    edges.dedup();
    edges.windows(2).map(|ends| stretch((ends[0], ends[1]))).collect()
}

impl RingPicture {
    /// Tells whether the arcs are too many to be drawn one by one.
    pub(super) fn has_dense_arcs(&self) -> bool {
        self.model.arcs().is_some_and(|arcs| band::is_dense(arcs, &self.geometry))
    }

    /// On a dense ring the colours would be noise, so the tracks are plain until a server is selected.
    pub(super) fn draw_tracks(&self, sketch: &mut Sketch) {
        let (geometry, palette) = (&self.geometry, sketch.palette);
        if !self.has_dense_arcs() {
            return self.draw_holders_in_tracks(&|_| true, sketch);
        }
        for (radius, width) in (1..=geometry.tracks).map(|copy| geometry.track(copy)) {
            let whole = (geometry.start, geometry.start + geometry.sweep);
            sketch.arc(geometry.center, radius, whole, width, palette.rule.toward(palette.muted, 0.3));
        }
    }

    /// Draws the further copies that one server holds: its parts of the tracks, and a ring round each key.
    pub(super) fn draw_copies_on(&self, server: ServerIndex, sketch: &mut Sketch) {
        if self.geometry.tracks == 0 {
            return;
        }
        let (model, color) = (&self.model, sketch.palette.owner(&self.model.scenario, server));
        if self.has_dense_arcs() {
            self.draw_dense_copies_on(server, sketch);
        } else {
            self.draw_holders_in_tracks(&|holder| holder == server, sketch);
        }
        for dot in self.keys.dots.iter().filter(|dot| dot.owner != server) {
            if model.holders_at(model.keys.sorted.positions[dot.slot]).contains(&server) {
                self.names.draw(&|_, named| named == dot.id, sketch);
                sketch.hollow_dot(dot.spot, self.keys.radius + 0.5, color);
            }
        }
    }

    /// Links a key to each of its holders, and numbers them.
    pub(super) fn draw_holders(&self, key: Position, sketch: &mut Sketch) {
        let (model, geometry) = (&*self.model, &self.geometry);
        let Some(turn) = geometry.turn(key).filter(|_| geometry.tracks > 0) else { return };
        sketch.dim = sketch.dim.max(0.6);
        let slice = (turn - geometry.turns(5.0), turn + geometry.turns(5.0));
        let mut free = f64::MIN;
        for (copy, holder) in model.holders_at(key).into_iter().enumerate().take(MOST_LINKS) {
            let color = sketch.palette.owner(&model.scenario, holder);
            if copy <= geometry.tracks {
                let (radius, width) = geometry.track(copy);
                sketch.arc(geometry.center, radius, slice, width, color);
            }
            let Some((place, server)) = place_of(model, holder, key).zip(model.scenario.server(holder))
            else {
                continue;
            };
            self.draw_chord(key, place, 1.0, 2.0, sketch.palette.legible(color), sketch);
            let badge = model.ring().and_then(|ring| {
                ring.points_at(place)
                    .find_map(|point| self.markers.badge_of(point).filter(|_| point.server == holder))
            });
            let Some(at) = geometry.turn(place) else { continue };
            // On a crowded ring the holders stand side by side, so later ones give way clockwise.
            let wish = at + f64::from(at < turn && !geometry.viewport.is_zoomed());
            free = wish.max(free + geometry.turns(if badge.is_some() { 26.0 } else { 34.0 }));
            if let Some(badge) = badge {
                badge.draw(model, geometry, 1.0, sketch);
            } else {
                let spot = geometry.spot(free, markers::orbit(geometry));
                sketch.line(&[geometry.spot(at, geometry.outer()), spot], 2.0, color);
                sketch.badge(spot, server.tag, true, 1.0);
            }
            sketch.pill(geometry.spot(free, geometry.radius), &(copy + 1).to_string(), color);
        }
    }

    fn draw_holders_in_tracks(&self, is_drawn: &dyn Fn(ServerIndex) -> bool, sketch: &mut Sketch) {
        let (model, geometry) = (&*self.model, &self.geometry);
        if geometry.tracks == 0 {
            return;
        }
        for Stretch { span: (from, to), position } in stretches(&[model], geometry) {
            let span = (from, (to + geometry.turns(0.7)).min(geometry.start + geometry.sweep));
            let further = model.holders_at(position).into_iter().enumerate().skip(1).take(geometry.tracks);
            for (copy, holder) in further.filter(|&(_, holder)| is_drawn(holder)) {
                let (radius, width) = geometry.track(copy);
                sketch.arc(
                    geometry.center,
                    radius,
                    span,
                    width,
                    sketch.palette.owner(&model.scenario, holder),
                );
            }
        }
    }

    /// Each cell of a track is as strong as the server's part of it.
    fn draw_dense_copies_on(&self, server: ServerIndex, sketch: &mut Sketch) {
        let (model, geometry) = (&*self.model, &self.geometry);
        let replication = model.placement.replication();
        let Some(replication) =
            replication.filter(|walk| walk.stop_count().saturating_mul(walk.rule.copies()) <= MOST_STEPS)
        else {
            return;
        };
        let (mut walk, mut next, mut spans) =
            (replication.walk(), Some(geometry.space.last()), vec![Vec::new(); geometry.tracks + 1]);
        while let Some(last) = next {
            let first = walk.back_to(last);
            if let Some(spans) = walk
                .holders()
                .iter()
                .position(|&holder| holder == server)
                .and_then(|copy| spans.get_mut(copy))
            {
                spans.extend(geometry.spans(first, last));
            }
            next = first.checked_sub(1);
        }
        let color = sketch.palette.owner(&model.scenario, server);
        for (copy, spans) in spans.iter().enumerate().skip(1) {
            let ((radius, width), cover) = (geometry.track(copy), band::coverage(geometry, spans));
            for (cell, &strength) in cover.iter().enumerate().filter(|(_, strength)| **strength > 0.0) {
                sketch.arc(
                    geometry.center,
                    radius,
                    geometry.cell_span(cell, cover.len()),
                    width,
                    color.faded(strength),
                );
            }
        }
    }
}

/// Returns where a key meets one of its holders: at its next point, or in the middle of its next partition.
pub fn place_of(model: &Model, holder: ServerIndex, key: Position) -> Option<Position> {
    if let Some(ring) = model.ring() {
        return ring.point_of(holder, key, usize::MAX).map(|point| point.position);
    }
    let arcs = model.arcs()?;
    let mut ahead = (arcs.index_at(key)..arcs.count()).chain(0..arcs.count()).map(|index| arcs.get(index));
    ahead.find(|arc| arc.owner == holder).map(|arc| arc.first.midpoint(arc.last))
}
