//! A stable sort by position that can pause.
//!
//! Hashes are spread evenly, so one pass deals them into buckets that fit the cache, and two more
//! put each bucket almost in order. Buckets follow the bits that really differ, which keeps a
//! clumping hash fast too.

use std::ops::Range;

use super::Sorted;
use super::sorted::Slots;
use crate::hash::Position;
use crate::pace::{LIGHT_CHUNK, Pace};

/// A run this short is finished in one go.
const SHORT_RUN: usize = 1 << 16;
/// A long run's buckets should hold this many items on average.
const BUCKET_ITEMS: usize = 1 << 12;
/// Dealing into more buckets than this at once misses the cache at each step.
const MOST_BUCKET_BITS: u32 = 8;
/// Each of the two passes over a short run sorts by this many bits.
const DIGIT_BITS: u32 = 9;

impl<T: Copy + Default> Sorted<T> {
    /// Puts items that were pushed in any order in order.
    pub async fn sort(&mut self, pace: &Pace) {
        let total = self.len();
        let (mut spare, mut scratch) = (Self::with_capacity(total), Self::default());
        // Touching fresh memory is slow enough to need pauses of its own.
        pace.part(0.0, 0.1).chunks(total, LIGHT_CHUNK, &mut |chunk| spare.resize(chunk.end)).await;

        // Each run is in `spare` or in `self`, and must end up in `self`. The leftmost is last.
        // A bucket's positions differ only in so many low bits.
        let mut runs = vec![(0..total, false, 64)];
        while let Some((run, in_spare, mut bits)) = runs.pop() {
            let here = pace.part(0.1, if run.len() == total { 0.5 } else { 0.1 });
            let (source, target) = if in_spare { (&mut spare, &mut *self) } else { (&mut *self, &mut spare) };
            let (source, mut target) = (source.slots_mut(run.clone()), target.slots_mut(run.clone()));
            if run.len() > SHORT_RUN || run.len() == total {
                let mut differing = 0;
                here.part(0.0, 0.1)
                    .chunks(run.len(), LIGHT_CHUNK, &mut |chunk| {
                        differing |= differing_bits(source.positions[0], &source.positions[chunk])
                    })
                    .await;
                bits = 64 - differing.leading_zeros();
            }
            if run.len() > SHORT_RUN {
                let width = (run.len() / BUCKET_ITEMS).next_power_of_two().ilog2();
                let digit = Digit::below(bits, width.min(MOST_BUCKET_BITS));
                let ends = counting_sort(&source, &mut target, digit, &here).await;
                // With no bits left below the digit, the buckets are in order as they are.
                if digit.shift > 0 {
                    for bucket in (0..ends.len()).rev() {
                        let start = if bucket == 0 { 0 } else { ends[bucket - 1] };
                        runs.push((
                            run.start + start as usize..run.start + ends[bucket] as usize,
                            !in_spare,
                            digit.shift,
                        ));
                    }
                    continue;
                }
                if !in_spare {
                    self.positions[run.clone()].copy_from_slice(&spare.positions[run.clone()]);
                    self.items[run.clone()].copy_from_slice(&spare.items[run.clone()]);
                }
            } else if !run.is_empty() {
                scratch.resize(run.len());
                let mut between = scratch.slots_mut(0..run.len());
                let high = Digit::below(bits, DIGIT_BITS);
                let low = Digit::below(high.shift, DIGIT_BITS);
                let [mut low_cursors, mut high_cursors] = starts_by_both(source.positions, low, high);
                scatter(&source, 0..run.len(), &mut between, low, &mut low_cursors);
                let mut home = self.slots_mut(run.clone());
                scatter(&between, 0..run.len(), &mut home, high, &mut high_cursors);
                insertion_sort(home);
            }
            pace.part(0.5, 1.0).tick(run.end, total).await;
        }
    }
}

/// The bits of a position that pick its bucket.
#[derive(Clone, Copy)]
struct Digit {
    shift: u32,
    mask: usize,
}

