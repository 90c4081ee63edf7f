//! Jump hash: a key's jumps, as arcs over the numbered buckets.

use super::board::{Board, Side, draw_cell, encircle, hop, tinted};
use super::grid::{ROOMY, between};
use crate::scene::{Align, Lookup, Moment, Reassignment, Rect, Sketch, Xy};
use crate::text::{bins, figures, names};
use ringside_core::placement::schemes::jump;

pub static BOARD: Board = Board { needs_example: true, lookup, change };

const BUCKET_HEIGHT: f64 = 26.0;

/// A narrower bucket has no room for its number. The scale is then logarithmic, as jumps grow longer.
fn is_numbered(side: &Side) -> bool {
    side.pitch >= 24.0
}

/// Returns a bucket's box. One that is past the last has no width, and stands at the edge.
fn bucket(side: &Side, number: usize) -> Rect {
    let (area, count) = (side.area, side.live.len());
    let edge = |number: usize| area.width * 0.96 * (number as f64 + 1.0).ln() / (count as f64 + 1.0).ln();
    let (middle, width) = match side.live.get(number) {
        None => (area.left + area.width + 4.0, 0.0),
        Some(&server) if is_numbered(side) => (side.column(server), (side.pitch - 3.0).min(96.0)),
        Some(_) => {
            (area.left + between(edge(number), edge(number + 1), 0.5), edge(number + 1) - edge(number))
        }
    };
    let tags = if side.pitch < ROOMY { 18.0 } else { 0.0 };
    Rect::around(Xy::new(middle, side.bottom() - tags - BUCKET_HEIGHT / 2.0), width, BUCKET_HEIGHT)
}

/// Draws the buckets of one side, each where `place` puts it, and a key's jumps as far as `made` of them.
/// Returns where the key is.
fn draw(side: &Side, key: (&str, u64), place: &dyn Fn(usize) -> Rect, made: f64, sketch: &mut Sketch) -> Xy {
    let (count, palette, name) = (side.live.len(), sketch.palette, names::brief_key(key.0));
    side.caption(
        &if is_numbered(side) { bins::jumps_of(&name) } else { bins::jumps_to_scale(&name) },
        sketch,
    );
    let mut covered = f64::MIN;
    for number in 0..count {
        let (rect, server) = (place(number), side.nth(number));
        if rect.left + rect.width > covered {
            let rect = Rect { width: rect.width.max(2.0), ..rect };
            covered = if is_numbered(side) { covered } else { rect.left + rect.width };
            draw_cell(
                rect,
                &figures::count(number),
                tinted(side.color(server, sketch), 0.25, sketch),
                sketch,
            );
            if side.pitch < ROOMY && rect.width >= 20.0 {
                sketch.text(
                    rect.at(0.5, 1.0).shifted(0.0, 11.0),
                    &side.tag(server),
                    Align::Center,
                    palette.muted,
                );
            }
        }
    }
    let top = |number: usize| place(number).at(0.5, 0.0).shifted(0.0, -3.0);
    let (mut spot, mut reached) = (top(0), 0);
    for (nth, (from, to)) in jump::jumps(key.1, count).into_iter().enumerate() {
        let (fraction, lands) = ((made - nth as f64).clamp(0.0, 1.0), to < count as u64);
        let (start, room) = (top(from), top(from).y - side.area.top);
        if fraction == 0.0 {
            break;
        } else if lands {
            let end = top(to as usize);
            spot = hop(
                start,
                end,
                (start.distance(end) * 0.3 + 10.0).min(room - 18.0),
                fraction,
                palette.ink,
                sketch,
            );
            reached = if fraction == 1.0 { to as usize } else { reached };
        } else {
            // It is still in the air when it leaves the picture.
            let end = Xy::new(side.area.left + side.area.width + 4.0, side.area.top + 26.0 + room * 0.15);
            hop(start, end, room * 0.18, fraction, palette.muted.faded(0.7), sketch);
            let label = bins::past_the_end(&figures::grouped(to.into()));
            sketch.text(
                side.area.at(1.0, 0.0).shifted(0.0, 8.0),
                &label,
                Align::Right,
                palette.muted.faded(fraction),
            );
        }
    }
    let (rect, color) = (place(reached), side.color(side.nth(reached), sketch));
    if rect.width >= 21.0 {
        draw_cell(rect, &figures::count(reached), color, sketch);
        encircle(rect, 1.0, sketch);
    } else {
        side.pill(rect.center(), &figures::count(reached), color, sketch);
    }
    spot.shifted(0.0, -5.0)
}

fn lookup(side: &Side, lookup: &Lookup, moment: Moment, sketch: &mut Sketch) -> Option<Xy> {
    let made = moment.step as f64 - 1.0 + moment.progress(moment.step);
    Some(draw(side, (&lookup.key.name, lookup.key.position), &|number| bucket(side, number), made, sketch))
}

/// The numbers slide to the servers that now bear them, and take the jumps of one moved key along.
fn change(before: &Side, after: &Side, shown: &Reassignment, progress: f64, sketch: &mut Sketch) {
    let place = |number: usize| {
        let (old, new) = (bucket(before, number), bucket(after, number));
        // A bucket that only one side has stays where it is.
        let fraction = if old.width == 0.0 { 1.0 } else { progress * f64::from(new.width > 0.0) };
        Rect::around(
            old.center().toward(new.center(), fraction),
            between(old.width, new.width, fraction),
            BUCKET_HEIGHT,
        )
    };
    let key = super::example(after.model, shown.sample.first().map(|key| key.id));
    let (old, new) =
        (jump::jumps(key.position, before.live.len()), jump::jumps(key.position, after.live.len()));
    // The jumps that end differently are made again.
    let kept = (old.len().min(new.len()) - 1) as f64;
    let again = if old.len() == new.len() { 1.0 } else { (2.0 * progress - 1.0).abs() };
    let (side, count) = if progress < 0.5 { (before, old.len()) } else { (after, new.len()) };
    let spot = draw(side, (&key.name, key.position), &place, between(kept, count as f64, again), sketch);
    sketch.key(spot, super::KEY_RADIUS, sketch.palette.ink);
}
