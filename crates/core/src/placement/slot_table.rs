//! A table of slots that servers share by weight. A key's owner is in slot hash mod the table's length.

use super::{Layout, LookupStep, Placement, Query, Scheme, Search};
use crate::hash::Position;
use crate::scenario::limits::Limit;
use crate::scenario::{Problem, Scenario, ServerIndex};

pub struct SlotTable {
    /// The server of each slot. One that is down may keep its slots.
    pub owners: Vec<ServerIndex>,
}

impl SlotTable {
    /// Gives each of these servers in turn as many slots as its weight.
    pub fn in_runs(scheme: &Scheme, scenario: &Scenario, servers: &[ServerIndex]) -> Self {
        let weight = |server: ServerIndex| scheme.weight(&scenario.servers[usize::from(server)]) as usize;
        let runs = servers.iter().flat_map(|&server| std::iter::repeat_n(server, weight(server)));
        Self { owners: runs.collect() }
    }

    /// Refuses weights that would make too many slots.
    pub fn check_runs(scheme: &Scheme, scenario: &Scenario) -> Result<(), Problem> {
        let total = scenario.servers.iter().map(|server| scheme.weight(server) as u64).sum();
        Limit::Points.check(total).map_err(|fault| fault.at("servers"))
    }

    /// Returns `None` when the table is empty.
    pub fn slot_of(&self, hash: Position) -> Option<usize> {
        hash.checked_rem(self.owners.len() as u64).map(|slot| slot as usize)
    }
}

impl Placement for SlotTable {
    fn layout(&self) -> Layout<'_> {
        Layout::Remainders(&self.owners)
    }

    fn steps(&self, key: &Query, _: Search) -> Vec<LookupStep> {
        let Some(slot) = self.slot_of(key.position) else { return vec![LookupStep::NoServer] };
        vec![
            LookupStep::Read { slot, slots: self.owners.len() },
            LookupStep::Own { server: self.owners[slot] },
        ]
    }

    fn slots(&self) -> Option<&[ServerIndex]> {
        Some(&self.owners)
    }

    fn bytes(&self) -> usize {
        self.owners.len() * 4
    }
}
