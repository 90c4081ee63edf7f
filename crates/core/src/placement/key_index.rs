//! Every key of a scenario, hashed once and kept in order of position.

use std::collections::BTreeSet;
use std::ops::Range;
use std::sync::Arc;

use super::Sorted;
use crate::hash::{Hash, HashValue, Position, RingHash, Space};
use crate::pace::{HEAVY_CHUNK, Pace};
use crate::scenario::{GeneratedKeys, Key, KeyId, Scenario};

/// The way in which a scheme turns a key into a position.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct KeyHasher {
    pub hash: &'static Hash,
    /// The hash's own space, unless the scenario sets the ring's size.
    pub space: Space,
    /// The two bytes that enclose a hash tag.
    pub tag: Option<[u8; 2]>,
    pub honours_pins: bool,
    pub honours_given_hashes: bool,
}

impl KeyHasher {
    #[inline]
    pub fn on_ring(&self) -> RingHash {
        RingHash { hash: self.hash, space: self.space }
    }

    /// Tells whether every text has the same position under both.
    pub fn hashes_as(&self, other: &Self) -> bool {
        self.on_ring() == other.on_ring() && self.tag == other.tag
    }

    /// Returns the position that a text hashes to.
    #[inline]
    pub fn of(&self, key: &[u8]) -> Position {
        self.on_ring().position(self.tagged_part(key).unwrap_or(key))
    }

    /// Returns a text's hash, before it is reduced to a position.
    pub fn value_of(&self, key: &str) -> HashValue {
        self.hash.value(self.tagged_part(key.as_bytes()).unwrap_or(key.as_bytes()))
    }

    /// Returns a key's hash, whether it is given or computed.
    pub fn value(&self, scenario: &Scenario, id: KeyId) -> HashValue {
        self.given_hash(scenario, id).map_or_else(|| self.value_of(&scenario.key_name(id)), HashValue::from)
    }

    pub fn given_hash(&self, scenario: &Scenario, id: KeyId) -> Option<u64> {
        scenario.listed_key(id)?.hash.filter(|_| self.honours_given_hashes)
    }

    /// Returns what lies between the first opening byte and the next closing one, unless that is nothing.
    pub fn tagged_part<'a>(&self, key: &'a [u8]) -> Option<&'a [u8]> {
        let [open, close] = self.tag?;
        let rest = &key[key.iter().position(|&byte| byte == open)? + 1..];
        Some(&rest[..rest.iter().position(|&byte| byte == close)?]).filter(|part| !part.is_empty())
    }

    pub fn pin(&self, scenario: &Scenario, id: KeyId) -> Option<Position> {
        scenario.key_pin(id).filter(|_| self.honours_pins)
    }

    /// Returns the position that a pin or a given hash sets, in place of the one that the name hashes to.
    pub fn given_position(&self, scenario: &Scenario, id: KeyId) -> Option<Position> {
        self.pin(scenario, id).or_else(|| Some(self.on_ring().reduce(self.given_hash(scenario, id)?.into())))
    }

    pub fn position(&self, scenario: &Scenario, id: KeyId) -> Position {
        self.given_position(scenario, id).unwrap_or_else(|| self.of(scenario.key_name(id).as_bytes()))
    }
}

pub struct KeyIndex {
    pub hasher: KeyHasher,
    pub sorted: Arc<Sorted<KeyId>>,
    /// The keys that are not where their names hash, because of a pin or a given hash.
    pub pinned: Vec<KeyId>,
    /// The pinned keys that are listed, in order of name. Their hashes would not find them.
    pinned_by_name: Vec<KeyId>,
    listed: Arc<Vec<Key>>,
    generated: Arc<GeneratedKeys>,
}

/// The keys whose id and position an edit left alone.
#[derive(Default)]
struct Unchanged {
    listed: u32,
    generated: u32,
    /// Generated keys that were pinned, unpinned, removed or brought back.
    except: BTreeSet<u32>,
}

