//! libmemcached's three distributions.

use std::sync::Arc;

use super::ketama::{Ketama, without_default_port};
use crate::hash::{LIBMEMCACHED, LIBMEMCACHED_WEIGHTED, Position, RingHash};
use crate::pace::Work;
use crate::placement::{
    Build, Placement, PointRecipe, PointRing, Quirk, Scheme, SchemeId, Setting, SlotTable, Tie,
    check_whole_weights, mode,
};
use crate::scenario::{PointIndex, Scenario, Server, ServerIndex};

const UNWEIGHTED_POINTS: u32 = 100;

mode! {
    /// The way in which the client spreads keys. The library's own default is `Modula`.
    pub enum Distribution in "libmemcachedDistribution" {
        WeightedKetama = "weighted-ketama",
        Ketama = "ketama",
        Modula = "modula",
    }
}

pub static SCHEME: Scheme = Scheme {
    hashes: &LIBMEMCACHED_WEIGHTED,
    settings: &[Setting::Weights, Setting::Pins],
    modes: &[&Distribution::MODE],
    variant: |scenario| match Distribution::of(scenario) {
        Distribution::WeightedKetama => None,
        Distribution::Ketama => Some(&UNWEIGHTED),
        Distribution::Modula => Some(&MODULA),
    },
    check: |scenario| check_whole_weights(scenario, u32::MAX).and_then(|()| POINTS.check(scenario)),
    quirks: |scenario, placement| {
        let mut quirks = POINTS.quirks(scenario, placement);
        quirks.extend(Distribution::MODE.stated(scenario).is_none().then_some(Quirk::AssumedKetama));
        quirks
    },
    // This is the smallest cluster that gets 156 points a server.
    example: Some(|| {
        let names: Vec<String> = (1..=25).map(|host| format!("10.0.1.{host}:11211")).collect();
        let mut scenario = SCHEME.example_with(&names.iter().map(String::as_str).collect::<Vec<_>>());
        Distribution::WeightedKetama.set_in(&mut scenario);
        scenario
    }),
    ..Scheme::plain(SchemeId::Libmemcached, |build| build_ring(&POINTS, build))
};

static UNWEIGHTED: Scheme = Scheme {
    // The last hash has 15 bits, which would crowd every point into the start of the ring.
    hashes: LIBMEMCACHED.split_at(LIBMEMCACHED.len() - 1).0,
    settings: &[Setting::Pins],
    check: |scenario| EqualPoints.check(scenario),
    build: |build| build_ring(&EqualPoints, build),
    quirks: |_, placement| Quirk::collisions(placement, Tie::FirstListed).into_iter().collect(),
    ..SCHEME
};

/// The divisor counts every listed server, so one that is down keeps its keys.
static MODULA: Scheme = Scheme {
    hashes: &LIBMEMCACHED,
    settings: &[],
    check: |_| Ok(()),
    build: |build| {
        Box::pin(
            async move { Arc::new(SlotTable { owners: build.scenario.all_servers() }) as Arc<dyn Placement> },
        )
    },
    quirks: |_, _| Vec::new(),
    ..SCHEME
};

fn build_ring<'a>(recipe: &'static dyn PointRecipe, build: Build<'a>) -> Work<'a, Arc<dyn Placement>> {
    Box::pin(async move { Arc::new(PointRing::build(recipe, &build).await) as Arc<dyn Placement> })
}

static POINTS: Ketama = Ketama { base, ejects: true, tie: Tie::FirstListed };

/// A socket's port is 0, which is not the default and so is written out.
fn base(server: &Server) -> String {
    let name = &*server.name;
    if name.starts_with('/') { format!("{name}:0") } else { without_default_port(name).into() }
}

/// Unweighted ketama, whose points come from the hash that keys use.
struct EqualPoints;

impl PointRecipe for EqualPoints {
    fn counts(&self, scenario: &Scenario) -> Vec<u32> {
        vec![UNWEIGHTED_POINTS; scenario.servers.len()]
    }

    fn positions<'a>(
        &self,
        scenario: &'a Scenario,
        hash: RingHash,
        server: &'a Server,
    ) -> Box<dyn Iterator<Item = Position> + 'a> {
        Box::new((0..).map(move |index| hash.position(Self.label(scenario, server, index).as_bytes())))
    }

    fn label(&self, _: &Scenario, server: &Server, index: PointIndex) -> String {
        format!("{}-{index}", base(server))
    }

    fn precedence(&self, scenario: &Scenario) -> Vec<ServerIndex> {
        scenario.all_servers()
    }
}
