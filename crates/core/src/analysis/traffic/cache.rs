use std::collections::BTreeMap;

/// One server's memory. It holds a version for each key, and drops the least recently used key first.
pub struct Cache {
    size: usize,
    places: BTreeMap<u32, usize>,
    /// The entries form a circular list by age. Entry 0 holds no key, and stands between the oldest and the
    /// newest.
    entries: Vec<CacheEntry>,
    vacant: Vec<usize>,
}

#[derive(Clone, Copy, Default)]
struct CacheEntry {
    key: u32,
    version: u32,
    older: usize,
    newer: usize,
}

impl Cache {
    pub fn new(size: usize) -> Self {
        Self {
            size: size.max(1),
            places: BTreeMap::new(),
            entries: vec![CacheEntry::default()],
            vacant: Vec::new(),
        }
    }

    /// Returns the version that the cache had. On a miss it keeps `current`, as fetched from the database.
    pub fn read(&mut self, key: u32, current: u32) -> Option<u32> {
        if let Some(&place) = self.places.get(&key) {
            self.unlink(place);
            self.link_as_newest(place);
            return Some(self.entries[place].version);
        }
        if self.places.len() == self.size {
            self.forget(self.entries[self.entries[0].newer].key);
        }
        let place = self.vacant.pop().unwrap_or_else(|| {
            self.entries.push(CacheEntry::default());
            self.entries.len() - 1
        });
        (self.entries[place].key, self.entries[place].version) = (key, current);
        self.places.insert(key, place);
        self.link_as_newest(place);
        None
    }

    pub fn forget(&mut self, key: u32) {
        if let Some(place) = self.places.remove(&key) {
            self.unlink(place);
            self.vacant.push(place);
        }
    }

    fn unlink(&mut self, place: usize) {
        let CacheEntry { older, newer, .. } = self.entries[place];
        self.entries[older].newer = newer;
        self.entries[newer].older = older;
    }

    fn link_as_newest(&mut self, place: usize) {
        let older = std::mem::replace(&mut self.entries[0].older, place);
        self.entries[older].newer = place;
        (self.entries[place].older, self.entries[place].newer) = (older, 0);
    }
}
