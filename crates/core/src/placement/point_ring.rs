//! The sorted points that every ring scheme shares. A scheme supplies only a [`PointRecipe`].

use std::sync::Arc;

use super::{Arcs, RingArc, Sorted};
use crate::hash::{Position, RingHash, Space};

use crate::scenario::limits::Limit;
use crate::scenario::{NAME_POINT, PointIndex, Problem, Scenario, Server, ServerIndex};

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
    pub points: Arc<Sorted<PointId>>,
    pub arcs: Arc<Arcs>,
    /// The first slot of each position that several points share.
    pub collisions: Vec<u32>,
    pub(super) scenario: Arc<Scenario>,
    pub(super) servers_with_points: usize,
    /// The number of copies of each key. Under a scheme without replicas it is 1, whatever the scenario says.
    pub(super) copies: usize,
    pub(super) recipe: &'static dyn PointRecipe,
    pub(super) hash: RingHash,
    pub(super) counts: Vec<u32>,
    /// Each server's leading point, which stands for the server itself.
    pub(super) leads: Vec<Option<Point>>,
}

impl PointRing {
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
    pub(super) fn slot_of(&self, server: ServerIndex, index: PointIndex) -> Option<usize> {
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

    pub(super) fn name_point_of(&self, server: &Server) -> bool {
        self.recipe.has_name_point(&self.scenario) && !server.removed_points.contains(&NAME_POINT)
    }
}
