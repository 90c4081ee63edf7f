//! What a trial is: the user's cluster under other names, and so with its points in other places.

use std::sync::Arc;

use crate::analysis::Model;
use crate::pace::{LIGHT_CHUNK, Pace};
use crate::placement::PointRing;
use crate::placement::schemes::ring;
use crate::random::Random;
use crate::scenario::limits::Limit;
use crate::scenario::{Problem, Scenario, Server, Tag, excerpt};

/// Returns equal servers. Trial 0 has the live servers' own names, as far as they go. Any other name is one
/// of them with a seeded suffix.
pub fn servers(scenario: &Scenario, count: usize, trial: usize) -> Vec<Arc<Server>> {
    let live = scenario.live_servers();
    let mut random = Random::new(u64::from(scenario.seed) << 32 | trial as u64);
    let server = |nth: usize| {
        let own = live.get(nth % live.len().max(1)).and_then(|&index| scenario.server(index));
        let (name, tag) = (own.map_or("cache", |server| &server.name), Tag(nth as u32));
        Arc::new(if trial == 0 && nth < live.len() {
            Server::new(name, tag)
        } else {
            Server::new(&format!("{}-{:x}", excerpt(name), random.bits() >> 16), tag)
        })
    };
    (0..count).map(server).collect()
}

/// Returns a scenario's hash, label and other settings, without its servers and keys.
pub fn settings(scenario: &Scenario) -> Scenario {
    Scenario {
        hash: scenario.hash.clone(),
        label: scenario.label.clone(),
        vnodes: scenario.vnodes,
        seed: scenario.seed,
        parameters: scenario.parameters.clone(),
        modes: scenario.modes.clone(),
        ..Scenario::default()
    }
}

/// Returns 1, 2, 5, 10, 20 and so on, ending with `most` itself.
pub fn round_counts(most: usize) -> Vec<usize> {
    let round = (0..21).map(|nth| [1, 2, 5][nth % 3] * 10usize.pow(nth as u32 / 3));
    round.take_while(|&nth| nth < most).chain([most]).collect()
}

/// Returns as many of the wanted points per server as a ring may hold.
pub fn points_within_limit(wanted: usize, servers: usize) -> usize {
    wanted.min(Limit::Points.most() as usize / servers.max(1))
}

/// One trial's textbook ring. It holds the rings with fewer points per server too, so each point is
/// hashed and sorted once.
pub struct TrialRing(Model);

impl TrialRing {
    pub async fn build(
        scenario: &Scenario,
        count: usize,
        vnodes: usize,
        trial: usize,
        pace: &Pace,
    ) -> Result<Self, Problem> {
        let mut plain = ring::SCHEME.switch(scenario).apply(&settings(scenario))?;
        (plain.servers, plain.vnodes) = (servers(scenario, count, trial), Some(vnodes as u32));
        Ok(Self(Model::place(Arc::new(plain), None, pace).await?))
    }

    pub fn points(&self) -> Option<&PointRing> {
        self.0.ring()
    }

    /// Goes once round the ring of so many points per server, with each point's server and share.
    pub async fn arcs(&self, vnodes: usize, visit: &mut dyn FnMut(usize, f64), pace: &Pace) {
        let Some(points) = self.0.ring().map(|ring| &ring.points) else { return };
        let size = self.0.space().size() as f64;
        let (mut first, mut previous) = (None, 0.0);
        pace.chunks(points.len(), LIGHT_CHUNK, &mut |chunk| {
            for (point, &position) in points.items[chunk.clone()].iter().zip(&points.positions[chunk]) {
                if (point.index as usize) < vnodes {
                    let (server, turn) = (usize::from(point.server), position as f64 / size);
                    match first {
                        Some(_) => visit(server, turn - previous),
                        None => first = Some((server, turn)),
                    }
                    previous = turn;
                }
            }
        })
        .await;
        if let Some((server, turn)) = first {
            visit(server, 1.0 + turn - previous);
        }
    }

    /// Returns the spread of the exact shares, and the busiest over the mean.
    pub async fn balance(&self, vnodes: usize, pace: &Pace) -> (f64, f64) {
        let count = self.0.scenario.servers.len();
        let mut shares = vec![0.0; count];
        self.arcs(vnodes, &mut |server, share| shares[server] += share, pace).await;
        let balance = crate::analysis::load::Balance::of(&shares, &vec![1.0 / count as f64; count]);
        balance.map_or((f64::NAN, f64::NAN), |balance| (balance.spread, balance.busiest))
    }
}

/// Returns the stretch of the progress bar for one of several equal steps.
pub fn step(pace: &Pace, nth: usize, steps: usize) -> Pace {
    pace.part(nth as f64 / steps as f64, (nth + 1) as f64 / steps as f64)
}

/// One figure from each trial, in ascending order.
#[derive(Clone, Default)]
pub struct Sample(Vec<f64>);

impl Sample {
    pub fn add(&mut self, value: f64) {
        if value.is_finite() {
            self.0.insert(self.0.partition_point(|&other| other < value), value);
        }
    }

    fn moment(&self, power: i32) -> f64 {
        self.0.iter().map(|value| value.powi(power)).sum::<f64>() / self.0.len() as f64
    }

    pub fn mean(&self) -> f64 {
        self.moment(1)
    }

    /// Averages standard deviations. Their plain mean would fall short of the formula.
    pub fn root_mean_square(&self) -> f64 {
        self.moment(2).sqrt()
    }

    /// Returns the standard error of the root mean square.
    pub fn error(&self) -> f64 {
        let variance = (self.moment(4) - self.moment(2).powi(2)).max(0.0) / (self.0.len() as f64 - 1.0);
        variance.sqrt() / (2.0 * self.root_mean_square())
    }

    /// Returns the least value that this fraction of the trials are at or below.
    pub fn quantile(&self, fraction: f64) -> f64 {
        let rank = (fraction * self.0.len() as f64).ceil() as usize;
        self.0.get(rank.saturating_sub(1)).copied().unwrap_or(f64::NAN)
    }
}
