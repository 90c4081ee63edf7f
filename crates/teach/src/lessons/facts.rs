//! The facts about a scene that figures are read from, and the long work that some of them take.

use ringside_core::analysis::{Change, Model};
use ringside_core::pace::{HEAVY_CHUNK, Pace};
use ringside_core::placement::Query;
use ringside_core::scenario::{Scenario, ServerIndex};

/// Finding one key's replicas can take a walk round the whole ring.
const REPLICAS_CHUNK: usize = 64;

/// The long work that a figure rests on.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Needs {
    Nothing,
    Change,
    Modulo,
    Copies,
    Losses,
}

/// A scene, with the results of the long work.
pub(super) struct Facts<'a> {
    pub start: &'a Model,
    pub now: &'a Model,
    pub looked_up: &'a [String],
    pub change: Option<Change>,
    /// This is `None` where there are no keys.
    pub copies: Option<Copies>,
    pub lost_keys: usize,
}

pub(super) struct Copies {
    /// Each server's fraction of the requests.
    pub requests: Vec<f64>,
    pub hottest_requests: f64,
    pub least: usize,
}

impl Facts<'_> {
    pub fn scenario(&self) -> &Scenario {
        &self.now.scenario
    }

    pub fn live(&self) -> Vec<ServerIndex> {
        self.scenario().live_servers()
    }

    pub fn server(&self, name: &str) -> Option<usize> {
        self.scenario().servers.iter().position(|server| &*server.name == name)
    }

    /// Returns the change since the start of the step.
    pub fn change(&self) -> Option<&Change> {
        self.change.as_ref()
    }
}

/// Visits each slot of the key index with the servers that hold its key.
async fn each_key(model: &Model, pace: &Pace, visit: &mut dyn FnMut(usize, &[ServerIndex])) {
    let (keys, copies) = (&model.keys.sorted, model.most_copies());
    let size = if copies == 1 { HEAVY_CHUNK } else { REPLICAS_CHUNK / copies };
    pace.chunks(keys.len(), size, &mut |chunk| {
        for slot in chunk {
            if copies == 1 {
                visit(slot, &[model.owner_of_slot(slot)]);
            } else {
                let key = Query { position: keys.positions[slot], id: Some(keys.items[slot]), name: None };
                visit(slot, &model.placement.owners(&key));
            }
        }
    })
    .await;
}

fn is_up(scenario: &Scenario, server: ServerIndex) -> bool {
    scenario.server(server).is_some_and(|server| !server.down)
}

pub(super) async fn copies(model: &Model, pace: &Pace) -> Copies {
    let scenario = &model.scenario;
    let (mut requests, mut total, mut least) = (vec![0.0; scenario.servers.len()], 0.0, usize::MAX);
    let mut hottest = 0.0f64;
    each_key(model, pace, &mut |slot, owners| {
        let weight =
            scenario.listed_key(model.keys.sorted.items[slot]).and_then(|key| key.weight).unwrap_or(1.0);
        let live = || owners.iter().filter(|&&owner| is_up(scenario, owner));
        let copies = live().count();
        for &owner in live() {
            requests[usize::from(owner)] += weight / copies as f64;
        }
        total += weight;
        hottest = hottest.max(weight);
        least = least.min(copies);
    })
    .await;
    Copies {
        requests: requests.into_iter().map(|part| part / total).collect(),
        hottest_requests: hottest / total,
        least,
    }
}

pub(super) async fn lost_keys(start: &Model, now: &Scenario, pace: &Pace) -> usize {
    let (counterparts, mut lost) = (start.scenario.counterparts(now), 0);
    each_key(start, pace, &mut |_, owners| {
        let mut later = owners.iter().filter_map(|&owner| counterparts.get(usize::from(owner))).peekable();
        lost += usize::from(later.peek().is_some() && !later.any(|&server| is_up(now, server)));
    })
    .await;
    lost
}
