//! How evenly and how fast the ten hashes place the same texts.

use std::hint::black_box;

use super::trial::{self, Sample};
use super::{Experiment, Heading, Report, Results, Table, Unit};
use crate::analysis::comparison;
use crate::hash::{Hash, TEXTBOOK};
use crate::pace::Pace;
use crate::placement::schemes::ring::LabelledPoints;
use crate::placement::{PointRecipe, Sorted};
use crate::scenario::{KeyId, Scenario};

/// At most this many keys are hashed, and as many labels.
const MOST_TEXTS: usize = 50_000;
const MOST_BYTES: usize = 4 << 20;
const ADDRESSES: usize = 2_000;
/// The equal slices of the space in which texts are counted.
const SLICES: usize = 128;
/// This many texts are hashed between pauses. Each may be a kilobyte long.
const CHUNK: usize = 512;
/// Browsers round their clock, some to a millisecond.
const TIMED_MILLISECONDS: f64 = 5.0;
const MOST_TIMED_CHUNKS: usize = 1_000;

#[derive(Clone, Copy, Default, PartialEq)]
pub enum Texts {
    #[default]
    Own,
    Keys,
    Labels,
    Addresses,
    /// The same as `Own`, with further keys where the scenario has few.
    Enough,
}

impl Texts {
    pub const ALL: [Self; 5] = [Self::Enough, Self::Own, Self::Keys, Self::Labels, Self::Addresses];
    /// The names that links use, in the order of `ALL`.
    pub const IDS: [&str; 5] = ["enough", "own", "keys", "labels", "addresses"];

    pub(super) fn is_empty(self, scenario: &Scenario) -> bool {
        let (no_keys, no_labels) = (scenario.key_count() == 0, scenario.servers.is_empty());
        [no_keys && no_labels, no_keys, no_labels, false, false][self as usize]
    }

    async fn collect(self, scenario: &Scenario, pace: &Pace) -> Vec<String> {
        let enlarged = comparison::with_enough_keys(scenario).filter(|_| self == Self::Enough);
        let scenario = enlarged.as_ref().unwrap_or(scenario);
        let counted = scenario.servers.iter().zip(LabelledPoints.counts(scenario));
        let mut labels = counted.flat_map(|(server, count)| {
            (0..count).map(|index| LabelledPoints.label(scenario, server, index))
        });
        let mut keys = scenario.key_ids().map(|id| scenario.key_name(id));
        let mut addresses = (1..=ADDRESSES).map(|nth| format!("10.0.{}.{}", nth / 256, nth % 256));
        let sources: [(Self, &mut dyn Iterator<Item = String>); 3] =
            [(Self::Labels, &mut labels), (Self::Keys, &mut keys), (Self::Addresses, &mut addresses)];
        let mut texts = Vec::new();
        for (kind, source) in sources {
            if kind == self || (matches!(self, Self::Own | Self::Enough) && kind != Self::Addresses) {
                let mut bytes = 0;
                let mut take = |chunk: std::ops::Range<usize>| {
                    for _ in chunk {
                        let Some(text) = source.next().filter(|_| bytes < MOST_BYTES) else { return };
                        bytes += text.len();
                        texts.push(text);
                    }
                };
                pace.chunks(MOST_TEXTS, CHUNK, &mut take).await;
            }
        }
        texts
    }
}

struct Landing {
    counts: [f64; SLICES],
    /// The number of texts that fall where a different one already has.
    collisions: f64,
}

pub(super) async fn run(
    experiment: &Experiment,
    scenario: &Scenario,
    report: Report<'_>,
    pace: &Pace,
) -> Results {
    let texts = experiment.texts.collect(scenario, &pace.part(0.0, 0.05)).await;
    let mut landings = Vec::new();
    for (nth, hash) in TEXTBOOK.iter().enumerate() {
        landings.push(land(hash, &texts, &trial::step(&pace.part(0.05, 0.2), nth, TEXTBOOK.len())).await);
    }
    let mut speeds = vec![Sample::default(); TEXTBOOK.len()];
    for trial in 0..experiment.trials {
        for (nth, hash) in TEXTBOOK.iter().enumerate() {
            speeds[nth].add(
                nanoseconds(hash, &texts, &trial::step(&pace.part(0.2, 1.0), trial, experiment.trials)).await,
            );
        }
        report(&|| results(experiment, trial + 1, texts.len(), &landings, &speeds));
    }
    results(experiment, experiment.trials, texts.len(), &landings, &speeds)
}

