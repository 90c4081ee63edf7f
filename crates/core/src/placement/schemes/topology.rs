//! Cassandra's NetworkTopologyStrategy: so many copies in each datacenter, on different racks if possible.

use std::any::Any;
use std::collections::{BTreeMap, HashMap};
use std::sync::Arc;

use crate::hash::Position;
use crate::pace::{LIGHT_CHUNK, Pace};
use crate::placement::SkipReason;
use crate::placement::{Arcs, Layout, LookupStep, Placement, Point, PointRing, Query, Quirk, Search};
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

/// What one datacenter has yet to place.
#[derive(Clone, Copy)]
struct Quota {
    copies: u32,
    /// This many of the copies may go to a rack that has one already.
    repeats: u32,
}

#[derive(Clone, Copy)]
struct Site {
    datacenter: usize,
    /// Racks are counted across all datacenters.
    rack: usize,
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
        let mut quotas = self.quotas.clone();
        let mut left: u32 = quotas.iter().map(|quota| quota.copies).sum();
        let (mut has_copy, mut rack_has_copy) =
            (vec![false; self.sites.len()], vec![false; self.sites.len()]);
        let mut points = self.ring.clockwise_from(position);
        while left > 0
            && let Some(point) = points.next()
        {
            let server = usize::from(point.server);
            let verdict = match self.sites[server].map(|site| (&mut quotas[site.datacenter], site.rack)) {
                _ if has_copy[server] => Err(None),
                None => Err(Some(SkipReason::NoCopies)),
                Some((quota, _)) if quota.copies == 0 => Err(Some(SkipReason::DatacenterFull)),
                Some((quota, rack)) if rack_has_copy[rack] && quota.repeats == 0 => {
                    Err(Some(SkipReason::RackUsed))
                }
                Some((quota, rack)) => {
                    quota.repeats -= u32::from(rack_has_copy[rack]);
                    quota.copies -= 1;
                    (has_copy[server], rack_has_copy[rack], left) = (true, true, left - 1);
                    Ok(())
                }
            };
            met(point, verdict);
        }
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
    let placed = topology.quotas.iter().map(|quota| quota.copies as usize).sum();
    let asked = topology.copies_asked();
    let found = [
        idle.next().map(|(server, _)| Quirk::NoCopies { server, servers: 1 + idle.count() }),
        (placed < asked).then_some(Quirk::MissingCopies { asked, placed }),
    ];
    found.into_iter().flatten().collect()
}
