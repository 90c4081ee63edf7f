//! Totals of what moved, for each pair of servers.

use crate::hash::Position;
use crate::scenario::ServerIndex;

/// What passed from one server to another.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Flow {
    pub from: ServerIndex,
    pub to: ServerIndex,
    pub keys: u32,
    /// The number of positions in the moved arcs.
    pub positions: u128,
}

/// Flows by their pair of servers. It is consulted for each moved key, so it has a cheaper hash than
/// `HashMap`'s.
#[derive(Default)]
pub(super) struct Flows {
    pub list: Vec<Flow>,
    /// This table uses open addressing and is at most half full. A cell holds a place in `list` counted from
    /// 1, or 0 if it is free.
    table: Vec<u32>,
}

impl Flows {
    #[inline]
    pub fn entry(&mut self, from: ServerIndex, to: ServerIndex) -> &mut Flow {
        if 2 * self.list.len() >= self.table.len() {
            self.grow();
        }
        let cell = self.cell_of(from, to);
        if self.table[cell] == 0 {
            self.list.push(Flow { from, to, ..Flow::default() });
            self.table[cell] = self.list.len() as u32;
        }
        &mut self.list[self.table[cell] as usize - 1]
    }

    #[cold]
    fn grow(&mut self) {
        self.table = vec![0; (4 * self.table.len()).max(1024)];
        for (place, flow) in (1..).zip(&self.list) {
            let cell = self.cell_of(flow.from, flow.to);
            self.table[cell] = place;
        }
    }

    /// Returns the cell in which a pair is, or would go.
    #[inline]
    fn cell_of(&self, from: ServerIndex, to: ServerIndex) -> usize {
        let (list, table) = (&self.list[..], &self.table[..]);
        let mut cell =
            ((u64::from(from) << 16 | u64::from(to)).wrapping_mul(0x9e37_79b9_7f4a_7c15) >> 36) as usize;
        loop {
            cell &= table.len() - 1;
            match list.get((table[cell] as usize).wrapping_sub(1)) {
                Some(flow) if flow.from != from || flow.to != to => cell += 1,
                _ => return cell,
            }
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct MovedArc {
    pub first: Position,
    pub last: Position,
    pub from: ServerIndex,
    pub to: ServerIndex,
}

impl MovedArc {
    pub fn length(&self) -> u128 {
        u128::from(self.last - self.first) + 1
    }
}
