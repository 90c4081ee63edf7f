//! Finds a position's arc in one or two reads, where a binary search takes one for each doubling of the arcs.

use super::Arcs;
use crate::hash::Position;
use crate::scenario::ServerIndex;

/// The space cut into equal buckets, about one for each arc.
pub struct ArcIndex {
    /// A position without this many low bits is its bucket.
    shift: u32,
    /// The arc in which each bucket starts, and then the last arc.
    firsts: Vec<u32>,
}

impl ArcIndex {
    pub fn new(arcs: &Arcs) -> Self {
        let last = arcs.lasts.last().copied().unwrap_or(0);
        let bucket_bits = arcs.count().next_power_of_two().ilog2().max(1);
        let shift = (Position::BITS - last.leading_zeros()).saturating_sub(bucket_bits);
        let mut firsts = Vec::with_capacity((last >> shift) as usize + 2);
        for (arc, &end) in (0..).zip(&arcs.lasts) {
            firsts.resize((end >> shift) as usize + 1, arc);
        }
        firsts.push(arcs.count().saturating_sub(1) as u32);
        Self { shift, firsts }
    }

    /// Gives what [`Arcs::owner_at`] does, for the arcs that this was made from.
    #[inline]
    pub fn owner_at(&self, arcs: &Arcs, position: Position) -> ServerIndex {
        let bucket = (position >> self.shift) as usize;
        let (first, last) = (self.firsts[bucket] as usize, self.firsts[bucket + 1] as usize);
        // A poor hash can put every arc in one bucket, so this is still a search.
        arcs.owners[first + arcs.lasts[first..last].partition_point(|&end| end < position)]
    }
}
