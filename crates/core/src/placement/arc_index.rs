//! Finds a position's owner in one read, nearly always, where a binary search takes one for each doubling of the arcs.

use super::Arcs;
use crate::hash::Position;
use crate::scenario::{NOBODY, ServerIndex};

/// A bucket has two to this power of cells, so that few cells have the end of an arc in them.
const CELL_BITS: u32 = 3;

/// The space cut into equal buckets, about one for each arc, and each bucket into cells.
pub struct ArcIndex {
    arcs: Arcs,
    /// A position without this many low bits is its cell.
    shift: u32,
    /// The owner of each cell that lies within one arc, and [`NOBODY`] for the others.
    owners: Vec<ServerIndex>,
    /// The arc in which each bucket starts, and then the last arc.
    firsts: Vec<u32>,
}

impl ArcIndex {
    pub fn new(arcs: &Arcs) -> Self {
        let last = arcs.lasts.last().copied().unwrap_or(0);
        let cell_bits = arcs.count().next_power_of_two().ilog2() + CELL_BITS;
        let shift = (Position::BITS - last.leading_zeros()).saturating_sub(cell_bits);
        let (mut owners, mut firsts) = (Vec::new(), Vec::new());
        for (arc, (&end, &owner)) in (0..).zip(arcs.lasts.iter().zip(&arcs.owners)) {
            let cell = (end >> shift) as usize;
            if owners.len() <= cell {
                owners.resize(cell, owner);
                owners.push(NOBODY);
            }
            firsts.resize((cell >> CELL_BITS) + 1, arc);
        }
        firsts.push(arcs.count().saturating_sub(1) as u32);
        Self { arcs: arcs.clone(), shift, owners, firsts }
    }

    /// Gives what [`Arcs::owner_at`] does.
    #[inline]
    pub fn owner_at(&self, position: Position) -> ServerIndex {
        let cell = (position >> self.shift) as usize;
        if self.owners[cell] != NOBODY {
            return self.owners[cell];
        }
        let [first, last] = [0, 1].map(|next| self.firsts[(cell >> CELL_BITS) + next] as usize);
        // A poor hash can put every arc in one bucket, so this is still a search.
        self.arcs.owners[first + self.arcs.lasts[first..last].partition_point(|&end| end < position)]
    }
}
