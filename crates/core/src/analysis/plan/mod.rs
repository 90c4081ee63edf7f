//! What any number of edits move in all, measured against a baseline.

mod baseline;
mod matrix;

use std::sync::Arc;

pub use baseline::{Baseline, Renaming};
pub use matrix::{Matrix, Party};

use super::same_key::same_key;
use super::{Cause, Change, Copying, Measure, Model, Movement};
use crate::pace::{HEAVY_CHUNK, Pace};

use crate::scenario::{NOBODY, Server, ServerIndex};

/// A chunk has this many keys where each needs all its owners, which can take a pass over the servers.
pub const OWNERS_CHUNK: usize = 32;

pub struct Plan {
    /// The change from the baseline straight to the current state.
    pub change: Change,
    /// The number of keys that both states have. Only these can move.
    pub kept_keys: usize,
    /// The copies of those keys that a server gets and did not have. It is `None` where each key has one
    /// copy.
    pub new_copies: Option<u64>,
}

/// One server in both states. It is [`NOBODY`] in one that lacks it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Member {
    pub before: ServerIndex,
    pub after: ServerIndex,
}

impl Plan {
    pub async fn new(baseline: &Baseline, after: Arc<Model>, pace: &Pace) -> Self {
        let before = baseline.model.clone();
        let has_replicas = before.most_copies().max(after.most_copies()) > 1;
        let split = if has_replicas { 0.2 } else { 0.7 };
        let counterparts = baseline.counterparts(&after.scenario);
        let movement = Movement::matching(&before, &after, counterparts, &pace.part(0.0, split)).await;

        let copying = Copying::between(&before, &after, &movement, &pace.part(split, 0.9)).await;

        let (sorted, mut kept_keys) = (&after.keys.sorted, after.key_count());
        if !Arc::ptr_eq(&before.keys, &after.keys) {
            let is_new = |slot: &usize| {
                same_key(&after, sorted.items[*slot], Some(sorted.positions[*slot]), &before).is_none()
            };
            pace.part(0.9, 1.0)
                .chunks(sorted.len(), HEAVY_CHUNK, &mut |chunk| kept_keys -= chunk.filter(is_new).count())
                .await;
        }
        Self {
            new_copies: has_replicas.then(|| copying.new_pairs()),
            change: Change { before, after, cause: Cause::Replaced, movement, copying, modulo_keys: None },
            kept_keys,
        }
    }

    pub fn added_keys(&self) -> usize {
        self.change.after.key_count() - self.kept_keys
    }

    pub fn removed_keys(&self) -> usize {
        self.change.before.key_count().saturating_sub(self.kept_keys)
    }

    /// Returns the fraction of the kept keys that move, or `None` if there are none.
    pub fn moved_fraction(&self) -> Option<f64> {
        (self.kept_keys > 0).then(|| self.change.moved_keys() as f64 / self.kept_keys as f64)
    }

    /// Returns the number of keys that are lost if the servers that went down fail together. It is `None` where
    /// none went down, or each key has one copy.
    pub fn lost_keys(&self) -> Option<usize> {
        let copying = &self.change.copying;
        (self.change.has_copies() && !copying.failed.is_empty()).then_some(copying.lost as usize)
    }

    /// Tells whether both states are made of arcs of the same positions, so that the moved ones are known.
    pub fn has_ranges(&self) -> bool {
        self.change.movement.share_is_exact && self.change.after.arcs().is_some()
    }

    /// Returns the current servers in their order, then those that left.
    pub fn members(&self) -> Vec<Member> {
        let current = 0..self.change.after.scenario.servers.len() as ServerIndex;
        let mut members: Vec<Member> =
            current.clone().map(|after| Member { before: NOBODY, after }).collect();
        for (before, &after) in (0..).zip(&self.change.movement.counterparts) {
            if current.contains(&after) {
                members[usize::from(after)].before = before;
            } else {
                members.push(Member { before, after: NOBODY });
            }
        }
        members
    }

    /// Returns the fraction that each member holds a copy of, before and after. Past `most` members, the most
    /// changed come first.
    pub fn loads(&self, measure: Measure, most: usize) -> Vec<(Member, [f64; 2])> {
        let [before, after] =
            [&self.change.before, &self.change.after].map(|model| model.load.held_fractions(measure));
        let of = |fractions: &[f64], server| fractions.get(usize::from(server)).copied().unwrap_or(0.0);
        let mut loads: Vec<_> = self
            .members()
            .into_iter()
            .map(|member| (member, [of(&before, member.before), of(&after, member.after)]))
            .collect();
        if loads.len() > most {
            let difference = |[before, after]: &[f64; 2]| (after - before).abs();
            loads.sort_unstable_by(|(one, one_loads), (other, other_loads)| {
                let by_place = (one.after, one.before).cmp(&(other.after, other.before));
                difference(other_loads).total_cmp(&difference(one_loads)).then(by_place)
            });
        }
        loads
    }

    /// Returns a member as it is in the baseline, and as it is now.
    pub fn servers(&self, member: Member) -> [Option<&Server>; 2] {
        [self.change.before.scenario.server(member.before), self.change.after.scenario.server(member.after)]
    }
}
