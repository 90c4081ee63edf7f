//! Finds a position's owner among a few arcs, where a binary search takes a read for each doubling of them all.

use super::Arcs;
use crate::hash::Position;
use crate::scenario::ServerIndex;

/// So many arcs are compared without a branch. A bucket seldom has more.
const WINDOW: usize = 4;

/// The arcs, and the space cut into equal buckets, about one for each arc.
pub struct ArcIndex {
    /// A position without this many low bits is its bucket.
    shift: u32,
    /// The arc in which each bucket starts, and then the last arc.
    firsts: Vec<u32>,
    /// The ends of the arcs, and enough after them that every arc starts a whole window.
    lasts: Vec<Position>,
    owners: Vec<ServerIndex>,
}

impl ArcIndex {
    pub fn new(arcs: &Arcs) -> Self {
        let last = arcs.lasts.last().copied().unwrap_or(0);
        let bucket_bits = arcs.count().next_power_of_two().ilog2().max(1);
        let shift = (Position::BITS - last.leading_zeros()).saturating_sub(bucket_bits);
        let mut firsts = Vec::new();
        for (arc, &end) in (0..).zip(&arcs.lasts) {
            firsts.resize((end >> shift) as usize + 1, arc);
        }
        firsts.push(arcs.count().saturating_sub(1) as u32);
        let lasts = [&arcs.lasts[..], &[Position::MAX; WINDOW]].concat();
        Self { shift, firsts, lasts, owners: arcs.owners.clone() }
    }

    /// Gives what [`Arcs::owner_at`] does.
    #[inline]
    pub fn owner_at(&self, position: Position) -> ServerIndex {
        let bucket = (position >> self.shift) as usize;
        let first = self.firsts[bucket] as usize;
        let mut passed = self.lasts[first..first + WINDOW].iter().filter(|&&last| last < position).count();
        if passed == WINDOW {
            // A poor hash can put every arc in one bucket, so this is still a search.
            let in_bucket = &self.lasts[first..self.firsts[bucket + 1] as usize];
            passed = in_bucket.partition_point(|&last| last < position);
        }
        self.owners[first + passed]
    }
}
