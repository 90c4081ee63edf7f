//! The rows of the key table: each key, and who owned it before and after an edit.

use std::sync::Arc;

use super::same_key::same_key;
use super::{Cause, Change, Located, Model};
use crate::hash::Position;
use crate::placement::SchemeId;
use crate::scenario::{KeyId, Scenario, ServerIndex};

/// A model's keys in the scenario's order, or else only those that moved, in order of position. A row is worked
/// out when it is asked for.
#[derive(Clone)]
pub struct KeyRows {
    pub model: Arc<Model>,
    /// The edit that led to the model, if its keys have an earlier owner to compare with.
    pub change: Option<Arc<Change>>,
    pub is_moved_only: bool,
}

pub struct KeyRow {
    pub id: KeyId,
    pub key: Located,
    pub now: Holding,
    /// A key that the edit added has no earlier holding.
    pub before: Option<Holding>,
    pub has_moved: bool,
}

/// Where a key is in one model.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Holding {
    pub position: Position,
    /// Only hash mod N has a remainder.
    pub remainder: Option<u64>,
    pub owner: ServerIndex,
}

impl KeyRows {
    pub fn new(model: &Arc<Model>, change: Option<&Arc<Change>>, is_moved_only: bool) -> Self {
        // Another scene's owners would say nothing about this one's keys.
        let is_related = |change: &&Arc<Change>| change.cause != Cause::Replaced || change.moved_keys() > 0;
        let change = change.filter(is_related).cloned();
        Self { model: model.clone(), is_moved_only: is_moved_only && change.is_some(), change }
    }

    pub fn count(&self) -> usize {
        self.moved_slots().map_or(self.model.key_count(), <[u32]>::len)
    }

    /// Returns the rows from the given one on.
    pub fn starting_at(&self, first: usize) -> impl Iterator<Item = KeyRow> + '_ {
        let model = &self.model;
        (first..self.count()).map(|nth| match self.moved_slots() {
            Some(slots) => self.row(model.keys.sorted.items[slots[nth] as usize]),
            None => self.row(nth_key(&model.scenario, nth as u32)),
        })
    }

    /// Returns the number of a key's row, if it has one.
    pub fn place_of(&self, id: KeyId) -> Option<usize> {
        let (model, generated) = (&self.model, &self.model.scenario.generated);
        match self.moved_slots() {
            _ if !model.scenario.has_key(id) => None,
            Some(slots) => {
                slots.binary_search(&(model.keys.slot_of(id, model.key_position(id))? as u32)).ok()
            }
            None if id.is_listed() => Some(generated.present() + id.index() as usize),
            None => Some(id.index() as usize - generated.removed.range(..id.index()).count()),
        }
    }

    fn moved_slots(&self) -> Option<&[u32]> {
        self.change.as_ref().filter(|_| self.is_moved_only).map(|change| &change.movement.slots[..])
    }

    fn row(&self, id: KeyId) -> KeyRow {
        let key = self.model.locate_id(id);
        let now = holding(&self.model, &key);
        let Some(change) = &self.change else {
            return KeyRow { id, key, now, before: None, has_moved: false };
        };
        let before = same_key(&self.model, id, Some(key.position), &change.before)
            .map(|(earlier, _)| holding(&change.before, &change.before.locate_id(earlier)));
        let has_moved = before.is_some_and(|before| change.movement.counterpart(before.owner) != now.owner);
        KeyRow { id, key, now, before, has_moved }
    }
}

impl Model {
    /// Returns every digit of a key's hash, with the sign that its scheme gives it.
    pub fn hash_in_decimal(&self, key: &Located) -> String {
        if self.space().signed {
            self.space().value(self.keys.hasher.of(key.name.as_bytes())).to_string()
        } else {
            key.hash.to_string()
        }
    }
}

/// Returns the N of hash mod N, under that scheme and while any server is up.
pub fn divisor(model: &Model) -> Option<u64> {
    let live = || model.scenario.servers.iter().filter(|server| !server.down).count() as u64;
    (model.scheme.id == SchemeId::Modulo).then(live).filter(|&live| live > 0)
}

fn holding(model: &Model, key: &Located) -> Holding {
    let remainder = divisor(model).map(|divisor| key.hash.remainder(divisor));
    Holding { position: key.position, remainder, owner: key.owner() }
}

/// Returns what [`Scenario::key_ids`] has at this place, without walking there.
fn nth_key(scenario: &Scenario, nth: u32) -> KeyId {
    if let Some(listed) = nth.checked_sub(scenario.generated.present() as u32) {
        return KeyId::listed(listed);
    }
    let skip = |index: u32, &removed: &u32| index + u32::from(removed <= index);
    KeyId::generated(scenario.generated.removed.iter().fold(nth, skip))
}
