//! The rules of `ring` and `modulo` in docs/scenario.md, written the slow and obvious way.
//!
//! It reads a scenario's fields and calls the hash functions, which have their own vectors.
//! It shares nothing else with the model. Servers are known by name, and `None` is nobody.

use std::collections::{BTreeMap, BTreeSet};

use ringside_core::hash::{Hash, TEXTBOOK};
use ringside_core::scenario::{NAME_POINT, Scenario};

pub type Owner = Option<String>;

pub struct Naive {
    pub hash: &'static Hash,
    pub size: u64,
    pub is_ring: bool,
    /// Each point's position, server and index, in no order.
    pub points: Vec<(u64, String, u32)>,
    pub keys: Vec<NaiveKey>,
    pub live: Vec<String>,
    replicas: usize,
}

#[derive(Clone, Debug)]
pub struct NaiveKey {
    pub name: String,
    pub listed: bool,
    pub position: u64,
}

/// Fills a label in one pass, so that what is filled in is never read again.
fn fill(template: &str, name: Option<&str>, number: u64) -> String {
    let (mut filled, mut rest) = (String::new(), template);
    while let Some(character) = rest.chars().next() {
        if let Some(after) = rest.strip_prefix("{i}") {
            filled += &number.to_string();
            rest = after;
        } else if let Some((after, name)) = rest.strip_prefix("{name}").zip(name) {
            filled += name;
            rest = after;
        } else {
            filled.push(character);
            rest = &rest[character.len_utf8()..];
        }
    }
    filled
}

impl Naive {
    pub fn of(scenario: &Scenario) -> Self {
        let hash_name = scenario.hash.as_deref().unwrap_or("xxh32");
        let hash = *TEXTBOOK.iter().find(|hash| hash.name == hash_name).unwrap();
        let is_ring = &*scenario.scheme == "ring";
        let place = |text: &str, pin: Option<u64>| pin.filter(|_| is_ring).unwrap_or(hash.of(text));
        let live = || scenario.servers.iter().filter(|server| !server.down);

        let mut points = Vec::new();
        for server in live().filter(|_| is_ring) {
            let weighted = f64::from(scenario.vnodes.unwrap_or(1)) * server.weight.unwrap_or(1.0);
            let count = server.vnodes.unwrap_or((weighted.round() as u32).max(1));
            let mut labels: BTreeMap<u32, String> = (0..count)
                .chain(server.added_points.iter().copied().filter(|&index| index != NAME_POINT))
                .map(|index| (index, fill(&scenario.label, Some(&server.name), index.into())))
                .collect();
            if scenario.server_point {
                labels.insert(NAME_POINT, server.name.to_string());
            }
            for (index, label) in
                labels.into_iter().filter(|(index, _)| !server.removed_points.contains(index))
            {
                points.push((
                    place(&label, server.pins.get(&index).copied()),
                    server.name.to_string(),
                    index,
                ));
            }
        }

        let generated = &scenario.generated;
        let mut keys = Vec::new();
        for index in (0..generated.count).filter(|index| !generated.removed.contains(index)) {
            let name = fill(&generated.pattern, None, u64::from(generated.start) + u64::from(index));
            let position = place(&name, generated.pins.get(&index).copied());
            keys.push(NaiveKey { name, listed: false, position });
        }
        for key in scenario.keys.iter() {
            keys.push(NaiveKey {
                name: key.name.to_string(),
                listed: true,
                position: place(&key.name, key.pin),
            });
        }

        let size = if hash_name == "fnv32-mixed" { 1 << 31 } else { 1 << 32 };
        let live = live().map(|server| server.name.to_string()).collect();
        Self { hash, size, is_ring, points, keys, live, replicas: scenario.replicas as usize }
    }

    /// Returns every point, nearest clockwise first. Of equal points the lowest name comes first.
    pub fn clockwise(&self, position: u64) -> Vec<&(u64, String, u32)> {
        let mut points: Vec<_> = self.points.iter().collect();
        points.sort_by_key(|(at, name, index)| (self.distance(position, *at), name, *index));
        points
    }

    fn distance(&self, from: u64, to: u64) -> u64 {
        (to + self.size - from) % self.size
    }

    pub fn owner(&self, position: u64) -> Owner {
        if !self.is_ring {
            return self.owner_by_modulo(position);
        }
        let nearest = self.points.iter().map(|(at, name, _)| (self.distance(position, *at), name)).min();
        nearest.map(|(_, name)| name.clone())
    }

    pub fn owner_by_modulo(&self, position: u64) -> Owner {
        position.checked_rem(self.live.len() as u64).map(|index| self.live[index as usize].clone())
    }

    pub fn owners(&self, position: u64) -> Vec<String> {
        if !self.is_ring {
            return self.owner(position).into_iter().collect();
        }
        let mut seen = BTreeSet::new();
        let names = self.clockwise(position).into_iter().map(|(_, name, _)| name);
        names.filter(|&name| seen.insert(name)).take(self.replicas).cloned().collect()
    }

    pub fn key_counts(&self) -> BTreeMap<Owner, u64> {
        tally(self.keys.iter().map(|key| (self.owner(key.position), 1)))
    }

    pub fn positions_owned(&self) -> BTreeMap<Owner, u64> {
        tally(self.classes(self).into_iter().map(|(position, count)| (self.owner(position), count)))
    }

    /// Returns the space, split into sets that have one owner in each of two models of one scheme: the lowest
    /// position of each, and its size. On a ring they are arcs, in order.
    pub fn classes(&self, other: &Self) -> Vec<(u64, u64)> {
        if !self.is_ring {
            let period = (self.live.len().max(1) * other.live.len().max(1)) as u64;
            return (0..period).map(|first| (first, (self.size - first).div_ceil(period))).collect();
        }
        let after_points = self.points.iter().chain(&other.points).map(|(position, ..)| position + 1);
        let cuts: Vec<u64> =
            after_points.chain([0, self.size]).collect::<BTreeSet<_>>().into_iter().collect();
        cuts.windows(2).map(|pair| (pair[0], pair[1] - pair[0])).collect()
    }

    /// Returns the keys that both have, as (earlier, later). Where a name is both listed and generated on
    /// either side, each copy pairs only with its own kind.
    pub fn keys_shared_with<'a>(&'a self, later: &'a Self) -> Vec<(&'a NaiveKey, &'a NaiveKey)> {
        let by_name = |naive: &'a Self| {
            let mut copies = BTreeMap::<&str, Vec<&NaiveKey>>::new();
            naive.keys.iter().for_each(|key| copies.entry(&key.name).or_default().push(key));
            copies
        };
        let (earlier, mut pairs) = (by_name(self), Vec::new());
        for (name, new) in by_name(later) {
            let Some(old) = earlier.get(name) else { continue };
            let single = old.len() == 1 && new.len() == 1;
            let all = old.iter().flat_map(|&old| new.iter().map(move |&new| (old, new)));
            pairs.extend(all.filter(|(old, new)| single || old.listed == new.listed));
        }
        pairs
    }
}

/// Sums by label, and leaves out the zeros.
pub fn tally<T: Ord>(amounts: impl IntoIterator<Item = (T, u64)>) -> BTreeMap<T, u64> {
    let mut sums = BTreeMap::new();
    for (label, amount) in amounts.into_iter().filter(|(_, amount)| *amount > 0) {
        *sums.entry(label).or_default() += amount;
    }
    sums
}
