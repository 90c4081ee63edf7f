//! The list of schemes.

pub mod bounded_loads;
pub mod cassandra;
pub mod directory;
pub mod discord;
pub mod dynamo;
pub mod envoy_ring;
pub mod go_zero;
pub mod groupcache;
pub mod jump;
mod ketama;
pub mod libmemcached;
pub mod maglev;
pub mod modulo;
pub mod multi_probe;
pub mod nginx;
pub mod redis_cluster;
pub mod rendezvous;
pub mod ring;
pub mod topology;
pub mod twemproxy;

use super::{Parameter, Scheme};

/// The textbook ones come first, then the real systems.
#[rustfmt::skip]
pub static ALL: &[&Scheme] = &[
    &ring::SCHEME,
    &modulo::SCHEME,
    &directory::SCHEME,
    &jump::SCHEME,
    &rendezvous::SCHEME,
    &maglev::SCHEME,
    &multi_probe::SCHEME,
    &bounded_loads::SCHEME,
    &dynamo::SCHEME,
    &libmemcached::SCHEME,
    &twemproxy::SCHEME,
    &nginx::SCHEME,
    &groupcache::SCHEME,
    &go_zero::SCHEME,
    &discord::SCHEME,
    &envoy_ring::SCHEME,
    &cassandra::SCHEME,
    &redis_cluster::SCHEME,
];

/// Those of every scheme. A scenario keeps them all, so that switching schemes loses none.
pub fn parameters() -> impl Iterator<Item = &'static Parameter> {
    ALL.iter().flat_map(|scheme| scheme.parameters).copied()
}
