//! The scale of a small ring: ticks and numbers round the outside, as on a clock.

use std::f64::consts::TAU;

use super::markers::Markers;
use crate::scene::chart::round_step;
use crate::scene::sketch::{TEXT_SIZE, text_rect, text_width};
use crate::scene::{Align, Geometry, Sketch};

/// Ticks are at least this many pixels apart.
const TICK_ROOM: f64 = 6.0;

pub fn draw(geometry: &Geometry, markers: &Markers, sketch: &mut Sketch) {
    let (muted, outer, last) = (sketch.palette.muted, geometry.outer(), geometry.space.last());
    let number_room =
        text_width(&last.to_string(), TEXT_SIZE) + if geometry.is_compact() { 22.0 } else { 32.0 };
    let numbered = step_for(geometry, number_room);
    // Small ticks must divide the numbered ones evenly.
    let least = geometry.turns(TICK_ROOM) / geometry.pitch;
    let mut parts = [10, 8, 5, 4, 2].into_iter().filter(|parts| numbered.is_multiple_of(*parts));
    let ticked =
        parts.find(|parts| (numbered / parts) as f64 >= least).map_or(numbered, |parts| numbered / parts);

    for position in (0..=last).step_by(ticked as usize) {
        let Some(turn) = geometry.turn(position) else { continue };
        // The last number is left out where it would run into 0.
        let is_numbered = position % numbered == 0 && 3 * (last + 1 - position) >= 2 * numbered;
        let (length, width) = if is_numbered { (7.0, 1.5) } else { (4.0, 1.0) };
        sketch.line(
            &[outer + 1.0, outer + 1.0 + length].map(|radius| geometry.spot(turn, radius)),
            width,
            muted,
        );
        let label = position.to_string();
        let half_width = text_width(&label, TEXT_SIZE) / 2.0;
        let middle = geometry.spot(turn, outer + 18.0 + (turn * TAU).sin().abs() * (half_width - 6.0));
        let is_covered = markers.badges.iter().any(|badge| {
            badge.point.position == position || badge.rect.grown(3.0).overlaps(text_rect(middle, &label))
        });
        if is_numbered && !is_covered {
            sketch.text(middle, &label, Align::Center, muted);
        }
    }
}

/// Returns the smallest round step between positions that are so many pixels apart.
fn step_for(geometry: &Geometry, pixels: f64) -> u64 {
    let least = (geometry.turns(pixels) / geometry.pitch).ceil().max(1.0) as u64;
    match geometry.space.size() {
        size if size.is_power_of_two() => least.next_power_of_two(),
        // These are degrees.
        360 => [1, 5, 10, 15, 30].into_iter().find(|&step| step >= least).unwrap_or(90),
        _ => round_step(least as f64) as u64,
    }
}