async fn land(hash: &Hash, texts: &[String], pace: &Pace) -> Landing {
    let (mut sorted, mut counts) = (Sorted::with_capacity(texts.len()), [0.0; SLICES]);
    pace.chunks(texts.len(), CHUNK, &mut |chunk| {
        for nth in chunk {
            let position = hash.of(&texts[nth]);
            counts[((position * SLICES as u64) >> hash.space.bits()) as usize % SLICES] += 1.0;
            sorted.push(position, KeyId::generated(nth as u32));
        }
    })
    .await;
    sorted.sort(pace).await;
    let text = |slot: usize| &texts[sorted.items[slot].index() as usize];
    let collides =
        |&slot: &usize| sorted.positions[slot - 1] == sorted.positions[slot] && text(slot - 1) != text(slot);
    Landing { counts, collisions: (1..sorted.len()).filter(collides).count() as f64 }
}

/// Measures the time that one text takes to hash. Pauses are not counted.
async fn nanoseconds(hash: &Hash, texts: &[String], pace: &Pace) -> f64 {
    let (mut endless, mut elapsed, mut chunks) = (texts.iter().cycle(), 0.0, 0);
    while elapsed < TIMED_MILLISECONDS && chunks < MOST_TIMED_CHUNKS {
        let start = pace.now();
        for text in endless.by_ref().take(CHUNK) {
            black_box(hash.of(text));
        }
        (elapsed, chunks) = (elapsed + pace.now() - start, chunks + 1);
        pace.tick(0, 1).await;
    }
    elapsed * 1e6 / (chunks * CHUNK) as f64
}

fn results(
    experiment: &Experiment,
    trials: usize,
    texts: usize,
    landings: &[Landing],
    speeds: &[Sample],
) -> Results {
    // The test wants five texts or more in each bin, so few texts get wider bins.
    let bins = 1 << (texts / 5).clamp(2, SLICES).ilog2();
    let (total, freedom) = (texts as f64, (bins - 1) as f64);
    let chi_square = |row: usize| {
        let expected = total / bins as f64;
        let counts = landings[row].counts.chunks(SLICES / bins).map(|slices| slices.iter().sum::<f64>());
        counts.map(|count| (count - expected).powi(2) / expected).sum::<f64>() / freedom
    };
    // This is Wilson and Hilferty's approximation of what chance exceeds once in a thousand times.
    let variance = 2.0 / (9.0 * freedom);
    let limit = (1.0 - variance + 3.09 * variance.sqrt()).powi(3);
    let pairs = total * (total - 1.0) / 2.0;
    let figures = Table::new("hash", TEXTBOOK.iter().map(|hash| Heading::Id(hash.name)).collect())
        .with("chi_square_per_degree", Unit::Decimal, &chi_square)
        .with("chance_limit", Unit::Decimal, &|_| limit)
        .with("collisions", Unit::Count, &|row| landings[row].collisions)
        .with("expected_collisions", Unit::Decimal, &|row| pairs / TEXTBOOK[row].space.size() as f64)
        .with("nanoseconds", Unit::Count, &|row| speeds[row].quantile(0.5));
    let mut slices = Table::new("slice", (1..=SLICES).map(Heading::Count).collect());
    for (hash, landing) in TEXTBOOK.iter().zip(landings) {
        slices = slices.with(hash.name, Unit::Count, &|slice| landing.counts[slice]);
    }
    Results { texts, ..Results::new(experiment, trials, [figures, slices]) }
}

/// Tells whether a hash is less even than chance would explain.
pub fn clumps(figures: &Table, row: usize) -> bool {
    figures.column("chi_square_per_degree")[row] > figures.column("chance_limit")[row]
}
