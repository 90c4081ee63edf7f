use std::sync::Arc;

use crate::analysis::plan::Baseline;
use crate::analysis::{Flow, Model, Movement};
use crate::pace::finish;

/// What changes its first owner between two clusters. [`Cluster::migration_to`](crate::Cluster::migration_to) makes it.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Migration<'a> {
    /// The exact part of all positions that changes owner, between 0 and 1.
    ///
    /// It is `None` where that cannot be worked out: the hashes differ, or a scheme such as jump hash has no
    /// exact shares. Give both scenarios the same keys and read `keys` instead.
    pub share: Option<f64>,
    /// The number of keys that both scenarios have and that change owner. A configuration has no keys.
    pub keys: usize,
    /// Each pair of servers between which something is known to move, with the most keys first.
    ///
    /// Pairs are found from the keys, and under a scheme that is made of arcs, from the arcs too.
    pub transfers: Vec<Transfer<'a>>,
}

/// What passes from one server to another.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Transfer<'a> {
    /// The earlier owner, or `None` if there was none.
    pub from: Option<&'a str>,
    /// The later owner, or `None` if there is none.
    pub to: Option<&'a str>,
    /// The exact part of all positions that passes. It is `None` unless both clusters are made of arcs of one hash.
    pub share: Option<f64>,
    /// The number of keys that pass.
    pub keys: usize,
}

impl<'a> Migration<'a> {
    pub(super) fn between(before: &'a Arc<Model>, after: &'a Model) -> Self {
        // A baseline matches by name alone. An edit would take one server in the place of another for a renaming.
        let counterparts = Baseline::new(before.clone(), Vec::new()).counterparts(&after.scenario);
        let movement = finish(async |pace| Movement::matching(before, after, counterparts, pace).await);
        let has_arcs = movement.share_is_exact && after.arcs().is_some();
        let transfer = |flow: &Flow| Transfer {
            from: before.scenario.server_name(flow.from),
            to: after.scenario.server_name(flow.to),
            share: has_arcs.then(|| after.space().share(flow.positions)),
            keys: flow.keys as usize,
        };
        Self {
            share: movement.share_is_exact.then_some(movement.share),
            keys: movement.slots.len(),
            transfers: movement.flows.iter().map(transfer).collect(),
        }
    }
}
