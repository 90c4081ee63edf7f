use std::sync::Arc;

use super::SchemeId;
use super::{KeyHasher, KeyIndex, Mode, Parameter, Placement, Quirk};
use crate::hash::{Hash, Position, RingHash, Space};
use crate::pace::{Pace, Work};
use crate::scenario::{
    Fault, Problem, Remembered, Scenario, Server, ServerIndex, Tag, check_ring_size, excerpt,
};

const EXAMPLE_KEYS: u32 = 300;

/// A way of placing keys. The interface offers only the settings that it declares.
pub struct Scheme {
    pub id: SchemeId,
    /// The hashes that keys may use. The first is the default.
    pub hashes: &'static [&'static Hash],
    pub settings: &'static [Setting],
    pub parameters: &'static [&'static Parameter],
    pub modes: &'static [&'static Mode],
    /// This returns the scheme that stands in for this one under the scenario's modes, where they call for other
    /// hashes, settings or another layout. A variant is written `Scheme { build, ..SCHEME }`.
    pub variant: fn(&Scenario) -> Option<&'static Scheme>,
    pub default_vnodes: u32,
    pub default_weight: f64,
    pub remembers: Remembered,
    /// This refuses what this scheme cannot place, before anything is allocated.
    pub check: fn(&Scenario) -> Result<(), Problem>,
    pub build: Builder,
    /// This returns the servers that should get keys, in list order. A backup is up and gets none.
    pub serving: fn(&Scenario) -> Vec<ServerIndex>,
    /// This amends an edit of the second scenario, to keep state that the edit would otherwise lose.
    pub keep_state: fn(&mut Scenario, &Scenario),
    /// This returns the two bytes that enclose the only part of a key to be hashed.
    pub hash_tag: fn(&Scenario) -> Option<[u8; 2]>,
    /// This returns those of the scheme's own quirks that have an effect. It is called at each render, so it
    /// reads no keys.
    pub quirks: fn(&Scenario, &dyn Placement) -> Vec<Quirk>,
    /// A scenario that shows what sets the scheme apart. Real systems have one, and only they.
    pub example: Option<fn() -> Scenario>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Setting {
    /// The user sets how many positions the ring has.
    RingSize,
    /// A key can be given a hash, in place of the computed one.
    GivenHashes,
    /// The user sets a point count, for all servers and for each.
    Vnodes,
    /// The user sets the label template, `serverPoint` and the presets.
    Label,
    Weights,
    Replicas,
    /// Points and keys can be placed by hand.
    Pins,
    /// The user chooses the characters that enclose a hash tag.
    HashTag,
    /// A server can have another name that is hashed for it.
    Aliases,
    /// Servers have stored tokens, datacenters and racks.
    Tokens,
    /// A server can have a numeric id, and can be a backup.
    Ids,
}

pub type Builder = for<'a> fn(Build<'a>) -> Work<'a, Arc<dyn Placement>>;

/// What a scheme builds a placement from.
pub struct Build<'a> {
    pub scheme: &'static Scheme,
    pub scenario: &'a Arc<Scenario>,
    pub hash: RingHash,
    pub keys: &'a Arc<KeyIndex>,
    /// The placement before this edit, to reuse what did not change.
    pub previous: Option<&'a dyn Placement>,
    pub pace: &'a Pace,
}

impl Scheme {
    /// Returns a scheme with the textbook hashes and no settings. Each scheme overrides the fields in which it differs.
    pub const fn plain(id: SchemeId, build: Builder) -> Self {
        Self {
            id,
            build,
            hashes: &crate::hash::TEXTBOOK,
            settings: &[],
            parameters: &[],
            modes: &[],
            variant: |_| None,
            default_vnodes: 1,
            default_weight: 1.0,
            remembers: Remembered::Nothing,
            check: |_| Ok(()),
            serving: Scenario::live_servers,
            keep_state: |_, _| (),
            hash_tag: |_| None,
            quirks: |_, _| Vec::new(),
            example: None,
        }
    }

