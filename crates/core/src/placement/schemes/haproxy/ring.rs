//! `hash-type consistent`: points come from a server's number, and a key goes to the nearest of them.

use std::sync::Arc;

use super::backend::{Version, numbers, serving, weight};
use crate::hash::{Position, RingHash, avalanche};
use crate::pace::Work;
use crate::placement::{Build, Placement, PointRecipe, PointRing};
use crate::scenario::{PointIndex, Problem, Scenario, Server, ServerIndex};

const POINTS_PER_WEIGHT: u32 = 16;
/// Each number has room for the points of the greatest weight.
const POINTS_PER_NUMBER: u32 = 4_096;

pub fn build(build: Build<'_>) -> Work<'_, Arc<dyn Placement>> {
    Box::pin(async move {
        let scenario = &Arc::new(settled(build.scenario));
        Arc::new(PointRing::build(&PointsByNumber, &Build { scenario, ..build }).await) as Arc<dyn Placement>
    })
}

pub fn check(scenario: &Scenario) -> Result<(), Problem> {
    PointsByNumber.check(scenario).map_err(|problem| Problem { place: "servers".into(), ..problem })
}

/// Writes into each server what it owes to the others: its number, and whether it serves. A ring keeps the points
/// of a server that is unchanged, so a renumbered one must differ.
fn settled(scenario: &Scenario) -> Scenario {
    let serving = serving(scenario);
    let servers = (0..).zip(&scenario.servers).zip(numbers(scenario)).map(|((index, server), number)| {
        let down = serving.binary_search(&index).is_err();
        Arc::new(Server { id: Some(number), down, ..Server::clone(server) })
    });
    Scenario { servers: servers.collect(), ..scenario.clone() }
}

struct PointsByNumber;

impl PointRecipe for PointsByNumber {
    fn counts(&self, scenario: &Scenario) -> Vec<u32> {
        scenario.servers.iter().map(|server| weight(server) * POINTS_PER_WEIGHT).collect()
    }

    fn positions<'a>(
        &self,
        scenario: &'a Scenario,
        _: RingHash,
        server: &'a Server,
    ) -> Box<dyn Iterator<Item = Position> + 'a> {
        let number = server.id.unwrap_or_default();
        let base = match Version::of(scenario) {
            Version::Usual => number.wrapping_mul(POINTS_PER_NUMBER),
            Version::Three => avalanche(number),
        };
        Box::new((0..).map(move |index| avalanche(base.wrapping_add(index)).into()))
    }

    fn label(&self, scenario: &Scenario, server: &Server, index: PointIndex) -> String {
        let number = server.id.unwrap_or_default();
        match Version::of(scenario) {
            Version::Usual => format!("{number}×{POINTS_PER_NUMBER}+{index}"),
            Version::Three => format!("mix({number})+{index}"),
        }
    }

    fn precedence(&self, scenario: &Scenario) -> Vec<ServerIndex> {
        scenario.all_servers()
    }

    fn takes_nearest(&self) -> bool {
        true
    }
}
