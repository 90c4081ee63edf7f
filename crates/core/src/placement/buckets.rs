//! Deals items into buckets by some bits of their positions, in place, keeping the order within each bucket.
//!
//! A second copy of the items would be simpler, but touching that much fresh memory costs more than the dealing.
//! So items gather in a small buffer for each bucket. A full buffer goes back, as a block, over items that have been
//! read. Then the blocks are put in order, and moved apart to make room for what is left in the buffers.

use std::ops::Range;

use super::Sorted;
use super::sorted::Slots;
use crate::hash::Position;
use crate::pace::{LIGHT_CHUNK, Pace};

/// Dealing into more buckets than this at once misses the cache at each step.
pub const MOST_BUCKET_BITS: u32 = 8;
const BUCKETS: usize = 1 << MOST_BUCKET_BITS;
/// A buffer, and so a block, holds this many items.
const BLOCK: usize = 1 << 7;

/// The bits of a position that pick its bucket.
#[derive(Clone, Copy)]
pub struct Digit {
    pub shift: u32,
    mask: usize,
}

impl Digit {
    pub fn below(bit: u32, width: u32) -> Self {
        Self { shift: bit.saturating_sub(width), mask: (1 << width) - 1 }
    }

    #[inline]
    pub fn of(self, position: Position) -> usize {
        (position >> self.shift) as usize & self.mask
    }
}

/// Returns the slots of each bucket. The digit has at most [`MOST_BUCKET_BITS`].
pub async fn deal<T: Copy + Default>(mut run: Slots<'_, T>, digit: Digit, pace: &Pace) -> Vec<Range<usize>> {
    let (total, mut buffers) = (run.positions.len(), vec![Buffer::default(); BUCKETS]);
    // This holds the bucket of each block that has gone back.
    let mut blocks = Vec::new();
    pace.part(0.0, 0.6)
        .chunks(total, LIGHT_CHUNK, &mut |mut unread| {
            while let Some((read, bucket)) = fill_a_buffer(&run.part(unread.clone()), digit, &mut buffers) {
                run.write(blocks.len() * BLOCK, &buffers[bucket].take());
                blocks.push(bucket);
                unread.start += read;
            }
        })
        .await;

    let block_ends = order_blocks(&mut run, &blocks, &pace.part(0.6, 0.8)).await;
    let (mut buckets, mut end) = (vec![0..0; BUCKETS], total);
    for bucket in (0..BUCKETS).rev() {
        let first_block = bucket.checked_sub(1).map_or(0, |before| block_ends[before]);
        let in_blocks = first_block as usize * BLOCK..block_ends[bucket] as usize * BLOCK;
        let start = end - buffers[bucket].count - in_blocks.len();
        run.copy_within(in_blocks.clone(), start);
        run.write(start + in_blocks.len(), &buffers[bucket].take());
        (buckets[bucket], end) = (start..end, start);
        pace.part(0.8, 1.0).tick(total - end, total).await;
    }
    buckets
}

#[derive(Clone)]
struct Buffer<T> {
    count: usize,
    positions: [Position; BLOCK],
    items: [T; BLOCK],
}

impl<T: Copy + Default> Default for Buffer<T> {
    fn default() -> Self {
        Self { count: 0, positions: [0; BLOCK], items: [T::default(); BLOCK] }
    }
}

impl<T> Buffer<T> {
    fn take(&mut self) -> Slots<'_, T> {
        let count = std::mem::take(&mut self.count);
        Slots { positions: &mut self.positions[..count], items: &mut self.items[..count] }
    }
}

/// Puts items in their buffers until one is full. If one is, it returns how many items it read, and that buffer.
#[inline(never)]
fn fill_a_buffer<T: Copy>(
    unread: &Slots<T>,
    digit: Digit,
    buffers: &mut [Buffer<T>],
) -> Option<(usize, usize)> {
    // With lengths and remainders in sight, the compiler leaves out the bounds checks.
    let buffers = &mut buffers[..BUCKETS];
    for (nth, (&position, &item)) in unread.positions.iter().zip(&*unread.items).enumerate() {
        let bucket = digit.of(position) % BUCKETS;
        let buffer = &mut buffers[bucket];
        let place = buffer.count % BLOCK;
        (buffer.positions[place], buffer.items[place], buffer.count) = (position, item, place + 1);
        if buffer.count == BLOCK {
            return Some((nth + 1, bucket));
        }
    }
    None
}

/// Puts the blocks in order of bucket. Returns the block at which each bucket ends.
async fn order_blocks<T: Copy + Default>(
    run: &mut Slots<'_, T>,
    buckets: &[usize],
    pace: &Pace,
) -> [u32; BUCKETS] {
    let mut cursors = [0; BUCKETS];
    buckets.iter().for_each(|&bucket| cursors[bucket] += 1);
    counts_to_starts(&mut cursors);
    // This holds, for each place, where the block that belongs there is.
    let mut sources = vec![0; buckets.len()];
    for (block, &bucket) in buckets.iter().enumerate() {
        sources[cursors[bucket] as usize] = block;
        cursors[bucket] += 1;
    }
    let slots_of = |block: usize| block * BLOCK..(block + 1) * BLOCK;
    let (mut aside, mut moves) = (Sorted::default(), 0);
    aside.resize(BLOCK);
    for first in 0..sources.len() {
        if sources[first] == first {
            continue;
        }
        // Setting one block aside leaves a gap, which moves round a cycle until that block fits it.
        aside.slots_mut(0..BLOCK).write(0, &run.part(slots_of(first)));
        let mut gap = first;
        while sources[gap] != first {
            let source = std::mem::replace(&mut sources[gap], gap);
            run.copy_within(slots_of(source), gap * BLOCK);
            (gap, moves) = (source, moves + 1);
            if moves % (LIGHT_CHUNK / BLOCK) == 0 {
                pace.tick(moves, sources.len()).await;
            }
        }
        run.write(gap * BLOCK, &aside.slots_mut(0..BLOCK));
        sources[gap] = gap;
    }
    cursors
}

pub fn counts_to_starts(cursors: &mut [u32]) {
    let mut end = 0;
    for cursor in cursors {
        (*cursor, end) = (end, end + *cursor);
    }
}
