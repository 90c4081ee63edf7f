//! The spread of shares against the number of points per server.

use super::trial::{self, Sample, TrialRing};
use super::{Experiment, Report, Results, Table, Unit};
use crate::pace::Pace;
use crate::scenario::{Problem, Scenario};

/// These rules are often quoted: so many points per server give this spread.
const RULES_OF_THUMB: [(usize, f64); 3] = [(100, 0.10), (200, 0.05), (1_000, 0.032)];
/// The size of a point, as [`crate::placement::PointRing::bytes`] counts it in a 32-bit space.
const POINT_BYTES: usize = 8;

pub struct Verdict {
    pub vnodes: usize,
    pub quoted: f64,
    pub measured: f64,
    pub holds: bool,
}

/// A rule holds unless the measured spread is above it by more than twice the standard error.
pub fn verdicts(results: &Results) -> Vec<Verdict> {
    let table = &results.tables[0];
    let judge = |(vnodes, quoted)| {
        let (measured, error) = (table.at(vnodes, "spread"), table.at(vnodes, "standard_error").max(0.0));
        measured.is_finite().then_some(Verdict {
            vnodes,
            quoted,
            measured,
            holds: measured - 2.0 * error <= quoted,
        })
    };
    RULES_OF_THUMB.into_iter().filter_map(judge).collect()
}

pub(super) async fn run(
    experiment: &Experiment,
    scenario: &Scenario,
    report: Report<'_>,
    pace: &Pace,
) -> Result<Results, Problem> {
    let most = trial::points_within_limit(experiment.vnodes, experiment.servers);
    let counts = trial::round_counts(most);
    let mut spreads = vec![Sample::default(); counts.len()];
    let (mut busiest, mut own) = (spreads.clone(), Vec::new());
    for trial in 0..experiment.trials {
        let pace = trial::step(pace, trial, experiment.trials);
        let ring = TrialRing::build(scenario, experiment.servers, most, trial, &pace).await?;
        for (row, &vnodes) in counts.iter().enumerate() {
            let (spread, peak) = ring.balance(vnodes, &pace).await;
            spreads[row].add(spread);
            busiest[row].add(peak);
            own.extend((trial == 0).then_some(spread));
        }
        report(&|| results(experiment, trial + 1, &counts, &spreads, &busiest, &own));
    }
    Ok(results(experiment, experiment.trials, &counts, &spreads, &busiest, &own))
}

fn results(
    experiment: &Experiment,
    trials: usize,
    counts: &[usize],
    spreads: &[Sample],
    busiest: &[Sample],
    own: &[f64],
) -> Results {
    let servers = experiment.servers as f64;
    let table = Table::by_count("vnodes", counts)
        .with("spread", Unit::Fraction, &|row| spreads[row].root_mean_square())
        .with("standard_error", Unit::Fraction, &|row| spreads[row].error())
        .with("formula", Unit::Fraction, &|row| {
            ((servers - 1.0) / (counts[row] as f64 * servers + 1.0)).sqrt()
        })
        .with("percentile_5", Unit::Fraction, &|row| spreads[row].quantile(0.05))
        .with("percentile_95", Unit::Fraction, &|row| spreads[row].quantile(0.95))
        .with("own_names", Unit::Fraction, &|row| own[row])
        .with("busiest", Unit::Times, &|row| busiest[row].mean())
        .with("bytes", Unit::Bytes, &|row| (counts[row] * experiment.servers * POINT_BYTES) as f64);
    Results::new(experiment, trials, [table, Table::default()])
}