    pub fn is_real_system(&self) -> bool {
        self.example.is_some()
    }

    /// Returns the start of an example: these servers under this scheme, and a few hundred keys.
    pub fn example_with(&self, names: &[&str]) -> Scenario {
        let servers = (0..).zip(names).map(|(tag, name)| Arc::new(Server::new(name, Tag(tag)))).collect();
        Scenario { scheme: self.id.into(), vnodes: None, servers, ..Scenario::uniform(0, 1, EXAMPLE_KEYS) }
    }

    pub fn has(&self, setting: Setting) -> bool {
        self.settings.contains(&setting)
    }

    /// Tells whether single points can be added to a server by hand.
    pub fn takes_added_points(&self) -> bool {
        self.has(Setting::Pins) && self.id != SchemeId::Chord
    }

    pub fn vnodes(&self, scenario: &Scenario) -> u32 {
        scenario.vnodes.unwrap_or(self.default_vnodes)
    }

    /// Returns each server's point count, where weights play no part.
    pub fn own_counts(&self, scenario: &Scenario) -> Vec<u32> {
        scenario.servers.iter().map(|server| server.vnodes.unwrap_or(self.vnodes(scenario))).collect()
    }

    /// Returns the weight that a server's fair share follows.
    pub fn weight(&self, server: &Server) -> f64 {
        server.weight.filter(|_| self.has(Setting::Weights)).unwrap_or(self.default_weight)
    }

    pub fn hasher(&self, scenario: &Scenario) -> Result<KeyHasher, Problem> {
        check_ring_size(scenario.ring_size)?;
        let name = scenario.hash.as_deref().unwrap_or(self.hashes[0].name);
        let known = || self.hashes.iter().map(|hash| hash.name).collect();
        let hash = self.hashes.iter().find(|hash| hash.name == name);
        let hash = hash.ok_or_else(|| Fault::Unknown { found: excerpt(name), known: known() }.at("hash"))?;
        let size = scenario.ring_size.filter(|_| self.has(Setting::RingSize));
        Ok(KeyHasher {
            hash,
            space: size.map_or(hash.space, Space::of_size),
            tag: (self.hash_tag)(scenario),
            honours_pins: self.has(Setting::Pins),
            honours_given_hashes: self.has(Setting::GivenHashes),
        })
    }

    /// Checks everything that this scheme requires of a scenario.
    pub fn accepts(&self, scenario: &Scenario) -> Result<(), Problem> {
        check_pins(scenario, self.hasher(scenario)?.space)?;
        self.parameters.iter().try_for_each(|parameter| parameter.check(scenario))?;
        (self.check)(scenario)
    }
}

/// Refuses fractional weights, for systems whose configuration has no way to write them.
pub fn check_whole_weights(scenario: &Scenario, most: u32) -> Result<(), Problem> {
    for (index, server) in scenario.servers.iter().enumerate() {
        if let Some(weight) = server.weight.filter(|&weight| weight.fract() != 0.0 || weight > most.into()) {
            return Err(Fault::out_of_range(weight, 1, most).at(format!("servers[{index}].weight")));
        }
    }
    Ok(())
}

fn check_pins(scenario: &Scenario, space: Space) -> Result<(), Problem> {
    let outside = |pin: &Position| *pin > space.last();
    let refuse = |pin: Position, place: String| Err(Fault::out_of_range(pin, 0, space.last()).at(place));
    for (index, server) in scenario.servers.iter().enumerate() {
        if let Some(pin) = server.pins.values().copied().find(outside) {
            return refuse(pin, format!("servers[{index}].pins"));
        }
    }
    for (index, key) in scenario.keys.iter().enumerate() {
        if let Some(pin) = key.pin.filter(outside) {
            return refuse(pin, format!("keys[{index}].pin"));
        }
    }
    scenario
        .generated
        .pins
        .values()
        .copied()
        .find(outside)
        .map_or(Ok(()), |pin| refuse(pin, "generatedKeys.pins".into()))
}
