//! Chord (Stoica, Morris, Karger, Kaashoek and Balakrishnan 2001). Keys have the owners that a ring with one
//! point a server gives them. `placement/fingers.rs` has what is new: the way to find them.

use std::collections::{HashMap, HashSet};
use std::sync::Arc;

use crate::hash::{COURSE, Position, RingHash};
use crate::pace::Work;
use crate::placement::{
    Build, ChordStep, Layout, LookupStep, Placement, Point, PointRecipe, PointRing, Query, Replication,
    Scheme, SchemeId, Search, Setting,
};
use crate::scenario::{Expected, Fault, PointIndex, Problem, Scenario, Server, ServerIndex};

pub static SCHEME: Scheme = Scheme {
    hashes: &COURSE,
    settings: &[Setting::RingSize, Setting::GivenHashes, Setting::Replicas, Setting::Pins],
    check,
    ..Scheme::plain(SchemeId::Chord, build)
};

/// So many names all but surely reach the last free id of any ring that the limit on servers can fill.
const MOST_NAMES_TRIED: u32 = 200_000;

/// Returns a server that could be added next, under the first name whose id is free, if any is.
pub fn next_server(scenario: &Scenario) -> Server {
    let plain = scenario.next_server();
    let hasher = SCHEME.switch(scenario).apply(scenario).and_then(|chord| SCHEME.hasher(&chord));
    let Ok(hash) = hasher.map(|hasher| hasher.on_ring()) else { return plain };
    let ids: HashSet<Position> = scenario.servers.iter().map(|server| id_of(server, hash)).collect();
    if scenario.ring_size.is_none_or(|size| ids.len() as u64 >= size) {
        return plain;
    }
    let is_free = |name: &String| {
        !ids.contains(&hash.position(name.as_bytes()))
            && scenario.servers.iter().all(|server| *server.name != **name)
    };
    let numbered = (2..MOST_NAMES_TRIED).map(|nth| format!("{}{nth}", plain.tag.server_name()));
    let name = std::iter::once(plain.name.to_string()).chain(numbered).find(is_free);
    name.map_or(plain.clone(), |name| Server::new(&name, plain.tag))
}

fn id_of(server: &Server, hash: RingHash) -> Position {
    server.pins.get(&0).copied().unwrap_or_else(|| hash.position(server.name.as_bytes()))
}

fn check(scenario: &Scenario) -> Result<(), Problem> {
    if let Some(size) = scenario.ring_size.filter(|size| !size.is_power_of_two()) {
        let above = size.next_power_of_two();
        let expected = Expected::PowerOfTwo { below: above / 2, above };
        return Err(Fault::Unexpected { expected, found: size.to_string() }.at("ringSize"));
    }
    // A server that is down keeps its id, so that it can always be restored.
    let (hash, mut by_id) = (SCHEME.hasher(scenario)?.on_ring(), HashMap::new());
    for (index, server) in scenario.servers.iter().enumerate() {
        let id = id_of(server, hash);
        if let Some(first) = by_id.insert(id, &server.name) {
            let names = [first.to_string(), server.name.to_string()];
            return Err(Fault::SharedId { names, id }.at(format!("servers[{index}]")));
        }
    }
    Ok(())
}

fn build(build: Build<'_>) -> Work<'_, Arc<dyn Placement>> {
    Box::pin(async move {
        // Points that were added or removed by hand under another scheme play no part.
        let mut scenario = Scenario::clone(build.scenario);
        for server in &mut scenario.servers {
            if !server.added_points.is_empty() || !server.removed_points.is_empty() {
                let server = Arc::make_mut(server);
                server.added_points.clear();
                server.removed_points.clear();
            }
        }
        let ring = PointRing::build(&Identifiers, &Build { scenario: &Arc::new(scenario), ..build }).await;
        Arc::new(Chord { ring }) as Arc<dyn Placement>
    })
}

/// A server's one point is the hash of its bare name.
struct Identifiers;

impl PointRecipe for Identifiers {
    fn counts(&self, scenario: &Scenario) -> Vec<u32> {
        vec![1; scenario.servers.len()]
    }

    fn positions<'a>(
        &self,
        _: &'a Scenario,
        hash: RingHash,
        server: &'a Server,
    ) -> Box<dyn Iterator<Item = Position> + 'a> {
        Box::new(std::iter::once(hash.position(server.name.as_bytes())))
    }

    fn label(&self, _: &Scenario, server: &Server, _: PointIndex) -> String {
        server.name.to_string()
    }

    fn precedence(&self, scenario: &Scenario) -> Vec<ServerIndex> {
        scenario.all_servers()
    }
}

struct Chord {
    ring: PointRing,
}

impl Chord {
    /// Returns the server that a lookup begins at: the one asked for, or else the first in the list that is up.
    fn start(&self, search: Search) -> Option<Point> {
        let asked = if let Search::From(server) = search { self.ring.lead(server) } else { None };
        asked.or_else(|| {
            self.ring.scenario.all_servers().into_iter().find_map(|server| self.ring.lead(server))
        })
    }
}

impl Placement for Chord {
    fn layout(&self) -> Layout<'_> {
        self.ring.layout()
    }

    fn owners(&self, key: &Query) -> Vec<ServerIndex> {
        self.ring.owners(key)
    }

    fn steps(&self, key: &Query, search: Search) -> Vec<LookupStep> {
        let Some(start) = self.start(search) else { return vec![LookupStep::Land, LookupStep::NoServer] };
        let route = self.ring.route(start, key.position);
        let mut steps = vec![LookupStep::Land, LookupStep::Chord(ChordStep::Ask { point: start })];
        steps.extend(route.hops.iter().map(|&hop| LookupStep::Chord(ChordStep::Hop(hop))));
        steps.push(LookupStep::Chord(ChordStep::Answer { from: route.last(), owner: route.owner }));
        steps.push(LookupStep::Own { server: route.owner.server });
        steps.extend(self.ring.replica_steps(key.position));
        steps
    }

    /// Counts the servers that are asked.
    fn effort(&self, key: &Query) -> usize {
        self.start(Search::Walk).map_or(1, |start| self.ring.route(start, key.position).hops.len() + 1)
    }

    fn replication(&self) -> Option<Replication<'_>> {
        self.ring.replication()
    }

    fn ring(&self) -> Option<&PointRing> {
        Some(&self.ring)
    }

    /// A server keeps only its finger table, with an id and a four-byte server number in each row.
    fn bytes(&self) -> usize {
        self.ring.space().bits() as usize * 8
    }
}
