//! The record of how one cluster answered the stream.

use super::{Routing, TICKS};
use crate::scenario::{ServerIndex, Tag};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Answer {
    Hit,
    /// A hit on a version that the database has since replaced.
    Stale,
    Miss,
    Write,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Tick {
    /// The hits include the stale ones.
    pub hits: u32,
    pub stale: u32,
    pub misses: u32,
    pub writes: u32,
    /// The number of keys whose owner changed just before this tick.
    pub moved: u32,
    /// The number of keys whose owner went down just before this tick, and keeps them.
    pub stranded: u32,
    /// The requests for each server that has joined so far.
    pub requests: Vec<u32>,
    pub down: Vec<bool>,
    /// The most requests that one server had.
    pub busiest: u32,
    /// The servers that failed of overload just before this tick.
    pub overloaded: Vec<Tag>,
    pub samples: Vec<(ServerIndex, Answer)>,
}

impl Tick {
    pub fn hit_rate(&self) -> f64 {
        f64::from(self.hits) / f64::from((self.hits + self.misses).max(1))
    }

    pub fn database(&self) -> f64 {
        f64::from(self.misses + self.writes)
    }

    pub fn requests_of(&self, server: usize) -> f64 {
        f64::from(self.requests.get(server).copied().unwrap_or(0))
    }
}

pub struct Lane {
    pub routing: Routing,
    pub ticks: Vec<Tick>,
}

impl Lane {
    /// Returns a tick, or the last one once the run is over.
    pub fn at(&self, tick: usize) -> &Tick {
        &self.ticks[tick.min(TICKS - 1)]
    }
}
