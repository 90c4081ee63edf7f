//! Finds listed keys by name. For a million names a `HashSet` is larger, and slower to fill.

use std::ops::Range;

use xxhash_rust::xxh32::xxh32;

use super::Key;
use super::limits::Limit;

/// The low bits of an entry hold 1 more than the key's index. The others are those of its hash, so that a
/// search seldom has to fetch another key's name.
const INDEX_BITS: u32 = (Limit::ListedKeys.most() as u32 + 1).next_power_of_two() - 1;

/// The caller holds the list of keys.
pub struct NameIndex {
    /// This table uses open addressing and is at most half full. An empty entry is 0.
    entries: Vec<u32>,
}

/// Where a name is in the table, or would go.
#[derive(Clone, Copy)]
pub struct Slot {
    place: usize,
    hash: u32,
}

impl NameIndex {
    pub fn with_room(most: usize) -> Self {
        Self { entries: vec![0; (2 * most).next_power_of_two()] }
    }

    pub fn slot(&self, keys: &[Key], name: &str) -> Slot {
        self.slot_by_hash(keys, name, xxh32(name.as_bytes(), 0))
    }

    /// Inserts some of the keys. It stops at the first whose name is there already, and returns its index.
    pub fn insert_until_repeat(&mut self, keys: &[Key], indices: Range<usize>) -> Option<usize> {
        // With the hashing out of the loop, the processor can wait for several entries at once.
        let hashes: Vec<u32> =
            keys[indices.clone()].iter().map(|key| xxh32(key.name.as_bytes(), 0)).collect();
        for (index, hash) in indices.zip(hashes) {
            let slot = self.slot_by_hash(keys, &keys[index].name, hash);
            if self.index_at(slot).is_some() {
                return Some(index);
            }
            self.insert(slot, index);
        }
        None
    }

    #[inline]
    fn slot_by_hash(&self, keys: &[Key], name: &str, hash: u32) -> Slot {
        let mask = self.entries.len() - 1;
        let mut slot = Slot { place: hash as usize & mask, hash };
        while let Some(index) = self.index_at(slot) {
            if (self.entries[slot.place] ^ hash) & !INDEX_BITS == 0 && &*keys[index].name == name {
                break;
            }
            slot.place = (slot.place + 1) & mask;
        }
        slot
    }

    pub fn index_at(&self, slot: Slot) -> Option<usize> {
        ((self.entries[slot.place] & INDEX_BITS) as usize).checked_sub(1)
    }

    pub fn insert(&mut self, slot: Slot, index: usize) {
        self.entries[slot.place] = slot.hash & !INDEX_BITS | (index as u32 + 1);
    }
}
