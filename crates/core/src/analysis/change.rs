use std::sync::Arc;

use super::{Cause, CopyLoad, Copying, Judge, Load, Model, MovedKey, Movement, remainders};
use crate::pace::{HEAVY_CHUNK, Pace};
use crate::placement::Scheme;
use crate::placement::SchemeId;
use crate::scenario::{Command, KeyId, Past, Problem, Scenario, ServerIndex};

/// One edit: the models on both sides of it, and what moved between them.
pub struct Change {
    pub before: Arc<Model>,
    pub after: Arc<Model>,
    pub cause: Cause,
    pub movement: Movement,
    pub copying: Copying,
    /// The keys that hash mod N would have moved. [`Change::compare_with_modulo`] sets it.
    pub modulo_keys: Option<u32>,
}

impl Change {
    pub async fn by_command(before: &Arc<Model>, command: Command, pace: &Pace) -> Result<Self, Problem> {
        Self::to_scenario(before, Arc::new(Self::scenario_after(before, command)?), pace).await
    }

    /// Applies a command. Where an edit changes the space, pins keep their angles. A scheme that depends on
    /// its past has the edit added to it.
    pub fn scenario_after(before: &Model, command: Command) -> Result<Scenario, Problem> {
        let (is_load, is_open) = (command.replaces_all(), matches!(command, Command::Open(_)));
        let splits_afresh = matches!(
            command,
            Command::SplitEvenly | Command::ClearKeys | Command::Shuffle(_) | Command::SetKeyPattern(_)
        );
        let mut scenario = command.apply(&before.scenario)?;
        let scheme = Scheme::of(&scenario)?;
        let (old_space, new_space) = (before.space(), scheme.hasher(&scenario)?.space);
        if !is_load && old_space != new_space {
            scenario.move_pins(&|pin| Some(old_space.rescale(pin, new_space)));
        }
        // A mode that records other events starts a new history too, unless that would lose a real table of slots.
        let same_scheme = scheme.id == before.scheme.id
            && (scheme.remembers == before.scheme.remembers || before.scenario.past.states_slots());
        if !is_load && !same_scheme {
            scenario.past = Past::default();
        }
        let is_edit = same_scheme && !is_open && (!is_load || scenario.continues(&before.scenario));
        if is_edit && !is_load {
            (scheme.keep_state)(&mut scenario, &before.scenario);
        }
        if let Some(ranges) = before.ranges().filter(|_| is_edit && !splits_afresh)
            && (!is_load || leaves_ranges_alone(&scenario, &before.scenario))
        {
            ranges.keep_starts(&mut scenario);
        }
        scenario.record(is_edit.then_some(&before.scenario), scheme.remembers);
        Ok(scenario)
    }

    pub async fn to_scenario(
        before: &Arc<Model>,
        scenario: Arc<Scenario>,
        pace: &Pace,
    ) -> Result<Self, Problem> {
        let mut after = Model::place(scenario, Some(before), &pace.part(0.0, 0.8)).await?;
        let movement = Movement::between(before, &after, &pace.part(0.8, 0.88)).await;
        after.load = if Arc::ptr_eq(&before.keys, &after.keys) {
            Load::after(before, &movement, &after)
        } else {
            Load::measure(&after, &pace.part(0.88, 0.9)).await
        };
        let copying = Copying::between(before, &after, &movement, &pace.part(0.9, 0.95)).await;
        after.load.copies = CopyLoad::after(before, &copying, &after, &pace.part(0.95, 1.0)).await;
        pace.tick(1, 1).await;
        let cause = Cause::between_models(before, &after);
        Ok(Self {
            before: before.clone(),
            after: Arc::new(after),
            cause,
            movement,
            copying,
            modulo_keys: None,
        })
    }

    /// Compares two models that are both built already.
    pub async fn between(before: &Arc<Model>, after: Arc<Model>, pace: &Pace) -> Self {
        let movement = Movement::between(before, &after, &pace.part(0.0, 0.7)).await;
        let copying = Copying::between(before, &after, &movement, &pace.part(0.7, 1.0)).await;
        let cause = Cause::between_models(before, &after);
        Self { before: before.clone(), after, cause, movement, copying, modulo_keys: None }
    }

