//! Chord's finger tables and lookups, on a settled ring of 2^m positions with one point a server.
//!
//! No table is stored. Each row is worked out when it is asked for, so a route costs nothing for the servers
//! that it does not visit.

use super::{Hop, Point, PointRing};
use crate::hash::Position;

/// One row of a server's finger table.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Finger {
    /// Rows are counted from 1.
    pub number: u32,
    /// The server's id plus 2^(number - 1).
    pub start: Position,
    /// The first server at or after the start.
    pub point: Point,
}

/// The way that a lookup takes.
#[derive(Clone, Debug, PartialEq)]
pub struct Route {
    pub start: Point,
    pub hops: Vec<Hop>,
    /// The successor of the server that the hops end at.
    pub owner: Point,
}

impl Route {
    /// Returns the server that gives the answer, which is the last one before the key.
    pub fn last(&self) -> Point {
        self.hops.last().map_or(self.start, |hop| hop.to)
    }

    /// Returns the servers from the start to the owner. The owner is not repeated if the walk is already there.
    pub fn visited(&self) -> Vec<Point> {
        let mut visited = vec![self.start];
        visited.extend(self.hops.iter().map(|hop| hop.to));
        visited.push(self.owner);
        visited.dedup();
        visited
    }
}

impl PointRing {
    /// Returns the table of the server that has this point, finger 1 first.
    pub fn fingers(&self, server: Point) -> impl DoubleEndedIterator<Item = Finger> + '_ {
        (1..=self.space().bits()).map(move |number| self.finger(server, number))
    }

    /// Looks a position up, beginning at one server.
    pub fn route(&self, start: Point, key: Position) -> Route {
        let (mut current, mut hops) = (start, Vec::new());
        // Only when the key lies between a server and its successor does no finger precede it.
        while let Some(finger) = self.closest_preceding_finger(current, key) {
            hops.push(Hop { from: current, finger: finger.number, to: finger.point });
            current = finger.point;
        }
        Route { start, hops, owner: self.finger(current, 1).point }
    }

    pub fn finger(&self, server: Point, number: u32) -> Finger {
        let start = self.space().step(server.position, 1 << (number - 1));
        Finger { number, start, point: self.point(self.search(start, &mut |_| ())) }
    }

    /// Returns the highest finger that lies strictly between a server and a key.
    fn closest_preceding_finger(&self, server: Point, key: Position) -> Option<Finger> {
        // Measured from just past the server, its own position is a whole turn away.
        let just_past = self.space().step(server.position, 1);
        let distance = |position| self.space().distance(just_past, position);
        self.fingers(server).rfind(|finger| distance(finger.point.position) < distance(key))
    }
}
