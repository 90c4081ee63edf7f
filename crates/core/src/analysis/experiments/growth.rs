//! The keys that each scheme moves as servers join one by one.

use std::sync::Arc;

use super::{Experiment, Heading, Report, Results, Table, Unit, trial};
use crate::analysis::{Change, Model};
use crate::pace::Pace;
use crate::placement::Scheme;
use crate::scenario::{Command, GeneratedKeys, Key, Problem, Scenario};

/// Fewer keys would be mostly noise, and more only slower.
const FEWEST_KEYS: usize = 1_000;
const MOST_KEYS: usize = 10_000;

/// The keys that each join moved under one scheme, added up over the trials.
type Moves = Result<Vec<f64>, Problem>;

pub(super) async fn run(
    experiment: &Experiment,
    scenario: &Scenario,
    report: Report<'_>,
    pace: &Pace,
) -> Results {
    let keys = scenario.key_count().clamp(FEWEST_KEYS, MOST_KEYS);
    let listed: Arc<Vec<Key>> =
        Arc::new(scenario.keys.iter().take(keys).map(|key| Key::new(&key.name)).collect());
    let count = (keys - listed.len()) as u32;
    let mut moves: Vec<Moves> =
        experiment.schemes.iter().map(|_| Ok(vec![0.0; experiment.servers - 1])).collect();
    for trial in 0..experiment.trials {
        // Some schemes ignore names, so each trial takes the next stretch of generated keys as well.
        let start = scenario.generated.start.wrapping_add(trial as u32 * count) % (1 << 31);
        let pattern = scenario.generated.pattern.clone();
        let cluster = Scenario {
            servers: trial::servers(scenario, experiment.servers, trial),
            keys: listed.clone(),
            generated: Arc::new(GeneratedKeys { pattern, count, start, ..GeneratedKeys::default() }),
            ..trial::settings(scenario)
        };
        for (nth, scheme) in experiment.schemes.iter().enumerate() {
            let pace = trial::step(
                pace,
                trial * experiment.schemes.len() + nth,
                experiment.trials * experiment.schemes.len(),
            );
            if let Ok(moved) = &mut moves[nth]
                && let Err(problem) = grow(scheme, &cluster, moved, &pace).await
            {
                moves[nth] = Err(problem);
            }
        }
        report(&|| results(experiment, trial + 1, keys, &moves));
    }
    results(experiment, experiment.trials, keys, &moves)
}

async fn grow(scheme: &Scheme, cluster: &Scenario, moved: &mut [f64], pace: &Pace) -> Result<(), Problem> {
    let alone = Scenario { servers: cluster.servers[..1].to_vec(), ..cluster.clone() };
    let alone = Arc::new(scheme.switch(&alone).apply(&alone)?);
    let mut model = Arc::new(Model::build(alone, None, &pace.part(0.0, 0.0)).await?);
    for (nth, server) in cluster.servers[1..].iter().enumerate() {
        let join = Command::AddServer((**server).clone());
        let change = Change::by_command(&model, join, &trial::step(pace, nth, moved.len())).await?;
        moved[nth] += change.moved_keys() as f64;
        model = change.after;
    }
    Ok(())
}

fn results(experiment: &Experiment, trials: usize, keys: usize, moves: &[Moves]) -> Results {
    let sizes: Vec<usize> = (2..=experiment.servers).collect();
    let mut joins =
        Table::by_count("servers", &sizes).with("one_over_n", Unit::Fraction, &|row| 1.0 / sizes[row] as f64);
    let mut refusals = Vec::new();
    for (scheme, moved) in experiment.schemes.iter().zip(moves) {
        match moved {
            Ok(moved) => {
                joins =
                    joins.with(scheme.id.as_str(), Unit::Fraction, &|row| moved[row] / (trials * keys) as f64)
            }
            Err(problem) => refusals.push((scheme.id.as_str(), problem.clone())),
        }
    }
    let total = |column: usize| joins.columns[column].values.iter().sum::<f64>();
    let totals =
        Table::new("scheme", joins.columns[1..].iter().map(|column| Heading::Id(column.id)).collect())
            .with("moves_per_key", Unit::Decimal, &|row| total(row + 1))
            .with("over_one_over_n", Unit::Times, &|row| total(row + 1) / total(0));
    Results { texts: keys, refusals, ..Results::new(experiment, trials, [joins, totals]) }
}
