//! Cassandra's NetworkTopologyStrategy: so many copies in each datacenter, on different racks if possible.

use std::any::Any;
use std::collections::{BTreeMap, HashMap};
use std::sync::Arc;

use crate::hash::Position;
use crate::pace::{LIGHT_CHUNK, Pace};
use crate::placement::SkipReason;
use crate::placement::copy_rule::Chooser;
use crate::placement::{
    Arcs, CopyRule, Layout, LookupStep, Placement, Point, PointRing, Query, Quirk, Quota, Replication,
    Search, Site,
};
use crate::scenario::{Scenario, Server, ServerIndex};

/// A lookup stops to explain so many of the nodes that it passes between two copies.
const MOST_EXPLAINED: usize = 3;

/// Returns a node's datacenter. Where it has none, the default is that of a new installation.
pub fn datacenter(server: &Server) -> &str {
    server.datacenter.as_deref().unwrap_or("datacenter1")
}

pub fn rack(server: &Server) -> &str {
    server.rack.as_deref().unwrap_or("rack1")
}

/// Returns every datacenter that has a server or replicas, by name, with its replicas or else `otherwise`.
pub fn datacenters(scenario: &Scenario, otherwise: u32) -> Vec<(Arc<str>, u32)> {
    let mut all = BTreeMap::new();
    all.extend(scenario.servers.iter().map(|server| (datacenter(server), otherwise)));
    all.extend(scenario.datacenter_replicas.iter().map(|(name, copies)| (&**name, *copies)));
    all.into_iter().map(|(name, copies)| (name.into(), copies)).collect()
}

pub struct Topology {
    ring: PointRing,
    /// The arcs of the nodes that can hold a copy.
    arcs: Arcs,
    /// Each server's site, or `None` if it can hold no copy.
    sites: Vec<Option<Site>>,
    quotas: Vec<Quota>,
}

impl Topology {
    pub async fn build(ring: PointRing, pace: &Pace) -> Self {
        let scenario = ring.scenario.clone();
        let asked = &scenario.datacenter_replicas;
        let datacenters: HashMap<&str, u32> = asked.iter().map(|(name, _)| &**name).zip(0..).collect();
        let mut racks = vec![HashMap::<&str, u32>::new(); asked.len()];
        let (mut nodes, mut sites) = (vec![0; asked.len()], Vec::new());
        for (index, server) in (0..).zip(&scenario.servers) {
            let place = datacenters.get(datacenter(server)).map(|&place| place as usize);
            let place = place.filter(|&place| asked[place].1 > 0 && ring.lead(index).is_some());
            sites.push(place.map(|datacenter| {
                nodes[datacenter] += 1;
                // A rack is known by its first node.
                let first = racks[datacenter].get(rack(server)).copied().unwrap_or(index.into());
                racks[datacenter].insert(rack(server), first);
                Site { datacenter, rack: first as usize }
            }));
        }
        let quota = |place: usize| Quota {
            copies: asked[place].1.min(nodes[place]),
            repeats: asked[place].1.saturating_sub(racks[place].len() as u32),
        };
        let quotas = (0..asked.len()).map(quota).collect();

        let mut arcs = Arcs::with_capacity(ring.points.len());
        pace.chunks(ring.points.len(), LIGHT_CHUNK, &mut |chunk| {
            for point in chunk.map(|slot| ring.point(slot)) {
                if sites[usize::from(point.server)].is_some() {
                    arcs.extend_to(point.position, point.server);
                }
            }
        })
        .await;
        arcs.close(ring.space());
        Self { ring, arcs, sites, quotas }
    }

    /// Goes clockwise until every copy is placed. `met` sees each point, and whether its node takes a
    /// copy; a node that has one already is refused without a reason.
    fn walk(&self, position: Position, met: &mut dyn FnMut(Point, Result<(), Option<SkipReason>>)) {
        let (mut chooser, mut points) =
            (Chooser::new(self.rule(), self.sites.len()), self.ring.clockwise_from(position));
        while !chooser.is_done()
            && let Some(point) = points.next()
        {
            met(point, chooser.offer(point.server));
        }
    }

    fn rule(&self) -> CopyRule<'_> {
        CopyRule::Sites { sites: &self.sites, quotas: &self.quotas }
    }

    fn copies_asked(&self) -> usize {
        self.ring.scenario.datacenter_replicas.iter().map(|(_, copies)| *copies as usize).sum()
    }
}

impl Placement for Topology {
    fn layout(&self) -> Layout<'_> {
        Layout::Arcs(&self.arcs)
    }

    fn owners(&self, key: &Query) -> Vec<ServerIndex> {
        let mut owners = Vec::new();
        self.walk(key.position, &mut |point, verdict| owners.extend(verdict.ok().map(|()| point.server)));
        owners
    }

    fn steps(&self, key: &Query, search: Search) -> Vec<LookupStep> {
        let Some(nearest) = self.ring.clockwise_from(key.position).next() else {
            return vec![LookupStep::Land, LookupStep::NoServer];
        };
        let mut steps = self.ring.steps_to(key.position, nearest, search);
        let (mut from, mut copy, mut skipped, mut explained) = (nearest.position, 0, 0, Vec::new());
        self.walk(key.position, &mut |point, verdict| {
            match verdict {
                Ok(()) => {
                    copy += 1;
                    explained.clear();
                    steps.push(if point == nearest {
                        LookupStep::Resolve { point }
                    } else {
                        LookupStep::Replica { from, point, copy, skipped }
                    });
                }
                Err(Some(refusal))
                    if explained.len() < MOST_EXPLAINED && !explained.contains(&point.server) =>
                {
                    explained.push(point.server);
                    steps.push(LookupStep::Refuse { from, point, refusal });
                }
                Err(_) => return skipped += 1,
            }
            (from, skipped) = (point.position, 0);
        });
        if copy == 0 || copy < self.copies_asked() {
            steps.push(LookupStep::TooFewServers { wanted: self.copies_asked(), found: copy });
        }
        steps
    }

    fn replication(&self) -> Option<Replication<'_>> {
        Some(self.ring.replication_by(self.rule()))
    }

    fn ring(&self) -> Option<&PointRing> {
        Some(&self.ring)
    }

    fn bytes(&self) -> usize {
        self.ring.bytes()
    }
}

pub fn quirks(placement: &dyn Placement) -> Vec<Quirk> {
    let Some(topology) = (placement as &dyn Any).downcast_ref::<Topology>() else { return Vec::new() };
    let mut idle = (0..).zip(&topology.sites).filter(|(_, site)| site.is_none());
    let placed = topology.rule().copies();
    let asked = topology.copies_asked();
    let found = [
        idle.next().map(|(server, _)| Quirk::NoCopies { server, servers: 1 + idle.count() }),
        (placed < asked).then_some(Quirk::MissingCopies { asked, placed }),
    ];
    found.into_iter().flatten().collect()
}
