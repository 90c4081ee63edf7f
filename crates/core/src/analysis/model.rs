use std::sync::Arc;

use super::Load;
use crate::hash::{HashValue, Position, Space};
use crate::pace::Pace;
use crate::pace::Work;
use crate::placement::schemes::range::Ranges;
use crate::placement::{
    Arcs, Build, KeyIndex, Layout, LookupStep, Placement, PointRing, Query, Scheme, Search, Setting,
};
use crate::scenario::{KeyId, NOBODY, Problem, Scenario, ServerIndex, validate};

/// A valid scenario and everything derived from it. The picture and the figures both come from here.
pub struct Model {
    pub scenario: Arc<Scenario>,
    pub scheme: &'static Scheme,
    pub keys: Arc<KeyIndex>,
    pub placement: Arc<dyn Placement>,
    pub load: Load,
}

/// A key, with its position and the servers that hold it.
#[derive(Clone, Debug, PartialEq)]
pub struct Located {
    pub name: String,
    pub id: Option<KeyId>,
    pub position: Position,
    pub pinned: bool,
    /// The hash before it is reduced to a position.
    pub hash: HashValue,
    pub is_hash_given: bool,
    pub owners: Vec<ServerIndex>,
}

impl Located {
    /// Returns the first owner, or [`NOBODY`].
    pub fn owner(&self) -> ServerIndex {
        self.owners.first().copied().unwrap_or(NOBODY)
    }
}

impl Model {
    /// Builds everything but the load.
    pub(super) fn place<'a>(
        scenario: Arc<Scenario>,
        previous: Option<&'a Model>,
        pace: &'a Pace,
    ) -> Work<'a, Result<Self, Problem>> {
        Box::pin(async move {
            let scheme = Scheme::of(&scenario)?;
            let valid = previous.map(|previous| previous.scenario.clone()).unwrap_or_default();
            validate(&scenario, &valid, &pace.part(0.0, 0.02)).await?;
            scheme.accepts(&scenario)?;

            let hasher = scheme.hasher(&scenario)?;
            let keys = KeyIndex::build(
                &scenario,
                hasher,
                previous.map(|previous| &previous.keys),
                &pace.part(0.02, 0.8),
            )
            .await;
            let previous = previous.map(|previous| &*previous.placement);
            let placement = (scheme.build)(Build {
                scheme,
                scenario: &scenario,
                hash: hasher.on_ring(),
                keys: &keys,
                previous,
                pace: &pace.part(0.8, 1.0),
            })
            .await;
            Ok(Self { scenario, scheme, keys, placement, load: Load::default() })
        })
    }

    pub fn space(&self) -> Space {
        self.keys.hasher.space
    }

    pub fn ring(&self) -> Option<&PointRing> {
        self.placement.ring()
    }

    pub fn ranges(&self) -> Option<&Ranges> {
        Ranges::of(&*self.placement)
    }

    pub fn arcs(&self) -> Option<&Arcs> {
        match self.placement.layout() {
            Layout::Arcs(arcs) => Some(arcs),
            _ => None,
        }
    }

    /// Returns the most keys that a server may hold, where the scheme sets a cap and the server has a point.
    pub fn capacity(&self, server: ServerIndex) -> Option<u32> {
        self.placement.capacities()?.get(usize::from(server)).copied().filter(|&capacity| capacity > 0)
    }

    /// Tells whether any server has several points. Otherwise a point can simply be called a server.
    pub fn has_virtual_nodes(&self) -> bool {
        let servers = self.scenario.all_servers();
        self.ring().is_some_and(|ring| servers.into_iter().any(|server| ring.point_count(server) > 1))
    }

    pub fn key_count(&self) -> usize {
        self.keys.sorted.len()
    }

    /// Returns how many copies each key has. It is less than was asked for where servers are too few.
    pub fn copies_per_key(&self) -> usize {
        self.placement.replication().map_or(1, |replication| replication.rule.copies())
    }

    /// Returns the servers that hold a position, first owner first, where positions decide that.
    pub fn holders_at(&self, position: Position) -> Vec<ServerIndex> {
        self.placement.owners(&Query { position, id: None, name: Some("") })
    }

    /// Returns the most owners that any key has, which is at least 1.
    pub fn most_copies(&self) -> usize {
        let by_datacenter =
            self.scenario.datacenter_replicas.iter().map(|(_, copies)| *copies).fold(0, u32::saturating_add);
        let asked =
            if self.scheme.has(Setting::Replicas) { self.scenario.replicas.max(by_datacenter) } else { 1 };
        self.scenario.servers.len().min(asked as usize).max(1)
    }

    /// Returns the first owner of the key in a slot of the key index.
    pub fn owner_of_slot(&self, slot: usize) -> ServerIndex {
        if let Layout::PerKey(owners) = self.placement.layout() {
            return owners[slot];
        }
        self.placement.first_owner(&Query {
            position: self.keys.sorted.positions[slot],
            id: Some(self.keys.sorted.items[slot]),
            name: None,
        })
    }

    pub fn key_position(&self, id: KeyId) -> Position {
        self.keys.hasher.position(&self.scenario, id)
    }

    /// Looks up any text, whether or not it is one of the scenario's keys.
    pub fn locate(&self, name: &str) -> Located {
        let (id, position) = self.keys.find(&self.scenario, name);
        self.located(name.to_owned(), id, position)
    }

    /// Looks up what a user typed. On a ring whose size was set, a number that names no key is a position.
    pub fn locate_typed(&self, text: &str) -> Located {
        let hashed = self.locate(text);
        let is_position = hashed.id.is_none() && !self.keys.hasher.on_ring().is_unreduced();
        let Some(position) = self.space().parse(text.trim()).filter(|_| is_position) else { return hashed };
        let owners = self.placement.owners(&Query { position, id: None, name: Some(text) });
        Located { position, pinned: true, hash: position.into(), is_hash_given: true, owners, ..hashed }
    }

    pub fn locate_id(&self, id: KeyId) -> Located {
        self.located(self.scenario.key_name(id), Some(id), self.key_position(id))
    }

    fn located(&self, name: String, id: Option<KeyId>, position: Position) -> Located {
        let pinned = id.and_then(|id| self.keys.hasher.pin(&self.scenario, id)).is_some();
        let owners = self.placement.owners(&Query { position, id, name: Some(&name) });
        let given = id.and_then(|id| self.keys.hasher.given_hash(&self.scenario, id));
        let hash = given.map_or_else(|| self.keys.hasher.value_of(&name), HashValue::from);
        Located { name, id, position, pinned, hash, is_hash_given: given.is_some(), owners }
    }

    pub fn lookup_steps(&self, key: &Located, search: Search) -> Vec<LookupStep> {
        let mut steps = self
            .placement
            .steps(&Query { position: key.position, id: key.id, name: Some(&key.name) }, search);
        if self.scheme.has(Setting::RingSize) && !key.pinned && key.hash != key.position.into() {
            steps.insert(0, LookupStep::Reduce);
        }
        if self.ranges().is_none() {
            steps.insert(0, LookupStep::Hash);
        }
        steps
    }

    /// Returns the live server that holds least for its weight.
    pub fn least_loaded(&self) -> Option<ServerIndex> {
        let burden = |server: &ServerIndex| {
            let (load, server) = (&self.load, usize::from(*server));
            (f64::from(load.keys[server]) / load.fair[server], load.shares[server] / load.fair[server])
        };
        self.scenario
            .live_servers()
            .into_iter()
            .reduce(|least, next| if burden(&next) < burden(&least) { next } else { least })
    }
}
