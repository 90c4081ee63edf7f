//! Looks a key up on a ring where it goes to the nearest point in either direction.

use super::{LookupStep, Neighbours, Point, PointRing, Search};
use crate::hash::Position;
use crate::scenario::ServerIndex;

impl PointRing {
    /// Tells whether a key goes to the nearest point, and not to the next one clockwise.
    pub fn takes_nearest(&self) -> bool {
        self.recipe.takes_nearest()
    }

    /// Returns the point that a position leads to, whether or not its server can take a key.
    pub fn point_for(&self, position: Position) -> Option<Point> {
        if self.takes_nearest() {
            self.neighbours(position).map(|neighbours| neighbours.nearer())
        } else {
            self.clockwise_from(position).next()
        }
    }

    /// Returns the point of a server that a key at this position meets, among the first `most` that it passes.
    pub fn point_of(&self, server: ServerIndex, position: Position, most: usize) -> Option<Point> {
        let mut met = self.point_for(position).into_iter().chain(self.clockwise_from(position).take(most));
        met.find(|point| point.server == server)
    }

    fn neighbours(&self, position: Position) -> Option<Neighbours> {
        let last = self.points.len().checked_sub(1)?;
        let slot = self.search(position, &mut |_| ());
        let before = self.points_at(self.points.positions[slot.checked_sub(1).unwrap_or(last)]).next()?;
        let (after, space) = (self.point(slot), self.space());
        Some(Neighbours {
            before,
            after,
            back: space.distance(before.position, position),
            ahead: space.distance(position, after.position),
        })
    }

    pub(super) fn steps_to_nearest(&self, position: Position, search: Search) -> Vec<LookupStep> {
        let mut steps = vec![LookupStep::Land];
        let Some(neighbours) = self.neighbours(position) else {
            return vec![LookupStep::Land, LookupStep::NoServer];
        };
        if search == Search::Binary {
            self.search(position, &mut |probe| steps.push(probe));
        }
        steps.extend([
            LookupStep::LookBothWays(neighbours),
            LookupStep::TakeNearer(neighbours),
            LookupStep::Resolve { point: neighbours.nearer() },
        ]);
        steps
    }
}
