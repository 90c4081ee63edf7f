//! Envoy's RING_HASH with its default sizes. About 1,024 points are shared among all healthy hosts, so a
//! change alters the points of hosts that stay. A server's name is the host's `ip:port`.
//!
//! Not modelled: other ring sizes, MurmurHash2, hashing by host name or `hash_key`, localities, priorities,
//! `hash_balance_factor` and panic mode. Weights so unequal that they need over 2,000,000 points are refused.

use std::sync::Arc;

use crate::hash::XXH64;
use crate::pace::Work;
use crate::placement::Build;
use crate::placement::SchemeId;
use crate::placement::{NumberedPoints, Placement, PointRecipe, PointRing, Quirk, Scheme, Setting, Tie};
use crate::scenario::{Scenario, Server};

const MINIMUM_RING_SIZE: f64 = 1_024.0;
const MAXIMUM_RING_SIZE: f64 = 8_388_608.0;

pub static SCHEME: Scheme = Scheme {
    hashes: &[&XXH64],
    settings: &[Setting::Weights, Setting::Pins],
    check: |scenario| POINTS.check(scenario).map_err(|problem| problem.fault.at("servers")),
    quirks,
    example: Some(example),
    ..Scheme::plain(SchemeId::EnvoyRing, build)
};

fn build(build: Build<'_>) -> Work<'_, Arc<dyn Placement>> {
    Box::pin(async move { Arc::new(PointRing::build(&POINTS, &build).await) as Arc<dyn Placement> })
}

static POINTS: NumberedPoints =
    NumberedPoints { label: "{name}_{i}", counts, is_strict: false, last_wins: false };

/// Each rounding is Envoy's. Simplifying the arithmetic would change some counts by one.
fn counts(scenario: &Scenario) -> Vec<u32> {
    let weights =
        || scenario.servers.iter().filter(|server| !server.down).map(|server| SCHEME.weight(server));
    let total: f64 = weights().sum();
    let least = weights().map(|weight| weight / total).fold(1.0, f64::min);
    let scale = ((least * MINIMUM_RING_SIZE).ceil() / least).min(MAXIMUM_RING_SIZE);
    let (mut made, mut target) = (0, 0.0f64);
    let count = |server: &Arc<Server>| {
        if !server.down {
            target += scale * (SCHEME.weight(server) / total);
        }
        let earlier = std::mem::replace(&mut made, target.ceil() as u32);
        made - earlier
    };
    scenario.servers.iter().map(count).collect()
}

fn quirks(scenario: &Scenario, placement: &dyn Placement) -> Vec<Quirk> {
    let (up, servers) = (scenario.live_servers().len(), scenario.servers.len());
    let panic = (2 * up < servers).then_some(Quirk::PanicMode { up, servers });
    [Quirk::collisions(placement, Tie::Undetermined), panic].into_iter().flatten().collect()
}

fn example() -> Scenario {
    let mut scenario =
        SCHEME.example_with(&["10.0.0.1:8080", "10.0.0.2:8080", "10.0.0.3:8080", "10.0.0.4:8080"]);
    Arc::make_mut(&mut scenario.servers[3]).weight = Some(2.0);
    scenario
}
