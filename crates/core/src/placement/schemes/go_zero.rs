//! go-zero's core/hash. A weight is a percentage of 100 points, and equal points keep a list of servers,
//! among which a second hash of the key picks.
//!
//! Not modelled: its `Remove`, which can also delete a neighbour's points (this is the ring that a fresh
//! process builds from the servers that are up), and custom hashes or point counts. Its weights are whole
//! numbers: a fraction is rounded down here, to no less than 1.

use std::sync::Arc;

use crate::hash::MURMUR3_64;
use crate::pace::Work;
use crate::placement::Build;
use crate::placement::SchemeId;
use crate::placement::SharedStep;
use crate::placement::{
    Layout, LookupStep, NumberedPoints, Placement, Point, PointRecipe, PointRing, Query, Quirk, Scheme,
    Search, Setting, Tie,
};
use crate::scenario::{NOBODY, Scenario, ServerIndex};

const TOP_WEIGHT: f64 = 100.0;
/// Weights below this were probably meant as multiples.
const SMALL_WEIGHT: f64 = 10.0;
/// What the second hash puts before the key.
pub const SALT: &str = "16777619:";

pub static SCHEME: Scheme = Scheme {
    hashes: &[&MURMUR3_64],
    settings: &[Setting::Weights, Setting::Pins],
    default_weight: TOP_WEIGHT,
    check: |scenario| POINTS.check(scenario),
    quirks,
    example: Some(example),
    ..Scheme::plain(SchemeId::GoZero, build)
};

fn build(build: Build<'_>) -> Work<'_, Arc<dyn Placement>> {
    Box::pin(async move { Arc::new(GoZero(PointRing::build(&POINTS, &build).await)) as Arc<dyn Placement> })
}

static POINTS: NumberedPoints = NumberedPoints {
    label: "{name}{i}",
    counts: |scenario| {
        scenario.servers.iter().map(|server| SCHEME.weight(server).clamp(1.0, TOP_WEIGHT) as u32).collect()
    },
    is_strict: false,
    last_wins: false,
};

struct GoZero(PointRing);

impl GoZero {
    /// Returns the owner's point, and the step that picked it if there was a choice.
    fn choose(&self, key: &Query) -> Option<(Point, Option<SharedStep>)> {
        let first = self.0.clockwise_from(key.position).next()?;
        let mut list = self.0.points_at(first.position);
        if list.len() == 1 {
            return Some((first, None));
        }
        let name = key.id.map(|id| self.0.scenario.key_name(id));
        let hash = MURMUR3_64.of(&[SALT, name.as_deref().or(key.name).unwrap_or_default()].concat());
        let nth = (hash % list.len() as u64) as usize;
        list.nth(nth).map(|point| (point, Some(SharedStep::Pick { hash, nth, point })))
    }
}

impl Placement for GoZero {
    fn layout(&self) -> Layout<'_> {
        self.0.layout()
    }

    fn first_owner(&self, key: &Query) -> ServerIndex {
        if self.0.collisions.is_empty() {
            return self.0.first_owner(key);
        }
        self.choose(key).map_or(NOBODY, |(point, _)| point.server)
    }

    fn steps(&self, key: &Query, search: Search) -> Vec<LookupStep> {
        let Some((point, Some(pick))) = self.choose(key) else { return self.0.steps(key, search) };
        let mut steps = self.0.steps_to(key.position, point, search);
        // No one point is reached.
        steps.pop();
        steps.push(LookupStep::Shared(SharedStep::List { position: point.position }));
        steps.push(LookupStep::Shared(pick));
        steps.push(LookupStep::Resolve { point });
        steps
    }

    fn ring(&self) -> Option<&PointRing> {
        Some(&self.0)
    }

    fn shared_ring(&self) -> Option<&PointRing> {
        self.ring().filter(|ring| !ring.collisions.is_empty())
    }

    fn bytes(&self) -> usize {
        self.0.bytes()
    }
}

fn quirks(scenario: &Scenario, placement: &dyn Placement) -> Vec<Quirk> {
    let weighing = |is_odd: fn(f64) -> bool| {
        let mut odd = scenario.live_servers();
        odd.retain(|&server| is_odd(SCHEME.weight(&scenario.servers[usize::from(server)])));
        odd.first().map(|&server| (server, odd.len()))
    };
    let collisions = Quirk::collisions(placement, Tie::SecondHash);
    let found = [
        collisions,
        collisions.and(Some(Quirk::HarmfulRemove)),
        weighing(|weight| weight > TOP_WEIGHT)
            .map(|(server, servers)| Quirk::CappedWeight { server, servers }),
        weighing(|weight| weight < SMALL_WEIGHT)
            .map(|(server, servers)| Quirk::SmallWeight { server, servers }),
    ];
    found.into_iter().flatten().collect()
}

/// The names collide: `node1` + `10` is `node11` + `0`, and so on.
fn example() -> Scenario {
    let mut scenario = SCHEME.example_with(&["node1", "node2", "node11", "node12"]);
    Arc::make_mut(&mut scenario.servers[1]).weight = Some(150.0);
    scenario
}
