use std::cmp::Reverse;

use crate::analysis::{Flow, Measure};
use crate::scenario::{NOBODY, ServerIndex};

/// A table of bounded size that says who gives how much to whom.
pub struct Matrix {
    pub givers: Vec<Party>,
    pub takers: Vec<Party>,
    /// The keys or positions that pass, with a row for each giver and a column for each taker.
    pub amounts: Vec<Vec<u128>>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Party {
    /// The index may be [`NOBODY`].
    Server(ServerIndex),
    /// This many servers are taken together.
    Others(usize),
}

impl Flow {
    pub fn amount(&self, measure: Measure) -> u128 {
        if measure == Measure::Keys { self.keys.into() } else { self.positions }
    }
}

impl Matrix {
    /// Builds a table of at most `most` rows and as many columns.
    pub fn new(flows: &[Flow], measure: Measure, most: usize) -> Self {
        let [givers, takers] =
            [|flow: &Flow| flow.from, |flow: &Flow| flow.to].map(|side| parties(flows, side, measure, most));
        let mut amounts = vec![vec![0; takers.len()]; givers.len()];
        let place = |parties: &[Party], server| {
            parties.iter().position(|&party| party == Party::Server(server)).unwrap_or(parties.len() - 1)
        };
        for flow in flows.iter().filter(|flow| flow.amount(measure) > 0) {
            amounts[place(&givers, flow.from)][place(&takers, flow.to)] += flow.amount(measure);
        }
        Self { givers, takers, amounts }
    }
}

/// Returns the servers on one side of the flows, in list order. If they are too many, it returns the largest
/// and then the rest as one.
fn parties(flows: &[Flow], side: fn(&Flow) -> ServerIndex, measure: Measure, most: usize) -> Vec<Party> {
    let mut totals = vec![0u128; usize::from(NOBODY) + 1];
    for flow in flows {
        totals[usize::from(side(flow))] += flow.amount(measure);
    }
    let mut servers: Vec<ServerIndex> =
        (0..=NOBODY).filter(|&server| totals[usize::from(server)] > 0).collect();
    let others = (servers.len() > most).then(|| {
        servers.sort_unstable_by_key(|&server| (Reverse(totals[usize::from(server)]), server));
        Party::Others(servers.drain(most - 1..).len())
    });
    servers.into_iter().map(Party::Server).chain(others).collect()
}
