//! The ring, with the key and the clockwise walk that finds its holders.

use std::f64::consts::TAU;

use ringside_core::analysis::quorum::{Run, Servers};

use crate::scene::{Rect, Sketch, server_color};
use crate::text::names;

/// The band is sampled in this many cells, however many arcs it has.
const CELLS: u32 = 360;
const BADGE_SPACING: f64 = 36.0;

pub fn draw(run: &Run, servers: &Servers, area: Rect, sketch: &mut Sketch) {
    let (palette, space, center) = (sketch.palette, run.model.space(), area.center());
    let radius = area.width.min(area.height) / 2.0 - 44.0;
    if radius < 24.0 {
        return;
    }
    let band_width = if radius < 80.0 { 8.0 } else { 14.0 };
    draw_band(run, area, radius, band_width, sketch);

    let start = space.share(run.key.position.into());
    let turn_of = |rank: usize| {
        start + space.share(space.distance(run.key.position, run.members[rank].position).into())
    };
    let copies = run.story.quorum.copies;
    let (end, walk_radius) = ((0..copies).map(turn_of).fold(start, f64::max), radius - band_width - 3.0);
    sketch.arc(center, walk_radius, (start, end), 2.0, palette.accent);
    sketch.arrowhead(center.polar(end, walk_radius), end + 0.25, 6.0, palette.accent);

    // Neighbouring points may be a pixel apart, so their badges are pushed on clockwise.
    let mut ranks: Vec<usize> = (0..run.members.len()).collect();
    ranks.sort_by(|&one, &other| turn_of(one).total_cmp(&turn_of(other)));
    let badge_radius = radius + 28.0;
    let spacing = BADGE_SPACING / (TAU * badge_radius);
    let (mut free, last) = (start, ranks.first().map_or(start, |&rank| turn_of(rank)) + 1.0);
    for (index, &rank) in ranks.iter().enumerate() {
        let turn = turn_of(rank).max(free).min(last - spacing * (ranks.len() - index) as f64);
        free = turn + spacing;
        let (point, badge) = (center.polar(turn_of(rank), radius), center.polar(turn, badge_radius));
        let tag = run.server(rank).tag;
        sketch.line(&[point, badge], 1.5, palette.legible(server_color(tag)));
        sketch.key(point, band_width / 2.0, server_color(tag));
        sketch.disc(badge, 14.0, palette.paper);
        sketch.badge(badge, tag, rank < copies, if servers.is_down[rank] { 0.35 } else { 1.0 });
        if servers.is_down[rank] {
            sketch.cross(badge.shifted(13.0, -11.0), 5.5, 1.0);
        }
    }

    let key = center.polar(start, walk_radius);
    if radius >= 80.0 {
        sketch.line(&[center, key], 1.0, palette.muted);
        sketch.pill(center, &names::shortened(&run.key.name, 14), palette.ink);
    } else {
        let beside = center.shifted(-radius - 48.0, 0.0);
        sketch.text(beside, &names::shortened(&run.key.name, 9), crate::scene::Align::Right, palette.ink);
        sketch.line(&[beside.shifted(4.0, 0.0), key], 1.0, palette.muted.faded(0.6));
    }
    sketch.key(key, 6.0, palette.ink);
}

/// The band is pale, so that the key and its holders stand out.
fn draw_band(run: &Run, area: Rect, radius: f64, width: f64, sketch: &mut Sketch) {
    let Some(arcs) = run.model.arcs() else { return };
    let (palette, size) = (sketch.palette, run.model.space().size());
    for cell in 0..CELLS {
        let position = (size * u128::from(cell)).div_ceil(u128::from(CELLS)) % size;
        let color = palette.owner(&run.model.scenario, arcs.owner_at(position as u64));
        let span = (f64::from(cell) / f64::from(CELLS), (f64::from(cell) + 1.5) / f64::from(CELLS));
        sketch.arc(area.center(), radius, span, width, color.toward(palette.paper, 0.55));
    }
}