impl KeyIndex {
    /// Hashes only the keys that `previous` does not already have in place.
    pub async fn build(
        scenario: &Scenario,
        hasher: KeyHasher,
        previous: Option<&Arc<Self>>,
        pace: &Pace,
    ) -> Arc<Self> {
        let current = previous.filter(|index| {
            Arc::ptr_eq(&index.listed, &scenario.keys) && index.generated == scenario.generated
        });
        if let Some(current) = current.filter(|current| current.hasher == hasher) {
            return current.clone();
        }
        let generated = scenario.generated.pins.keys().map(|&index| KeyId::generated(index));
        let listed = (0..)
            .zip(scenario.keys.iter())
            .filter(|(_, key)| key.pin.is_some() || key.hash.is_some())
            .map(|(index, _)| KeyId::listed(index));
        let pinned: Vec<KeyId> = generated
            .chain(listed)
            .filter(|&id| scenario.has_key(id) && hasher.given_position(scenario, id).is_some())
            .collect();
        // Many schemes differ only in whether they honour pins, which does not matter where there are none.
        let alike = current.filter(|index| index.hasher.hashes_as(&hasher) && index.pinned.is_empty());
        let sorted = match alike.filter(|_| pinned.is_empty()) {
            Some(alike) => alike.sorted.clone(),
            None => {
                let previous = previous.filter(|previous| previous.hasher == hasher);
                Arc::new(hash_and_sort(scenario, hasher, previous, pace).await)
            }
        };
        let mut pinned_by_name: Vec<KeyId> = pinned.iter().copied().filter(|id| id.is_listed()).collect();
        pinned_by_name.sort_unstable_by_key(|id| &scenario.keys[id.index() as usize].name);
        Arc::new(Self {
            hasher,
            sorted,
            pinned,
            pinned_by_name,
            listed: scenario.keys.clone(),
            generated: scenario.generated.clone(),
        })
    }

    /// Returns the key of this name and its position. A key outside the scenario has no id.
    pub fn find(&self, scenario: &Scenario, name: &str) -> (Option<KeyId>, Position) {
        let id = self.find_listed(name).or_else(|| self.find_generated(name));
        let pin = id.and_then(|id| self.hasher.given_position(scenario, id));
        (id, pin.unwrap_or_else(|| self.hasher.of(name.as_bytes())))
    }

    pub fn find_listed(&self, name: &str) -> Option<KeyId> {
        if self.listed.is_empty() {
            return None;
        }
        let name_of = |id: &KeyId| &*self.listed[id.index() as usize].name;
        if let Ok(nth) = self.pinned_by_name.binary_search_by_key(&name, name_of) {
            return Some(self.pinned_by_name[nth]);
        }
        let hashed = self.hasher.of(name.as_bytes());
        let at_hash = &self.sorted.items[self.sorted.slots(hashed, hashed)];
        at_hash.iter().copied().find(|id| id.is_listed() && name_of(id) == name)
    }

    pub fn find_generated(&self, name: &str) -> Option<KeyId> {
        self.generated.index_of(&self.generated.template(), name).map(KeyId::generated)
    }

    pub fn slot_of(&self, id: KeyId, position: Position) -> Option<usize> {
        self.sorted.slots(position, position).find(|&slot| self.sorted.items[slot] == id)
    }

    /// Returns the slots of some keys in ascending order, each once.
    pub fn slots_of(&self, keys: impl Iterator<Item = (KeyId, Position)>) -> Vec<usize> {
        let mut slots: Vec<usize> = keys.filter_map(|(id, position)| self.slot_of(id, position)).collect();
        slots.sort_unstable();
        slots.dedup();
        slots
    }

    pub fn count_around(&self, first: Position, last: Position) -> usize {
        self.sorted.slots_around(first, last).iter().map(Range::len).sum()
    }

    fn unchanged_in(&self, scenario: &Scenario) -> Unchanged {
        let (old, new) = (&self.generated, &scenario.generated);
        let repinned =
            old.pins.keys().chain(new.pins.keys()).filter(|index| old.pins.get(index) != new.pins.get(index));
        Unchanged {
            listed: self.listed.iter().zip(scenario.keys.iter()).take_while(|(old, new)| old == new).count()
                as u32,
            generated: if old.has_same_names(new) { old.count.min(new.count) } else { 0 },
            except: repinned.chain(old.removed.symmetric_difference(&new.removed)).copied().collect(),
        }
    }
}

