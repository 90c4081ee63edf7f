//! The rows of Chord's finger tables that an edit changed.

use super::Change;
use crate::placement::{Finger, Point, SchemeId};
use crate::scenario::ServerIndex;

/// A finger that has the same start as before, and points to another server.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct ChangedFinger {
    /// The server whose table has the finger.
    pub server: Point,
    pub finger: Finger,
    /// The server that it pointed to, in the earlier scenario.
    pub was: ServerIndex,
}

impl Change {
    /// A finger changes exactly when its start changes owner. So for each moved arc and each finger's reach,
    /// the servers concerned stand in that arc moved back by the reach, and no other table is read.
    pub fn changed_fingers(&self) -> impl Iterator<Item = ChangedFinger> + '_ {
        let is_chord = [&self.before, &self.after].iter().all(|model| model.scheme.id == SchemeId::Chord);
        let rings = self.before.ring().zip(self.after.ring()).filter(|_| is_chord);
        rings.into_iter().flat_map(move |(before, after)| {
            let space = after.space();
            let stayed = move |server: &Point| {
                before
                    .points_at(server.position)
                    .any(|old| self.movement.counterpart(old.server) == server.server)
            };
            let rows = self
                .movement
                .arcs
                .iter()
                .flat_map(move |arc| (1..=space.bits()).map(move |number| (arc, number)));
            rows.flat_map(move |(arc, number)| {
                let back = |position| space.step(position, -(1 << (number - 1)));
                let slots = after.points.slots_around(back(arc.first), back(arc.last)).into_iter().flatten();
                let servers = slots.map(|slot| after.point(slot)).filter(stayed);
                servers.map(move |server| ChangedFinger {
                    server,
                    finger: after.finger(server, number),
                    was: arc.from,
                })
            })
        })
    }
}
