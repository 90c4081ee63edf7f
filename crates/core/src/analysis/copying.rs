//! The copies that an edit makes, and the keys that its failures leave short or lose.

use std::ops::Range;
use std::sync::Arc;

use super::fate::{Fate, Harm, Judge};
use super::flows::{Flow, Flows};
use super::same_key::same_key;
use super::{Model, Movement};
use crate::hash::Position;
use crate::pace::{HEAVY_CHUNK, Pace, Work};
use crate::placement::Replication;
use crate::scenario::{NOBODY, ServerIndex};

/// A chunk has this many copies where each takes a lookup.
const LOOKUPS_CHUNK: usize = 256;

/// Only keys that both models have are counted.
#[derive(Debug, Default)]
pub struct Copying {
    /// The earlier servers that failed in this edit.
    pub failed: Vec<ServerIndex>,
    /// The keys that each earlier server sends to each later one, with the most first. What nobody can send
    /// comes from [`NOBODY`].
    pub flows: Vec<Flow>,
    /// The number of keys of each kind of [`Harm`].
    pub short: u32,
    pub unreachable: u32,
    pub lost: u32,
    /// The keys that get a new holder, as slots of the later key index. The ranges are in no order.
    pub slots: Vec<Range<u32>>,
    pub(super) counterparts: Vec<ServerIndex>,
    /// What each later server holds more than before, where the edit was followed arc by arc.
    pub(super) gains: Option<Vec<Gain>>,
}

#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Gain {
    pub keys: i64,
    pub positions: i128,
}

impl Copying {
    pub fn between<'a>(
        before: &'a Model,
        after: &'a Model,
        movement: &'a Movement,
        pace: &'a Pace,
    ) -> Work<'a, Self> {
        Box::pin(async move {
            let judge = Judge::new(before, after, &movement.counterparts);
            let failed = before
                .scenario
                .all_servers()
                .into_iter()
                .filter(|&server| judge.has_failed(server))
                .collect();
            let copying = Self { failed, counterparts: movement.counterparts.clone(), ..Self::default() };
            let mut tally = Tally { before, after, judge, copying, flows: Flows::default() };

            let has_same_keys = Arc::ptr_eq(&before.keys, &after.keys);
            let has_one_copy = before.copies_per_key().max(after.copies_per_key()) <= 1;
            let sides = before.placement.replication().zip(after.placement.replication());
            let has_few_pins = before.keys.pinned.len() + after.keys.pinned.len() <= HEAVY_CHUNK;
            match sides.filter(|_| before.keys.hasher == after.keys.hasher) {
                _ if has_one_copy && (has_same_keys || tally.copying.failed.is_empty()) => {
                    tally.follow(movement)
                }
                Some((old, new)) if has_same_keys => tally.compare_arcs(old, new, pace).await,
                Some(_) if has_few_pins && before.scenario.differs_only_in_keys(&after.scenario) => {
                    tally.compare_pinned_keys()
                }
                _ => tally.compare_keys(pace).await,
            }
            let mut flows = tally.flows.list;
            flows.retain(|flow| flow.keys > 0);
            flows.sort_unstable_by_key(|flow| (std::cmp::Reverse(flow.keys), flow.from, flow.to));
            Self { flows, ..tally.copying }
        })
    }

    /// Counts the pairs of key and server that are new, whether or not there is data to fill them with.
    pub fn new_pairs(&self) -> u64 {
        self.flows.iter().map(|flow| u64::from(flow.keys)).sum()
    }

    /// Counts the copies that are sent from one server to another.
    pub fn sent(&self) -> u64 {
        self.flows.iter().filter(|flow| flow.from != NOBODY).map(|flow| u64::from(flow.keys)).sum()
    }

    /// Returns the slots of every key that gets a new holder if there are at most `most`, and otherwise of that
    /// many, at even steps.
    pub fn sample(&self, most: usize) -> Vec<usize> {
        let total: usize = self.slots.iter().map(ExactSizeIterator::len).sum();
        let slots = self.slots.iter().cloned().flatten().step_by(total.div_ceil(most).max(1));
        let mut sample: Vec<usize> = slots.map(|slot| slot as usize).collect();
        sample.sort_unstable();
        sample
    }
}

struct Tally<'a> {
    before: &'a Model,
    after: &'a Model,
    judge: Judge<'a>,
    copying: Copying,
    flows: Flows,
}

