use std::sync::Arc;

use crate::analysis::{Change, Model};
use crate::placement::{Scheme, schemes};
use crate::scenario::{Problem, Scenario, Server};

/// With this many points each, the most servers that a scenario can have still fit the limit on points.
pub const MANY_POINTS: u32 = 150;
pub const COPIES: usize = 3;
/// Under a bound, a server takes at most this many times the mean requests per server.
pub const LOAD_BOUND: f64 = 1.25;

/// The way in which a lane sends requests to servers.
#[derive(Clone, Copy)]
pub enum Routing {
    /// The lane uses the scenario as it is.
    Own,
    /// The lane uses the scenario as it is, but a server is emptied before it returns.
    Emptied,
    OnePoint,
    ManyPoints,
    /// Servers have many points, and each read goes to one of the key's replicas.
    Replicas,
    /// Servers have many points, and one that has reached its bound in a tick passes further reads on
    /// clockwise.
    Bounded,
    Scheme(&'static Scheme),
}

impl Routing {
    pub fn all() -> Vec<Self> {
        let mut all =
            vec![Self::Own, Self::Emptied, Self::OnePoint, Self::ManyPoints, Self::Replicas, Self::Bounded];
        all.extend(schemes::ALL.iter().map(|scheme| Self::Scheme(scheme)));
        all
    }

    /// Returns the name that links use.
    pub fn id(self) -> &'static str {
        match self {
            Self::Own => "own",
            Self::Emptied => "emptied",
            Self::OnePoint => "one-point",
            Self::ManyPoints => "many-points",
            Self::Replicas => "replicas",
            Self::Bounded => "bounded-requests",
            Self::Scheme(scheme) => scheme.id.as_str(),
        }
    }

    /// Tells whether the lane has Cassandra's tokens drawn at random, which a real cluster would choose.
    pub fn draws_tokens(self, own: &Model) -> bool {
        self.scenario(own).is_ok_and(|scenario| schemes::cassandra::draws_tokens(&scenario))
    }

    pub(super) fn scenario(self, own: &Model) -> Result<Arc<Scenario>, Problem> {
        let under = |scheme: &Scheme| Change::scenario_after(own, scheme.switch(&own.scenario));
        let points = match self {
            Self::Own | Self::Emptied => return Ok(own.scenario.clone()),
            Self::Scheme(scheme) => return under(scheme).map(Arc::new),
            Self::OnePoint => 1,
            _ => MANY_POINTS,
        };
        let mut ring = under(&schemes::ring::SCHEME)?;
        // A small ring has no room for these points, and its keys' given places mean nothing on a full one.
        if ring.ring_size.take().is_some() {
            ring.move_pins(&|_| None);
            Arc::make_mut(&mut ring.keys).iter_mut().for_each(|key| key.hash = None);
        }
        (ring.vnodes, ring.server_point) = (Some(points), false);
        ring.replicas = if matches!(self, Self::Replicas) { COPIES as u32 } else { 1 };
        for server in &mut ring.servers {
            *server = Arc::new(Server { down: server.down, ..Server::new(&server.name, server.tag) });
        }
        Ok(Arc::new(ring))
    }
}
