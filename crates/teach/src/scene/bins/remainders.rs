//! hash mod N: the hashes are written out in N columns, so a hash's column is its remainder.

use ringside_core::hash::HashValue;

use super::board::{Board, Side, draw_cell, encircle, tinted};
use super::grid::between;
use super::table::SlotTable;
use crate::scene::sketch::TEXT_SIZE;
use crate::scene::{Color, Lookup, Moment, Reassignment, Rect, Sketch, Xy};
use crate::text::{bins, figures};

pub static BOARD: Board = Board { needs_example: false, lookup, change };

const ROW: f64 = 27.0;
/// Below this width, a table takes the place of the columns.
const NARROWEST: f64 = 34.0;

/// Returns the number of rows of hashes. The remainders stand in a row under them.
fn rows(side: &Side) -> usize {
    ((side.area.height / ROW) as usize).clamp(4, 7) - 1
}

/// Returns the cell of a small hash, or a cell of the remainders where the hash is past the last row.
fn cell(side: &Side, hash: usize) -> Rect {
    let rows_below = rows(side) as f64 - (hash / side.live.len()) as f64;
    let center = Xy::new(side.column(side.nth(hash)), side.bottom() - (rows_below + 0.5) * ROW);
    Rect::around(center, (side.pitch - 5.0).min(76.0), ROW - 5.0)
}

/// Draws the caption. On a low board, the rows take its place.
fn caption(side: &Side, text: &str, sketch: &mut Sketch) {
    if side.area.height >= 3.5 * ROW {
        side.caption(text, sketch);
    }
}

fn draw_remainders(side: &Side, ink: Color, sketch: &mut Sketch) {
    let count = side.live.len();
    for remainder in 0..count {
        let rect = cell(side, rows(side) * count + remainder);
        let label = match side.pitch {
            110.0.. => bins::remainder(&remainder),
            super::grid::ROOMY.. => remainder.to_string(),
            _ => format!("{remainder} {}", side.tag(side.nth(remainder))),
        };
        sketch.bold_text(rect.center(), &label, TEXT_SIZE, ink);
    }
}

fn lookup(side: &Side, lookup: &Lookup, moment: Moment, sketch: &mut Sketch) -> Option<Xy> {
    let (count, hash, progress) = (side.live.len(), lookup.key.hash, moment.progress(1));
    let remainder = hash.remainder(count as u64) as usize;
    if side.pitch < NARROWEST {
        let table = SlotTable::new(side.area, count);
        table.caption(side, &bins::remainders(&figures::count(count)), sketch);
        table.draw(side, &|slot| side.nth(slot), between(0.7, 0.1, progress), sketch);
        return (moment.step > 0).then(|| table.read(side, remainder, side.nth(remainder), progress, sketch));
    }
    caption(side, &bins::in_columns(&count), sketch);
    draw_remainders(side, sketch.palette.ink, sketch);
    // The count goes through the first rows, passes over many, and ends in the key's own row.
    let last_row = (rows(side) - 1) * count;
    let counted = (progress * (last_row + remainder) as f64) as usize;
    for place in 0..last_row + count {
        let (rect, color) = (cell(side, place), side.color(side.nth(place), sketch));
        let is_counted = moment.step > 0 && place == counted;
        let label = if moment.step == 0 || place + count < last_row {
            place.to_string()
        } else if place < last_row {
            sketch.bold_text(rect.center(), "⋮", TEXT_SIZE, sketch.palette.muted);
            continue;
        } else {
            label_near(
                hash,
                (place - last_row) as i64 - remainder as i64,
                if rect.width < 44.0 { 2 } else { 3 },
            )
        };
        draw_cell(rect, &label, tinted(color, f64::from(is_counted), sketch), sketch);
        if is_counted {
            encircle(rect, 1.0, sketch);
        }
    }
    (moment.step > 0).then(|| cell(side, counted).at(0.0, 0.0))
}

/// Writes the number that is `offset` from a hash. Of a long one it keeps only so many last digits.
fn label_near(hash: HashValue, offset: i64, digits: usize) -> String {
    let modulus = 10_i64.pow(digits as u32);
    let last_digits = hash.remainder(modulus as u64) as i64;
    if hash == HashValue::from(last_digits as u64) {
        (last_digits + offset).to_string()
    } else {
        format!("…{:0digits$}", (last_digits + offset).rem_euclid(modulus))
    }
}

fn change(before: &Side, after: &Side, shown: &Reassignment, progress: f64, sketch: &mut Sketch) {
    let fewer = before.live.len().min(after.live.len());
    if before.pitch < NARROWEST {
        let table = SlotTable::new(after.area, 4 * fewer);
        table.caption(after, &bins::hashes_to(&figures::count(4 * fewer - 1)), sketch);
        let owners = |hash: usize| (before.nth(hash), after.nth(hash));
        return table.draw_change([before, after], &owners, shown, progress, sketch);
    }
    let current = if progress < 0.5 { before } else { after };
    let words = if progress < 0.5 { bins::in_columns } else { bins::in_old_colours };
    caption(after, &words(&current.live.len()), sketch);
    draw_remainders(current, sketch.palette.ink.faded((2.0 * progress - 1.0).abs()), sketch);
    for hash in 0..rows(after) * fewer {
        let (old, new, goal) = (before.nth(hash), after.nth(hash), cell(after, hash));
        let rect = Rect::around(
            cell(before, hash).center().toward(goal.center(), progress),
            goal.width,
            goal.height,
        );
        // Each keeps the colour of its old owner, so one in a strange column is seen to have moved.
        let moved = progress * f64::from(shown.change.movement.counterpart(old) != new);
        draw_cell(rect, &hash.to_string(), tinted(before.color(old, sketch), moved, sketch), sketch);
        sketch.outline(rect, 6.0, 1.25, sketch.palette.ink.faded(moved));
    }
}
