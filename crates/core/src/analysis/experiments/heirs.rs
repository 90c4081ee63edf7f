//! Who inherits a failed server's share of the ring.

use super::trial::{self, Sample, TrialRing};
use super::{Experiment, Heading, Report, Results, Table, Unit};
use crate::pace::Pace;
use crate::scenario::{Problem, Scenario, Tag};

/// Heirs beyond this many are added up in one row.
const MOST_ROWS: usize = 11;

pub(super) async fn run(
    experiment: &Experiment,
    scenario: &Scenario,
    report: Report<'_>,
    pace: &Pace,
) -> Result<Results, Problem> {
    let most = trial::points_within_limit(experiment.vnodes, experiment.servers);
    let counts = trial::round_counts(most);
    let mut largest = vec![Sample::default(); counts.len()];
    let (mut heirs, mut own) = (largest.clone(), Vec::new());
    for trial in 0..experiment.trials {
        let pace = trial::step(pace, trial, experiment.trials);
        let ring = TrialRing::build(scenario, experiment.servers, most, trial, &pace).await?;
        for (row, &vnodes) in counts.iter().enumerate() {
            let parts = inherited(experiment, &ring, vnodes, &pace).await;
            largest[row].add(parts.iter().copied().fold(f64::NAN, f64::max));
            heirs[row].add(parts.iter().filter(|&&part| part > 0.0).count() as f64);
            if trial == 0 {
                own.push(parts);
            }
        }
        report(&|| results(experiment, scenario, trial + 1, &counts, &largest, &heirs, &own));
    }
    Ok(results(experiment, scenario, experiment.trials, &counts, &largest, &heirs, &own))
}

/// Returns each server's part of the failed one's share. An arc passes to the next survivor clockwise.
async fn inherited(experiment: &Experiment, ring: &TrialRing, vnodes: usize, pace: &Pace) -> Vec<f64> {
    let (mut parts, mut orphaned, mut first_survivor) = (vec![0.0; experiment.servers], 0.0, None);
    let mut visit = |server: usize, share: f64| {
        if server == experiment.failing {
            orphaned += share;
        } else {
            parts[server] += std::mem::take(&mut orphaned);
            first_survivor.get_or_insert(server);
        }
    };
    ring.arcs(vnodes, &mut visit, pace).await;
    parts[first_survivor.unwrap_or(0)] += orphaned;
    let total: f64 = parts.iter().sum();
    for part in &mut parts {
        *part /= total;
    }
    parts
}

fn results(
    experiment: &Experiment,
    scenario: &Scenario,
    trials: usize,
    counts: &[usize],
    largest: &[Sample],
    heirs: &[Sample],
    own: &[Vec<f64>],
) -> Results {
    let trend = Table::by_count("vnodes", counts)
        .with("largest_part", Unit::Fraction, &|row| largest[row].mean())
        .with("percentile_5", Unit::Fraction, &|row| largest[row].quantile(0.05))
        .with("percentile_95", Unit::Fraction, &|row| largest[row].quantile(0.95))
        .with("equal_part", Unit::Fraction, &|_| 1.0 / (experiment.servers - 1) as f64)
        .with("heirs", Unit::Decimal, &|row| heirs[row].mean());
    Results::new(experiment, trials, [by_server(experiment, scenario, &own[0], &own[own.len() - 1]), trend])
}

/// Returns the largest heirs in list order, with one point each and with many.
fn by_server(experiment: &Experiment, scenario: &Scenario, one: &[f64], many: &[f64]) -> Table {
    let mut others: Vec<usize> =
        (0..experiment.servers).filter(|&server| server != experiment.failing).collect();
    let mut shown: Vec<usize> = Vec::new();
    while shown.len() < MOST_ROWS && !others.is_empty() {
        let part = |nth: usize| one[others[nth]] + many[others[nth]];
        let best = (0..others.len()).fold(0, |best, nth| if part(nth) > part(best) { nth } else { best });
        let server = others.remove(best);
        shown.insert(shown.partition_point(|&other| other < server), server);
    }
    let live = scenario.live_servers();
    let servers =
        trial::servers(scenario, if experiment.servers > live.len() { experiment.servers } else { 0 }, 0);
    // Servers that the experiment adds take tags after the scenario's own.
    let spare = scenario.servers.iter().map(|server| server.tag.0 + 1).max().unwrap_or(0);
    let heading = |&nth: &usize| match live.get(nth).and_then(|&index| scenario.server(index)) {
        Some(own) => Heading::Server(own.tag, own.name.to_string()),
        None => Heading::Server(Tag(spare + (nth - live.len()) as u32), servers[nth].name.to_string()),
    };
    let rows = shown.iter().map(heading).chain((!others.is_empty()).then_some(Heading::Id("others")));
    let part = |parts: &[f64], row: usize| {
        shown
            .get(row)
            .map_or_else(|| others.iter().map(|&server| parts[server]).sum(), |&server| parts[server])
    };
    Table::new("server", rows.collect()).with("with_one", Unit::Fraction, &|row| part(one, row)).with(
        "with_many",
        Unit::Fraction,
        &|row| part(many, row),
    )
}
