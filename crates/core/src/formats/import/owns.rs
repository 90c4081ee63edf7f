//! Works out a keyspace's replication from the Owns column of `nodetool ring`.
//!
//! The column counts copies, so its sum suggests their number. A setting is taken only if it gives every
//! figure of the column again.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;
use std::sync::Arc;

use super::{Bearing, Finding, Remarks};
use crate::analysis::{Datacenter, Model};
use crate::pace::Pace;
use crate::placement::schemes::topology;
use crate::scenario::{Scenario, ServerIndex};

/// nodetool adds up 32-bit floats and prints hundredths of a percent, so its last digit may be off by one.
const TOLERANCE: f64 = 0.000_1;
/// No keyspace has more copies than this, and trying would take long.
const MOST_COPIES: u32 = 100;
/// Each try builds the whole ring.
const MOST_TRIES: usize = 6;

/// The fraction of the ring that each address holds a copy of, where it is printed.
#[derive(Default)]
pub struct Owns<'a>(BTreeMap<&'a str, f64>);

impl<'a> Owns<'a> {
    /// Reads a cell such as `50.28%` or `50,28%`. Anything else, such as `?`, says nothing.
    pub fn read(&mut self, address: &'a str, cell: &str) {
        let percent = cell.strip_suffix('%').and_then(|number| number.replace(',', ".").parse::<f64>().ok());
        self.0.extend(percent.map(|percent| (address, percent / 100.0)));
    }

    /// Returns the scenario with the replication that gives this column, or else as it is, and says which.
    pub async fn replicate(&self, scenario: Scenario, remarks: &mut Remarks, pace: &Pace) -> Scenario {
        if self.0.is_empty() {
            remarks.add_first(Bearing::Assumed, Finding::OwnsUnknown);
            return scenario;
        }
        let simple = self.simple(&scenario, &pace.part(0.0, 0.5)).await;
        let by_datacenter = self.by_datacenter(&scenario, &pace.part(0.5, 1.0)).await;
        let chosen = match (simple, by_datacenter) {
            (Some(simple), Some(_)) if simple.replicas == 1 => simple,
            (Some(simple), Some(by_datacenter)) => {
                remarks.add_first(Bearing::Assumed, Finding::EitherStrategy);
                if has_several_racks(&scenario) { by_datacenter } else { simple }
            }
            (Some(only), None) | (None, Some(only)) => only,
            (None, None) => {
                remarks.add_first(Bearing::Assumed, Finding::OwnsUnexplained);
                return scenario;
            }
        };
        let finding = match &chosen.datacenter_replicas[..] {
            [] => Finding::SimpleCopies(chosen.replicas),
            replicas => Finding::DatacenterCopies(replicas.iter().map(|(_, copies)| *copies).collect()),
        };
        remarks.add_first(Bearing::Understood, finding);
        chosen
    }

    async fn simple(&self, scenario: &Scenario, pace: &Pace) -> Option<Scenario> {
        let with = |copies: &[u32]| Scenario { replicas: copies[0].max(1), ..scenario.clone() };
        self.search(scenario, &[scenario.all_servers()], &with, pace).await
    }

    async fn by_datacenter(&self, scenario: &Scenario, pace: &Pace) -> Option<Scenario> {
        let (names, groups): (Vec<Arc<str>>, Vec<_>) = Datacenter::all(scenario)
            .into_iter()
            .map(|Datacenter { name, servers }| (Arc::from(name), servers))
            .unzip();
        let with = |copies: &[u32]| Scenario {
            datacenter_replicas: names.iter().cloned().zip(copies.iter().copied()).collect(),
            ..scenario.clone()
        };
        self.search(scenario, &groups, &with, pace).await
    }

    /// Looks for the copies in each group of servers that give every figure, from the fewest upwards. `with` makes
    /// the scenario that has them.
    async fn search(
        &self,
        scenario: &Scenario,
        groups: &[Vec<ServerIndex>],
        with: &dyn Fn(&[u32]) -> Scenario,
        pace: &Pace,
    ) -> Option<Scenario> {
        let possible: Vec<_> =
            groups.iter().map(|servers| self.possible_copies(scenario, servers)).collect::<Option<_>>()?;
        let mut copies: Vec<u32> = possible.iter().map(|range| *range.start()).collect();
        for _ in 0..MOST_TRIES {
            let is_possible = possible.iter().zip(&copies).all(|(range, count)| range.contains(count));
            if !is_possible || copies.iter().sum::<u32>() > MOST_COPIES {
                return None;
            }
            let mut candidate = with(&copies);
            candidate.assign_tags(&Scenario::default());
            let model = Model::build(Arc::new(candidate), None, pace).await.ok()?;
            let agrees = |&server: &ServerIndex| {
                let share = model.load.held_shares()[usize::from(server)];
                self.figure(scenario, server).is_none_or(|printed| (printed - share).abs() <= TOLERANCE)
            };
            let wrong: Vec<usize> =
                (0..groups.len()).filter(|&group| !groups[group].iter().all(agrees)).collect();
            if wrong.is_empty() {
                return Some(with(&copies));
            }
            for group in wrong {
                copies[group] += 1;
            }
        }
        None
    }

    /// Adds up the column for some servers. Each one without a figure may hold anything up to a whole copy.
    fn possible_copies(&self, scenario: &Scenario, servers: &[ServerIndex]) -> Option<RangeInclusive<u32>> {
        let known: Vec<f64> = servers.iter().filter_map(|&server| self.figure(scenario, server)).collect();
        let (sum, slack) = (known.iter().sum::<f64>(), known.len() as f64 * TOLERANCE);
        let (least, most) = ((sum - slack).ceil(), sum + slack + (servers.len() - known.len()) as f64);
        let is_plausible = !known.is_empty() && (0.0..=f64::from(MOST_COPIES)).contains(&sum);
        is_plausible.then_some(least as u32..=most as u32)
    }

    fn figure(&self, scenario: &Scenario, server: ServerIndex) -> Option<f64> {
        self.0.get(&*scenario.server(server)?.name).copied()
    }
}

fn has_several_racks(scenario: &Scenario) -> bool {
    let mut sites =
        scenario.servers.iter().map(|server| (topology::datacenter(server), topology::rack(server)));
    sites.next().is_some_and(|first| sites.any(|site| site != first))
}
