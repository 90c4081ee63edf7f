//! One cluster of caches answering the stream.

use std::sync::Arc;

use super::cache::Cache;
use super::stream::Request;
use super::{Answer, COPIES, LOAD_BOUND, Lane, Routing, Tick};
use crate::analysis::Model;
use crate::pace::{HEAVY_CHUNK, Pace};
use crate::placement::Query;
use crate::scenario::{Command, Fault, KeyId, NOBODY, Problem, Scenario, Server, ServerIndex, Tag};

/// A server fails after this many ticks in a row above its capacity.
const TICKS_UNTIL_FAILURE: u8 = 8;
/// This many requests of each tick are kept for the picture.
const SAMPLES: usize = 8;

#[derive(Clone, Default)]
struct KeyState {
    /// The first owner, even if it is down.
    owner: ServerIndex,
    /// The server that answers, then its replicas if the lane has them.
    owners: [ServerIndex; COPIES],
    /// The database's version.
    version: u32,
    /// Under a bound, these are the slot of its point, and where its search for room stopped in a tick.
    home: usize,
    reached: Option<(usize, usize)>,
    /// Under a bound, these are the other servers that were given a copy, which a write must reach.
    spilled: Vec<ServerIndex>,
}

pub(super) struct CacheCluster<'a> {
    pub lane: Lane,
    now: Tick,
    /// The scenario with the events so far. The model follows at the start of a tick.
    scenario: Arc<Scenario>,
    model: Model,
    ids: &'a [KeyId],
    keys: Vec<KeyState>,
    caches: Vec<Cache>,
    cache_size: usize,
    ticks_overloaded: Vec<u8>,
    bound: u32,
}

impl<'a> CacheCluster<'a> {
    /// The caches start warm, as after a long calm.
    pub async fn new(
        routing: Routing,
        own: &Model,
        ids: &'a [KeyId],
        cache_size: usize,
        pace: &Pace,
    ) -> Result<Self, Problem> {
        let scenario = routing.scenario(own)?;
        let mut cluster = Self {
            lane: Lane { routing, ticks: Vec::new() },
            now: Tick::default(),
            model: Model::place(scenario.clone(), Some(own), pace).await?,
            caches: scenario.servers.iter().map(|_| Cache::new(cache_size)).collect(),
            ticks_overloaded: vec![0; scenario.servers.len()],
            keys: vec![KeyState::default(); ids.len()],
            scenario,
            ids,
            cache_size,
            bound: 0,
        };
        cluster.find_owners(pace).await;
        pace.chunks(ids.len(), HEAVY_CHUNK, &mut |chunk| {
            // The keys are read backwards, so that Zipf's favourites are the ones that stay.
            for key in chunk.map(|nth| ids.len() - 1 - nth) {
                for owner in cluster.keys[key].owners {
                    cluster.caches.get_mut(usize::from(owner)).map(|cache| cache.read(key as u32, 0));
                }
            }
        })
        .await;
        Ok(cluster)
    }

    pub fn add(&mut self, server: Server) -> Result<(), Problem> {
        let mut joined = Command::AddServer(server).apply(&self.scenario)?;
        // On a small Chord ring the newcomer's id may be taken, and it then takes the next free one.
        let newcomer = self.scenario.servers.len();
        for _ in 0..newcomer {
            let Err(Problem { fault: Fault::SharedId { id, .. }, .. }) = (self.model.scheme.check)(&joined)
            else {
                break;
            };
            Arc::make_mut(&mut joined.servers[newcomer]).pins.insert(0, self.model.space().step(id, 1));
        }
        self.scenario = Arc::new(joined);
        self.caches.push(Cache::new(self.cache_size));
        self.ticks_overloaded.push(0);
        Ok(())
    }

    /// Does nothing to a server that is absent, or in that state already.
    pub fn set_down(&mut self, tag: Tag, down: bool) -> Result<(), Problem> {
        let index = self.scenario.index_of(tag).map(usize::from);
        if let Some(index) = index.filter(|&index| self.scenario.servers[index].down != down) {
            self.scenario = Arc::new(Command::SetDown(tag, down).apply(&self.scenario)?);
            self.ticks_overloaded[index] = 0;
            if matches!(self.lane.routing, Routing::Emptied) {
                self.caches[index] = Cache::new(self.cache_size);
            }
        }
        Ok(())
    }

