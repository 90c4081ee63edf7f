//! The scale inside a large ring.

use super::keys;
use crate::scene::chart::round_step;
use crate::scene::sketch::{TEXT_SIZE, text_rect, text_width};
use crate::scene::{Align, Geometry, Rect, Sketch};
use crate::text::figures::{PREFIXES, brief, grouped, power_of_two};
use ringside_core::hash::Space;

/// Draws the scale, without the labels whose place `is_taken`.
pub fn draw(geometry: &Geometry, is_taken: &dyn Fn(Rect) -> bool, sketch: &mut Sketch) {
    let radius = geometry.inner() - keys::depth(geometry) - 2.0;
    let (rule, muted) = (sketch.palette.rule, sketch.palette.muted);
    sketch.arc(geometry.center, radius, (geometry.start, geometry.start + geometry.sweep), 1.0, rule);
    if geometry.viewport.is_zoomed() {
        return draw_zoomed(geometry, radius, is_taken, sketch);
    }
    for quarter in 0..4 {
        draw_tick(
            geometry,
            radius,
            f64::from(quarter) / 4.0,
            &quarter_label(geometry.space, quarter),
            is_taken,
            sketch,
        );
    }
    sketch.line(&[geometry.spot(0.0, radius), geometry.spot(0.0, geometry.inner())], 1.0, rule);

    let (from, to) = (geometry.turns(14.0), geometry.turns(62.0));
    sketch.arc(geometry.center, radius, (from, to), 1.5, muted);
    sketch.arrowhead(geometry.spot(to, radius), to + 0.25, 5.0, muted);
}

fn draw_tick(
    geometry: &Geometry,
    radius: f64,
    turn: f64,
    label: &str,
    is_taken: &dyn Fn(Rect) -> bool,
    sketch: &mut Sketch,
) {
    let (sideways, muted) = ((turn * std::f64::consts::TAU).sin().abs(), sketch.palette.muted);
    // A phone has no room beside the narration.
    if geometry.is_compact() && sideways > 0.45 {
        return;
    }
    let inset = 16.0 + sideways * (text_width(label, TEXT_SIZE) / 2.0 - 9.0);
    sketch.line(&[geometry.spot(turn, radius), geometry.spot(turn, radius - 5.0)], 1.5, muted);
    let middle = geometry.spot(turn, radius - inset);
    if !is_taken(text_rect(middle, label)) {
        sketch.text(middle, label, Align::Center, muted);
    }
}

/// Draws ticks at round numbers, and a seam between positions once each can be told apart.
fn draw_zoomed(geometry: &Geometry, radius: f64, is_taken: &dyn Fn(Rect) -> bool, sketch: &mut Sketch) {
    let (space, visible) = (geometry.space, geometry.offset(geometry.last));
    if geometry.pitch > geometry.turns(7.0) {
        for turn in (1..=visible).map(|offset| geometry.start + offset as f64 * geometry.pitch) {
            sketch.line(
                &[geometry.spot(turn, geometry.inner()), geometry.spot(turn, geometry.outer())],
                1.0,
                sketch.palette.paper.faded(0.7),
            );
        }
    }
    let step = round_step(geometry.turns(if geometry.is_compact() { 110.0 } else { 120.0 }) / geometry.pitch)
        .max(1.0) as i128;
    // The numbers start again at the top of the ring, so each side of it has its own ticks.
    let stretches = if geometry.first <= geometry.last {
        vec![(geometry.first, geometry.last)]
    } else {
        vec![(geometry.first, space.last()), (0, geometry.last)]
    };
    for (first, last) in stretches {
        let (from, to) =
            (space.value(first), space.value(last).min(space.value(space.last()) - step * 2 / 3));
        for value in
            ((from + step - 1).div_euclid(step)..=to.div_euclid(step)).map(|multiple| multiple * step)
        {
            draw_tick(
                geometry,
                radius,
                geometry.nearest_turn(space.step(first, value - from)),
                &tick_label(value, step),
                is_taken,
                sketch,
            );
        }
    }
}

/// Returns only the digits that differ from tick to tick. The narration has the whole numbers.
fn tick_label(value: i128, step: i128) -> String {
    let thousands = step.ilog10() / 3;
    let (units, prefix) =
        (value / 1000i128.pow(thousands), if value == 0 { "" } else { PREFIXES[thousands as usize] });
    let digits = grouped(units);
    if units.abs() < 10_000 {
        digits + prefix
    } else {
        format!(
            "…{}{prefix}",
            &digits[digits.len() - if step % 1000i128.pow(thousands + 1) < 100 { 3 } else { 5 }..]
        )
    }
}

fn quarter_label(space: Space, quarter: u32) -> String {
    if !space.size().is_power_of_two() {
        let size = space.size() as f64;
        return if quarter == 0 {
            format!("{} | 0", grouped(size as i128))
        } else {
            brief(size * f64::from(quarter) / 4.0)
        };
    }
    let power = |less: u32| power_of_two(space.bits() - less);
    match (space.signed, quarter) {
        (false, 0) => format!("{} | 0", power(0)),
        (false, 1) | (true, 3) => power(2),
        (false, 2) => power(1),
        (false, _) => format!("3·{}", power(2)),
        (true, 0) => format!("{} | −{}", power(1), power(1)),
        (true, 1) => format!("−{}", power(2)),
        (true, _) => "0".into(),
    }
}
