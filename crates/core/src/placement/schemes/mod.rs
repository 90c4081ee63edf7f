//! The schemes, one to a file, and the ways to find one.

pub mod bounded_loads;
pub mod cassandra;
pub mod chord;
pub mod directory;
pub mod discord;
pub mod dynamo;
pub mod envoy_ring;
pub mod go_zero;
pub mod groupcache;
pub mod haproxy;
pub mod jump;
mod ketama;
pub mod libmemcached;
pub mod maglev;
pub mod modulo;
pub mod multi_probe;
pub mod nginx;
mod nginx_slots;
pub mod range;
pub mod redis_cluster;
mod redis_slots;
pub mod rendezvous;
pub mod ring;
pub mod topology;
pub mod twemproxy;

use std::sync::Arc;

use super::{Mode, Parameter, Scheme, SchemeId};
use crate::hash::Space;
use crate::scenario::{Command, Fault, Problem, Scenario, excerpt};

impl SchemeId {
    pub const fn scheme(self) -> &'static Scheme {
        match self {
            Self::Ring => &ring::SCHEME,
            Self::Modulo => &modulo::SCHEME,
            Self::Directory => &directory::SCHEME,
            Self::Jump => &jump::SCHEME,
            Self::Rendezvous => &rendezvous::SCHEME,
            Self::Maglev => &maglev::SCHEME,
            Self::MultiProbe => &multi_probe::SCHEME,
            Self::BoundedLoads => &bounded_loads::SCHEME,
            Self::Dynamo => &dynamo::SCHEME,
            Self::Chord => &chord::SCHEME,
            Self::Range => &range::SCHEME,
            Self::Libmemcached => &libmemcached::SCHEME,
            Self::Twemproxy => &twemproxy::SCHEME,
            Self::Nginx => &nginx::SCHEME,
            Self::Haproxy => &haproxy::SCHEME,
            Self::Groupcache => &groupcache::SCHEME,
            Self::GoZero => &go_zero::SCHEME,
            Self::Discord => &discord::SCHEME,
            Self::EnvoyRing => &envoy_ring::SCHEME,
            Self::Cassandra => &cassandra::SCHEME,
            Self::RedisCluster => &redis_cluster::SCHEME,
        }
    }
}

/// Every scheme, in the order of [`SchemeId::ALL`].
pub static ALL: &[&Scheme] = &{
    let mut all = [&ring::SCHEME; SchemeId::ALL.len()];
    // A constant cannot use `for`.
    let mut index = 0;
    while index < all.len() {
        all[index] = SchemeId::ALL[index].scheme();
        index += 1;
    }
    all
};

impl Scheme {
    pub fn of(scenario: &Scenario) -> Result<&'static Self, Problem> {
        let found = SchemeId::parse(&scenario.scheme).map(|id| id.scheme().in_modes_of(scenario));
        let known = || SchemeId::ALL.iter().map(|id| id.as_str()).collect();
        found.ok_or_else(|| Fault::Unknown { found: excerpt(&scenario.scheme), known: known() }.at("scheme"))
    }

    /// Readies a scenario that was read and is no edit of another: it gets tags, and its history begins. A server
    /// that `tagged` has keeps its tag.
    pub fn begin(mut scenario: Scenario, tagged: &Scenario) -> Result<Scenario, Problem> {
        let scheme = Self::of(&scenario)?;
        scenario.assign_tags(tagged);
        scenario.record(None, scheme.remembers);
        Ok(scenario)
    }

    /// Returns this scheme as the scenario's modes make it.
    pub fn in_modes_of(&self, scenario: &Scenario) -> &'static Self {
        let usual = self.id.scheme();
        (usual.variant)(scenario).unwrap_or(usual)
    }

    /// Returns the edit that puts a scenario under this scheme. Its hash stays only if this scheme has it.
    pub fn switch(&self, scenario: &Scenario) -> Command {
        Command::SetScheme(self.id.as_str(), self.in_modes_of(scenario).kept_hash(scenario))
    }

    /// Returns the edit that sets one of this scheme's modes. The hash stays only if that mode has it.
    pub fn switch_mode(&self, scenario: &Scenario, mode: &Mode, value: &'static str) -> Command {
        let mut after = scenario.clone();
        after.set_mode(mode.field, value);
        Command::SetMode(mode.field, value, self.in_modes_of(&after).kept_hash(scenario))
    }

    fn kept_hash(&self, scenario: &Scenario) -> Option<Arc<str>> {
        // Hashes are compared by function and not by name, since twemproxy's `crc32` is not the textbook's.
        let current = Self::of(scenario).and_then(|scheme| scheme.hasher(scenario));
        let is_offered = current.is_ok_and(|hasher| self.hashes.contains(&hasher.hash));
        scenario.hash.clone().filter(|_| is_offered)
    }

    /// Returns the space that a file's pins are read in, whatever its hash: only the sign matters.
    pub fn pin_space(scenario: &Scenario) -> Space {
        Space::of_bits(64).with_sign(Self::of(scenario).is_ok_and(|scheme| scheme.hashes[0].space.signed))
    }
}

/// Returns the parameters of every scheme. A scenario keeps them all, so that switching schemes loses none.
pub fn parameters() -> impl Iterator<Item = &'static Parameter> {
    ALL.iter().flat_map(|scheme| scheme.parameters).copied()
}

/// Returns the modes of every scheme, which a scenario keeps in the same way.
pub fn modes() -> impl Iterator<Item = &'static Mode> {
    ALL.iter().flat_map(|scheme| scheme.modes).copied()
}
