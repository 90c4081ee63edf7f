//! A stable sort by position that can pause.
//!
//! Hashes are spread evenly, so one pass deals them into buckets that fit the cache, and two more
//! put each bucket almost in order. Buckets follow the bits that really differ, which keeps a
//! clumping hash fast too.

use super::Sorted;
use super::buckets::{Digit, MOST_BUCKET_BITS, counts_to_starts, deal};
use super::sorted::Slots;
use crate::hash::Position;
use crate::pace::{LIGHT_CHUNK, Pace};

/// A run this short is finished in one go.
const SHORT_RUN: usize = 1 << 16;
/// A long run's buckets should hold this many items on average.
const BUCKET_ITEMS: usize = 1 << 12;
/// Each of the two passes over a short run sorts by this many bits.
const DIGIT_BITS: u32 = 9;

impl<T: Copy + Default> Sorted<T> {
    /// Puts items that were pushed in any order in order.
    pub async fn sort(&mut self, pace: &Pace) {
        let (total, mut scratch) = (self.len(), Self::default());
        // A run's positions differ only in so many low bits. The leftmost run is last.
        let mut runs = vec![(0..total, 64)];
        while let Some((run, mut bits)) = runs.pop() {
            let here = pace.part(0.0, if run.len() == total { 0.4 } else { 0.0 });
            let slots = self.slots_mut(run.clone());
            if run.len() > SHORT_RUN || run.len() == total {
                let mut differing = 0;
                here.part(0.0, 0.1)
                    .chunks(run.len(), LIGHT_CHUNK, &mut |chunk| {
                        differing |= differing_bits(slots.positions[0], &slots.positions[chunk])
                    })
                    .await;
                bits = 64 - differing.leading_zeros();
            }
            if bits > 0 && run.len() > SHORT_RUN {
                let width = (run.len() / BUCKET_ITEMS).next_power_of_two().ilog2();
                let digit = Digit::below(bits, width.min(MOST_BUCKET_BITS));
                let buckets = deal(slots, digit, &here.part(0.1, 1.0)).await.into_iter();
                let filled = buckets.filter(|bucket| !bucket.is_empty()).rev();
                runs.extend(
                    filled.map(|bucket| (run.start + bucket.start..run.start + bucket.end, digit.shift)),
                );
                continue;
            }
            if bits > 0 {
                scratch.resize(run.len().max(scratch.len()));
                sort_short_run(slots, scratch.slots_mut(0..run.len()), bits);
            }
            pace.part(0.4, 1.0).tick(run.end, total).await;
        }
    }
}

fn sort_short_run<T: Copy>(mut run: Slots<T>, mut scratch: Slots<T>, bits: u32) {
    let high = Digit::below(bits, DIGIT_BITS);
    let low = Digit::below(high.shift, DIGIT_BITS);
    let [mut low_cursors, mut high_cursors] = starts_by_both(run.positions, low, high);
    scatter(&run, &mut scratch, low, &mut low_cursors);
    scatter(&scratch, &mut run, high, &mut high_cursors);
    insertion_sort(run);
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
fn scatter<T: Copy>(
    source: &Slots<T>,
    target: &mut Slots<T>,
    digit: Digit,
    cursors: &mut [u32; 1 << DIGIT_BITS],
) {
    // Slices of visibly equal length share their bounds checks.
    let (to_items, to_positions) = (&mut target.items[..target.positions.len()], &mut *target.positions);
    for (&position, &item) in source.positions.iter().zip(&*source.items) {
        let cursor = &mut cursors[digit.of(position) % (1 << DIGIT_BITS)];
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
