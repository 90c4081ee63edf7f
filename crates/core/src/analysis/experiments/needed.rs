//! The points per server that keep a bound, against the number of servers.

use super::trial::{self, Ring, Sample};
use super::{Experiment, Report, Results, Table, Unit};
use crate::pace::Pace;
use crate::scenario::{Problem, Scenario};

/// One size of cluster, and its unevenness at each number of points.
struct Cluster {
    servers: usize,
    ladder: Vec<usize>,
    samples: Vec<Sample>,
}

impl Cluster {
    fn new(experiment: &Experiment, servers: usize) -> Self {
        // Comfortably more than a good hash needs in nine trials of ten.
        let margin = if experiment.bounds_busiest { 3.0 * (servers as f64).ln() + 3.0 } else { 3.0 };
        let ladder =
            trial::ladder(trial::affordable((margin / experiment.bound.powi(2)).ceil() as usize, servers));
        Self { servers, samples: vec![Sample::default(); ladder.len()], ladder }
    }

    /// Where a figure first comes within the bound. Its inverse square grows in step with the number
    /// of points, so that is what is interpolated.
    fn needed(&self, bound: f64, figure: &dyn Fn(&Sample) -> f64) -> f64 {
        let evenness = |rung: usize| figure(&self.samples[rung]).powi(-2);
        match self.samples.iter().position(|sample| figure(sample) <= bound) {
            None => f64::NAN,
            Some(0) => 1.0,
            Some(rung) => {
                let way = (bound.powi(-2) - evenness(rung - 1)) / (evenness(rung) - evenness(rung - 1));
                (self.ladder[rung - 1] as f64 + way * (self.ladder[rung] - self.ladder[rung - 1]) as f64)
                    .ceil()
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
    let sizes = &trial::ladder(experiment.servers)[1..];
    let mut clusters: Vec<Cluster> = sizes.iter().map(|&servers| Cluster::new(experiment, servers)).collect();
    for trial in 0..experiment.trials {
        for (nth, Cluster { servers, ladder, samples }) in clusters.iter_mut().enumerate() {
            let pace = trial::step(pace, trial * sizes.len() + nth, experiment.trials * sizes.len());
            let ring = Ring::build(scenario, *servers, ladder[ladder.len() - 1], trial, &pace).await?;
            for (rung, &vnodes) in ladder.iter().enumerate() {
                let (spread, busiest) = ring.balance(vnodes, &pace).await;
                samples[rung].add(if experiment.bounds_busiest { busiest - 1.0 } else { spread });
            }
        }
        report(&|| results(experiment, trial + 1, sizes, &clusters));
    }
    Ok(results(experiment, experiment.trials, sizes, &clusters))
}

fn results(experiment: &Experiment, trials: usize, sizes: &[usize], clusters: &[Cluster]) -> Results {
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
