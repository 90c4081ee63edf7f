//! Moving the start of a range along the line of sorted keys.

use std::ops::RangeInclusive;
use std::sync::Arc;

use ringside_core::analysis::Model;
use ringside_core::scenario::Tag;

/// A server's boundary: the rank of its first key, and the ranks that lie between its neighbours' boundaries.
pub struct Boundary {
    pub rank: usize,
    reach: RangeInclusive<usize>,
}

impl Boundary {
    /// The first range has no boundary to move, and neither has a server that is down.
    pub fn of(model: &Model, tag: Tag) -> Option<Self> {
        let ranges = model.ranges()?;
        let place = ranges.place_of_server(model.scenario.index_of(tag)?)?;
        let (earlier, own) = (&ranges.list[place.checked_sub(1)?].ranks, &ranges.list[place].ranks);
        // Each range keeps a key, so that no two starts are equal.
        let reach = (earlier.start + 1).min(own.start)..=own.end.saturating_sub(1).max(own.start);
        Some(Self { rank: own.start, reach })
    }

    pub fn nearest(&self, rank: usize) -> usize {
        rank.clamp(*self.reach.start(), *self.reach.end())
    }

    /// Returns the start that takes the boundary as near to a rank as it can go, unless it is there already.
    pub fn start_near(&self, model: &Model, rank: usize) -> Option<Arc<str>> {
        Some(self.nearest(rank)).filter(|&rank| rank != self.rank).and_then(|rank| free_start(model, rank))
    }
}

/// Returns the key of a rank, if a range could start there.
pub fn free_start(model: &Model, rank: usize) -> Option<Arc<str>> {
    let ranges = model.ranges().filter(|ranges| rank < ranges.order.count())?;
    Some(ranges.order.name(rank).into()).filter(|name| !ranges.starts.contains(name))
}
