use std::sync::Arc;

use super::cluster::CacheCluster;
use super::stream::Stream;
use super::{Event, Intervention, Lane, Simulation, TICKS, Tick};
use crate::analysis::Model;
use crate::pace::{HEAVY_CHUNK, Pace};
use crate::scenario::limits::Limit;
use crate::scenario::{KeyId, Problem, Scenario, Tag};

/// This is enough that a server's load is not mostly noise, within bounds that keep a run quick.
const REQUESTS_PER_SERVER: usize = 100;
const LEAST_RATE: usize = 1_000;
const MOST_RATE: usize = 10_000;
/// With fewer keys, an empty cache would fill again too quickly to be seen.
const KEYS_PER_REQUEST: usize = 5;
const MOST_FEATURED: usize = 10;

pub struct Run {
    pub simulation: Simulation,
    /// There are two lanes, or none if there is no key to ask for.
    pub lanes: Vec<Lane>,
    /// The events in order, each with the server that it concerns.
    pub events: Vec<(Event, Tag)>,
    /// The scenario's servers, and then those that the run adds.
    pub servers: Vec<Tag>,
    /// The servers that are shown one by one, in list order.
    pub featured: Vec<usize>,
    pub keys: usize,
    /// The number of requests per tick.
    pub rate: usize,
    /// The number of keys that one server can hold.
    pub cache_size: usize,
    pub capacity_percent: usize,
    /// The most requests that a server can answer in a tick. 0 means no limit.
    pub capacity: u32,
}

impl Run {
    pub async fn simulate(scenario: &Scenario, simulation: Simulation, pace: &Pace) -> Result<Self, Problem> {
        let live = scenario.live_servers().len().max(1);
        let rate = (REQUESTS_PER_SERVER * live).clamp(LEAST_RATE, MOST_RATE);
        let wanted = if simulation.has_own_keys {
            scenario.key_count().min(KEYS_PER_REQUEST * MOST_RATE)
        } else {
            KEYS_PER_REQUEST * rate
        };
        let setup = pace.part(0.0, 0.0);
        let mut with_joins = with_keys(scenario, wanted, &setup).await;
        let own = Model::build(Arc::new(with_joins.clone()), None, &setup).await?;
        let script = simulation.story.script(&own, &setup).await?;
        let ids: Vec<KeyId> = with_joins.key_ids().collect();
        let capacity_percent = simulation.capacity_percent.unwrap_or(script.capacity_percent);
        let share =
            |total: usize, percent: usize| (total as f64 * percent as f64 / (100 * live) as f64).ceil();
        let mut run = Self {
            lanes: Vec::new(),
            events: Vec::new(),
            servers: Vec::new(),
            featured: Vec::new(),
            keys: ids.len(),
            rate,
            cache_size: share(ids.len(), simulation.cache_percent) as usize,
            capacity_percent,
            capacity: share(rate * (100 - simulation.write_percent) / 100, capacity_percent) as u32,
            simulation,
        };
        if ids.is_empty() {
            return Ok(run);
        }

        let weights: Vec<f64> = ids
            .iter()
            .map(|&id| with_joins.listed_key(id).and_then(|key| key.weight).unwrap_or(1.0))
            .collect();
        let seed = u64::from(scenario.seed) << 32 | run.simulation.seed as u64;
        let mut stream = Stream::new(run.simulation.popularity, &weights, run.simulation.write_percent, seed);
        let mut clusters = Vec::new();
        for routing in run.simulation.lanes {
            clusters.push(CacheCluster::new(routing, &own, &ids, run.cache_size, &setup).await?);
        }
        let events = run.simulation.events.clone().unwrap_or(script.events);
        for tick in 0..TICKS {
            for &event in events.iter().filter(|event| event.tick == tick) {
                run.events.extend(
                    apply(event.intervention, &mut with_joins, &mut clusters)?.map(|tag| (event, tag)),
                );
                setup.tick(0, 1).await;
            }
            let requests: Vec<_> = (0..rate).map(|_| stream.request(tick)).collect();
            for cluster in &mut clusters {
                cluster.play(&requests, run.capacity, &setup).await?;
            }
            pace.tick(tick + 1, TICKS).await;
        }
        run.lanes = clusters.into_iter().map(|cluster| cluster.lane).collect();
        run.servers = with_joins.servers.iter().map(|server| server.tag).collect();
        run.feature(&with_joins);
        Ok(run)
    }

