//! Which servers a run of requests reaches: new keys that arrive in order, or a scan of sorted keys.

use std::sync::Arc;

use super::model_under;
use crate::analysis::measure::tally;
use crate::analysis::{Change, Located, Model};
use crate::pace::{HEAVY_CHUNK, Pace};
use crate::placement::schemes::range::Ranges;
use crate::placement::{Scheme, SchemeId};
use crate::scenario::{Command, Fault, Key, Problem, ServerIndex};

/// At most this many keys arrive, or are kept of a scan's.
const MOST_SAMPLED: usize = 400;
const FEWEST_ARRIVALS: usize = 40;
const ARRIVALS_PER_SERVER: usize = 10;
/// A scan that nobody has set reads at most this many keys.
const USUAL_SCAN: usize = 40;

#[derive(Clone, Debug, PartialEq)]
pub enum Workload {
    Arrivals(Sequence),
    /// The scan reads the keys from `first` to `last` inclusive. `None` stands for a stretch of the fullest range.
    Scan {
        first: Option<String>,
        last: Option<String>,
    },
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Sequence {
    OrderNumbers,
    TimeStamps,
}

/// One workload under several schemes.
pub struct Outcome {
    pub workload: Workload,
    /// The first and last key that arrive, or the ends of the scan.
    pub ends: [String; 2],
    pub key_count: usize,
    pub sides: Vec<Served>,
}

pub struct Served {
    /// The model before any key arrives.
    pub model: Arc<Model>,
    /// The keys in order: all of them, or of a long scan some at even steps.
    pub sample: Vec<Located>,
    /// The number of the keys that each server has.
    pub keys: Vec<u32>,
    /// The servers that get a request. A scan has to ask every server that might hold one of its keys.
    pub asked: Vec<ServerIndex>,
}

impl Sequence {
    fn key(self, nth: usize) -> String {
        match self {
            Self::OrderNumbers => format!("order:{}", 1001 + nth),
            Self::TimeStamps => format!("{:02}:{:02}:{:02}", 9 + nth / 3600, nth / 60 % 60, nth % 60),
        }
    }
}

impl Workload {
    pub async fn run(self, model: &Arc<Model>, schemes: &[&Scheme], pace: &Pace) -> Result<Outcome, Problem> {
        let (mut models, stretch) = (Vec::new(), 0.5 / schemes.len() as f64);
        for (nth, scheme) in schemes.iter().enumerate() {
            let pace = pace.part(nth as f64 * stretch, (nth + 1) as f64 * stretch);
            models.push(model_under(scheme, model, model, &pace).await?);
        }
        let pace = pace.part(0.5, 1.0);
        match self {
            Self::Arrivals(sequence) => arrive(sequence, model, models, &pace).await,
            Self::Scan { .. } => {
                let sorted = models.iter().find(|model| model.ranges().is_some()).unwrap_or(model);
                let sorted =
                    model_under(SchemeId::Range.scheme(), sorted, sorted, &pace.part(0.0, 0.5)).await?;
                Ok(scan(self, sorted.ranges().ok_or(Fault::Gone)?, models, &pace.part(0.5, 1.0)).await)
            }
        }
    }
}

/// The keys are really added, since under some schemes each one affects where the next goes.
async fn arrive(
    sequence: Sequence,
    own: &Model,
    models: Vec<Arc<Model>>,
    pace: &Pace,
) -> Result<Outcome, Problem> {
    let count =
        (own.scenario.live_servers().len() * ARRIVALS_PER_SERVER).clamp(FEWEST_ARRIVALS, MOST_SAMPLED);
    let mut names = Vec::new();
    for name in (0..).map(|nth| sequence.key(nth)) {
        if own.keys.find(&own.scenario, &name).0.is_none() {
            names.push(name);
        }
        if names.len() == count {
            break;
        }
        pace.tick(0, 1).await;
    }
    let mut sides = Vec::new();
    for model in models {
        // Ranges stay as they are, so there is no need to sort every key again.
        let after = if model.ranges().is_some() {
            model.clone()
        } else {
            let added = Command::AddKeys(names.iter().map(|name| Key::new(name)).collect());
            Change::by_command(&model, added, pace).await?.after
        };
        let sample: Vec<Located> = names.iter().map(|name| after.locate(name)).collect();
        let mut keys = vec![0; model.scenario.servers.len()];
        tally(&mut keys, sample.iter().map(Located::owner));
        let asked = (0..).zip(&keys).filter(|&(_, &keys)| keys > 0).map(|(server, _)| server).collect();
        sides.push(Served { model, sample, keys, asked });
    }
    let ends = [names[0].clone(), names[count - 1].clone()];
    Ok(Outcome { workload: Workload::Arrivals(sequence), ends, key_count: count, sides })
}

async fn scan(workload: Workload, sorted: &Ranges, models: Vec<Arc<Model>>, pace: &Pace) -> Outcome {
    let [mut first, mut last] = usual_ends(sorted);
    if let Workload::Scan { first: own_first, last: own_last } = workload.clone() {
        (first, last) = (own_first.unwrap_or(first), own_last.unwrap_or(last));
    }
    let (ranks, mut sides) = (sorted.order.between(&first, &last), Vec::new());
    for model in models {
        let locate = |nth: usize| model.locate_id(sorted.order.id(ranks.start + nth));
        let mut keys = vec![0; model.scenario.servers.len()];
        let mut count =
            |chunk: std::ops::Range<usize>| tally(&mut keys, chunk.map(|nth| locate(nth).owner()));
        pace.chunks(ranks.len(), HEAVY_CHUNK, &mut count).await;
        let sampled = ranks.len().min(MOST_SAMPLED) as u64;
        let sample = (0..sampled).map(|nth| locate((nth * ranks.len() as u64 / sampled) as usize)).collect();
        let asked = match model.ranges() {
            _ if first > last => Vec::new(),
            Some(ranges) => {
                let places = ranges.place_of(&first).zip(ranges.place_of(&last));
                places
                    .into_iter()
                    .flat_map(|(from, to)| &ranges.list[from..=to])
                    .map(|range| range.server)
                    .collect()
            }
            None => model.scenario.live_servers(),
        };
        sides.push(Served { model, sample, keys, asked });
    }
    Outcome { workload, ends: [first, last], key_count: ranks.len(), sides }
}

/// Returns the ends of the middle two thirds of the fullest range, or of as much as a scan usually reads.
fn usual_ends(sorted: &Ranges) -> [String; 2] {
    let fullest = sorted.list.iter().map(|range| &range.ranks).rev().max_by_key(|ranks| ranks.len());
    let Some(ranks) = fullest.filter(|ranks| !ranks.is_empty()) else { return ["a".into(), "b".into()] };
    let length = (ranks.len() * 2).div_ceil(3).min(USUAL_SCAN);
    let start = ranks.start + (ranks.len() - length) / 2;
    [start, start + length - 1].map(|rank| sorted.order.name(rank))
}

impl Served {
    /// Returns the server with the most of the keys, if any has one.
    pub fn busiest(&self) -> Option<(ServerIndex, u32)> {
        let servers = self.asked.iter().rev().map(|&server| (server, self.keys[usize::from(server)]));
        servers.max_by_key(|&(_, keys)| keys).filter(|&(_, keys)| keys > 0)
    }
}