impl Tally<'_> {
    /// With one copy, the new pairs are the keys that moved, and a server that fails loses all that it owned.
    fn follow(&mut self, movement: &Movement) {
        for flow in movement.flows.iter().filter(|flow| flow.to != NOBODY) {
            let fate = self.judge.of_holders(&[flow.from], &[flow.to]);
            self.flows.entry(fate.new_copies[0].from, flow.to).keys += flow.keys;
        }
        self.copying.lost =
            self.copying.failed.iter().map(|&server| self.before.load.keys[usize::from(server)]).sum();
    }

    /// Walks both rings together, and leaps over the stretches where they agree.
    async fn compare_arcs(&mut self, old: Replication<'_>, new: Replication<'_>, pace: &Pace) {
        let (sorted, mut gains) =
            (&self.after.keys.sorted, vec![Gain::default(); self.after.scenario.servers.len()]);
        let (stops, size) = (
            old.stop_count() + new.stop_count() + 1,
            HEAVY_CHUNK / old.rule.copies().max(new.rule.copies()).max(1),
        );
        // A failed server that keeps its points harms its keys though no holder changes.
        let keeps_failed = self.copying.failed.iter().any(|&server| {
            self.after.ring().is_some_and(|ring| ring.lead(self.judge.later(server)).is_some())
        });
        let (mut old, mut new, mut next, mut end) =
            (old.walk(), new.walk(), Some(self.after.space().last()), sorted.len());
        pace.chunks(stops, size, &mut |chunk| {
            for _ in chunk {
                let Some(last) = next else { return };
                let mut first: Position = old.back_to(last).max(new.back_to(last));
                let (had, has) = (old.holders(), new.holders());
                if !keeps_failed && had.iter().map(|&holder| self.judge.later(holder)).eq(has.iter().copied())
                {
                    first = old.agrees_down_to(&new, &self.copying.counterparts).unwrap_or(first);
                } else {
                    end = last.checked_add(1).map_or(end, |past| sorted.slot_from(past, end));
                    let slots = sorted.slot_from(first, end) as u32..end as u32;
                    let signed = had
                        .iter()
                        .map(|&holder| (self.judge.later(holder), -1))
                        .chain(has.iter().map(|&holder| (holder, 1)));
                    for (holder, sign) in signed {
                        if let Some(gain) = gains.get_mut(usize::from(holder)) {
                            gain.keys += sign * slots.len() as i64;
                            gain.positions += i128::from(sign) * (i128::from(last - first) + 1);
                        }
                    }
                    if !slots.is_empty() {
                        self.count(&self.judge.of_holders(had, has), slots);
                    }
                }
                next = first.checked_sub(1);
            }
        })
        .await;
        self.copying.gains = Some(gains);
    }

    /// When only keys changed, only one that is or was pinned can have other holders.
    fn compare_pinned_keys(&mut self) {
        let (before, after) = (self.before, self.after);
        let were_pinned = before.keys.pinned.iter().filter_map(|&id| same_key(before, id, None, after));
        let pinned = were_pinned.chain(after.keys.pinned.iter().map(|&id| (id, after.key_position(id))));
        for slot in after.keys.slots_of(pinned) {
            self.count_slot(slot);
        }
    }

    async fn compare_keys(&mut self, pace: &Pace) {
        let (before, after) = (self.before, self.after);
        let size = LOOKUPS_CHUNK / before.copies_per_key().max(after.copies_per_key()).max(1);
        // Loading a large scenario over a small one should not cost a lookup for every new key.
        if before.key_count() <= HEAVY_CHUNK.min(after.key_count() / 2) {
            let shared = before.scenario.key_ids().filter_map(|id| same_key(before, id, None, after));
            let slots = after.keys.slots_of(shared);
            return pace
                .chunks(slots.len(), size, &mut |chunk| chunk.for_each(|nth| self.count_slot(slots[nth])))
                .await;
        }
        pace.chunks(after.key_count(), size, &mut |chunk| chunk.for_each(|slot| self.count_slot(slot))).await
    }

    fn count_slot(&mut self, slot: usize) {
        if let Some(fate) = self.judge.of_slot(slot) {
            self.count(&fate, slot as u32..slot as u32 + 1);
        }
    }

    /// Counts some keys that share one fate.
    fn count(&mut self, fate: &Fate, slots: Range<u32>) {
        let (copying, keys) = (&mut self.copying, slots.len() as u32);
        match fate.harm {
            Harm::None => {}
            Harm::Short => copying.short += keys,
            Harm::Unreachable => copying.unreachable += keys,
            Harm::Lost => copying.lost += keys,
        }
        for copy in &fate.new_copies {
            self.flows.entry(copy.from, copy.to).keys += keys;
        }
        match copying.slots.last_mut() {
            _ if fate.new_copies.is_empty() => {}
            Some(earlier) if earlier.end == slots.start => earlier.end = slots.end,
            _ => copying.slots.push(slots),
        }
    }
}
