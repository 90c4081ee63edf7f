//! Maglev (Eisenbud et al. 2016), with Envoy's hashes and weights.

use std::any::Any;
use std::sync::Arc;

use crate::hash::{XXH64, xxh64};
use crate::pace::{LIGHT_CHUNK, Pace, Work};
use crate::placement::Claimant;
use crate::placement::SchemeId;
use crate::placement::Turn;
use crate::placement::{Build, Layout, LookupStep, Parameter, Placement, Query, Scheme, Search, Setting};
use crate::scenario::{Expected, Fault, NOBODY, Problem, Scenario, ServerIndex};

pub static SCHEME: Scheme = Scheme {
    hashes: &[&XXH64],
    settings: &[Setting::Weights],
    parameters: &[&TABLE_SIZE],
    check,
    ..Scheme::plain(SchemeId::Maglev, build)
};

/// The largest size is Envoy's, and is a prime.
pub static TABLE_SIZE: Parameter =
    Parameter { field: "tableSize", default: 65_537.0, least: 2.0, most: 5_000_011.0, is_whole: true };

/// A lookup tells every turn of a table this small, and a few of a larger one.
const TOLD_IN_FULL: usize = 13;
pub const OPENING_TURNS: usize = 4;

/// Only in a table of prime size does every skip visit every slot.
fn check(scenario: &Scenario) -> Result<(), Problem> {
    let is_prime = |number: &u32| (2..=number.isqrt()).all(|factor| !number.is_multiple_of(factor));
    let size = TABLE_SIZE.value(scenario) as u32;
    if is_prime(&size) {
        return Ok(());
    }
    let (below, above) =
        ((2..size).rfind(is_prime).unwrap_or(2), (size..u32::MAX).find(is_prime).unwrap_or(2));
    let expected = Expected::Prime { below, above };
    Err(Fault::Unexpected { expected, found: size.to_string() }.at(TABLE_SIZE.field))
}

pub struct Maglev {
    /// The live servers, in the order of their turns.
    pub claimants: Vec<Claimant>,
    /// Each slot's owner. The table is empty when no server is up.
    pub table: Vec<ServerIndex>,
    /// The slots in the order that they were taken.
    pub claims: Vec<u32>,
}

fn build(build: Build<'_>) -> Work<'_, Arc<dyn Placement>> {
    Box::pin(async move {
        let size = TABLE_SIZE.value(build.scenario) as usize;
        let claimants = claimants(build.scenario, size as u64);
        let previous = build.previous.and_then(|previous| (previous as &dyn Any).downcast_ref::<Maglev>());
        Arc::new(match previous.filter(|old| old.claimants == claimants && old.table.len() == size) {
            Some(old) => Maglev { claimants, table: old.table.clone(), claims: old.claims.clone() },
            None => Maglev::fill(claimants, size, build.pace).await,
        }) as Arc<dyn Placement>
    })
}

fn claimants(scenario: &Scenario, size: u64) -> Vec<Claimant> {
    let live = || scenario.servers.iter().filter(|server| !server.down);
    let total: f64 = live().map(|server| SCHEME.weight(server)).sum();
    let claimant = |index: ServerIndex| {
        let server = scenario.server(index).filter(|server| !server.down)?;
        Some(Claimant {
            server: index,
            offset: (xxh64(server.name.as_bytes(), 0) % size) as usize,
            skip: (xxh64(server.name.as_bytes(), 1) % (size - 1) + 1) as usize,
            weight: SCHEME.weight(server) / total,
        })
    };
    scenario.servers_by_name().into_iter().filter_map(claimant).collect()
}

impl Maglev {
    pub async fn fill(claimants: Vec<Claimant>, size: usize, pace: &Pace) -> Self {
        let size = if claimants.is_empty() { 0 } else { size };
        let (mut table, mut claims) = (vec![NOBODY; size], Vec::with_capacity(size));
        let heaviest = claimants.iter().map(|claimant| claimant.weight).fold(0.0, f64::max);
        // This holds each server's next preference, and what the rounds must have earned it before its next
        // turn.
        let mut states: Vec<(usize, f64)> = claimants.iter().map(|claimant| (claimant.offset, 0.0)).collect();
        let (mut round, mut nth) = (1.0, 0);
        while claims.len() < size {
            let mut effort = 0;
            while effort < LIGHT_CHUNK && claims.len() < size {
                let (claimant, (next, target)) = (&claimants[nth], &mut states[nth]);
                if round * claimant.weight >= *target {
                    *target += heaviest;
                    while table[*next] != NOBODY {
                        *next += claimant.skip;
                        *next -= if *next >= size { size } else { 0 };
                        effort += 1;
                    }
                    table[*next] = claimant.server;
                    claims.push(*next as u32);
                }
                (effort, nth) = (effort + 1, nth + 1);
                if nth == claimants.len() {
                    (round, nth) = (round + 1.0, 0);
                }
            }
            pace.tick(claims.len(), size).await;
        }
        Self { claimants, table, claims }
    }

    /// Retraces a turn from the slot that it took, back to the server's previous slot or its offset.
    pub fn turn(&self, number: usize) -> Option<Turn> {
        let (slot, size) = (*self.claims.get(number)? as usize, self.table.len());
        let claimant = *self.claimants.iter().find(|claimant| claimant.server == self.table[slot])?;
        let (mut wanted, mut refused) = (slot, 0);
        loop {
            let earlier = (wanted + size - claimant.skip) % size;
            if wanted == claimant.offset || self.table[earlier] == claimant.server {
                return Some(Turn { number, claimant, wanted, refused, slot });
            }
            (wanted, refused) = (earlier, refused + 1);
        }
    }

    /// Returns the steps for the opening turns, and a late one that finds slots taken. The rest go by
    /// quickly.
    fn filling(&self) -> Vec<LookupStep> {
        let size = self.table.len();
        let opening = if size <= TOLD_IN_FULL { size } else { OPENING_TURNS };
        let mut steps: Vec<LookupStep> =
            (0..opening).filter_map(|number| self.turn(number)).map(LookupStep::Claim).collect();
        let mut filled = opening;
        let mut late = (opening.max(size / 2)..size - 1).take(200).filter_map(|number| self.turn(number));
        if let Some(turn) = late.find(|turn| (2..=3).contains(&turn.refused)) {
            steps.extend([LookupStep::Fill { from: filled, to: turn.number }, LookupStep::Claim(turn)]);
            filled = turn.number + 1;
        }
        steps.extend((filled < size).then_some(LookupStep::Fill { from: filled, to: size }));
        steps
    }
}

impl Placement for Maglev {
    fn layout(&self) -> Layout<'_> {
        Layout::Remainders(&self.table)
    }

    fn steps(&self, key: &Query, _: Search) -> Vec<LookupStep> {
        let slots = self.table.len();
        let Some(slot) = key.position.checked_rem(slots as u64).map(|slot| slot as usize) else {
            return vec![LookupStep::NoServer];
        };
        let mut steps = self.filling();
        steps.extend([LookupStep::Read { slot, slots }, LookupStep::Own { server: self.table[slot] }]);
        steps
    }

    fn effort(&self, _: &Query) -> usize {
        1
    }

    /// Each slot needs only the bits that tell the servers apart.
    fn bytes(&self) -> usize {
        let bits = self.claimants.len().next_power_of_two().ilog2().max(1) as usize;
        (self.table.len() * bits).div_ceil(8) + self.claimants.len() * 4
    }
}
