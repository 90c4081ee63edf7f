//! Seven experiments on a scenario. Each follows an [`Experiment`] and reports [`Results`] as trials
//! accumulate.

mod growth;
pub mod hashes;
mod heirs;
mod hops;
pub mod losses;
mod needed;
mod results;
pub mod spread;
mod trial;

use std::sync::Arc;

pub use results::{Column, Heading, Results, Table, Unit};

use crate::pace::Pace;
use crate::pace::Work;
use crate::placement::Scheme;
use crate::scenario::{Problem, Scenario};

#[derive(Clone, Copy, Default, PartialEq)]
pub enum ExperimentQuestion {
    #[default]
    Spread,
    Needed,
    Growth,
    Hashes,
    Heirs,
    Hops,
    Losses,
}

/// An experiment's settings. Each question reads only those that it needs.
#[derive(Clone, Default)]
pub struct Experiment {
    pub question: ExperimentQuestion,
    pub trials: usize,
    /// The cluster's size, or its largest.
    pub servers: usize,
    /// The most points per server.
    pub vnodes: usize,
    /// The bound on the spread, or on how far the busiest server is above the mean.
    pub bound: f64,
    pub bounds_busiest: bool,
    pub schemes: Vec<&'static Scheme>,
    pub texts: hashes::Texts,
    /// The place of the server that fails, among the live ones.
    pub failing: usize,
    /// The number of copies of each key.
    pub copies: usize,
    /// The number of servers that fail together.
    pub failures: usize,
    /// The servers are dealt out to this many racks, which is at least 1.
    pub racks: usize,
}

/// A function that is called after each trial. It is given a way to make the results so far, which it need
/// not use.
pub type Report<'a> = &'a dyn Fn(&dyn Fn() -> Results);

/// The reason why an experiment has nothing to measure.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Lack {
    Servers,
    SecondServer,
    Texts,
    ServersForCopies,
    ServersToFail,
    ServersForRacks,
}

impl ExperimentQuestion {
    pub const ALL: [Self; 7] =
        [Self::Spread, Self::Needed, Self::Growth, Self::Hashes, Self::Heirs, Self::Hops, Self::Losses];
    /// The names that links use, in the order of `ALL`.
    pub const IDS: [&str; 7] = ["spread", "needed", "growth", "hashes", "heirs", "hops", "losses"];

    pub fn id(self) -> &'static str {
        Self::IDS[self as usize]
    }
}

impl Experiment {
    pub fn lack(&self, scenario: &Scenario) -> Option<Lack> {
        match (self.question, self.servers) {
            (ExperimentQuestion::Hashes, _) => self.texts.is_empty(scenario).then_some(Lack::Texts),
            (_, 0) => Some(Lack::Servers),
            (_, 1) => Some(Lack::SecondServer),
            (ExperimentQuestion::Losses, _) => losses::lack(self),
            _ => None,
        }
    }

    /// Runs the trials. The caller must first check that [`Experiment::lack`] finds nothing missing.
    pub fn run<'a>(
        &'a self,
        scenario: &'a Arc<Scenario>,
        report: Report<'a>,
        pace: &'a Pace,
    ) -> Work<'a, Result<Results, Problem>> {
        Box::pin(async move {
            match self.question {
                ExperimentQuestion::Spread => spread::run(self, scenario, report, pace).await,
                ExperimentQuestion::Needed => needed::run(self, scenario, report, pace).await,
                ExperimentQuestion::Growth => Ok(growth::run(self, scenario, report, pace).await),
                ExperimentQuestion::Hashes => Ok(hashes::run(self, scenario, report, pace).await),
                ExperimentQuestion::Heirs => heirs::run(self, scenario, report, pace).await,
                ExperimentQuestion::Hops => hops::run(self, scenario, report, pace).await,
                ExperimentQuestion::Losses => losses::run(self, scenario, report, pace).await,
            }
        })
    }
}
