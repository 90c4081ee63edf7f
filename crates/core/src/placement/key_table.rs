use super::KeyIndex;
use crate::pace::{LIGHT_CHUNK, Pace};
use crate::scenario::{KeyId, Scenario, ServerIndex};

/// An owner for each key in the scenario's order: generated keys, with a row even if removed, then listed ones.
pub struct KeyTable {
    pub owners: Vec<ServerIndex>,
    /// The same owners by slot of the key index.
    pub by_slot: Vec<ServerIndex>,
    generated: usize,
}

pub fn row_count(scenario: &Scenario) -> usize {
    scenario.generated.count as usize + scenario.keys.len()
}

#[inline]
pub fn row_of(id: KeyId, generated: usize) -> usize {
    id.index() as usize + if id.is_listed() { generated } else { 0 }
}

impl KeyTable {
    pub async fn new(owners: Vec<ServerIndex>, scenario: &Scenario, keys: &KeyIndex, pace: &Pace) -> Self {
        let (ids, generated) = (&keys.sorted.items, scenario.generated.count as usize);
        let mut by_slot = Vec::with_capacity(ids.len());
        pace.chunks(ids.len(), LIGHT_CHUNK, &mut |chunk| {
            by_slot.extend(ids[chunk].iter().map(|&id| owners[row_of(id, generated)]))
        })
        .await;
        Self { owners, by_slot, generated }
    }

    pub fn row(&self, id: Option<KeyId>) -> Option<usize> {
        id.map(|id| row_of(id, self.generated)).filter(|&row| row < self.owners.len())
    }
}
