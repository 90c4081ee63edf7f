//! Cassandra's Murmur3Partitioner. Tokens are signed and stored, not hashed from names, and a node that is
//! down remains a replica. `replicas` is SimpleStrategy; `datacenterReplicas` is NetworkTopologyStrategy.
//!
//! Not modelled: keys other than text, composite keys, other partitioners, the allocator that picks even
//! tokens (these are drawn at random), ranges pending while a node joins, leaves or moves, transient
//! replicas, hints and consistency levels.

use std::sync::Arc;

use super::topology::{self, Topology};
use crate::hash::{CASSANDRA_TOKEN, Position, RingHash, token_position, xxh64};
use crate::pace::Work;
use crate::placement::Build;
use crate::placement::SchemeId;
use crate::placement::{Placement, PointRecipe, PointRing, Quirk, Scheme, Setting, Tie};
use crate::random::Random;
use crate::scenario::{PointIndex, Scenario, Server, ServerIndex};

pub static SCHEME: Scheme = Scheme {
    hashes: &[&CASSANDRA_TOKEN],
    settings: &[Setting::Vnodes, Setting::Replicas, Setting::Pins, Setting::Tokens],
    default_vnodes: 16,
    check: |scenario| Tokens.check(scenario),
    keep_state,
    quirks,
    example: Some(example),
    ..Scheme::plain(SchemeId::Cassandra, build)
};

fn build(build: Build<'_>) -> Work<'_, Arc<dyn Placement>> {
    Box::pin(async move {
        let ring = PointRing::build(&Tokens, &build).await;
        if build.scenario.datacenter_replicas.is_empty() {
            Arc::new(ring) as Arc<dyn Placement>
        } else {
            Arc::new(Topology::build(ring, build.pace).await)
        }
    })
}

struct Tokens;

impl PointRecipe for Tokens {
    fn counts(&self, scenario: &Scenario) -> Vec<u32> {
        scenario.servers.iter().map(|server| token_count(scenario, server)).collect()
    }

    fn positions<'a>(
        &self,
        scenario: &'a Scenario,
        _: RingHash,
        server: &'a Server,
    ) -> Box<dyn Iterator<Item = Position> + 'a> {
        Box::new(tokens(scenario, server).map(token_position))
    }

    /// Nothing is hashed, so this only names the token.
    fn label(&self, _: &Scenario, server: &Server, index: PointIndex) -> String {
        format!("{}#{index}", server.name)
    }

    fn precedence(&self, scenario: &Scenario) -> Vec<ServerIndex> {
        self.members(scenario)
    }

    fn members(&self, scenario: &Scenario) -> Vec<ServerIndex> {
        (0..scenario.servers.len() as ServerIndex).collect()
    }
}

fn token_count(scenario: &Scenario, server: &Server) -> u32 {
    let stored = Some(server.tokens.len() as u32).filter(|&count| count > 0);
    server.vnodes.or(stored).unwrap_or(SCHEME.vnodes(scenario))
}

/// Returns the stored tokens, then any number more. Each server draws from a stream of its own, so that none
/// depends on another.
fn tokens<'a>(scenario: &Scenario, server: &'a Server) -> impl Iterator<Item = i64> + use<'a> {
    let mut random = Random::new(xxh64(server.name.as_bytes(), scenario.seed.into()));
    (0..).map(move |index| {
        let drawn = random.bits() as i64;
        server.tokens.get(index).copied().unwrap_or(drawn)
    })
}

/// Stores the tokens that a new name or seed would draw afresh, and sets a newcomer up like the last node.
fn keep_state(scenario: &mut Scenario, before: &Scenario) {
    let counterparts = scenario.counterparts(before);
    for (server, earlier) in scenario.servers.iter_mut().zip(counterparts) {
        match (before.server(earlier), before.servers.last()) {
            (Some(earlier), _) if earlier.name != server.name || before.seed != scenario.seed => {
                let count = (token_count(before, earlier) as usize).max(earlier.tokens.len());
                Arc::make_mut(server).tokens = Arc::new(tokens(before, earlier).take(count).collect());
            }
            (None, Some(last)) if server.datacenter.is_none() && server.tokens.is_empty() => {
                let count = token_count(before, last);
                let is_unusual = before.vnodes.is_none() && count != SCHEME.default_vnodes;
                let server = Arc::make_mut(server);
                server.vnodes = server.vnodes.or(is_unusual.then_some(count));
                server.datacenter = last.datacenter.clone();
                server.rack = server.rack.take().or(last.rack.clone());
            }
            _ => {}
        }
    }
}

fn quirks(scenario: &Scenario, placement: &dyn Placement) -> Vec<Quirk> {
    let mut found = topology::quirks(placement);
    found.extend(Quirk::collisions(placement, Tie::Forbidden));
    let stored = scenario.servers.iter().filter(|server| !server.tokens.is_empty()).count();
    found
        .extend((stored > 0 && scenario.vnodes.is_some()).then_some(Quirk::StoredTokens { servers: stored }));
    let servers = servers_with_drawn_tokens(scenario);
    found.extend((servers > 0).then_some(Quirk::RandomTokens { servers }));
    found
}

/// Counts the servers that have more tokens than they store, and so draw some at random.
pub fn servers_with_drawn_tokens(scenario: &Scenario) -> usize {
    scenario
        .servers
        .iter()
        .filter(|server| token_count(scenario, server) as usize > server.tokens.len())
        .count()
}

/// Tells whether the scenario is under this scheme, and has tokens that were drawn from its seed.
pub fn draws_tokens(scenario: &Scenario) -> bool {
    SchemeId::parse(&scenario.scheme) == Some(SchemeId::Cassandra) && servers_with_drawn_tokens(scenario) > 0
}

/// The example has few enough tokens to follow a lookup past the racks and datacenters that it skips.
fn example() -> Scenario {
    let mut scenario =
        SCHEME.example_with(&["10.1.0.1", "10.1.0.2", "10.1.0.3", "10.1.0.4", "10.2.0.1", "10.2.0.2"]);
    for (nth, server) in scenario.servers.iter_mut().enumerate() {
        let server = Arc::make_mut(server);
        server.datacenter = Some(if nth < 4 { "east" } else { "west" }.into());
        server.rack = Some(if nth % 4 < 2 { "rack1" } else { "rack2" }.into());
    }
    Scenario {
        vnodes: Some(4),
        datacenter_replicas: vec![("east".into(), 2), ("west".into(), 1)],
        ..scenario
    }
}