    /// Answers one tick's requests. `capacity` is in requests per tick, and 0 is no limit.
    pub async fn play(&mut self, requests: &[Request], capacity: u32, pace: &Pace) -> Result<(), Problem> {
        for index in 0..self.ticks_overloaded.len() {
            if self.ticks_overloaded[index] >= TICKS_UNTIL_FAILURE {
                let tag = self.scenario.servers[index].tag;
                self.set_down(tag, true)?;
                self.now.overloaded.push(tag);
                pace.tick(0, 1).await;
            }
        }
        if !Arc::ptr_eq(&self.scenario, &self.model.scenario) {
            self.model = Model::place(self.scenario.clone(), Some(&self.model), pace).await?;
            (self.now.moved, self.now.stranded) = self.find_owners(pace).await;
        }
        self.now.down = self.scenario.servers.iter().map(|server| server.down).collect();
        self.now.requests = vec![0; self.caches.len()];
        let live = self.scenario.live_servers().len().max(1);
        self.bound = (LOAD_BOUND * requests.len() as f64 / live as f64).ceil() as u32;
        pace.chunks(requests.len(), HEAVY_CHUNK, &mut |chunk| {
            for &request in &requests[chunk] {
                let answered = if request.is_write { self.write(request.key) } else { self.read(request) };
                if self.now.samples.len() < SAMPLES {
                    self.now.samples.push(answered);
                }
            }
        })
        .await;
        for (ticks_overloaded, &requests) in self.ticks_overloaded.iter_mut().zip(&self.now.requests) {
            *ticks_overloaded = if capacity > 0 && requests > capacity { *ticks_overloaded + 1 } else { 0 };
            self.now.busiest = self.now.busiest.max(requests);
        }
        self.lane.ticks.push(std::mem::take(&mut self.now));
        Ok(())
    }

    /// Finds each key's owners again, and returns the number of keys whose first owner changed, and of those
    /// whose owner went down and keeps them.
    async fn find_owners(&mut self, pace: &Pace) -> (u32, u32) {
        let (model, mut moved, mut stranded) = (&self.model, 0, 0);
        let is_down = |owner| model.scenario.server(owner).is_some_and(|server| server.down);
        pace.chunks(model.key_count(), HEAVY_CHUNK / 8, &mut |chunk| {
            for slot in chunk {
                let (position, id) = (model.keys.sorted.positions[slot], model.keys.sorted.items[slot]);
                let key = &mut self.keys[self.ids.partition_point(|&other| other < id)];
                let (owner, mut owners) = (model.owner_of_slot(slot), [NOBODY; COPIES]);
                owners[0] = owner;
                match (self.lane.routing, model.ring()) {
                    (Routing::Replicas, _) => {
                        let replicas = model.placement.owners(&Query { position, id: Some(id), name: None });
                        for (owner, replica) in owners.iter_mut().zip(replicas) {
                            *owner = replica;
                        }
                    }
                    (Routing::Bounded, Some(ring)) => key.home = ring.search(position, &mut |_| ()),
                    // In some systems a server that is down keeps its keys, but cannot answer.
                    _ if is_down(owners[0]) => {
                        let replicas = model.placement.owners(&Query { position, id: Some(id), name: None });
                        owners[0] = replicas.into_iter().find(|&owner| !is_down(owner)).unwrap_or(NOBODY);
                    }
                    _ => {}
                }
                moved += u32::from(key.owner != owner);
                stranded += u32::from(key.owner == owner && key.owners[0] == owner && is_down(owner));
                (key.owner, key.owners) = (owner, owners);
            }
        })
        .await;
        (moved, stranded)
    }

    /// A write goes to the database, and deletes the copies that the clients now know of.
    fn write(&mut self, key: usize) -> (ServerIndex, Answer) {
        let state = &mut self.keys[key];
        state.version += 1;
        self.now.writes += 1;
        for &server in state.owners.iter().chain(&std::mem::take(&mut state.spilled)) {
            if self.now.down.get(usize::from(server)) == Some(&false) {
                self.caches[usize::from(server)].forget(key as u32);
            }
        }
        (NOBODY, Answer::Write)
    }

    fn read(&mut self, request: Request) -> (ServerIndex, Answer) {
        let server = self.route(request);
        let (key, now) = (&mut self.keys[request.key], &mut self.now);
        let cached = self.caches.get_mut(usize::from(server)).and_then(|cache| {
            now.requests[usize::from(server)] += 1;
            cache.read(request.key as u32, key.version)
        });
        let Some(version) = cached else {
            now.misses += 1;
            if !key.owners.contains(&server) {
                key.spilled.push(server);
            }
            return (server, Answer::Miss);
        };
        now.hits += 1;
        now.stale += u32::from(version != key.version);
        (server, if version == key.version { Answer::Hit } else { Answer::Stale })
    }

    fn route(&mut self, request: Request) -> ServerIndex {
        let key = &mut self.keys[request.key];
        let copies = key.owners.iter().filter(|&&owner| owner != NOBODY).count();
        match (self.lane.routing, self.model.ring()) {
            _ if copies == 0 => NOBODY,
            (Routing::Bounded, Some(ring)) => {
                // A full server stays full for the tick, so a hot key need not pass it again. The
                // bound is above the mean, so some server has room.
                let (points, tick) = (&ring.points.items, self.lane.ticks.len());
                let mut slot =
                    key.reached.filter(|(when, _)| *when == tick).map_or(key.home, |(_, slot)| slot);
                while self.now.requests[usize::from(points[slot].server)] >= self.bound {
                    slot = (slot + 1) % points.len();
                }
                key.reached = Some((tick, slot));
                points[slot].server
            }
            _ => key.owners[request.replica_choice % copies],
        }
    }
}
