//! Arcs that several servers share, as in go-zero. A second hash of the key picks from a list, so each
//! place in the list has an equal part of the arc. [`Arcs`] name only the first server of each list.

use super::{Model, MovedArc};
use crate::hash::Position;
use crate::pace::{HEAVY_CHUNK, Pace};
use crate::placement::{Arcs, Point, PointRing, RingArc};
use crate::scenario::ServerIndex;

/// Two lists are compared for at most so many values of the second hash. Only pins make lists that need more.
const MOST_ROUNDS: usize = 840;

impl Model {
    /// Returns the servers among which the keys at a position are divided. Nearly always there is one.
    pub fn sharers(&self, arcs: &Arcs, position: Position) -> Vec<ServerIndex> {
        let ring = self.placement.shared_ring();
        match ring.and_then(|ring| Some((ring, ring.clockwise_from(position).next()?))) {
            Some((ring, next)) => ring.points_at(next.position).map(|point| point.server).collect(),
            None => vec![arcs.owner_at(position)],
        }
    }
}

/// Returns the nth of so many parts of a length. They add up to it exactly.
fn part(length: u128, nth: usize, parts: usize) -> u128 {
    let cut = |nth: usize| length * nth as u128 / parts as u128;
    cut(nth + 1) - cut(nth)
}

/// Takes each shared arc from the first of its servers, and divides it among them all.
pub fn divide(ring: &PointRing, positions: &mut [u128]) {
    for &slot in &ring.collisions {
        let arc = ring.arc_before(slot as usize);
        let (length, list) = (arc.length(ring.space()), ring.points_at(arc.last));
        let parts = list.len();
        positions[usize::from(arc.owner)] -= length;
        for (nth, point) in list.enumerate() {
            positions[usize::from(point.server)] += part(length, nth, parts);
        }
    }
}

/// Returns the arcs that a server has all or a part of.
pub fn of_server(ring: &PointRing, server: ServerIndex) -> Vec<RingArc> {
    let own = (0..ring.points.len()).map(|slot| ring.point(slot)).filter(|point| point.server == server);
    let arc = |point: Point| ring.arc_before(ring.points.slots(point.position, point.position).start);
    let mut arcs: Vec<RingArc> = own.map(arc).collect();
    arcs.dedup();
    arcs
}

/// Tells `passed` of each stretch, each pair of an earlier and a later owner, and the pair's part of it.
pub async fn compare(
    [(before, old), (after, new)]: [(&Model, &Arcs); 2],
    pace: &Pace,
    passed: &mut dyn FnMut(MovedArc, u128),
) {
    let mut next = Some(0);
    pace.chunks(old.count() + new.count(), HEAVY_CHUNK, &mut |chunk| {
        for _ in chunk {
            let Some(first) = next else { return };
            let last = old.lasts[old.index_at(first)].min(new.lasts[new.index_at(first)]);
            let (from, to) = (before.sharers(old, last), after.sharers(new, last));
            let rounds = from.len().saturating_mul(to.len()).min(MOST_ROUNDS);
            for round in 0..rounds {
                let arc = MovedArc { first, last, from: from[round % from.len()], to: to[round % to.len()] };
                passed(arc, part(u128::from(last - first) + 1, round, rounds));
            }
            next = (last < after.space().last()).then(|| last + 1);
        }
    })
    .await;
}
