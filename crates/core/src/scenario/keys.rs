use std::collections::{BTreeMap, BTreeSet, HashSet};
use std::sync::Arc;

use super::{Scenario, Template};
use crate::hash::Position;

#[derive(Clone, Debug, PartialEq)]
pub struct Key {
    pub name: Arc<str>,
    /// The number of requests for the key. `None` counts as one.
    pub weight: Option<f64>,
    pub pin: Option<Position>,
    /// The hash that an exercise gives, in place of the computed one.
    pub hash: Option<u64>,
}

impl Key {
    pub fn new(name: &str) -> Self {
        Self { name: name.into(), weight: None, pin: None, hash: None }
    }
}

/// Keys that exist as a pattern and a count. Their names are never stored.
#[derive(Clone, Debug, PartialEq)]
pub struct GeneratedKeys {
    pub pattern: Arc<str>,
    pub count: u32,
    /// The `{i}` of key 0. Shuffling changes it.
    pub start: u32,
    pub pins: BTreeMap<u32, Position>,
    pub removed: BTreeSet<u32>,
}

impl Default for GeneratedKeys {
    fn default() -> Self {
        Self {
            pattern: "user:{i}".into(),
            count: 0,
            start: 0,
            pins: BTreeMap::new(),
            removed: BTreeSet::new(),
        }
    }
}

impl GeneratedKeys {
    pub fn template(&self) -> Template {
        Template::new(&self.pattern, None)
    }

    pub fn contains(&self, index: u32) -> bool {
        index < self.count && !self.removed.contains(&index)
    }

    pub fn present(&self) -> usize {
        self.count as usize - self.removed.range(..self.count).count()
    }

    /// Tells whether an index means the same name in both.
    pub fn has_same_names(&self, other: &Self) -> bool {
        self.pattern == other.pattern && self.start == other.start
    }

    pub fn index_of(&self, template: &Template, name: &str) -> Option<u32> {
        let index = u32::try_from(template.number_in(name)?.checked_sub(self.start.into())?).ok()?;
        self.contains(index).then_some(index)
    }
}

/// A generated key's index, or a listed key's place in the list. It takes four bytes, since there can be
/// millions.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct KeyId(u32);

impl KeyId {
    const LISTED: u32 = 1 << 31;

    pub fn generated(index: u32) -> Self {
        Self(index)
    }

    pub fn listed(index: u32) -> Self {
        Self(index | Self::LISTED)
    }

    pub fn is_listed(self) -> bool {
        self.0 & Self::LISTED != 0
    }

    pub fn index(self) -> u32 {
        self.0 & !Self::LISTED
    }
}

impl Scenario {
    pub fn key_count(&self) -> usize {
        self.generated.present() + self.keys.len()
    }

    /// Returns the generated keys first, then listed ones.
    pub fn key_ids(&self) -> impl Iterator<Item = KeyId> + '_ {
        let generated = (0..self.generated.count).filter(|&index| self.generated.contains(index));
        generated.map(KeyId::generated).chain((0..self.keys.len() as u32).map(KeyId::listed))
    }

    pub fn has_key(&self, id: KeyId) -> bool {
        if id.is_listed() { self.listed_key(id).is_some() } else { self.generated.contains(id.index()) }
    }

    pub fn listed_key(&self, id: KeyId) -> Option<&Key> {
        self.keys.get(id.index() as usize).filter(|_| id.is_listed())
    }

    pub fn key_name(&self, id: KeyId) -> String {
        match self.listed_key(id) {
            Some(key) => key.name.to_string(),
            None => self.generated.template().fill(u64::from(self.generated.start) + u64::from(id.index())),
        }
    }

    pub fn key_pin(&self, id: KeyId) -> Option<Position> {
        if id.is_listed() { self.listed_key(id)?.pin } else { self.generated.pins.get(&id.index()).copied() }
    }

    pub fn has_key_pins(&self) -> bool {
        !self.generated.pins.is_empty() || self.keys.iter().any(|key| key.pin.is_some())
    }

    /// Returns a name for a key that could be added next.
    pub fn next_key_name(&self) -> String {
        let template = self.generated.template();
        let taken: HashSet<&str> =
            self.keys.iter().map(|key| &*key.name).filter(|name| name.starts_with("key:")).collect();
        let is_free = |name: &String| {
            !taken.contains(name.as_str()) && self.generated.index_of(&template, name).is_none()
        };
        // Generated keys may hold millions of these names in a row, so their end is tried too.
        let past_generated = u64::from(self.generated.start) + u64::from(self.generated.count);
        let numbers = (1..=taken.len() as u64 + 1).chain(past_generated..);
        numbers.map(|number| format!("key:{number}")).find(is_free).unwrap_or_default()
    }
}
