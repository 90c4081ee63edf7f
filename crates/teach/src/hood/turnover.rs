//! Follows a server's joining or leaving through the code and the table.

use std::sync::Arc;

use ringside_core::analysis::{Cause, Change, Model};
use ringside_core::scenario::ServerIndex;

use super::listing::{self, Routine};
use super::table::{RowMark, SortedTable};
use super::trace::{Trace, quoted};
use crate::scene::{Moment, Phase, Reassignment};
use crate::text::{figures, hood, names};

/// The rows that one server brings or takes away. Finding them reads the whole table, so it is done once.
pub struct Turnover {
    routine: Routine,
    /// The table that has the server's rows: the one after a join, or the one before a leave.
    table: SortedTable,
    server: ServerIndex,
    /// The slots are in the order in which the code comes to them.
    slots: Vec<usize>,
    after: Arc<Model>,
}

impl Turnover {
    /// Returns `None` for any other edit, and for a scheme that keeps no table.
    pub fn of(change: &Change) -> Option<Self> {
        let (routine, model, server) = match change.cause {
            Cause::Joined(server) | Cause::Restored(server) => (Routine::Add, &change.after, server),
            Cause::Left(server) | Cause::Failed(server) => (Routine::Remove, &change.before, server),
            _ => return None,
        };
        let table = SortedTable::of(model)?;
        let slots = match model.ring() {
            Some(ring) => {
                // In some systems a server that is down keeps its points.
                let other = if routine == Routine::Add { &change.before } else { &change.after };
                let is_toggled = matches!(change.cause, Cause::Failed(_) | Cause::Restored(_));
                if is_toggled && other.ring()?.lead(server).is_some() {
                    return None;
                }
                let items = &ring.points.items;
                let mut slots: Vec<usize> =
                    (0..items.len()).filter(|&slot| items[slot].server == server).collect();
                if routine == Routine::Add {
                    slots.sort_by_key(|&slot| listing::number(items[slot].index));
                }
                slots
            }
            None => model.scenario.live_servers().binary_search(&server).into_iter().collect(),
        };
        (!slots.is_empty()).then(|| Self { routine, table, server, slots, after: change.after.clone() })
    }

    /// The rows come or go one by one during the first step. Those that went stay struck out until the last.
    pub fn trace(&self, shown: &Reassignment, moment: Moment) -> Trace {
        let nth = (shown.progress(Phase::Cause, moment) * self.slots.len() as f64) as usize;
        let (done, to_come) = self.slots.split_at((nth + 1).min(self.slots.len()));
        let (slot, model) = (done[done.len() - 1], &*self.table.model);
        let mut trace = Trace::new(self.routine, self.table.clone());
        let (name, rows) = (names::server(&model.scenario, self.server), hood::rows(done.len()));
        trace.set("server", quoted(&model.scenario.servers[usize::from(self.server)].name));
        self.set_point(&mut trace, slot);
        if self.routine == Routine::Add {
            let mut absent = to_come.to_vec();
            absent.sort_unstable();
            let row_of = |slot: usize| slot - absent.partition_point(|&absent| absent < slot);
            trace.table.marks = done.iter().map(|&slot| (row_of(slot), RowMark::Inserted)).collect();
            trace.table.followed = Some(row_of(slot));
            trace.set("new_row", hood::in_row(&figures::count(row_of(slot))));
            trace.table.absent = absent;
            trace.set("rows", hood::rows(trace.table.row_count()));
            trace.table.caption = hood::inserted(&name, &rows);
            trace.lit = &["insert"];
            return trace;
        }
        trace.table.marks = done.iter().map(|&slot| (slot, RowMark::Removed)).collect();
        trace.table.followed = Some(slot);
        trace.set("rows", hood::rows(self.table.row_count() - done.len()));
        if let Some(after) = SortedTable::of(&self.after).filter(|_| moment.step == shown.end().step) {
            trace.table = after;
        }
        trace.table.caption = hood::removed(&name, &rows);
        trace.lit = &["drop"];
        trace
    }

    fn set_point(&self, trace: &mut Trace, slot: usize) {
        let model = &*self.table.model;
        let Some(ring) = model.ring() else { return };
        let (point, position) = (ring.point(slot), |at| figures::position(model.space(), at));
        let label = ring.label(point);
        trace.set("count", figures::count(listing::count(model, self.server) as usize));
        trace.set("i", listing::number(point.index).to_string());
        trace.set("label", quoted(&label));
        trace.set("hashed", position(model.keys.hasher.of(label.as_bytes())));
        trace.set("at", position(point.position));
        if ring.is_pinned(point) {
            trace.set("pin", position(point.position));
        }
    }
}
