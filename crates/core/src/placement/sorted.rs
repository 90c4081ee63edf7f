use std::ops::Range;

use crate::hash::Position;
use crate::pace::{LIGHT_CHUNK, Pace};

/// Items in order of position, so that counting those in an arc is a difference of two indices.
/// An index into both vectors is called a slot.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Sorted<T> {
    pub positions: Vec<Position>,
    pub items: Vec<T>,
}

/// Some consecutive slots.
pub(super) struct Slots<'a, T> {
    pub positions: &'a mut [Position],
    pub items: &'a mut [T],
}

impl<T: Copy> Slots<'_, T> {
    pub fn part(&mut self, slots: Range<usize>) -> Slots<'_, T> {
        Slots { positions: &mut self.positions[slots.clone()], items: &mut self.items[slots] }
    }

    /// Overwrites the slots from `start` on with all of `source`.
    pub fn write(&mut self, start: usize, source: &Slots<T>) {
        let target = self.part(start..start + source.positions.len());
        target.positions.copy_from_slice(source.positions);
        target.items.copy_from_slice(source.items);
    }

    pub fn copy_within(&mut self, slots: Range<usize>, start: usize) {
        self.positions.copy_within(slots.clone(), start);
        self.items.copy_within(slots, start);
    }
}

impl<T: Copy + Default> Sorted<T> {
    pub fn with_capacity(capacity: usize) -> Self {
        Self { positions: Vec::with_capacity(capacity), items: Vec::with_capacity(capacity) }
    }

    pub fn len(&self) -> usize {
        self.positions.len()
    }

    pub fn is_empty(&self) -> bool {
        self.positions.is_empty()
    }

    #[inline]
    pub fn push(&mut self, position: Position, item: T) {
        self.positions.push(position);
        self.items.push(item);
    }

    /// Makes room to write by slot.
    pub(super) fn resize(&mut self, length: usize) {
        self.positions.resize(length, 0);
        self.items.resize(length, T::default());
    }

    pub(super) fn truncate(&mut self, length: usize) {
        self.positions.truncate(length);
        self.items.truncate(length);
    }

    pub(super) fn slots_mut(&mut self, slots: Range<usize>) -> Slots<'_, T> {
        Slots { positions: &mut self.positions[slots.clone()], items: &mut self.items[slots] }
    }

    /// Returns the slots from `first` to `last` inclusive, without wrapping.
    pub fn slots(&self, first: Position, last: Position) -> Range<usize> {
        let start = self.positions.partition_point(|&position| position < first);
        start..self.slot_after(last, start)
    }

    /// Returns the slots from `first` clockwise to `last`. The second range is what lies past 0.
    pub fn slots_around(&self, first: Position, last: Position) -> [Range<usize>; 2] {
        if first <= last {
            [self.slots(first, last), 0..0]
        } else {
            [self.slots(first, Position::MAX), self.slots(0, last)]
        }
    }

    /// Returns the first slot past `last`, searching on from `start`. It gallops, so near answers are cheap.
    #[inline]
    pub fn slot_after(&self, last: Position, start: usize) -> usize {
        slot_after(&self.positions, last, start)
    }

    /// Returns the first slot at or past `first`, searching back from `end`. It gallops too.
    #[inline]
    pub fn slot_from(&self, first: Position, mut end: usize) -> usize {
        let mut reach = 16;
        while reach <= end && self.positions[end - reach] >= first {
            end -= reach;
            reach *= 2;
        }
        let start = end.saturating_sub(reach);
        start + self.positions[start..end].partition_point(|&position| position < first)
    }

    /// Does the same as [`Sorted::slot_after`], for an answer that is far off. Each probe there misses the
    /// cache, so it first leaps most of the way that evenly spread positions would take.
    pub fn far_slot_after(&self, last: Position, start: usize) -> usize {
        let [first, .., highest] = self.positions[start..] else { return self.slot_after(last, start) };
        let fraction = last.saturating_sub(first) as f64 / (highest - first) as f64;
        let expected = fraction.min(1.0) * (self.len() - start - 1) as f64;
        let leap = start + (expected - 2.0 * expected.sqrt()) as usize;
        self.slot_after(last, if self.positions[leap] <= last { leap } else { start })
    }

    /// Gives one item another position, and the slot that goes with that.
    pub(super) fn reposition(&mut self, slot: usize, position: Position) {
        let mut to = self.positions.partition_point(|&other| other < position);
        let item = self.items[slot];
        let mut all = self.slots_mut(0..self.len());
        if to > slot {
            to -= 1;
            all.copy_within(slot + 1..to + 1, slot);
        } else {
            all.copy_within(to..slot, to + 1);
        }
        (self.positions[to], self.items[to]) = (position, item);
    }

    /// Returns the items that `keep` passes on, merged with `added`. This is how an edit avoids sorting
    /// again. At most `most_kept` are passed on.
    pub async fn merged(
        &self,
        keep: impl Fn(T) -> Option<T>,
        most_kept: usize,
        added: &Self,
        pace: &Pace,
    ) -> Self {
        // A chunk is copied whole before some of it is dropped.
        let mut merged = Self::with_capacity(self.len().min(most_kept + LIGHT_CHUNK) + added.len());
        let (mut old, mut new) = (0, 0);
        pace.chunks(self.len() + added.len(), LIGHT_CHUNK, &mut |chunk| {
            while old + new < chunk.end {
                let room = chunk.end - old - new;
                let end = added.positions.get(new).map_or(self.len(), |&next| self.slot_after(next, old));
                let run = old..end.min(old + room);
                old = run.end;
                merged.extend_with_kept(self, run.clone(), &keep);
                if run.len() < room {
                    merged.push(added.positions[new], added.items[new]);
                    new += 1;
                }
            }
        })
        .await;
        merged
    }

    #[inline(never)]
    fn extend_with_kept(&mut self, source: &Self, run: Range<usize>, keep: &impl Fn(T) -> Option<T>) {
        let (positions, items) = (&source.positions[run.clone()], &source.items[run]);
        let start = self.len();
        self.positions.extend_from_slice(positions);
        self.items.extend_from_slice(items);
        let (target, mut kept) = (self.slots_mut(start..self.len()), 0);
        for (&position, &item) in positions.iter().zip(items) {
            if let Some(item) = keep(item) {
                (target.positions[kept], target.items[kept]) = (position, item);
                kept += 1;
            }
        }
        self.truncate(start + kept);
    }
}

pub(super) fn slot_after(positions: &[Position], last: Position, mut start: usize) -> usize {
    let mut reach = 16;
    while start + reach <= positions.len() && positions[start + reach - 1] <= last {
        start += reach;
        reach *= 2;
    }
    // This halves by arithmetic, since a branch here would be guessed wrong half the time.
    while reach > 1 {
        reach /= 2;
        if start + reach <= positions.len() {
            start += reach * usize::from(positions[start + reach - 1] <= last);
        }
    }
    start
}
