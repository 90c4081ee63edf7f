//! Makes servers and keys of a list's entries.

use std::collections::HashSet;
use std::sync::Arc;

use super::entries::{self, Entry, MOST_ENTRIES};
use super::refusal::Mistake;
use crate::hash::LARGEST_RING;
use crate::placement::SchemeId;
use crate::scenario::{Fault, Key, Scenario, Server, Tag, excerpt};

/// What the numbers in a list mean.
#[derive(Clone, Copy)]
pub struct Rules {
    pub scheme: SchemeId,
    /// This is `None` under hash mod N, which has no positions.
    pub size: Option<u64>,
}

impl Rules {
    pub fn new(scheme: SchemeId, ring_size: Option<u64>) -> Self {
        Self { scheme, size: (scheme != SchemeId::Modulo).then(|| ring_size.unwrap_or(LARGEST_RING)) }
    }

    /// Returns the positions that a server is written with.
    pub fn positions(self, server: &Server) -> Vec<u64> {
        match self.scheme {
            SchemeId::Modulo => Vec::new(),
            SchemeId::Chord => server.pins.get(&0).copied().into_iter().collect(),
            _ => {
                let exists = |index: u32| server.has_point(index, server.vnodes.unwrap_or(1));
                server.pins.iter().filter(|(index, _)| exists(**index)).map(|(_, pin)| *pin).collect()
            }
        }
    }

    /// Returns the number that a key is written with.
    pub fn number(self, key: &Key) -> Option<u64> {
        key.pin.filter(|_| self.size.is_some()).or(key.hash)
    }

    /// Returns the id that a name like `N8` stands for under Chord.
    pub fn server_id(self, name: &str) -> Option<u64> {
        name.strip_prefix(['N', 'n']).filter(|_| self.scheme == SchemeId::Chord)?.parse().ok()
    }

    /// Returns the position that a name like `K54` stands for, under Chord or on a small ring.
    pub fn key_id(self, name: &str) -> Option<u64> {
        let is_small = self.size.is_some_and(|size| size < LARGEST_RING);
        name.strip_prefix('K').filter(|_| is_small || self.scheme == SchemeId::Chord)?.parse().ok()
    }

    fn entries(self, text: &str) -> Result<Vec<Entry>, Mistake> {
        entries::read(text, self.size.map_or(u64::MAX, |size| size - 1))
    }

    fn check(self, name: Option<&str>, position: u64) -> Result<u64, Mistake> {
        match self.size.filter(|&size| position >= size) {
            Some(size) => Err(Mistake::Outside { name: name.map(excerpt), position, size }),
            None => Ok(position),
        }
    }
}

/// Servers that `scene` has just as they are typed are taken from it.
pub fn servers(text: &str, rules: Rules, scene: &Scenario) -> Result<Vec<Arc<Server>>, Mistake> {
    let mut entries = rules.entries(text)?;
    // Under hash mod N, a number alone is N.
    if let (None, [Entry { name: None, number: Some(count), .. }]) = (rules.size, &entries[..]) {
        if *count > MOST_ENTRIES as u64 {
            return Err(Mistake::TooMany);
        }
        entries = vec![entries[0].clone(); *count as usize];
    }
    for entry in &mut entries {
        let id = entry.name.as_deref().filter(|_| !entry.is_quoted).and_then(|name| rules.server_id(name));
        let position = entry.number.or(id).filter(|_| rules.size.is_some());
        entry.number = position.map(|position| rules.check(entry.name.as_deref(), position)).transpose()?;
    }
    recognise(&mut entries, rules, scene);

    let letters = entries.iter().filter_map(|entry| letter_tag(entry.name.as_deref()?));
    let first_free = letters.map(|tag| tag.0 + 1).max().unwrap_or(0);
    let mut free_letters = (first_free..).map(|tag| Tag(tag).to_string());
    let mut listed: Vec<(String, Vec<u64>)> = Vec::new();
    for Entry { name, number, .. } in entries {
        let chord_name = number.filter(|_| rules.scheme == SchemeId::Chord).map(|id| format!("N{id}"));
        let name = name.or(chord_name).or_else(|| free_letters.next()).unwrap_or_default();
        match (listed.iter_mut().find(|(other, _)| *other == name), number) {
            _ if name.trim().is_empty() => return Err(Mistake::Other(Fault::EmptyName)),
            (None, _) => listed.push((name, number.into_iter().collect())),
            (Some(_), _) if rules.scheme == SchemeId::Chord => return Err(Mistake::SecondId(excerpt(&name))),
            (Some((_, positions)), Some(position)) if !positions.is_empty() => positions.push(position),
            (Some(_), _) => return Err(Mistake::Other(Fault::DuplicateServer(name))),
        }
    }
    Ok(listed.into_iter().map(|(name, positions)| server(&name, positions, rules, scene)).collect())
}

