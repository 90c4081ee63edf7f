//! Working out a step's figures. Whatever reads every key is paced, and done only if a figure needs it.

use std::sync::Arc;

use super::{Figure, FigureValue};
use ringside_core::analysis::{Cause, Change, Model};
use ringside_core::pace::{HEAVY_CHUNK, Pace};
use ringside_core::placement::Query;
use ringside_core::scenario::{Scenario, ServerIndex};

/// Finding one key's replicas can take a walk round the whole ring.
const REPLICAS_CHUNK: usize = 64;

/// Where a student has got to within a step.
#[derive(Clone)]
pub struct Scene {
    pub start: Arc<Model>,
    pub now: Arc<Model>,
    /// By the student, the latest last.
    pub looked_up: Vec<String>,
}

/// The values of some figures in one scene.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Readings {
    values: Vec<(Figure, FigureValue)>,
    /// Each server's fraction. Empty unless a figure needed them.
    pub requests: Vec<f64>,
}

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
    change: Option<Change>,
    /// `None` where there are no keys.
    pub copies: Option<Copies>,
    pub lost_keys: usize,
}

pub(super) struct Copies {
    /// Each server's fraction.
    pub requests: Vec<f64>,
    pub hottest_requests: f64,
    pub least: usize,
}

impl Scene {
    /// As a step opens.
    pub fn at(start: Arc<Model>) -> Self {
        Self { now: start.clone(), start, looked_up: Vec::new() }
    }

    pub async fn read(&self, figures: &[Figure], pace: &Pace) -> Readings {
        let mut readings = Readings::default();
        let opening = Self::at(self.start.clone());
        for (scene, at_start, pace) in
            [(&opening, true, pace.part(0.0, 0.2)), (self, false, pace.part(0.2, 1.0))]
        {
            let wanted: Vec<&Figure> = figures.iter().filter(|figure| figure.at_start == at_start).collect();
            let facts = scene.facts(&wanted, &pace).await;
            for figure in wanted {
                if readings.get(figure).is_none() {
                    let value = (figure.definition().read)(&facts, &figure.subject);
                    readings.values.extend(value.map(|value| (figure.clone(), value)));
                    pace.tick(1, 1).await;
                }
            }
            readings.requests = facts.copies.map(|copies| copies.requests).unwrap_or_default();
        }
        readings
    }

    async fn facts(&self, figures: &[&Figure], pace: &Pace) -> Facts<'_> {
        let needs = |needs| figures.iter().any(|figure| figure.definition().needs == needs);
        let Self { start, now, looked_up } = self;
        let mut facts = Facts { start, now, looked_up, change: None, copies: None, lost_keys: 0 };
        if needs(Needs::Change) || needs(Needs::Modulo) {
            let mut change = Change::between(start, now.clone(), &pace.part(0.0, 0.2)).await;
            if needs(Needs::Modulo) {
                // Several edits may lie between the two, and hash mod N sees only who is up.
                change.cause = Cause::ServersChanged;
                change.compare_with_modulo(&pace.part(0.2, 0.3)).await;
            }
            facts.change = Some(change);
        }
        if needs(Needs::Copies) && now.key_count() > 0 {
            facts.copies = Some(copies(now, &pace.part(0.3, 0.7)).await);
        }
        if needs(Needs::Losses) {
            facts.lost_keys = lost_keys(start, &now.scenario, &pace.part(0.7, 1.0)).await;
        }
        facts
    }
}

impl Readings {
    /// `None` where the scene has no such thing.
    pub fn get(&self, figure: &Figure) -> Option<&FigureValue> {
        self.values.iter().find(|(read, _)| read == figure).map(|(_, value)| value)
    }

    pub fn number(&self, figure: &Figure) -> Option<f64> {
        self.get(figure)?.number()
    }

    pub fn written(&self, figure: &Figure) -> String {
        self.get(figure).map_or_else(|| "–".into(), |value| value.written(figure.kind()))
    }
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

    /// From the start of the step.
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

async fn copies(model: &Model, pace: &Pace) -> Copies {
    let scenario = &model.scenario;
    let (mut requests, mut total, mut least) = (vec![0.0; scenario.servers.len()], 0.0, usize::MAX);
    let mut hottest = 0.0f64;
    each_key(model, pace, &mut |slot, owners| {
        let weight =
            scenario.listed_key(model.keys.sorted.items[slot]).and_then(|key| key.weight).unwrap_or(1.0);
        let live = || owners.iter().filter(|&&owner| is_up(scenario, owner));
        let copies = live().count();
        live().for_each(|&owner| requests[usize::from(owner)] += weight / copies as f64);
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

async fn lost_keys(start: &Model, now: &Scenario, pace: &Pace) -> usize {
    let (counterparts, mut lost) = (start.scenario.counterparts(now), 0);
    each_key(start, pace, &mut |_, owners| {
        let mut later = owners.iter().filter_map(|&owner| counterparts.get(usize::from(owner))).peekable();
        lost += usize::from(later.peek().is_some() && !later.any(|&server| is_up(now, server)));
    })
    .await;
    lost
}
