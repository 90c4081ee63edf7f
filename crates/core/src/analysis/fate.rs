//! What an edit does to one key's copies.

use super::{Model, same_key::same_key};
use crate::hash::Position;
use crate::placement::Query;
use crate::scenario::{KeyId, NOBODY, ServerIndex};

/// How a key comes through the failures of an edit.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Harm {
    /// None of its holders failed.
    #[default]
    None,
    /// A holder failed, and another survives.
    Short,
    /// Its last holders failed, and the others, which Cassandra keeps, were down already.
    Unreachable,
    /// Every holder failed in this edit.
    Lost,
}

impl Harm {
    pub fn has_no_survivor(self) -> bool {
        matches!(self, Self::Unreachable | Self::Lost)
    }
}

/// A server becomes a holder of a key.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct NewCopy {
    /// The earlier server that sends the data. It is [`NOBODY`] where none can, and the holder starts empty.
    pub from: ServerIndex,
    pub to: ServerIndex,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Fate {
    pub harm: Harm,
    pub new_copies: Vec<NewCopy>,
}

/// Works out fates between two models.
pub struct Judge<'a> {
    before: &'a Model,
    after: &'a Model,
    counterparts: &'a [ServerIndex],
}

impl<'a> Judge<'a> {
    pub(super) fn new(before: &'a Model, after: &'a Model, counterparts: &'a [ServerIndex]) -> Self {
        Self { before, after, counterparts }
    }

    /// Tells whether an earlier server failed in this edit. One that was removed did not: it left.
    pub fn has_failed(&self, earlier: ServerIndex) -> bool {
        self.was_up(earlier)
            && self.after.scenario.server(self.later(earlier)).is_some_and(|server| server.down)
    }

    /// Returns the fate of the keys that two lists of servers hold, before and after.
    pub fn of_holders(&self, had: &[ServerIndex], has: &[ServerIndex]) -> Fate {
        let can_send = |holder: &&ServerIndex| self.was_up(**holder) && !self.has_failed(**holder);
        let failed = had.iter().filter(|&&holder| self.has_failed(holder)).count();
        let survivor = had.iter().find(can_send).copied();
        let harm = match (failed, survivor) {
            (0, _) => Harm::None,
            (_, Some(_)) => Harm::Short,
            (_, None) if failed == had.len() => Harm::Lost,
            (_, None) => Harm::Unreachable,
        };
        // Sorted lists keep this quick where there are thousands of copies.
        let (mut kept, mut holding): (Vec<_>, _) =
            (had.iter().map(|&holder| self.later(holder)).collect(), has.to_vec());
        kept.sort_unstable();
        holding.sort_unstable();
        // A server that gives its copy up hands it over. Otherwise the first survivor makes another.
        let mut givers = had
            .iter()
            .filter(can_send)
            .filter(|&&holder| holding.binary_search(&self.later(holder)).is_err());
        let newcomers = has.iter().filter(|holder| kept.binary_search(holder).is_err());
        let new_copy = |&to| NewCopy { from: givers.next().copied().or(survivor).unwrap_or(NOBODY), to };
        Fate { harm, new_copies: newcomers.map(new_copy).collect() }
    }

    /// Returns the fate of a position, which must mean the same in both models.
    pub fn of_position(&self, position: Position) -> Fate {
        self.of_holders(&self.before.holders_at(position), &self.after.holders_at(position))
    }

    /// Returns the fate of the key in a slot of the later model, or `None` if the key is new.
    pub fn of_slot(&self, slot: usize) -> Option<Fate> {
        let (id, position) = (self.after.keys.sorted.items[slot], self.after.keys.sorted.positions[slot]);
        let (old_id, old_position) = same_key(self.after, id, Some(position), self.before)?;
        let holders = |model: &Model, id: KeyId, position| {
            model.placement.owners(&Query { position, id: Some(id), name: None })
        };
        Some(self.of_holders(&holders(self.before, old_id, old_position), &holders(self.after, id, position)))
    }

    pub(super) fn later(&self, earlier: ServerIndex) -> ServerIndex {
        self.counterparts.get(usize::from(earlier)).copied().unwrap_or(NOBODY)
    }

    fn was_up(&self, earlier: ServerIndex) -> bool {
        self.before.scenario.server(earlier).is_some_and(|server| !server.down)
    }
}