/// Where bare positions are the scene's own with some added or some left out, they keep their servers' names.
fn recognise(entries: &mut [Entry], rules: Rules, scene: &Scenario) {
    let typed: Vec<u64> = entries.iter().filter_map(|entry| entry.number).collect();
    let present: Vec<u64> = scene.servers.iter().flat_map(|server| rules.positions(server)).collect();
    let includes = |all: &[u64], some: &[u64]| some.iter().all(|position| all.contains(position));
    if entries.iter().any(|entry| entry.name.is_some())
        || !(includes(&typed, &present) || includes(&present, &typed))
    {
        return;
    }
    let mut seen = HashSet::new();
    for entry in entries {
        let Some(position) = entry.number.filter(|&position| seen.insert(position)) else { continue };
        let known = scene.servers.iter().find(|server| rules.positions(server).contains(&position));
        entry.name = known.map(|server| server.name.to_string());
    }
}

fn server(name: &str, positions: Vec<u64>, rules: Rules, scene: &Scenario) -> Arc<Server> {
    let known = scene.servers.iter().find(|server| *server.name == *name);
    if let Some(known) = known.filter(|known| rules.positions(known) == positions) {
        return known.clone();
    }
    Arc::new(Server {
        vnodes: (positions.len() > 1).then_some(positions.len() as u32),
        pins: (0..).zip(positions).collect(),
        down: known.is_some_and(|known| known.down),
        ..Server::new(name, letter_tag(name).unwrap_or(Tag::UNSET))
    })
}

/// A server called B wears the tag B.
pub fn letter_tag(name: &str) -> Option<Tag> {
    Tag::parse(name).filter(|_| name.len() <= 2)
}

/// Keys that `scene` has just as they are typed are taken from it.
pub fn keys(text: &str, rules: Rules, scene: &Scenario) -> Result<Vec<Key>, Mistake> {
    let (mut keys, mut names) = (Vec::new(), HashSet::new());
    for Entry { name, number, is_quoted } in rules.entries(text)? {
        let id = name.as_deref().filter(|_| !is_quoted).and_then(|name| rules.key_id(name));
        // A number alone is a position. After a name it is a hash, which may be of any size.
        let position = if name.is_none() { number } else { id.filter(|_| number.is_none()) };
        let pin = position.map(|position| rules.check(name.as_deref(), position)).transpose()?;
        let name = name.or(number.map(|number| number.to_string())).unwrap_or_default();
        if !names.insert(name.clone()) {
            return Err(Mistake::Other(Fault::DuplicateKey(name)));
        }
        let key = Key { hash: number.or(id), pin: pin.filter(|_| rules.size.is_some()), ..Key::new(&name) };
        let is_same = |known: &&Key| known.name == key.name && rules.number(known) == key.hash;
        let fits = |known: &&Key| known.pin.is_none_or(|pin| rules.check(None, pin).is_ok());
        keys.push(scene.keys.iter().find(is_same).filter(fits).cloned().unwrap_or(key));
    }
    Ok(keys)
}
