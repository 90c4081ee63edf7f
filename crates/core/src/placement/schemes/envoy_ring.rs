//! Envoy's RING_HASH. By default about 1,024 points are shared among all healthy hosts, so a change alters the
//! points of hosts that stay. A server's name is what Envoy hashes: `ip:port`, a host name or a `hash_key`.
//!
//! Not modelled: localities, priorities, `hash_balance_factor` and panic mode. A ring of over 2,000,000 points is
//! refused.

use std::sync::Arc;

use crate::hash::{MURMUR2_64, Position, RingHash, XXH64};
use crate::pace::Work;
use crate::placement::Build;
use crate::placement::SchemeId;
use crate::placement::{
    NumberedPoints, Parameter, Placement, PointRecipe, PointRing, Quirk, Scheme, Setting, Tie, mode,
};
use crate::scenario::{Fault, PointIndex, Problem, Scenario, Server, ServerIndex};

const LARGEST_RING: f64 = 8_388_608.0;

pub static MINIMUM_RING_SIZE: Parameter =
    Parameter { field: "minimumRingSize", default: 1_024.0, least: 1.0, most: LARGEST_RING, is_whole: true };
pub static MAXIMUM_RING_SIZE: Parameter = Parameter {
    field: "maximumRingSize",
    default: LARGEST_RING,
    least: 1.0,
    most: LARGEST_RING,
    is_whole: true,
};

mode! {
    /// `hash_function`, which applies to the points only.
    pub enum PointHash in "envoyPointHash" {
        Xx = "xx-hash",
        Murmur = "murmur-hash-2",
    }
}

pub static SCHEME: Scheme = Scheme {
    hashes: &[&XXH64],
    settings: &[Setting::Weights, Setting::Pins],
    parameters: &[&MINIMUM_RING_SIZE, &MAXIMUM_RING_SIZE],
    modes: &[&PointHash::MODE],
    check,
    quirks,
    example: Some(example),
    ..Scheme::plain(SchemeId::EnvoyRing, build)
};

fn build(build: Build<'_>) -> Work<'_, Arc<dyn Placement>> {
    let points: &dyn PointRecipe = match PointHash::of(build.scenario) {
        PointHash::Xx => &POINTS,
        PointHash::Murmur => &MurmurPoints,
    };
    Box::pin(async move { Arc::new(PointRing::build(points, &build).await) as Arc<dyn Placement> })
}

fn check(scenario: &Scenario) -> Result<(), Problem> {
    let (minimum, maximum) = (MINIMUM_RING_SIZE.value(scenario), MAXIMUM_RING_SIZE.value(scenario));
    if minimum > maximum {
        return Err(Fault::out_of_range(minimum, 1, maximum as u32).at(MINIMUM_RING_SIZE.field));
    }
    POINTS.check(scenario).map_err(|problem| problem.fault.at("servers"))
}

static POINTS: NumberedPoints =
    NumberedPoints { label: "{name}_{i}", counts, is_strict: false, last_wins: false };

/// The same labels under another hash than that of the keys.
struct MurmurPoints;

impl PointRecipe for MurmurPoints {
    fn counts(&self, scenario: &Scenario) -> Vec<u32> {
        counts(scenario)
    }

    fn positions<'a>(
        &self,
        scenario: &'a Scenario,
        hash: RingHash,
        server: &'a Server,
    ) -> Box<dyn Iterator<Item = Position> + 'a> {
        POINTS.positions(scenario, RingHash { hash: &MURMUR2_64, ..hash }, server)
    }

    fn label(&self, scenario: &Scenario, server: &Server, index: PointIndex) -> String {
        POINTS.label(scenario, server, index)
    }

    fn precedence(&self, scenario: &Scenario) -> Vec<ServerIndex> {
        POINTS.precedence(scenario)
    }
}

/// Each rounding is Envoy's. Simplifying the arithmetic would change some counts by one.
fn counts(scenario: &Scenario) -> Vec<u32> {
    let weights =
        || scenario.servers.iter().filter(|server| !server.down).map(|server| SCHEME.weight(server));
    let total: f64 = weights().sum();
    let least = weights().map(|weight| weight / total).fold(1.0, f64::min);
    let scale =
        ((least * MINIMUM_RING_SIZE.value(scenario)).ceil() / least).min(MAXIMUM_RING_SIZE.value(scenario));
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
