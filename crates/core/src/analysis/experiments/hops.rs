//! The hops of a Chord lookup against the number of servers.

use super::trial::{self, Sample, TrialRing};
use super::{Experiment, Report, Results, Table, Unit};
use crate::hash::SHA1_WHOLE;
use crate::pace::Pace;
use crate::random::Random;
use crate::scenario::{Problem, Scenario};

/// Each ring gets this many lookups, of a random position from a random server.
const LOOKUPS: usize = 200;
const LOOKUPS_BETWEEN_PAUSES: usize = 20;

/// What the trials found for one number of servers.
#[derive(Clone, Default)]
struct Measured {
    hops: Sample,
    walks: Sample,
    most_hops: usize,
}

pub(super) async fn run(
    experiment: &Experiment,
    scenario: &Scenario,
    report: Report<'_>,
    pace: &Pace,
) -> Result<Results, Problem> {
    // Only the names and the seed are the scenario's. Its ring may be too small, and its hash too poor.
    let cluster = Scenario {
        hash: Some(SHA1_WHOLE.name.into()),
        servers: scenario.servers.clone(),
        seed: scenario.seed,
        ..Scenario::default()
    };
    let counts = &trial::round_counts(experiment.servers)[1..];
    let (mut measured, mut random) =
        (vec![Measured::default(); counts.len()], Random::new(scenario.seed.into()));
    for trial in 0..experiment.trials {
        for (nth, &count) in counts.iter().enumerate() {
            let pace = trial::step(&trial::step(pace, trial, experiment.trials), nth, counts.len());
            let ring = TrialRing::build(&cluster, count, 1, trial, &pace.part(0.0, 0.5)).await?;
            measured[nth].look_up(&ring, &mut random, &pace.part(0.5, 1.0)).await;
        }
        report(&|| results(experiment, trial + 1, counts, &measured));
    }
    Ok(results(experiment, experiment.trials, counts, &measured))
}

impl Measured {
    async fn look_up(&mut self, ring: &TrialRing, random: &mut Random, pace: &Pace) {
        let Some(ring) = ring.points() else { return };
        let (positions, mut hops, mut steps) = (&ring.points.positions, 0, 0);
        pace.chunks(LOOKUPS, LOOKUPS_BETWEEN_PAUSES, &mut |chunk| {
            for _ in chunk {
                let (start, key) = (random.below(positions.len()), random.bits() & ring.space().last());
                let route = ring.route(ring.point(start), key);
                hops += route.hops.len();
                self.most_hops = self.most_hops.max(route.hops.len());
                // A walk visits every server on the way to the same last one.
                let last = positions.partition_point(|&position| position < route.last().position);
                steps += (last + positions.len() - start) % positions.len();
            }
        })
        .await;
        self.hops.add(hops as f64 / LOOKUPS as f64);
        self.walks.add(steps as f64 / LOOKUPS as f64);
    }
}

fn results(experiment: &Experiment, trials: usize, counts: &[usize], measured: &[Measured]) -> Results {
    let table = Table::by_count("servers", counts)
        .with("hops", Unit::Decimal, &|row| measured[row].hops.mean())
        .with("half_log", Unit::Decimal, &|row| (counts[row] as f64).log2() / 2.0)
        .with("most_hops", Unit::Count, &|row| measured[row].most_hops as f64)
        .with("walking", Unit::Decimal, &|row| measured[row].walks.mean());
    Results { texts: LOOKUPS, ..Results::new(experiment, trials, [table, Table::default()]) }
}
