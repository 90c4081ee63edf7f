//! Weighted ketama: the points that libmemcached and twemproxy share.

use crate::hash::{Position, RingHash, md5};
use crate::placement::{Placement, PointRecipe, Quirk, Tie};
use crate::scenario::{PointIndex, Scenario, Server, ServerIndex};

const POINTS_PER_DIGEST: u32 = 4;
/// A server of average weight is meant to get this many points.
const MEAN_POINTS: u32 = 160;

pub struct Ketama {
    /// The text that a server's labels start with.
    pub base: fn(&Server) -> String,
    /// This says whether a server that is down leaves the ring, and the count of servers and weights.
    pub ejects: bool,
    pub tie: Tie,
}

/// memcached's own port is left out of a label.
pub fn without_default_port(address: &str) -> &str {
    address.strip_suffix(":11211").unwrap_or(address)
}

fn weight(server: &Server) -> f64 {
    server.weight.unwrap_or(1.0)
}

impl Ketama {
    pub fn is_member(&self, server: &Server) -> bool {
        !(self.ejects && server.down)
    }

    pub fn quirks(&self, scenario: &Scenario, placement: &dyn Placement) -> Vec<Quirk> {
        let (members, counts) = (self.members(scenario), self.counts(scenario));
        let count = |server: ServerIndex| counts[usize::from(server)];
        let weight_of = |server: ServerIndex| scenario.server(server).map(weight);
        let fewer = members.first().and_then(|&first| {
            let is_even = members.iter().all(|&server| weight_of(server) == weight_of(first));
            (is_even && count(first) < MEAN_POINTS)
                .then(|| Quirk::FewerPoints { servers: members.len(), points: count(first) })
        });
        let mut empty = members.iter().filter(|&&server| count(server) == 0);
        let empty = empty.next().map(|&server| Quirk::NoPoints { server, servers: empty.count() + 1 });
        [fewer, empty, Quirk::collisions(placement, self.tie)].into_iter().flatten().collect()
    }
}

impl PointRecipe for Ketama {
    /// Every step is rounded to f32, as in the C, which is how 25 equal servers come to 39 digests each.
    fn counts(&self, scenario: &Scenario) -> Vec<u32> {
        let members = || scenario.servers.iter().filter(|server| self.is_member(server));
        let (total, servers) = (members().map(|server| weight(server)).sum::<f64>(), members().count());
        let count = |server: &Server| {
            // An ejected server is counted as it would be on its return.
            let absent = u8::from(!self.is_member(server));
            let share = weight(server) as f32 / (total + weight(server) * f64::from(absent)) as f32;
            let digests = share * MEAN_POINTS as f32 / POINTS_PER_DIGEST as f32
                * (servers + usize::from(absent)) as f32;
            digests as u32 * POINTS_PER_DIGEST
        };
        scenario.servers.iter().map(|server| count(server)).collect()
    }

    /// Points always come from MD5, whatever hashes the keys.
    fn positions<'a>(
        &self,
        _: &'a Scenario,
        _: RingHash,
        server: &'a Server,
    ) -> Box<dyn Iterator<Item = Position> + 'a> {
        let (base, mut words) = ((self.base)(server), 0);
        Box::new((0u32..).map(move |index| {
            words = match index % POINTS_PER_DIGEST {
                0 => md5(format!("{base}-{}", index / POINTS_PER_DIGEST).as_bytes()),
                _ => words >> 32,
            };
            (words as u32).into()
        }))
    }

    /// The label ends with the word of the digest, in brackets.
    fn label(&self, _: &Scenario, server: &Server, index: PointIndex) -> String {
        format!("{}-{}[{}]", (self.base)(server), index / POINTS_PER_DIGEST, index % POINTS_PER_DIGEST)
    }

    fn precedence(&self, scenario: &Scenario) -> Vec<ServerIndex> {
        if self.tie == Tie::FirstListed {
            return scenario.all_servers();
        }
        let bases: Vec<String> = scenario.servers.iter().map(|server| (self.base)(server)).collect();
        let mut order = scenario.all_servers();
        order.sort_unstable_by_key(|&server| {
            let base = &bases[usize::from(server)];
            (base.len(), base)
        });
        order
    }

    fn members(&self, scenario: &Scenario) -> Vec<ServerIndex> {
        if self.ejects { scenario.live_servers() } else { scenario.all_servers() }
    }
}
