//! The points per server that keep a bound, against the number of servers.

use super::trial::{self, Sample, TrialRing};
use super::{Experiment, Report, Results, Table, Unit};
use crate::pace::Pace;
use crate::scenario::{Problem, Scenario};

/// One size of cluster, and its unevenness at each number of points.
struct ClusterSize {
    servers: usize,
    counts: Vec<usize>,
    samples: Vec<Sample>,
}

impl ClusterSize {
    fn new(experiment: &Experiment, servers: usize) -> Self {
        // This is comfortably more than a good hash needs in nine trials of ten.
        let margin = if experiment.bounds_busiest { 3.0 * (servers as f64).ln() + 3.0 } else { 3.0 };
        let counts = trial::round_counts(trial::points_within_limit(
            (margin / experiment.bound.powi(2)).ceil() as usize,
            servers,
        ));
        Self { servers, samples: vec![Sample::default(); counts.len()], counts }
    }

    /// Returns the number of points at which a figure first comes within the bound. Its inverse square grows
    /// in step with the number of points, so that is what is interpolated.
    fn needed(&self, bound: f64, figure: &dyn Fn(&Sample) -> f64) -> f64 {
        let evenness = |row: usize| figure(&self.samples[row]).powi(-2);
        match self.samples.iter().position(|sample| figure(sample) <= bound) {
            None => f64::NAN,
            Some(0) => 1.0,
            Some(row) => {
                let way = (bound.powi(-2) - evenness(row - 1)) / (evenness(row) - evenness(row - 1));
                (self.counts[row - 1] as f64 + way * (self.counts[row] - self.counts[row - 1]) as f64).ceil()
            }
        }
    }
}

pub(super) async fn run(
    experiment: &Experiment,
    scenario: &Scenario,
    report: Report<'_>,
    pace: &Pace,
) -> Result<Results, Problem> {
    let sizes = &trial::round_counts(experiment.servers)[1..];
    let mut clusters: Vec<ClusterSize> =
        sizes.iter().map(|&servers| ClusterSize::new(experiment, servers)).collect();
    for trial in 0..experiment.trials {
        for (nth, ClusterSize { servers, counts, samples }) in clusters.iter_mut().enumerate() {
            let pace = trial::step(pace, trial * sizes.len() + nth, experiment.trials * sizes.len());
            let ring = TrialRing::build(scenario, *servers, counts[counts.len() - 1], trial, &pace).await?;
            for (row, &vnodes) in counts.iter().enumerate() {
                let (spread, busiest) = ring.balance(vnodes, &pace).await;
                samples[row].add(if experiment.bounds_busiest { busiest - 1.0 } else { spread });
            }
        }
        report(&|| results(experiment, trial + 1, sizes, &clusters));
    }
    Ok(results(experiment, experiment.trials, sizes, &clusters))
}

fn results(experiment: &Experiment, trials: usize, sizes: &[usize], clusters: &[ClusterSize]) -> Results {
    let average = if experiment.bounds_busiest { Sample::mean } else { Sample::root_mean_square };
    let mut table = Table::by_count("servers", sizes)
        .with("on_average", Unit::Count, &|row| clusters[row].needed(experiment.bound, &average))
        .with("nine_in_ten", Unit::Count, &|row| {
            clusters[row].needed(experiment.bound, &|sample| sample.quantile(0.9))
        });
    if !experiment.bounds_busiest {
        table = table.with("formula", Unit::Count, &|row| {
            let servers = sizes[row] as f64;
            (((servers - 1.0) / experiment.bound.powi(2) - 1.0) / servers).ceil()
        });
    }
    Results::new(experiment, trials, [table, Table::default()])
}