    /// Fills in `modulo_keys`. This is a separate step because it reads every key, which a drag should not do
    /// in each frame.
    pub async fn compare_with_modulo(&mut self, pace: &Pace) {
        if !self.cause.changes_membership() || self.after.scheme.id == SchemeId::Modulo {
            return;
        }
        let (old, new) = (
            self.movement.renumbered(&self.before.scenario.live_servers()),
            self.after.scenario.live_servers(),
        );
        let (scenario, keys) = (&self.after.scenario, &self.after.keys);
        let moves = |id: &&KeyId| {
            let hash = keys.hasher.value(scenario, **id);
            let owner = |table: &[ServerIndex]| {
                table.get(hash.remainder(table.len().max(1) as u64) as usize).copied()
            };
            owner(&old) != owner(&new)
        };
        // A position stands for its key's hash, unless the key is pinned or the ring holds only remainders.
        let mut moved = 0;
        let mut rehashed = &keys.sorted.items;
        if keys.hasher.on_ring().is_unreduced() && keys.hasher.hash.whole.is_none() {
            let pins: Vec<u64> = keys.pinned.iter().map(|&id| self.after.key_position(id)).collect();
            moved += remainders::keys_moved(&old, &new, &keys.sorted.positions, pace).await;
            moved -= remainders::keys_moved(&old, &new, &pins, pace).await;
            rehashed = &keys.pinned;
        }
        pace.chunks(rehashed.len(), HEAVY_CHUNK, &mut |chunk| {
            moved += rehashed[chunk].iter().filter(moves).count() as u32
        })
        .await;
        self.modulo_keys = Some(moved);
    }

    /// Tells whether only servers changed, under the same scheme and hash.
    pub fn is_among_servers(&self) -> bool {
        self.cause.changes_membership()
            || matches!(
                self.cause,
                Cause::Reweighted(_) | Cause::Renamed(_) | Cause::BoundaryMoved(_) | Cause::BoundariesMoved
            )
    }

    pub fn judge(&self) -> Judge<'_> {
        Judge::new(&self.before, &self.after, &self.movement.counterparts)
    }

    /// Tells whether a key has more than one copy, before or after.
    pub fn has_copies(&self) -> bool {
        self.before.copies_per_key().max(self.after.copies_per_key()) > 1
    }

    /// Tells whether a position means the same before and after.
    pub fn keeps_positions(&self) -> bool {
        self.before.keys.hasher == self.after.keys.hasher
    }

    pub fn moved_keys(&self) -> usize {
        self.movement.slots.len()
    }

    /// Counts the moved arcs as a user would: the two that meet at 0 are one.
    pub fn moved_arcs(&self) -> usize {
        let is_split = matches!(self.movement.arcs[..], [head, .., tail]
            if (head.first, tail.last) == (0, self.after.space().last()) && (head.from, head.to) == (tail.from, tail.to));
        self.movement.arcs.len() - usize::from(is_split)
    }

    /// Returns the fewest keys that any scheme would have had to move to arrive at the same counts.
    pub fn least_keys(&self) -> usize {
        let (mut gains, mut lost_owner) = (vec![0i64; self.after.scenario.servers.len()], 0);
        for flow in &self.movement.flows {
            match gains.get_mut(usize::from(flow.to)) {
                Some(gain) => *gain += i64::from(flow.keys),
                None => lost_owner += flow.keys as usize,
            }
            if let Some(gain) = gains.get_mut(usize::from(self.movement.counterpart(flow.from))) {
                *gain -= i64::from(flow.keys);
            }
        }
        gains.into_iter().map(|gain| gain.max(0) as usize).sum::<usize>() + lost_owner
    }

    /// Returns the nth moved key, in order of position.
    pub fn moved_key(&self, nth: usize) -> Option<MovedKey> {
        self.movement.moved_key(&self.before, &self.after, *self.movement.slots.get(nth)? as usize)
    }

    /// Returns every moved key if there are at most `most`, and otherwise that many, at even steps.
    pub fn sample(&self, most: usize) -> Vec<MovedKey> {
        let (total, taken) = (self.moved_keys() as u64, self.moved_keys().min(most) as u64);
        (0..taken).filter_map(|index| self.moved_key((index * total / taken) as usize)).collect()
    }
}

/// Tells whether a loaded document that says nothing of ranges only changes the servers, or adds listed keys.
fn leaves_ranges_alone(loaded: &Scenario, current: &Scenario) -> bool {
    let keeps_keys = loaded.generated == current.generated && loaded.keys.starts_with(&current.keys);
    let is_edited = loaded.servers != current.servers || loaded.keys.len() > current.keys.len();
    keeps_keys && is_edited && !loaded.has_range_starts() && !current.has_range_starts()
}
