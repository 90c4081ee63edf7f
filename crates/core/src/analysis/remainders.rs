//! Exact figures for placements of the form `table[position mod length]`.

use crate::hash::{Position, Space};
use crate::pace::Work;
use crate::pace::{LIGHT_CHUNK, Pace};
use crate::scenario::{NOBODY, ServerIndex};

/// Finds remainders by one divisor. Multiplying by its inverse is several times faster than dividing.
#[derive(Clone, Copy)]
pub struct Divisor {
    value: u64,
    /// This is 2^64 / value, rounded up.
    inverse: u64,
}

impl Divisor {
    /// The divisor must be from 1 to 2^24.
    pub fn new(value: usize) -> Self {
        Self { value: value as u64, inverse: (u64::MAX / value as u64).wrapping_add(1) }
    }

    #[inline]
    pub fn remainder(self, position: Position) -> usize {
        if position >> 32 != 0 {
            return (position % self.value) as usize;
        }
        // This takes the fractional part of position / value, to 40 bits and rounded up, times the divisor.
        let fraction = (self.inverse.wrapping_mul(position) >> 24) + 1;
        ((fraction * self.value) >> 40) as usize
    }
}

/// Returns how many positions of the space leave this remainder.
fn positions_with(remainder: u64, divisor: u64, space: Space) -> u128 {
    space.last().checked_sub(remainder).map_or(0, |rest| u128::from(rest / divisor) + 1)
}

pub fn positions_owned(table: &[ServerIndex], servers: usize, space: Space) -> Vec<u128> {
    let mut owned = vec![0; servers];
    for (remainder, &server) in (0..).zip(table) {
        owned[usize::from(server)] += positions_with(remainder, table.len() as u64, space);
    }
    owned
}

/// Returns how many positions change owner between two tables that name servers by the same indices. It
/// returns `None` for tables of different lengths that hold a server twice, where every pair of slots would
/// count.
pub fn positions_moved(before: &[ServerIndex], after: &[ServerIndex], space: Space) -> Option<u128> {
    let (old_length, new_length) = (before.len() as u64, after.len() as u64);
    if before.len() == after.len() {
        let changed = (0..).zip(before.iter().zip(after)).filter(|(_, (old, new))| old != new);
        return Some(changed.map(|(remainder, _)| positions_with(remainder, old_length, space)).sum());
    }
    if before.is_empty() || after.is_empty() {
        return Some(space.size());
    }
    // All leavers share one index beyond these, and keep nothing.
    let servers = usize::from(after.iter().copied().max().unwrap_or(0)) + 1;
    if repeats_a_server(before, servers) || repeats_a_server(after, servers) {
        return None;
    }
    // A position stays if it leaves a server's old remainder and its new one. By the Chinese remainder
    // theorem that is one remainder, or none, modulo the least common multiple of the lengths.
    let mut steps_for_gap = vec![None; after.len()];
    let mut period = 0;
    for steps in 0..new_length {
        let gap = &mut steps_for_gap[(steps * old_length % new_length) as usize];
        if gap.is_none() {
            *gap = Some(steps);
            period += old_length;
        }
    }
    let mut new_remainders = vec![None; servers];
    for (remainder, &server) in (0..).zip(after) {
        new_remainders[usize::from(server)] = Some(remainder);
    }
    let stayed = (0..).zip(before).filter_map(|(old, &server): (u64, _)| {
        let new: u64 = (*new_remainders.get(usize::from(server))?)?;
        let steps = steps_for_gap[((new + new_length - old % new_length) % new_length) as usize]?;
        Some(positions_with(old + steps * old_length, period, space))
    });
    Some(space.size() - stayed.sum::<u128>())
}

fn repeats_a_server(table: &[ServerIndex], servers: usize) -> bool {
    let mut seen = vec![false; servers];
    table
        .iter()
        .any(|&server| seen.get_mut(usize::from(server)).is_some_and(|seen| std::mem::replace(seen, true)))
}

/// Returns how many of these keys change owner between two such tables.
pub fn keys_moved<'a>(
    before: &'a [ServerIndex],
    after: &'a [ServerIndex],
    positions: &'a [Position],
    pace: &'a Pace,
) -> Work<'a, u32> {
    Box::pin(async move {
        if before == after && !before.contains(&NOBODY) {
            return 0;
        }
        if before.is_empty() || after.is_empty() {
            return positions.len() as u32;
        }
        let (old, new) = (Divisor::new(before.len()), Divisor::new(after.len()));
        let moves = |position| u8::from(before[old.remainder(position)] != after[new.remainder(position)]);
        // Whether a key moves repeats with this period, and a table of one period halves the work.
        let period = before.len().saturating_mul(after.len());
        let table: Vec<u8> =
            (0..if period <= positions.len() / 8 { period as u64 } else { 0 }).map(moves).collect();
        let mut moved = 0;
        pace.chunks(positions.len(), LIGHT_CHUNK, &mut |chunk| {
            moved += match &table[..] {
                [] => positions[chunk].iter().map(|&position| u32::from(moves(position))).sum(),
                table => sum_by_remainder(table, &positions[chunk]),
            }
        })
        .await;
        moved
    })
}

#[inline(never)]
fn sum_by_remainder(table: &[u8], positions: &[Position]) -> u32 {
    let divisor = Divisor::new(table.len());
    positions.iter().map(|&position| u32::from(table[divisor.remainder(position)])).sum()
}
