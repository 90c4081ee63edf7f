//! Works out a keyspace's replication from the Owns column of `nodetool ring`.
//!
//! The column counts copies, so its sum suggests their number. A setting is taken only if it gives every
//! figure of the column again.

use std::collections::BTreeMap;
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
        let simple = self.checked(self.simple(&scenario), &pace.part(0.0, 0.5)).await;
        let by_datacenter = self.checked(self.by_datacenter(&scenario), &pace.part(0.5, 1.0)).await;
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

    fn simple(&self, scenario: &Scenario) -> Option<Scenario> {
        Some(Scenario { replicas: self.copies_among(scenario, &scenario.all_servers())?, ..scenario.clone() })
    }

    fn by_datacenter(&self, scenario: &Scenario) -> Option<Scenario> {
        let mut datacenter_replicas = Vec::new();
        for Datacenter { name, servers } in Datacenter::all(scenario) {
            datacenter_replicas.push((name.into(), self.copies_among(scenario, &servers)?));
        }
        Some(Scenario { datacenter_replicas, ..scenario.clone() })
    }

    /// Adds up the column for some servers. One without a figure counts as the mean of the others.
    fn copies_among(&self, scenario: &Scenario, servers: &[ServerIndex]) -> Option<u32> {
        let figure = |&server: &ServerIndex| self.0.get(&*scenario.server(server)?.name).copied();
        let known: Vec<f64> = servers.iter().filter_map(figure).collect();
        let sum = known.iter().sum::<f64>() * servers.len() as f64 / known.len() as f64;
        (0.0..=servers.len() as f64).contains(&sum.round()).then(|| sum.round() as u32)
    }

    /// Keeps a candidate only if it gives every figure of the column.
    async fn checked(&self, candidate: Option<Scenario>, pace: &Pace) -> Option<Scenario> {
        let candidate = candidate?;
        let by_datacenter: u32 = candidate.datacenter_replicas.iter().map(|(_, copies)| copies).sum();
        if by_datacenter.max(candidate.replicas) > MOST_COPIES {
            return None;
        }
        let mut tagged = candidate.clone();
        tagged.assign_tags(&Scenario::default());
        let model = Model::build(Arc::new(tagged), None, pace).await.ok()?;
        let agrees = candidate.servers.iter().zip(model.load.held_shares()).all(|(server, share)| {
            self.0.get(&*server.name).is_none_or(|printed| (printed - share).abs() <= TOLERANCE)
        });
        agrees.then_some(candidate)
    }
}

fn has_several_racks(scenario: &Scenario) -> bool {
    let mut sites =
        scenario.servers.iter().map(|server| (topology::datacenter(server), topology::rack(server)));
    sites.next().is_some_and(|first| sites.any(|site| site != first))
}
