//! A table of slots that the servers share: the hash's remainder picks one.

use super::board::{Board, Side, hop};
use super::grid::between;
use super::table::SlotTable;
use crate::scene::{Lookup, Moment, Reassignment, Sketch, Xy};
use crate::text::{bins, figures, slots};
use ringside_core::placement::LookupStep;
use ringside_core::scenario::ServerIndex;

pub static BOARD: Board = Board { needs_example: false, lookup, change };

/// When the table's length changes, the hashes shown go this many times round the longer table.
const ROUNDS: usize = 3;

/// Crosses the slots that servers keep while they are down.
fn cross_dead(side: &Side, table: &SlotTable, owners: &[ServerIndex], opacity: f64, sketch: &mut Sketch) {
    for slot in (0..owners.len()).step_by(table.stride) {
        if side.model.scenario.server(owners[slot]).is_some_and(|server| server.down) {
            let cell = table.cell(slot);
            let radius = (cell.height / 4.0).min(5.0);
            sketch.cross(cell.at(1.0, 0.0).shifted(-radius - 3.0, radius + 3.0), radius, opacity);
        }
    }
}

fn lookup(side: &Side, lookup: &Lookup, moment: Moment, sketch: &mut Sketch) -> Option<Xy> {
    let owners = side.model.placement.slots().filter(|owners| !owners.is_empty())?;
    let table = SlotTable::new(side.area, owners.len());
    table.caption(side, &slots::table(&figures::count(owners.len())), sketch);
    table.draw(side, &|slot| owners[slot], between(0.7, 0.1, moment.progress(1)), sketch);
    let mut key: Option<Xy> = None;
    for (index, step) in lookup.steps.iter().enumerate().take(moment.step + 1) {
        let progress = moment.progress(index);
        match (step, key) {
            (&LookupStep::Read { slot, .. }, _) => {
                key = Some(table.read(side, slot, owners[slot], progress, sketch));
            }
            (LookupStep::Retry(retry), Some(from)) => {
                if progress > 0.9 {
                    table.mark(side, retry.slot, owners[retry.slot], sketch);
                }
                let to = table.cell(retry.slot).at(0.5, 0.0).shifted(0.0, -4.0);
                let lift = (from.distance(to) / 8.0 + 14.0).min(34.0);
                key = Some(hop(from, to, lift, progress, sketch.palette.ink, sketch));
            }
            _ => {}
        }
    }
    cross_dead(side, &table, owners, 1.0, sketch);
    key
}

fn change(before: &Side, after: &Side, shown: &Reassignment, progress: f64, sketch: &mut Sketch) {
    let tables = before.model.placement.slots().zip(after.model.placement.slots());
    let Some((old, new)) = tables.filter(|(old, new)| !old.is_empty() && !new.is_empty()) else { return };
    let is_same_length = old.len() == new.len();
    let count = if is_same_length { new.len() } else { ROUNDS * old.len().max(new.len()) };
    let table = SlotTable::new(after.area, count);
    let subject = if is_same_length {
        slots::table(&figures::count(count))
    } else {
        bins::hashes_to(&figures::count(count - 1))
    };
    table.caption(after, &subject, sketch);
    let owners = |hash: usize| (old[hash % old.len()], new[hash % new.len()]);
    table.draw_change([before, after], &owners, shown, progress, sketch);
    if is_same_length {
        cross_dead(before, &table, old, 1.0 - progress, sketch);
        cross_dead(after, &table, new, progress, sketch);
    }
}