impl Digit {
    fn below(bit: u32, width: u32) -> Self {
        Self { shift: bit.saturating_sub(width), mask: (1 << width) - 1 }
    }

    #[inline]
    fn of(self, position: Position) -> usize {
        (position >> self.shift) as usize & self.mask
    }
}

/// Sorts by one digit. Returns where each bucket ends.
async fn counting_sort<T: Copy>(
    source: &Slots<'_, T>,
    target: &mut Slots<'_, T>,
    digit: Digit,
    pace: &Pace,
) -> Vec<u32> {
    let (total, mut cursors) = (source.positions.len(), vec![0; digit.mask + 1]);
    pace.part(0.1, 0.3)
        .chunks(total, LIGHT_CHUNK, &mut |chunk| count(&source.positions[chunk], digit, &mut cursors))
        .await;
    counts_to_starts(&mut cursors);
    pace.part(0.3, 1.0)
        .chunks(total, LIGHT_CHUNK, &mut |chunk| scatter(source, chunk, target, digit, &mut cursors))
        .await;
    cursors
}

#[inline(never)]
fn starts_by_both(positions: &[Position], low: Digit, high: Digit) -> [[u32; 1 << DIGIT_BITS]; 2] {
    let mut counts = [[0; 1 << DIGIT_BITS]; 2];
    for &position in positions {
        counts[0][low.of(position) % (1 << DIGIT_BITS)] += 1;
        counts[1][high.of(position) % (1 << DIGIT_BITS)] += 1;
    }
    counts_to_starts(&mut counts[0]);
    counts_to_starts(&mut counts[1]);
    counts
}

#[inline(never)]
fn differing_bits(first: Position, positions: &[Position]) -> u64 {
    positions.iter().fold(0, |differing, position| differing | (position ^ first))
}

#[inline(never)]
fn count(positions: &[Position], digit: Digit, counts: &mut [u32]) {
    for &position in positions {
        counts[digit.of(position)] += 1;
    }
}

fn counts_to_starts(cursors: &mut [u32]) {
    let mut end = 0;
    for cursor in cursors {
        (*cursor, end) = (end, end + *cursor);
    }
}

#[inline(never)]
fn scatter<T: Copy>(
    source: &Slots<T>,
    chunk: Range<usize>,
    target: &mut Slots<T>,
    digit: Digit,
    cursors: &mut [u32],
) {
    // Slices of visibly equal length share their bounds checks.
    let (positions, to_positions) = (&source.positions[chunk.clone()], &mut *target.positions);
    let items = &source.items[chunk.start..chunk.start + positions.len()];
    let (to_items, cursors) = (&mut target.items[..to_positions.len()], &mut cursors[..digit.mask + 1]);
    for (&position, &item) in positions.iter().zip(items) {
        let cursor = &mut cursors[digit.of(position)];
        let to = *cursor as usize;
        *cursor += 1;
        (to_positions[to], to_items[to]) = (position, item);
    }
}

/// Sorts a run that is most likely almost in order.
#[inline(never)]
fn insertion_sort<T: Copy>(Slots { positions, items }: Slots<T>) {
    // Insertion is quadratic in a clump's size.
    let mut moves_left = 16 * positions.len();
    for next in 1..positions.len() {
        let position = positions[next];
        if positions[next - 1] > position {
            let (item, mut slot) = (items[next], next);
            while slot > 0 && positions[slot - 1] > position {
                (positions[slot], items[slot]) = (positions[slot - 1], items[slot - 1]);
                slot -= 1;
            }
            (positions[slot], items[slot]) = (position, item);
            if next - slot > moves_left {
                return sort_by_comparing(positions, items);
            }
            moves_left -= next - slot;
        }
    }
}

#[cold]
fn sort_by_comparing<T: Copy>(positions: &mut [Position], items: &mut [T]) {
    let mut order: Vec<(Position, usize)> = positions.iter().copied().zip(0..).collect();
    order.sort_unstable();
    let unsorted = items.to_vec();
    for (slot, (position, from)) in order.into_iter().enumerate() {
        (positions[slot], items[slot]) = (position, unsorted[from]);
    }
}
