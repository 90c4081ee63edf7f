//! The exact arcs and keys whose first owner differs between two models.

use std::sync::Arc;

use super::flows::{Flow, Flows, MovedArc};
use super::same_key::same_key;
use super::{Model, remainders, shared_arcs};
use crate::hash::Position;
use crate::pace::{HEAVY_CHUNK, LIGHT_CHUNK, Pace, Work};
use crate::placement::scan::first_pair;
use crate::placement::{Arcs, Layout, Query};
use crate::scenario::{KeyId, NOBODY, ServerIndex};

/// This stands for a server that the later scenario no longer has. It equals no owner there, not even nobody.
const DEPARTED: ServerIndex = NOBODY - 1;

/// So many arcs are compared at a time. Their ends are compared before their owners, so where only owners change, a
/// longer look would be repeated at each changed arc.
const LOOK_AHEAD: usize = 1 << 7;

/// What moved between two models. Throughout, `from` indexes the earlier scenario's servers and `to` the
/// later one's. Either may be [`NOBODY`].
#[derive(Debug, Default)]
pub struct Movement {
    /// The moved keys, as ascending slots of the later key index. Added and removed keys did not move.
    pub slots: Vec<u32>,
    /// The fraction of the space that changed owner.
    pub share: f64,
    /// This is false where no position keeps its meaning, as when the hash changes. The share is then that of
    /// the keys.
    pub share_is_exact: bool,
    /// The moved arcs, in order of position. The list is empty unless both models are made of arcs.
    pub arcs: Vec<MovedArc>,
    /// The totals for each pair of servers, with the largest first.
    pub flows: Vec<Flow>,
    /// Each earlier server's index in the later scenario.
    pub counterparts: Vec<ServerIndex>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct MovedKey {
    pub id: KeyId,
    pub old_position: Position,
    pub position: Position,
    pub from: ServerIndex,
    pub to: ServerIndex,
}

impl Movement {
    pub async fn between(before: &Model, after: &Model, pace: &Pace) -> Self {
        Self::matching(before, after, before.scenario.counterparts(&after.scenario), pace).await
    }

