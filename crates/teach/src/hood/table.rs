//! The sorted table that a lookup reads, and what a moment of an animation marks in it.

use std::ops::Range;
use std::sync::Arc;

use ringside_core::analysis::Model;
use ringside_core::placement::{Point, PointRing, SchemeId};
use ringside_core::scenario::ServerIndex;

use crate::scene::Item;

/// A ring's points or, under hash mod N, the servers that are up. A row is worked out when it is asked for.
#[derive(Clone)]
pub struct SortedTable {
    pub model: Arc<Model>,
    /// The rows that a binary search has not ruled out.
    pub(super) candidates: Option<Range<usize>>,
    pub(super) marks: Vec<(usize, RowMark)>,
    /// The slots that are not inserted yet, in rising order.
    pub(super) absent: Vec<usize>,
    /// The row to keep in sight.
    pub followed: Option<usize>,
    /// A sentence on what is happening in the table, or nothing.
    pub caption: String,
    /// Under hash mod N, these are the rows.
    live: Vec<ServerIndex>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum RowMark {
    Low,
    Middle,
    High,
    /// Under Chord, this server is being asked.
    Asked,
    Owner,
    /// This is the holder of the copy with that number.
    Copy(usize),
    Inserted,
    Removed,
}

pub struct Row {
    pub server: ServerIndex,
    pub point: Option<Point>,
    pub item: Item,
}

impl SortedTable {
    /// Returns the table with nothing marked, or `None` if the scheme keeps no such table.
    pub fn of(model: &Arc<Model>) -> Option<Self> {
        let is_modulo = model.scheme.id == SchemeId::Modulo;
        (is_modulo || model.ring().is_some()).then(|| Self {
            model: model.clone(),
            candidates: None,
            marks: Vec::new(),
            absent: Vec::new(),
            followed: None,
            caption: String::new(),
            live: if is_modulo { model.scenario.live_servers() } else { Vec::new() },
        })
    }

    pub fn row_count(&self) -> usize {
        self.model.ring().map_or(self.live.len(), |ring| ring.points.len()) - self.absent.len()
    }

    pub fn row(&self, row: usize) -> Option<Row> {
        if row >= self.row_count() {
            return None;
        }
        let slot = self.absent.iter().fold(row, |slot, &absent| slot + usize::from(absent <= slot));
        let Some(ring) = self.model.ring() else {
            let server = self.live[slot];
            return Some(Row {
                server,
                point: None,
                item: Item::Server(self.model.scenario.server(server)?.tag),
            });
        };
        let point = ring.point(slot);
        Some(Row { server: point.server, point: Some(point), item: Item::of_point(&self.model, point) })
    }

    /// A search's `high` begins one past the last row, so that place can have marks too.
    pub fn marks(&self, row: usize) -> Vec<RowMark> {
        self.marks.iter().filter(|(marked, _)| *marked == row).map(|(_, mark)| *mark).collect()
    }

    pub fn is_ruled_out(&self, row: usize) -> bool {
        self.candidates.as_ref().is_some_and(|candidates| !candidates.contains(&row))
    }

    /// Returns the row of a point, of a server's leading point, or of the point that a key reaches.
    pub fn row_of(&self, item: Item) -> Option<usize> {
        let model = &*self.model;
        let slot = match (model.ring(), item) {
            (_, Item::Key(id)) if !model.scenario.has_key(id) => None,
            (Some(ring), Item::Key(id)) => {
                ring.point_for(model.key_position(id)).and_then(|point| slot_of(ring, point))
            }
            (Some(ring), _) => slot_of(ring, item.point(model)?),
            (None, Item::Key(id)) => self.live.binary_search(&model.locate_id(id).owner()).ok(),
            (None, _) => self.live.binary_search(&item.server(model)?).ok(),
        }?;
        self.absent.binary_search(&slot).err().map(|absent_before| slot - absent_before)
    }
}

pub(super) fn slot_of(ring: &PointRing, point: Point) -> Option<usize> {
    ring.points.slots(point.position, point.position).find(|&slot| ring.point(slot) == point)
}
