use crate::hash::{Position, Space};
use crate::scenario::{NOBODY, ServerIndex};

/// The whole space, cut into arcs with one first owner each.
///
/// `lasts` ascends strictly and ends at the last position of the space, so an arc that crosses 0
/// is stored as two.
#[derive(Clone, Debug, PartialEq)]
pub struct Arcs {
    pub lasts: Vec<Position>,
    pub owners: Vec<ServerIndex>,
}

/// An arc from `first` to `last` inclusive. It crosses 0 if `last` is the smaller.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct RingArc {
    pub first: Position,
    pub last: Position,
    pub owner: ServerIndex,
}

impl RingArc {
    pub fn length(&self, space: Space) -> u128 {
        u128::from(space.distance(self.first, self.last)) + 1
    }
}

impl Arcs {
    pub fn with_capacity(capacity: usize) -> Self {
        Self { lasts: Vec::with_capacity(capacity + 1), owners: Vec::with_capacity(capacity + 1) }
    }

    /// Gives everything up to `last` to `owner`, unless it is given already.
    #[inline(always)]
    pub fn extend_to(&mut self, last: Position, owner: ServerIndex) {
        if self.lasts.last().is_none_or(|&previous| previous < last) {
            self.lasts.push(last);
            self.owners.push(owner);
        }
    }

    /// Gives each arc's last position to the next arc. It must be called before [`Arcs::close`].
    pub fn end_one_earlier(&mut self) {
        for last in &mut self.lasts {
            *last = last.wrapping_sub(1);
        }
        // The arc that ended at 0 now ends the space.
        if self.lasts.first() == Some(&Position::MAX) {
            self.lasts.rotate_left(1);
            self.owners.rotate_left(1);
        }
    }

    /// Moves the end of each arc from its point to halfway to the next. It must be called before [`Arcs::close`].
    pub fn end_halfway(&mut self, space: Space) {
        let (Some(&lowest), Some(&highest)) = (self.lasts.first(), self.lasts.last()) else { return };
        for index in 1..self.lasts.len() {
            self.lasts[index - 1] = self.lasts[index - 1].midpoint(self.lasts[index]);
        }
        let gap = space.size() - u128::from(highest - lowest);
        let end = space.step(highest, (gap / 2) as i128);
        self.lasts.pop();
        self.lasts.push(end);
        // The highest point's arc may reach past 0.
        if end < highest {
            self.lasts.rotate_right(1);
            self.owners.rotate_right(1);
        }
    }

    /// Closes the ring: what lies past the last arc wraps round to the owner of the first.
    pub fn close(&mut self, space: Space) {
        self.extend_to(space.last(), self.owners.first().copied().unwrap_or(NOBODY));
    }

    pub fn count(&self) -> usize {
        self.lasts.len()
    }

    pub fn index_at(&self, position: Position) -> usize {
        self.lasts.partition_point(|&last| last < position)
    }

    pub fn owner_at(&self, position: Position) -> ServerIndex {
        self.owners.get(self.index_at(position)).copied().unwrap_or(NOBODY)
    }

    #[inline(always)]
    pub fn get(&self, index: usize) -> RingArc {
        let first = if index == 0 { 0 } else { self.lasts[index - 1] + 1 };
        RingArc { first, last: self.lasts[index], owner: self.owners[index] }
    }

    /// Returns one server's arcs as a user sees them: the two that meet at 0 are one.
    pub fn of_server(&self, server: ServerIndex) -> Vec<RingArc> {
        let mut arcs: Vec<RingArc> = (0..self.count())
            .filter(|&index| self.owners[index] == server)
            .map(|index| self.get(index))
            .collect();
        if arcs.len() > 1 && self.owners.first() == Some(&server) && self.owners.last() == Some(&server) {
            arcs[0].first = arcs.pop().map_or(0, |tail| tail.first);
        }
        arcs
    }
}