    /// Works out the movement. `counterparts` says which later server each earlier one is.
    pub fn matching<'a>(
        before: &'a Model,
        after: &'a Model,
        counterparts: Vec<ServerIndex>,
        pace: &'a Pace,
    ) -> Work<'a, Self> {
        Box::pin(async move {
            let counterparts = counterparts
                .into_iter()
                .map(|index| if index == NOBODY { DEPARTED } else { index })
                .collect();
            let mut movement = Self { counterparts, ..Self::default() };
            let mut flows = Flows::default();
            let space = after.space();

            let same_hash = before.keys.hasher.hashes_as(&after.keys.hasher);
            let any_shared = before.placement.shared_ring().or(after.placement.shared_ring()).is_some();
            let moved_positions = match (before.placement.layout(), after.placement.layout()) {
                (Layout::Arcs(old), Layout::Arcs(new)) if same_hash && any_shared => {
                    let sides = [(before, old), (after, new)];
                    Some(movement.compare_shared_arcs(sides, &mut flows, &pace.part(0.0, 0.3)).await)
                }
                (Layout::Arcs(old), Layout::Arcs(new)) if same_hash => {
                    Some(movement.compare_arcs(old, new, &mut flows, &pace.part(0.0, 0.3)).await)
                }
                (Layout::Remainders(old), Layout::Remainders(new))
                    if same_hash && before.scheme.id == after.scheme.id =>
                {
                    remainders::positions_moved(&movement.renumbered(old), new, space)
                }
                _ => None,
            };

            let pace = pace.part(0.3, 1.0);
            let by_arcs = moved_positions.is_some() && after.arcs().is_some() && !any_shared;
            // Following the pins alone cannot pause.
            let few_pins = before.keys.pinned.len() + after.keys.pinned.len() <= HEAVY_CHUNK;
            if by_arcs && Arc::ptr_eq(&before.keys, &after.keys) {
                movement.collect_keys_in_arcs(after, &mut flows, &pace).await;
            } else if by_arcs
                && few_pins
                && movement.arcs.is_empty()
                && before.keys.hasher == after.keys.hasher
            {
                movement.collect_pinned_keys(before, after, &mut flows);
            } else {
                movement.collect_any_keys(before, after, &mut flows, &pace).await;
            }

            movement.share_is_exact = moved_positions.is_some();
            let of_keys = movement.slots.len() as f64 / after.key_count().max(1) as f64;
            movement.share = moved_positions.map_or(of_keys, |positions| space.share(positions));
            movement.flows = flows.list;
            movement.flows.sort_unstable_by_key(|flow| {
                (std::cmp::Reverse((flow.keys, flow.positions)), flow.from, flow.to)
            });
            movement
        })
    }

    /// Returns the index in the later scenario of an earlier owner.
    #[inline]
    pub fn counterpart(&self, earlier: ServerIndex) -> ServerIndex {
        self.counterparts.get(usize::from(earlier)).copied().unwrap_or(NOBODY)
    }

    pub fn renumbered(&self, earlier: &[ServerIndex]) -> Vec<ServerIndex> {
        earlier.iter().map(|&server| self.counterpart(server)).collect()
    }

    /// Returns the key in a slot of `after`, if `before` has it too and gives it to another server.
    pub fn moved_key(&self, before: &Model, after: &Model, slot: usize) -> Option<MovedKey> {
        let (id, position) = (after.keys.sorted.items[slot], after.keys.sorted.positions[slot]);
        let (from, old_position) = if Arc::ptr_eq(&before.keys, &after.keys) {
            (before.owner_of_slot(slot), position)
        } else {
            let (old_id, old_position) = same_key(after, id, Some(position), before)?;
            (
                before.placement.first_owner(&Query { position: old_position, id: Some(old_id), name: None }),
                old_position,
            )
        };
        let to = after.owner_of_slot(slot);
        (self.counterpart(from) != to).then_some(MovedKey { id, old_position, position, from, to })
    }

    /// Walks both lists of arcs together, and returns how many positions differ.
    async fn compare_arcs(&mut self, old: &Arcs, new: &Arcs, flows: &mut Flows, pace: &Pace) -> u128 {
        let (mut cursors, mut moved) = ((0, 0, 0), 0);
        let is_renumbered = (0..).zip(&self.counterparts).any(|(old, &new)| old != new);
        pace.chunks(old.count() + new.count(), LIGHT_CHUNK, &mut |chunk| {
            let (mut old_index, mut new_index, mut first) = cursors;
            while old_index + new_index < chunk.end {
                if old.lasts[old_index] == new.lasts[new_index] {
                    let most = LOOK_AHEAD.min((chunk.end - old_index - new_index) / 2);
                    let agreed = count_agreeing_arcs(
                        (old, old_index),
                        (new, new_index),
                        is_renumbered.then_some(&self.counterparts),
                        most,
                    );
                    if agreed > 0 {
                        (old_index, new_index) = (old_index + agreed, new_index + agreed);
                        first = old.lasts[old_index - 1].wrapping_add(1);
                        continue;
                    }
                }
                let (old_last, new_last) = (old.lasts[old_index], new.lasts[new_index]);
                let (from, to, last) = (old.owners[old_index], new.owners[new_index], old_last.min(new_last));
                if self.counterpart(from) != to {
                    let length = u128::from(last - first) + 1;
                    moved += length;
                    flows.entry(from, to).positions += length;
                    match self.arcs.last_mut() {
                        Some(arc) if arc.last + 1 == first && (arc.from, arc.to) == (from, to) => {
                            arc.last = last
                        }
                        _ => self.arcs.push(MovedArc { first, last, from, to }),
                    }
                }
                first = last.wrapping_add(1);
                old_index += usize::from(old_last == last);
                new_index += usize::from(new_last == last);
            }
            cursors = (old_index, new_index, first);
        })
        .await;
        moved
    }

    /// A stretch is listed once, even if only some of its keys move, or they go several ways.
    async fn compare_shared_arcs(
        &mut self,
        sides: [(&Model, &Arcs); 2],
        flows: &mut Flows,
        pace: &Pace,
    ) -> u128 {
        let mut moved = 0;
        shared_arcs::compare(sides, pace, &mut |arc, length| {
            if self.counterpart(arc.from) != arc.to {
                moved += length;
                flows.entry(arc.from, arc.to).positions += length;
                if self.arcs.last().is_none_or(|previous| previous.last < arc.first) {
                    self.arcs.push(arc);
                }
            }
        })
        .await;
        moved
    }

    /// When no key changed, those in the moved arcs moved.
    async fn collect_keys_in_arcs(&mut self, after: &Model, flows: &mut Flows, pace: &Pace) {
        let sorted = &after.keys.sorted;
        let mut end = 0;
        pace.chunks(self.arcs.len(), HEAVY_CHUNK, &mut |chunk| {
            for arc in &self.arcs[chunk] {
                let start =
                    arc.first.checked_sub(1).map_or(0, |previous| sorted.far_slot_after(previous, end));
                end = sorted.slot_after(arc.last, start);
                flows.entry(arc.from, arc.to).keys += (end - start) as u32;
                self.slots.extend(start as u32..end as u32);
            }
        })
        .await;
    }

    /// When no arc changed, only a key that is or was pinned can have moved.
    fn collect_pinned_keys(&mut self, before: &Model, after: &Model, flows: &mut Flows) {
        let were_pinned = before.keys.pinned.iter().filter_map(|&id| same_key(before, id, None, after));
        let are_pinned = after.keys.pinned.iter().map(|&id| (id, after.key_position(id)));
        self.collect_keys(before, after, were_pinned.chain(are_pinned), flows);
    }

    async fn collect_any_keys(&mut self, before: &Model, after: &Model, flows: &mut Flows, pace: &Pace) {
        // Loading a large scenario over a small one should not cost a lookup for every new key.
        if before.key_count() <= HEAVY_CHUNK.min(after.key_count() / 2) {
            let shared = before.scenario.key_ids().filter_map(|id| same_key(before, id, None, after));
            return self.collect_keys(before, after, shared, flows);
        }
        pace.chunks(after.key_count(), HEAVY_CHUNK, &mut |chunk| {
            for slot in chunk {
                self.collect_slot(before, after, slot, flows);
            }
        })
        .await
    }

    /// Visits some keys of `after` in order of position, each once.
    fn collect_keys(
        &mut self,
        before: &Model,
        after: &Model,
        keys: impl Iterator<Item = (KeyId, Position)>,
        flows: &mut Flows,
    ) {
        for slot in after.keys.slots_of(keys) {
            self.collect_slot(before, after, slot, flows);
        }
    }

    fn collect_slot(&mut self, before: &Model, after: &Model, slot: usize, flows: &mut Flows) {
        if let Some(key) = self.moved_key(before, after, slot) {
            flows.entry(key.from, key.to).keys += 1;
            self.slots.push(slot as u32);
        }
    }
}

/// Counts how many arcs in a row, up to `most`, end at the same place with the same owner. Most edits leave
/// nearly all arcs so. Without `counterparts`, each server has kept its index.
#[inline(never)]
fn count_agreeing_arcs(
    (old, old_start): (&Arcs, usize),
    (new, new_start): (&Arcs, usize),
    counterparts: Option<&[ServerIndex]>,
    most: usize,
) -> usize {
    let most = most.min(old.count() - old_start).min(new.count() - new_start);
    let same_ends =
        first_pair(&old.lasts[old_start..][..most], &new.lasts[new_start..], |old, new| old != new);
    let (old_owners, new_owners) =
        (&old.owners[old_start..][..same_ends.unwrap_or(most)], &new.owners[new_start..]);
    let same_owners = match counterparts {
        None => first_pair(old_owners, new_owners, |from, to| from != to),
        Some(later) => {
            old_owners.iter().zip(new_owners).position(|(&from, to)| later.get(usize::from(from)) != Some(to))
        }
    };
    same_owners.unwrap_or(old_owners.len())
}
