//! Four ready-made runs. Each chooses its server and its capacity to suit the scenario.

use super::{Event, Intervention, ONSET, Popularity, Routing};
use crate::analysis::Model;
use crate::pace::Pace;
use crate::placement::schemes;
use crate::scenario::{Problem, ServerIndex};

const RETURN_TICK: usize = 60;
/// Even with many virtual nodes, the busiest server has somewhat more than the mean.
const HEADROOM: f64 = 1.15;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Story {
    Storm,
    Cascade,
    Stale,
    HotKey,
}

#[derive(Default)]
pub(super) struct StoryEvents {
    pub events: Vec<Event>,
    pub capacity_percent: usize,
}

impl Story {
    pub const OPTION: &str = "traffic-story";
    pub const ALL: [Self; 4] = [Self::Storm, Self::Cascade, Self::Stale, Self::HotKey];
    pub const IDS: [&str; 4] = ["storm", "cascade", "stale", "hot-key"];

    pub(super) fn lanes(self) -> [Routing; 2] {
        match self {
            Self::Storm => [Routing::Own, Routing::Scheme(&schemes::modulo::SCHEME)],
            Self::Cascade => [Routing::OnePoint, Routing::ManyPoints],
            Self::Stale => [Routing::Own, Routing::Emptied],
            Self::HotKey => [Routing::ManyPoints, Routing::Replicas],
        }
    }

    pub(super) fn popularity(self) -> Popularity {
        if self == Self::HotKey { Popularity::Celebrity } else { Popularity::Uniform }
    }

    pub(super) async fn script(self, own: &Model, pace: &Pace) -> Result<StoryEvents, Problem> {
        let (failing, capacity_percent) = match self {
            Self::HotKey => (None, 0),
            Self::Cascade => {
                worst_failure(&Model::build(Routing::OnePoint.scenario(own)?, Some(own), pace).await?)
            }
            _ => (typical_server(own), 0),
        };
        let mut events = Vec::new();
        if let Some(server) = failing.and_then(|failing| own.scenario.server(failing)) {
            events.push(Event { tick: ONSET, intervention: Intervention::Fail(server.tag) });
            if self == Self::Stale {
                events.push(Event { tick: RETURN_TICK, intervention: Intervention::Restore(server.tag) });
            }
        }
        Ok(StoryEvents { events, capacity_percent })
    }
}

/// Returns the server that is nearest to an even share of the keys.
fn typical_server(model: &Model) -> Option<ServerIndex> {
    let live = model.scenario.live_servers();
    let even = model.key_count() / live.len().max(1);
    live.into_iter().min_by_key(|&server| (model.load.keys[usize::from(server)] as usize).abs_diff(even))
}

/// On a ring of one point each, this returns the server whose failure burdens its neighbour most, and a
/// capacity a third of the way from what is needed without that burden to the burden.
fn worst_failure(model: &Model) -> (Option<ServerIndex>, usize) {
    let points = model.ring().map_or(&[][..], |ring| &ring.points.items);
    let count = points.len();
    if count < 2 {
        return (points.first().map(|point| point.server), 0);
    }
    let held = |slot: usize| f64::from(model.load.keys[usize::from(points[slot % count].server)]);
    let keys = model.key_count().max(1) as f64;
    let (mut failing, mut burden, mut needed) = (0, 0.0, HEADROOM * keys / (count - 1) as f64);
    for slot in 0..count {
        needed = needed.max(held(slot));
        if held(slot) + held(slot + 1) > burden {
            (failing, burden) = (slot, held(slot) + held(slot + 1));
        }
    }
    (Some(points[failing].server), ((2.0 * needed + burden) / 3.0 * 100.0 * count as f64 / keys) as usize)
}
