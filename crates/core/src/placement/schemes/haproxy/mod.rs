//! HAProxy's hashing, consistent and map-based. Neither reads a server's name or address.

mod backend;
mod map;
mod ring;

use std::net::IpAddr;

pub use backend::{Backups, HIGHEST_ID, HashType, MOST_WEIGHT, Version, numbers, serving, weights_divisor};

use crate::hash::{HAPROXY_MAP, HAPROXY_RING, reads_addresses};
use crate::placement::{Placement, Quirk, Scheme, SchemeId, Setting, SlotTable, Tie};
use crate::scenario::{Scenario, ServerIndex};

/// Quirks are found at each render, so only so many keys are read.
const MOST_KEYS_READ: usize = 100;

pub static SCHEME: Scheme = Scheme {
    hashes: &HAPROXY_RING,
    settings: &[Setting::Weights, Setting::Pins, Setting::Ids],
    modes: &[&HashType::MODE, &Version::MODE, &Backups::MODE],
    variant: |scenario| (HashType::of(scenario) == HashType::MapBased).then_some(&MAP_BASED),
    check: |scenario| backend::check(scenario).and_then(|()| ring::check(scenario)),
    serving,
    quirks,
    example: Some(example),
    ..Scheme::plain(SchemeId::Haproxy, ring::build)
};

static MAP_BASED: Scheme = Scheme {
    hashes: &HAPROXY_MAP,
    settings: &[Setting::Weights, Setting::Ids],
    modes: &[&HashType::MODE, &Backups::MODE],
    check: |scenario| backend::check(scenario).and_then(|()| SlotTable::check_runs(&SCHEME, scenario)),
    build: map::build,
    ..SCHEME
};

/// No server has an `id`, so removing one renumbers those after it.
fn example() -> Scenario {
    SCHEME.example_with(&["web1", "web2", "web3", "web4"])
}

fn quirks(scenario: &Scenario, placement: &dyn Placement) -> Vec<Quirk> {
    let serving = serving(scenario);
    let idle: Vec<ServerIndex> =
        scenario.live_servers().into_iter().filter(|server| serving.binary_search(server).is_err()).collect();
    let unnumbered = scenario.servers.iter().skip(1).any(|server| server.id.is_none());
    let is_address = |id| scenario.key_name(id).parse::<IpAddr>().is_ok();
    let lacks_addresses = SCHEME.hasher(scenario).is_ok_and(|hasher| reads_addresses(hasher.hash))
        && !scenario.key_ids().take(MOST_KEYS_READ).all(is_address);
    let quirks = [
        lacks_addresses.then_some(Quirk::KeysAreNotAddresses),
        (unnumbered && placement.ring().is_some()).then_some(Quirk::NumberedByPlace),
        idle.first().map(|&server| Quirk::IdleBackups { server, servers: idle.len() }),
        Quirk::collisions(placement, Tie::Undetermined),
    ];
    quirks.into_iter().flatten().collect()
}
