//! The holders of every stretch of a ring, in one pass.
//!
//! The pass runs anticlockwise. Whoever holds the stretch before a point is either that point's server or a
//! holder of the stretch after it, so no step has to look further ahead.

use super::copy_rule::{Chooser, CopyRule};
use super::point_ring::PointId;
use crate::hash::Position;
use crate::scenario::ServerIndex;

/// The stops that a walk for copies passes, and the rule that it follows.
#[derive(Clone, Copy)]
pub struct Replication<'a> {
    pub(super) positions: &'a [Position],
    pub(super) stops: Stops<'a>,
    /// If this is set, a key that is exactly on a stop passes it by.
    pub(super) is_strict: bool,
    pub(super) servers: usize,
    pub rule: CopyRule<'a>,
}

#[derive(Clone, Copy)]
pub(super) enum Stops<'a> {
    Points(&'a [PointId]),
    Partitions(&'a [ServerIndex]),
}

impl<'a> Replication<'a> {
    pub fn stop_count(&self) -> usize {
        self.positions.len()
    }

    /// Begins a pass, past the last stop.
    pub fn walk(self) -> HolderWalk<'a> {
        let mut chooser = Chooser::new(self.rule, self.servers);
        chooser.choose((0..self.stop_count()).map(|stop| self.server(stop)));
        HolderWalk { replication: self, behind: self.stop_count(), chooser, later: Vec::new() }
    }

    #[inline(always)]
    fn server(&self, stop: usize) -> ServerIndex {
        match self.stops {
            Stops::Points(points) => points[stop].server,
            Stops::Partitions(owners) => owners[stop],
        }
    }
}

pub struct HolderWalk<'a> {
    replication: Replication<'a>,
    /// The number of stops that lie before the present stretch.
    behind: usize,
    chooser: Chooser<'a>,
    /// The holders of the stretch before the last move. It is kept only to save an allocation.
    later: Vec<ServerIndex>,
}

impl HolderWalk<'_> {
    /// Returns the holders of the present stretch, first owner first.
    pub fn holders(&self) -> &[ServerIndex] {
        &self.chooser.chosen
    }

    /// Moves anticlockwise to a position, and returns the first position of the stretch that it is in.
    #[inline]
    pub fn back_to(&mut self, position: Position) -> Position {
        let Replication { positions, is_strict, .. } = self.replication;
        let is_before = |stop: &Position| *stop < position || (is_strict && *stop == position);
        let passed = self.behind;
        self.behind = match &positions[..passed] {
            [.., last] if is_before(last) => passed,
            [.., before_last, _] if is_before(before_last) => passed - 1,
            rest => rest.partition_point(is_before),
        };
        if self.behind < passed {
            self.later.clone_from(&self.chooser.chosen);
            let met = (self.behind..passed).map(|stop| self.replication.server(stop));
            self.chooser.choose(met.chain(self.later.iter().copied()));
        }
        positions[..self.behind].last().map_or(0, |stop| stop + u64::from(!is_strict))
    }

    /// Where two walks have the same holders now, this returns a position down to which they surely keep the
    /// same. `counterparts` turns this walk's servers into the other's.
    pub fn agrees_down_to(&self, other: &Self, counterparts: &[ServerIndex]) -> Option<Position> {
        let (ours, theirs) = (&self.replication, &other.replication);
        let has_same_rule = matches!((ours.rule, theirs.rule), (CopyRule::Distinct(one), CopyRule::Distinct(other)) if one == other);
        if !has_same_rule || ours.is_strict != theirs.is_strict {
            return None;
        }
        let pairs = (0..self.behind).rev().zip((0..other.behind).rev());
        let is_same = |&(our, their): &(usize, usize)| {
            ours.positions[our] == theirs.positions[their]
                && counterparts.get(usize::from(ours.server(our))) == Some(&theirs.server(their))
        };
        let (lowest, _) = pairs.take_while(is_same).last()?;
        Some(ours.positions[lowest] + u64::from(!ours.is_strict))
    }
}
