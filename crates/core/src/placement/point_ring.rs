//! The sorted points that every ring scheme shares. A scheme supplies only a [`PointRecipe`].

use std::sync::Arc;

use super::scan::first_pair;
use super::sorted::slot_after;
use super::{Arcs, Build, RingArc, Setting, Sorted};
use crate::hash::{Position, RingHash, Space};
use crate::pace::{HEAVY_CHUNK, LIGHT_CHUNK, Pace};
use crate::scenario::limits::Limit;
use crate::scenario::{NAME_POINT, NOBODY, PointIndex, Problem, Scenario, Server, ServerIndex};

/// The way in which a scheme turns servers into points.
pub trait PointRecipe: Sync {
    /// Returns how many points each server has, before any are added or removed by hand.
    fn counts(&self, scenario: &Scenario) -> Vec<u32>;

    /// Returns a server's positions for i = 0, 1, ...
    fn positions<'a>(
        &self,
        scenario: &'a Scenario,
        hash: RingHash,
        server: &'a Server,
    ) -> Box<dyn Iterator<Item = Position> + 'a>;

    /// Returns the text that is hashed for a point.
    fn label(&self, scenario: &Scenario, server: &Server, index: PointIndex) -> String;

    /// Returns the servers in the order in which they win a shared position.
    fn precedence(&self, scenario: &Scenario) -> Vec<ServerIndex>;

    /// Returns the servers that have points. In some systems one that is down keeps them.
    fn members(&self, scenario: &Scenario) -> Vec<ServerIndex> {
        scenario.live_servers()
    }

    /// Tells whether a key that is exactly on a point passes it by.
    fn is_strict(&self) -> bool {
        false
    }

    /// Tells whether a key goes to the nearest point in either direction.
    fn takes_nearest(&self) -> bool {
        false
    }

    /// Tells whether the bare name is a point too.
    fn has_name_point(&self, _scenario: &Scenario) -> bool {
        false
    }

    /// Refuses a scenario with too many points.
    fn check(&self, scenario: &Scenario) -> Result<(), Problem> {
        let counted = scenario.servers.iter().zip(self.counts(scenario));
        let name_point = u64::from(self.has_name_point(scenario));
        let total = counted.map(|(server, count)| u64::from(server.point_reach(count)) + name_point).sum();
        Limit::Points.check(total).map_err(|fault| fault.at("vnodes"))
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct PointId {
    pub server: ServerIndex,
    pub index: PointIndex,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Point {
    pub position: Position,
    pub server: ServerIndex,
    pub index: PointIndex,
}

pub struct PointRing {
    /// Points that share a position are all kept, the winner first.
    pub points: Sorted<PointId>,
    pub arcs: Arcs,
    /// The first slot of each position that several points share.
    pub collisions: Vec<u32>,
    pub(super) scenario: Arc<Scenario>,
    pub(super) servers_with_points: usize,
    /// The number of copies of each key. Under a scheme without replicas it is 1, whatever the scenario says.
    pub(super) copies: usize,
    pub(super) recipe: &'static dyn PointRecipe,
    hash: RingHash,
    counts: Vec<u32>,
    /// Each server's leading point, which stands for the server itself.
    leads: Vec<Option<Point>>,
}

impl PointRing {
    /// Hashes only the servers whose points differ from the previous ring's.
    pub async fn build(recipe: &'static dyn PointRecipe, build: &Build<'_>) -> Self {
        let (scenario, pace) = (build.scenario, build.pace);
        let has_replicas = build.scheme.has(Setting::Replicas);
        let mut ring = Self {
            points: Sorted::default(),
            arcs: Arcs::with_capacity(0),
            collisions: Vec::new(),
            scenario: scenario.clone(),
            servers_with_points: 0,
            copies: if has_replicas { scenario.replicas as usize } else { 1 },
            recipe,
            hash: build.hash,
            counts: recipe.counts(scenario),
            leads: vec![None; scenario.servers.len()],
        };
        let previous = build
            .previous
            .and_then(|placement| placement.ring())
            .filter(|previous| previous.hashes_same_as(&ring));
        match previous.and_then(|previous| Some((previous, previous.only_pin_set_in(&ring)?))) {
            Some((previous, pinned)) => ring.move_one_point(previous, pinned),
            None => ring.place_points(previous, &pace.part(0.0, 0.9)).await,
        }
        ring.servers_with_points = ring.leads.iter().flatten().count();
        ring.cut_arcs(&pace.part(0.9, 1.0)).await;
        ring
    }

    async fn place_points(&mut self, previous: Option<&Self>, pace: &Pace) {
        let kept_as = previous.map(|previous| previous.kept_in(self)).unwrap_or_default();
        let mut is_kept = vec![false; self.scenario.servers.len()];
        for (old, &new) in kept_as.iter().enumerate().filter(|(_, new)| **new != NOBODY) {
            is_kept[usize::from(new)] = true;
            self.leads[usize::from(new)] =
                previous.and_then(|previous| previous.leads[old]).map(|lead| Point { server: new, ..lead });
        }
        let mut changed = self.recipe.members(&self.scenario);
        changed.retain(|&server| !is_kept[usize::from(server)]);
        self.hash_servers(&changed, &pace.part(0.0, 0.55)).await;
        self.points.sort(&pace.part(0.55, 0.9)).await;
        if let Some(previous) = previous.filter(|_| is_kept.contains(&true)) {
            let kept_as = &kept_as[..];
            let keep = move |id: PointId| match kept_as[usize::from(id.server)] {
                NOBODY => None,
                server => Some(PointId { server, ..id }),
            };
            self.points = previous.points.merged(keep, &self.points, &pace.part(0.9, 1.0)).await;
        }
    }

    /// This is each move of a drag. It hashes and sorts nothing, and shifts only the points that were passed.
    fn move_one_point(&mut self, previous: &Self, pinned: Point) {
        (self.points, self.leads) = (previous.points.clone(), previous.leads.clone());
        if let Some(slot) = previous.slot_of(pinned.server, pinned.index) {
            self.points.reposition(slot, pinned.position);
        }
        if let Some(lead) =
            self.leads[usize::from(pinned.server)].as_mut().filter(|lead| lead.index == pinned.index)
        {
            lead.position = pinned.position;
        }
    }

    pub fn space(&self) -> Space {
        self.hash.space
    }

    pub fn point(&self, slot: usize) -> Point {
        let PointId { server, index } = self.points.items[slot];
        Point { position: self.points.positions[slot], server, index }
    }

    /// Returns every point at a position, the winner first.
    pub fn points_at(&self, position: Position) -> impl ExactSizeIterator<Item = Point> + '_ {
        self.points.slots(position, position).map(|slot| self.point(slot))
    }

    /// Returns the arc from just past the point before this slot, up to its own.
    pub fn arc_before(&self, slot: usize) -> RingArc {
        let (point, previous) =
            (self.point(slot), self.point(slot.checked_sub(1).unwrap_or(self.points.len() - 1)));
        RingArc { first: self.space().step(previous.position, 1), last: point.position, owner: point.server }
    }

    pub fn lead(&self, server: ServerIndex) -> Option<Point> {
        self.leads.get(usize::from(server)).copied().flatten()
    }

    pub fn find(&self, server: ServerIndex, index: PointIndex) -> Option<Point> {
        self.slot_of(server, index).map(|slot| self.point(slot))
    }

    /// A pin says where to look. Any other point has to be sought among them all.
    fn slot_of(&self, server: ServerIndex, index: PointIndex) -> Option<usize> {
        let pin = self.scenario.server(server)?.pins.get(&index);
        let slots = pin.map_or(0..self.points.len(), |&pin| self.points.slots(pin, pin));
        let nth = self.points.items[slots.clone()].iter().position(|id| *id == PointId { server, index })?;
        Some(slots.start + nth)
    }

    pub fn label(&self, point: Point) -> String {
        let server = &self.scenario.servers[usize::from(point.server)];
        if point.index == NAME_POINT {
            server.name.to_string()
        } else {
            self.recipe.label(&self.scenario, server, point.index)
        }
    }

    pub fn is_pinned(&self, point: Point) -> bool {
        self.scenario.servers[usize::from(point.server)].pins.contains_key(&point.index)
    }

    /// Returns a server's points that were placed by hand.
    pub fn pinned_points(&self, server: ServerIndex) -> impl Iterator<Item = Point> + '_ {
        let pins = self.scenario.servers[usize::from(server)].pins.iter();
        let points = pins.map(move |(&index, &position)| Point { position, server, index });
        points.filter(|point| self.points_at(point.position).any(|present| present == *point))
    }

    /// Returns the index that stands for the server itself when it is dropped on the ring.
    pub fn lead_index(&self) -> PointIndex {
        if self.recipe.has_name_point(&self.scenario) { NAME_POINT } else { 0 }
    }

    /// Returns the lowest index at which a server has no point.
    pub fn free_index(&self, server: ServerIndex) -> PointIndex {
        let (count, server) = (self.counts[usize::from(server)], &self.scenario.servers[usize::from(server)]);
        let mut candidates = server.removed_points.range(..count).copied().chain(count..);
        candidates.find(|&index| !server.has_point(index, count)).unwrap_or(count)
    }

    /// Returns how many points the scheme gives a server, before any are added or removed by hand.
    pub fn given_count(&self, server: ServerIndex) -> u32 {
        self.counts[usize::from(server)]
    }

    /// Returns how many points a server has while it is up.
    pub fn point_count(&self, server: ServerIndex) -> usize {
        let (count, server) = (self.counts[usize::from(server)], &self.scenario.servers[usize::from(server)]);
        let added =
            server.added_points.range(count..).filter(|&&index| server.has_point(index, count)).count();
        count as usize - server.removed_points.range(..count).count()
            + added
            + usize::from(self.name_point_of(server))
    }

    /// Counts a position and a four-byte server number for each point.
    pub fn bytes(&self) -> usize {
        self.points.len() * (self.space().bits().div_ceil(32) as usize * 4 + 4)
    }

    fn name_point_of(&self, server: &Server) -> bool {
        self.recipe.has_name_point(&self.scenario) && !server.removed_points.contains(&NAME_POINT)
    }

    /// Tells whether the same server gets the same positions in both.
    fn hashes_same_as(&self, other: &Self) -> bool {
        let (ours, theirs) = (&self.scenario, &other.scenario);
        self.hash == other.hash
            && ours.scheme == theirs.scheme
            && ours.modes == theirs.modes
            && ours.seed == theirs.seed
            && ours.label == theirs.label
            && ours.server_point == theirs.server_point
    }

    /// Returns the point that `next` pins anew, if nothing else differs between the two rings' servers.
    fn only_pin_set_in(&self, next: &Self) -> Option<Point> {
        let pairs = (0..).zip(self.scenario.servers.iter().zip(&next.scenario.servers));
        let mut changed = pairs.filter(|(_, (old, new))| old != new);
        let (server, (old, new)) = changed.next().filter(|_| self.counts == next.counts)?;
        let (&index, &position) = new.pins.iter().find(|&(index, pin)| old.pins.get(index) != Some(pin))?;
        let mut pinned = Server::clone(old);
        pinned.pins.insert(index, position);
        (pinned == **new && changed.next().is_none()).then_some(Point { position, server, index })
    }

    /// Returns each server's index in `next` if its points are the same there, or [`NOBODY`].
    fn kept_in(&self, next: &Self) -> Vec<ServerIndex> {
        let is_same = |old: usize, new: usize| {
            next.scenario.servers.get(new).is_some_and(|server| {
                *server == self.scenario.servers[old] && self.counts[old] == next.counts[new]
            })
        };
        let counterparts = self.scenario.counterparts(&next.scenario).into_iter().enumerate();
        counterparts.map(|(old, new)| if is_same(old, new.into()) { new } else { NOBODY }).collect()
    }

    async fn hash_servers(&mut self, servers: &[ServerIndex], pace: &Pace) {
        let scenario = self.scenario.clone();
        let total = servers.iter().map(|&server| self.point_count(server)).sum::<usize>().max(1);
        self.points = Sorted::with_capacity(total);
        for &server_index in servers {
            let (server, count) =
                (&scenario.servers[usize::from(server_index)], self.counts[usize::from(server_index)]);
            let first_slot = self.points.len();
            let end_slot = first_slot + self.point_count(server_index);
            let name_point = self.name_point_of(server).then(|| self.hash.position(server.name.as_bytes()));
            self.points.resize(end_slot);
            let (slots, mut filled) = (self.points.slots_mut(first_slot..end_slot), 0);
            let is_plain =
                server.pins.is_empty() && server.added_points.is_empty() && server.removed_points.is_empty();
            if let Some(hashed) = name_point {
                slots.positions[0] = server.pins.get(&NAME_POINT).copied().unwrap_or(hashed);
                slots.items[0] = PointId { server: server_index, index: NAME_POINT };
                filled = 1;
            }
            let mut positions = self.recipe.positions(&scenario, self.hash, server);
            pace.part(first_slot as f64 / total as f64, end_slot as f64 / total as f64)
                .chunks(server.point_reach(count) as usize, HEAVY_CHUNK, &mut |chunk| {
                    for index in chunk.start as u32..chunk.end as u32 {
                        if let Some(hashed) = positions.next()
                            && (is_plain || server.has_point(index, count))
                        {
                            slots.positions[filled] = if is_plain {
                                hashed
                            } else {
                                server.pins.get(&index).copied().unwrap_or(hashed)
                            };
                            slots.items[filled] = PointId { server: server_index, index };
                            filled += 1;
                        }
                    }
                })
                .await;
            self.points.truncate(first_slot + filled);
            self.leads[usize::from(server_index)] =
                (self.points.len() > first_slot).then(|| self.point(first_slot));
        }
    }

    /// Puts the winner of each shared position first, and gives each winner the arc that ends at it.
    async fn cut_arcs(&mut self, pace: &Pace) {
        let mut ranks: Vec<ServerIndex> = vec![0; self.scenario.servers.len()];
        for (rank, server) in (0..).zip(self.recipe.precedence(&self.scenario)) {
            ranks[usize::from(server)] = rank;
        }
        let (points, collisions) = (&mut self.points, &mut self.collisions);
        let mut arcs = Arcs::with_capacity(points.len());
        let mut next_slot = 0;
        pace.chunks(points.len(), LIGHT_CHUNK, &mut |chunk| {
            let (positions, items) = (&points.positions[..], &mut points.items[..]);
            // Collisions are rare, so the points up to the next one are copied as a run.
            while next_slot < chunk.end {
                let ahead = &positions[next_slot..positions.len().min(chunk.end + 1)];
                let shared =
                    first_pair(ahead, &ahead[1..], |one, next| one == next).map(|nth| next_slot + nth);
                let run = next_slot..shared.map_or(chunk.end, |slot| slot + 1);
                next_slot = run.end;
                if let Some(slot) = shared {
                    next_slot = slot_after(positions, positions[slot], slot + 1);
                    items[slot..next_slot]
                        .sort_unstable_by_key(|id| (ranks[usize::from(id.server)], id.index));
                    collisions.push(slot as u32);
                }
                arcs.lasts.extend_from_slice(&positions[run.clone()]);
                arcs.owners.extend(items[run].iter().map(|id| id.server));
            }
        })
        .await;
        if self.recipe.is_strict() {
            arcs.end_one_earlier();
        }
        if self.recipe.takes_nearest() {
            arcs.end_halfway(self.hash.space);
        }
        arcs.close(self.hash.space);
        self.arcs = arcs;
    }
}
