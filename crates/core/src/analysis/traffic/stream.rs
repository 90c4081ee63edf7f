//! The seeded requests, which both lanes receive.

use super::ONSET;
use crate::random::Random;

/// The celebrity key gets this share of all requests, once it is famous.
const CELEBRITY_SHARE: f64 = 0.4;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Popularity {
    Uniform,
    /// The nth key is asked for 1/n as often as the first.
    Zipf,
    /// Requests are uniform until the first key becomes famous.
    Celebrity,
    Weights,
}

impl Popularity {
    pub const ALL: [Self; 4] = [Self::Uniform, Self::Zipf, Self::Celebrity, Self::Weights];
    pub const IDS: [&str; 4] = ["uniform", "zipf", "celebrity", "weights"];
}

#[derive(Clone, Copy)]
pub struct Request {
    /// The key's place among the run's keys.
    pub key: usize,
    pub is_write: bool,
    /// This number chooses among replicas. It is drawn here, so that a lane draws nothing.
    pub replica_choice: usize,
}

pub struct Stream {
    random: Random,
    has_celebrity: bool,
    write_percent: usize,
    /// The running total of the keys' popularities.
    totals: Vec<f64>,
}

impl Stream {
    /// `weights` has an entry for each key, and there is at least one key.
    pub fn new(popularity: Popularity, weights: &[f64], write_percent: usize, seed: u64) -> Self {
        // Dividing by the heaviest keeps the total finite.
        let heaviest = weights.iter().copied().fold(0.0, f64::max);
        let (mut total, mut totals) = (0.0, Vec::new());
        for weight in weights {
            total += match popularity {
                Popularity::Zipf => 1.0 / (totals.len() + 1) as f64,
                Popularity::Weights if heaviest > 0.0 => weight / heaviest,
                _ => 1.0,
            };
            totals.push(total);
        }
        let has_celebrity = popularity == Popularity::Celebrity;
        Self { random: Random::new(seed), has_celebrity, write_percent, totals }
    }

    pub fn request(&mut self, tick: usize) -> Request {
        let (last, random) = (self.totals.len() - 1, &mut self.random);
        let drawn = random.fraction() * self.totals[last];
        let is_famous = random.fraction() < CELEBRITY_SHARE && self.has_celebrity && tick >= ONSET;
        let key = if is_famous { 0 } else { self.totals.partition_point(|&total| total <= drawn).min(last) };
        Request {
            key,
            is_write: random.below(100) < self.write_percent,
            replica_choice: random.below(1 << 30),
        }
    }
}