    /// Returns the largest value of a figure, in either lane.
    pub fn peak(&self, figure: &dyn Fn(&Tick) -> f64) -> f64 {
        self.lanes.iter().flat_map(|lane| &lane.ticks).map(figure).fold(0.0, f64::max)
    }

    /// Returns the top of a scale of requests per server that suits both lanes.
    pub fn most_requests(&self) -> f64 {
        self.peak(&|tick| tick.busiest.into()).max(1.15 * f64::from(self.capacity)).max(4.0)
    }

    /// Chooses the servers that are shown one by one. Of many servers, those that something happens to come
    /// first.
    fn feature(&mut self, with_joins: &Scenario) {
        let index = |tag: &Tag| with_joins.index_of(*tag).map(usize::from);
        let mut wanted: Vec<usize> = self.events.iter().filter_map(|(_, tag)| index(tag)).collect();
        for lane in &self.lanes {
            let overloaded = lane.ticks.iter().flat_map(|tick| &tick.overloaded);
            wanted.extend(overloaded.take(4).filter_map(index));
            wanted.extend(
                lane.ticks[TICKS - 1]
                    .requests
                    .iter()
                    .position(|&requests| requests == lane.ticks[TICKS - 1].busiest),
            );
        }
        wanted.extend(0..self.servers.len().min(MOST_FEATURED));
        let most = if self.servers.len() > MOST_FEATURED { MOST_FEATURED - 2 } else { MOST_FEATURED };
        for server in wanted {
            if self.featured.len() < most && !self.featured.contains(&server) {
                self.featured.insert(self.featured.partition_point(|&other| other < server), server);
            }
        }
    }
}

/// Applies an intervention to both lanes. Returns the server concerned, or `None` if there is no such server
/// or no room for one.
fn apply(
    intervention: Intervention,
    with_joins: &mut Scenario,
    clusters: &mut [CacheCluster],
) -> Result<Option<Tag>, Problem> {
    match intervention {
        Intervention::Add if with_joins.servers.len() as u64 >= Limit::Servers.most() => Ok(None),
        Intervention::Add => {
            let server = with_joins.next_server();
            clusters.iter_mut().try_for_each(|cluster| cluster.add(server.clone()))?;
            with_joins.servers.push(Arc::new(server));
            Ok(with_joins.servers.last().map(|server| server.tag))
        }
        Intervention::Fail(tag) | Intervention::Restore(tag) => {
            clusters
                .iter_mut()
                .try_for_each(|cluster| cluster.set_down(tag, intervention == Intervention::Fail(tag)))?;
            Ok(with_joins.index_of(tag).map(|_| tag))
        }
    }
}

/// Returns the scenario with the first listed keys, and then keys of the pattern, until there are as many as
/// wanted.
async fn with_keys(scenario: &Scenario, wanted: usize, pace: &Pace) -> Scenario {
    let mut sized = scenario.clone();
    if wanted == scenario.key_count() {
        return sized;
    }
    let listed = &scenario.keys[..scenario.keys.len().min(wanted)];
    sized.keys = Arc::new(listed.to_vec());
    let (generated, template) = (Arc::make_mut(&mut sized.generated), scenario.generated.template());
    generated.count = Limit::GeneratedKeys.most() as u32;
    // A made-up key must not repeat a listed one.
    pace.chunks(listed.len(), HEAVY_CHUNK, &mut |chunk| {
        for key in &listed[chunk] {
            generated.index_of(&template, &key.name).map(|index| generated.removed.insert(index));
        }
    })
    .await;
    generated.count = (wanted - listed.len()) as u32;
    for &index in &generated.removed {
        generated.count += u32::from(index < generated.count);
    }
    sized
}