impl Unchanged {
    fn most(&self) -> usize {
        (self.listed + self.generated) as usize
    }

    #[inline]
    fn contains(&self, id: KeyId) -> bool {
        if id.is_listed() {
            id.index() < self.listed
        } else {
            id.index() < self.generated && (self.except.is_empty() || !self.except.contains(&id.index()))
        }
    }
}

async fn hash_and_sort(
    scenario: &Scenario,
    hasher: KeyHasher,
    previous: Option<&Arc<KeyIndex>>,
    pace: &Pace,
) -> Sorted<KeyId> {
    let unchanged = previous.map(|previous| previous.unchanged_in(scenario));
    // Merging costs a pass over everything, which a few reused keys do not repay.
    let unchanged =
        unchanged.filter(|unchanged| unchanged.most() >= scenario.key_count() / 8).unwrap_or_default();
    let mut sorted = hash_changed(scenario, hasher, &unchanged, &pace.part(0.0, 0.45)).await;
    sorted.sort(&pace.part(0.45, 0.95)).await;
    let Some(previous) = previous.filter(|_| unchanged.most() > 0) else { return sorted };
    let keep = |id| unchanged.contains(id).then_some(id);
    previous.sorted.merged(keep, unchanged.most(), &sorted, &pace.part(0.95, 1.0)).await
}

async fn hash_changed(
    scenario: &Scenario,
    hasher: KeyHasher,
    unchanged: &Unchanged,
    pace: &Pace,
) -> Sorted<KeyId> {
    let generated = &scenario.generated;
    let new_generated = (generated.count - unchanged.generated) as usize;
    let new_listed = &scenario.keys[unchanged.listed as usize..];
    let mut hashed = Sorted::with_capacity(new_generated + new_listed.len() + unchanged.except.len());
    let push_by_id = |hashed: &mut Sorted<KeyId>, id: KeyId| {
        if scenario.has_key(id) {
            hashed.push(hasher.position(scenario, id), id);
        }
    };
    for &index in unchanged.except.range(..unchanged.generated) {
        push_by_id(&mut hashed, KeyId::generated(index));
    }

    let split = new_generated as f64 / (new_generated + new_listed.len()).max(1) as f64;
    let mut counter =
        generated.template().count_from(u64::from(generated.start) + u64::from(unchanged.generated));
    pace.part(0.0, split)
        .chunks(new_generated, HEAVY_CHUNK, &mut |chunk| {
            let indices = unchanged.generated + chunk.start as u32..unchanged.generated + chunk.end as u32;
            let edited = generated.pins.range(indices.clone()).next().is_some()
                || generated.removed.range(indices.clone()).next().is_some();
            if edited {
                for index in indices {
                    counter.hash_next(|_| ());
                    push_by_id(&mut hashed, KeyId::generated(index));
                }
            } else {
                let start = hashed.len();
                hashed.resize(start + chunk.len());
                let slots = hashed.slots_mut(start..hashed.len());
                if hasher.tag.is_some() || !hasher.on_ring().is_unreduced() {
                    slots.positions.fill_with(|| counter.hash_next(|key| hasher.of(key)));
                } else {
                    counter.hash_into(hasher.hash, slots.positions);
                }
                for (id, index) in slots.items.iter_mut().zip(indices) {
                    *id = KeyId::generated(index);
                }
            }
        })
        .await;
    pace.part(split, 1.0)
        .chunks(new_listed.len(), HEAVY_CHUNK, &mut |chunk| {
            for index in chunk {
                let id = KeyId::listed(unchanged.listed + index as u32);
                hashed.push(
                    hasher
                        .given_position(scenario, id)
                        .unwrap_or_else(|| hasher.of(new_listed[index].name.as_bytes())),
                    id,
                );
            }
        })
        .await;
    hashed
}
