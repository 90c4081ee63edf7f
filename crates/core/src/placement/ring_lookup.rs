//! Looks a key up on a ring. Its owner is the first point at or after its position, else the lowest point.

use super::replication::Stops;
use super::{CopyRule, Layout, LookupStep, Placement, Point, PointRing, Query, Replication, Search};
use crate::hash::Position;
use crate::scenario::ServerIndex;

impl PointRing {
    /// Returns the slot of the point that owns a position. `probed` sees each comparison.
    pub fn search(&self, position: Position, probed: &mut dyn FnMut(LookupStep)) -> usize {
        let (points, is_strict) = (&self.points.positions, self.recipe.is_strict());
        let (mut low, mut high) = (0, points.len());
        while low < high {
            let middle = low + (high - low) / 2;
            let passed = points[middle] < position || (is_strict && points[middle] == position);
            probed(LookupStep::Probe {
                low: points[low],
                high: points[high - 1],
                left: high - low,
                at: points[middle],
                passed,
            });
            if passed {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        // Past the highest point, the ring wraps.
        if low == points.len() { 0 } else { low }
    }

    /// Returns every point once, clockwise from the one that owns a position.
    pub fn clockwise_from(&self, position: Position) -> impl Iterator<Item = Point> + '_ {
        let start = self.search(position, &mut |_| ());
        (start..self.points.len()).chain(0..start).map(|slot| self.point(slot))
    }

    /// Returns the next points of distinct servers, each with the number of points passed over to reach it.
    fn replicas(&self, position: Position) -> Vec<(Point, usize)> {
        // Waiting for a server that has no points would walk the whole ring.
        let wanted = self.servers_with_points.min(self.copies);
        let mut has_copy = vec![false; self.scenario.servers.len()];
        let (mut found, mut skipped) = (Vec::new(), 0);
        for point in self.clockwise_from(position) {
            if std::mem::replace(&mut has_copy[usize::from(point.server)], true) {
                skipped += 1;
                continue;
            }
            found.push((point, std::mem::take(&mut skipped)));
            if found.len() == wanted {
                break;
            }
        }
        found
    }

    pub fn replication_by<'a>(&'a self, rule: CopyRule<'a>) -> Replication<'a> {
        Replication {
            positions: &self.points.positions,
            stops: Stops::Points(&self.points.items),
            is_strict: self.recipe.is_strict(),
            servers: self.scenario.servers.len(),
            rule,
        }
    }

    /// Returns the steps from the first owner to the last.
    pub fn replica_steps(&self, position: Position) -> Vec<LookupStep> {
        let (replicas, mut steps) = (self.replicas(position), Vec::new());
        for (copy, pair) in (2..).zip(replicas.windows(2)) {
            let (point, skipped) = pair[1];
            steps.push(LookupStep::Replica { from: pair[0].0.position, point, copy, skipped });
        }
        if replicas.len() < self.copies {
            steps.push(LookupStep::TooFewServers { wanted: self.copies, found: replicas.len() });
        }
        steps
    }

    /// Returns the steps from landing on the ring to reaching `point`.
    pub fn steps_to(&self, position: Position, point: Point, search: Search) -> Vec<LookupStep> {
        let mut steps = vec![LookupStep::Land];
        match search {
            Search::Walk | Search::From(_) => {
                steps.push(LookupStep::Walk { from: position, to: point.position })
            }
            Search::Binary => _ = self.search(position, &mut |probe| steps.push(probe)),
        }
        steps.push(LookupStep::Reach {
            point,
            wrapped: point.position < position,
            rivals: self.points_at(point.position).len() - 1,
        });
        steps
    }
}

impl Placement for PointRing {
    fn layout(&self) -> Layout<'_> {
        Layout::Arcs(&self.arcs)
    }

    fn owners(&self, key: &Query) -> Vec<ServerIndex> {
        if self.recipe.takes_nearest() {
            return self.point_for(key.position).map(|point| point.server).into_iter().collect();
        }
        self.replicas(key.position).into_iter().map(|(point, _)| point.server).collect()
    }

    fn steps(&self, key: &Query, search: Search) -> Vec<LookupStep> {
        if self.recipe.takes_nearest() {
            return self.steps_to_nearest(key.position, search);
        }
        let Some(first) = self.clockwise_from(key.position).next() else {
            return vec![LookupStep::Land, LookupStep::NoServer];
        };
        let mut steps = self.steps_to(key.position, first, search);
        steps.push(LookupStep::Resolve { point: first });
        steps.extend(self.replica_steps(key.position));
        steps
    }

    fn replication(&self) -> Option<Replication<'_>> {
        let rule = CopyRule::Distinct(self.servers_with_points.min(self.copies));
        (!self.recipe.takes_nearest()).then(|| self.replication_by(rule))
    }

    fn ring(&self) -> Option<&PointRing> {
        Some(self)
    }

    fn bytes(&self) -> usize {
        PointRing::bytes(self)
    }
}
