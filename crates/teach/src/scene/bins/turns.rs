//! Maglev: the table fills by turns, and then one slot is read.

use std::any::Any;

use super::board::{Board, Side, hop};
use super::grid::between;
use super::table::SlotTable;
use crate::scene::{Lookup, Moment, Reassignment, Sketch, Xy};
use crate::text::{bins, figures};
use ringside_core::placement::LookupStep;
use ringside_core::placement::Turn;
use ringside_core::placement::schemes::maglev::{self, Maglev};
use ringside_core::scenario::NOBODY;

pub static BOARD: Board = Board { needs_example: false, lookup, change };

fn maglev<'a>(side: &Side<'a>) -> Option<&'a Maglev> {
    (&*side.model.placement as &dyn Any).downcast_ref()
}

fn table(side: &Side, slots: usize, sketch: &mut Sketch) -> SlotTable {
    let table = SlotTable::new(side.area, slots);
    table.caption(side, &bins::slots(&figures::count(slots)), sketch);
    table
}

fn lookup(side: &Side, lookup: &Lookup, moment: Moment, sketch: &mut Sketch) -> Option<Xy> {
    let (maglev, step, progress) = (maglev(side)?, &lookup.steps[moment.step], moment.progress(moment.step));
    let (slots, owners) = (maglev.table.len(), &maglev.table);
    let table = table(side, slots, sketch);
    let (taken, strength) = match *step {
        LookupStep::Hash => (slots, 0.7),
        LookupStep::Claim(turn) => (turn.number, if turn.number < table.stride { 1.0 } else { 0.3 }),
        LookupStep::Fill { from, to } => (between(from as f64, to as f64, progress) as usize, 0.7),
        LookupStep::Read { .. } => (slots, between(0.7, 0.1, progress)),
        _ => (slots, 0.1),
    };
    if taken < slots {
        let mut cells = vec![NOBODY; slots.div_ceil(table.stride)];
        for (nth, &slot) in maglev.claims[..taken].iter().enumerate() {
            // The slots of the turns that were told stay in sight.
            if nth < maglev::OPENING_TURNS || (slot as usize).is_multiple_of(table.stride) {
                cells[slot as usize / table.stride] = owners[slot as usize];
            }
        }
        table.draw(side, &|slot| cells[slot / table.stride], strength, sketch);
    } else {
        table.draw(side, &|slot| owners[slot], strength, sketch);
    }
    if let LookupStep::Claim(turn) = *step {
        claim(side, &table, maglev, turn, progress, sketch);
    }
    // The read is the last step but one.
    let read = lookup.steps.len() - 2;
    let LookupStep::Read { slot, .. } = lookup.steps[read] else { return None };
    (moment.step >= read).then(|| table.read(side, slot, owners[slot], moment.progress(read), sketch))
}

/// The server skips from its last slot, over those that are taken, to the one that it gets.
fn claim(side: &Side, table: &SlotTable, maglev: &Maglev, turn: Turn, progress: f64, sketch: &mut Sketch) {
    let (slots, skip) = (maglev.table.len(), turn.claimant.skip);
    let resumes = usize::from(turn.wanted != turn.claimant.offset);
    let (start, hops) = (turn.wanted + resumes * (slots - skip), turn.refused + resumes);
    let (slot, made) = (|nth: usize| (start + nth * skip) % slots, progress * (hops as f64 + 0.2));
    let mut tops = Vec::new();
    for nth in 0..=made as usize {
        let is_free = nth == hops && progress < 1.0;
        tops.push(table.mark(
            side,
            slot(nth),
            if is_free { NOBODY } else { maglev.table[slot(nth)] },
            sketch,
        ));
    }
    for (nth, &from) in tops.iter().enumerate().take(hops) {
        let to = tops.get(nth + 1).copied().unwrap_or_else(|| table.cell(slot(nth + 1)).at(0.5, 0.0));
        let lift = (from.distance(to) / 5.0 + 10.0)
            .min(from.y.min(to.y) - side.area.top + (to.y - from.y).abs() / 4.0);
        hop(from, to, lift, (made - nth as f64).min(1.0), sketch.palette.ink, sketch);
    }
}

fn change(before: &Side, after: &Side, shown: &Reassignment, progress: f64, sketch: &mut Sketch) {
    let Some((old, new)) = maglev(before).zip(maglev(after)) else { return };
    let owners = |slot: usize| (old.table[slot % old.table.len()], new.table[slot]);
    table(after, new.table.len(), sketch).draw_change([before, after], &owners, shown, progress, sketch);
}
