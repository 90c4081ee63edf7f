//! The directory: a page of the table that remembers each key's server.

use super::board::{Board, Side, draw_cell, encircle, tinted};
use crate::scene::{Align, Lookup, Moment, Reassignment, Rect, Sketch, Xy};
use crate::text::{bins, figures, names};
use ringside_core::scenario::{KeyId, ServerIndex};

pub static BOARD: Board = Board { needs_example: false, lookup, change };

const ROW: (f64, f64) = (165.0, 27.0);

/// Returns the columns of a page, and the rows in each.
fn page(side: &Side) -> (usize, usize) {
    (((side.area.width / ROW.0) as usize).max(1), ((side.area.height / ROW.1) as usize).max(1))
}

fn row(side: &Side, nth: usize) -> Rect {
    let (columns, rows) = page(side);
    let width = side.area.width / columns as f64;
    let corner = side.area.at(0.0, 0.0).shifted((nth / rows) as f64 * width, (nth % rows) as f64 * ROW.1);
    Rect { left: corner.x + 5.0, top: corner.y, width: width - 10.0, height: ROW.1 - 3.0 }
}

fn draw_name(rect: Rect, name: &str, opacity: f64, sketch: &mut Sketch) {
    let (palette, letters) = (sketch.palette, if name.is_ascii() { 12 } else { 7 });
    sketch.fill(rect, 6.0, palette.rule.faded(0.35));
    let spot = rect.at(0.0, 0.5).shifted(10.0, 0.0);
    sketch.text(spot, &names::shortened(name, letters), Align::Left, palette.ink.faded(opacity));
}

fn draw_owner(side: &Side, rect: Rect, owner: ServerIndex, strength: f64, sketch: &mut Sketch) {
    let cell = Rect { left: rect.left + rect.width - 36.0, width: 36.0, ..rect };
    draw_cell(cell, &side.tag(owner), tinted(side.color(owner, sketch), strength, sketch), sketch);
}

/// Draws the rows from `first` on, in the order of the scenario's keys.
fn draw_page(side: &Side, first: usize, strength: f64, sketch: &mut Sketch) {
    let (model, (columns, rows)) = (side.model, page(side));
    let generated = model.scenario.generated.count as usize;
    side.caption(&bins::rows(&figures::count(model.key_count())), sketch);
    for nth in 0..columns * rows {
        let (rect, place) = (row(side, nth), first + nth);
        let id = place
            .checked_sub(generated)
            .map_or(KeyId::generated(place as u32), |nth| KeyId::listed(nth as u32));
        if model.scenario.has_key(id) {
            let key = model.locate_id(id);
            draw_name(rect, &key.name, 0.6 + 0.4 * strength, sketch);
            draw_owner(side, rect, key.owner(), strength, sketch);
        } else {
            sketch.outline(rect, 6.0, 1.0, sketch.palette.rule.faded(0.6));
        }
    }
}

fn lookup(side: &Side, lookup: &Lookup, moment: Moment, sketch: &mut Sketch) -> Option<Xy> {
    let (scenario, key, found) = (&side.model.scenario, &lookup.key, moment.progress(1));
    let generated = scenario.generated.count as usize;
    // A key that never arrived would get the row after the last.
    let place = key.id.map_or(generated + scenario.keys.len(), |id| {
        id.index() as usize + if id.is_listed() { generated } else { 0 }
    });
    let size = page(side).0 * page(side).1;
    // The table is leafed through to the key's page.
    let pages = ((place / size) as f64 * (2.0 * found).min(1.0)) as usize;
    draw_page(side, pages * size, 1.0 - found, sketch);
    let rect = row(side, place % size);
    if found >= 0.5 {
        if key.id.is_some() || moment.step > 1 {
            sketch.fill(rect, 6.0, sketch.palette.paper);
            draw_name(rect, &key.name, 1.0, sketch);
            draw_owner(side, rect, key.owner(), 1.0, sketch);
        }
        encircle(rect, 2.0 * found - 1.0, sketch);
    }
    (moment.step > 0).then(|| side.area.center().toward(rect.at(0.0, 0.5), found))
}

/// Draws the rows that are rewritten, one after another.
fn change(before: &Side, after: &Side, shown: &Reassignment, progress: f64, sketch: &mut Sketch) {
    let count = shown.sample.len().min(page(after).0 * page(after).1);
    if count == 0 {
        return draw_page(after, 0, 1.0, sketch);
    }
    after.caption(&bins::rewritten_rows(&figures::count(shown.change.moved_keys())), sketch);
    for (nth, key) in shown.sample[..count].iter().enumerate() {
        let (rect, is_rewritten) = (row(after, nth), progress * count as f64 > nth as f64);
        draw_name(rect, &after.model.scenario.key_name(key.id), 1.0, sketch);
        if is_rewritten {
            draw_owner(after, rect, key.to, 1.0, sketch);
            encircle(rect.grown(-1.0), 0.25, sketch);
        } else {
            draw_owner(before, rect, key.from, 0.2, sketch);
        }
    }
}
