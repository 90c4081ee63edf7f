//! The band, coloured by owner: arc by arc, or cell by cell once arcs outnumber pixels.

use crate::scene::ModelDrawing;
use crate::scene::{Geometry, Sketch};
use ringside_core::analysis::Model;
use ringside_core::placement::Arcs;
use ringside_core::scenario::ServerIndex;

/// Cells narrower than this form false patterns with the pixel grid.
pub const CELL_PIXELS: f64 = 3.0;

pub fn draw(model: &Model, geometry: &Geometry, sketch: &mut Sketch) {
    let (palette, end) = (sketch.palette, geometry.start + geometry.sweep);
    let Some(arcs) = model.band() else {
        return sketch.arc(
            geometry.center,
            geometry.radius,
            (geometry.start, end),
            geometry.band_width,
            palette.rule,
        );
    };
    // A band that shows only first choices is paler than the keys, which show their owners.
    let paleness = if model.arcs().is_some() { 0.0 } else { 0.45 };
    let is_dense = is_dense(arcs, geometry);
    let arc = if is_dense || paleness > 0.0 { Sketch::arc } else { Sketch::edged_arc };
    let mut stroke = |span, owner| {
        arc(
            sketch,
            geometry.center,
            geometry.radius,
            span,
            geometry.band_width,
            palette.owner(&model.scenario, owner).toward(palette.paper, paleness),
        )
    };
    if !is_dense {
        visit(arcs, geometry, |from, to, owner| stroke((from, (to + geometry.turns(0.7)).min(end)), owner));
        return draw_shared(model, geometry, None, sketch);
    }
    // A cell takes the owner at its middle, so a server colours as many cells as its share of the ring.
    let cells = geometry.cell_count(CELL_PIXELS);
    for cell in 0..cells {
        let middle = geometry.position_along(geometry.sweep * (cell as f64 + 0.5) / cells as f64);
        stroke(geometry.cell_span(cell, cells), arcs.owner_at(middle));
    }
}

/// Draws one server's arcs. In a dense band, each cell is as strong as the server's part of it.
pub fn draw_server(model: &Model, geometry: &Geometry, server: ServerIndex, sketch: &mut Sketch) {
    let Some(arcs) = model.band() else { return };
    let mut spans = Vec::new();
    visit(arcs, geometry, |from, to, owner| {
        if owner == server {
            spans.push((from, to));
        }
    });
    let color = sketch.palette.owner(&model.scenario, server);
    if !is_dense(arcs, geometry) {
        for span in spans {
            sketch.edged_arc(geometry.center, geometry.radius, span, geometry.band_width, color);
        }
        return draw_shared(model, geometry, Some(server), sketch);
    }
    let cover = coverage(geometry, &spans);
    for (cell, &strength) in cover.iter().enumerate().filter(|(_, strength)| **strength > 0.0) {
        sketch.arc(
            geometry.center,
            geometry.radius,
            geometry.cell_span(cell, cover.len()),
            geometry.band_width,
            color.faded(strength),
        );
    }
}

/// An arc that servers share has a lane for each. With `only`, it draws just the arcs that this server shares
/// in.
fn draw_shared(model: &Model, geometry: &Geometry, only: Option<ServerIndex>, sketch: &mut Sketch) {
    let Some(ring) = model.placement.shared_ring() else { return };
    for &slot in &ring.collisions {
        let arc = ring.arc_before(slot as usize);
        for span in geometry.spans(arc.first, arc.last) {
            let sharers = model.sharers(&ring.arcs, arc.last);
            let width = geometry.band_width / sharers.len() as f64;
            let is_shown = only.is_none_or(|server| sharers.contains(&server));
            for (lane, &server) in sharers.iter().enumerate().filter(|_| is_shown && width >= 1.0) {
                let radius = geometry.outer() - (lane as f64 + 0.5) * width;
                sketch.arc(
                    geometry.center,
                    radius,
                    span,
                    width,
                    sketch.palette.owner(&model.scenario, server),
                );
            }
        }
    }
}

/// Returns how much of each cell the spans cover, relative to the fullest cell.
pub fn coverage(geometry: &Geometry, spans: &[(f64, f64)]) -> Vec<f64> {
    let mut cover = vec![0.0; geometry.cell_count(CELL_PIXELS)];
    let count = cover.len();
    for &(from, to) in spans {
        split_by_cell(geometry, count, from, to, |cell, length| cover[cell] += length);
    }
    let fullest = cover.iter().copied().fold(f64::MIN_POSITIVE, f64::max);
    cover.iter().map(|covered| covered / fullest).collect()
}

pub fn is_dense(arcs: &Arcs, geometry: &Geometry) -> bool {
    let (first, last) = (arcs.index_at(geometry.first), arcs.index_at(geometry.last));
    let visible = if geometry.first <= geometry.last { last - first } else { last + arcs.count() - first };
    visible > geometry.cell_count(CELL_PIXELS)
}

/// Calls `arc` with each visible arc's angles and owner, clockwise.
#[inline(always)]
pub fn visit(arcs: &Arcs, geometry: &Geometry, mut arc: impl FnMut(f64, f64, ServerIndex)) {
    let end = geometry.offset(geometry.last);
    let (mut index, mut from, mut reached) = (arcs.index_at(geometry.first), geometry.start, 0);
    loop {
        let offset = geometry.offset(arcs.lasts[index]);
        // An arc that comes all the way round ends "before" where it starts.
        let is_last = offset >= end || offset < reached;
        let to = if is_last {
            geometry.start + geometry.sweep
        } else {
            geometry.start + (offset + 1) as f64 * geometry.pitch
        };
        arc(from, to, arcs.owners[index]);
        if is_last {
            return;
        }
        (index, from, reached) = (if index + 1 == arcs.count() { 0 } else { index + 1 }, to, offset + 1);
    }
}

#[inline(always)]
fn split_by_cell(geometry: &Geometry, count: usize, from: f64, to: f64, mut piece: impl FnMut(usize, f64)) {
    let scale = count as f64 / geometry.sweep;
    let (from, to) = ((from - geometry.start) * scale, (to - geometry.start) * scale);
    for cell in from as usize..(to as usize + 1).min(count) {
        let (left, right) = (cell as f64, cell as f64 + 1.0);
        piece(cell, if to < right { to } else { right } - if from > left { from } else { left });
    }
}
