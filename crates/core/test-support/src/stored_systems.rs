//! Helpers for the tests of `stored_systems` in both crates.

use crate::Sandbox;
use crate::generate::{self, one_in, pick};
use ringside_core::analysis::Change;
use ringside_core::placement::Scheme;
use ringside_core::placement::schemes::{cassandra, discord, envoy_ring, go_zero, redis_cluster};
use ringside_core::random::Random;
use std::sync::Arc;

pub const SCHEMES: [&Scheme; 5] =
    [&go_zero::SCHEME, &discord::SCHEME, &envoy_ring::SCHEME, &cassandra::SCHEME, &redis_cluster::SCHEME];

pub fn any_sandbox(random: &mut Random, scheme: &Scheme) -> Sandbox {
    let mut scenario = generate::scenario(random, "ring");
    for server in &mut scenario.servers {
        let server = Arc::make_mut(server);
        server.datacenter = pick(random, &[None, Some("east"), Some("east"), Some("west")]).map(Arc::from);
        server.rack = pick(random, &[None, Some("rack1"), Some("rack2"), Some("rack3")]).map(Arc::from);
        server.weight = server.weight.map(|_| pick(random, &[0.5, 3.0, 14.0, 150.0]));
    }
    for name in ["datacenter1", "east", "west"] {
        scenario.datacenter_replicas.extend(one_in(random, 2).then(|| (name.into(), random.below(5) as u32)));
    }
    let mut sandbox = Sandbox::showing(scenario);
    sandbox.edit(scheme.switch(sandbox.scenario()));
    if one_in(random, 2) {
        // Their labels collide.
        _ = (sandbox.add_server("node1"), sandbox.add_server("node11"));
    }
    sandbox
}

/// Makes any edit, or returns `None` if it is refused or leaves the scheme.
pub fn any_edit(random: &mut Random, sandbox: &mut Sandbox) -> Option<Change> {
    let command = generate::command(random, &sandbox.model);
    if command.replaces_all() { None } else { sandbox.try_edit(command).ok() }
}
