//! Builds a ring: hashes each server's points, sorts them, and cuts the arcs. An edit reuses what it left alone.

use std::sync::Arc;

use super::point_ring::PointId;
use super::scan::first_pair;
use super::sorted::slot_after;
use super::{Arcs, Build, Point, PointRecipe, PointRing, Setting, Sorted};
use crate::pace::{HEAVY_CHUNK, LIGHT_CHUNK, Pace};
use crate::scenario::{NAME_POINT, NOBODY, Server, ServerIndex};

impl PointRing {
    pub async fn build(recipe: &'static dyn PointRecipe, build: &Build<'_>) -> Self {
        let (scenario, pace) = (build.scenario, build.pace);
        let has_replicas = build.scheme.has(Setting::Replicas);
        let mut ring = Self {
            points: Arc::default(),
            arcs: Arc::new(Arcs::with_capacity(0)),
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
        if let Some(same) =
            previous.filter(|same| same.scenario.servers == scenario.servers && same.counts == ring.counts)
        {
            (ring.points, ring.arcs) = (same.points.clone(), same.arcs.clone());
            (ring.collisions, ring.leads) = (same.collisions.clone(), same.leads.clone());
        } else {
            let points =
                match previous.and_then(|previous| Some((previous, previous.only_pin_set_in(&ring)?))) {
                    Some((previous, pinned)) => ring.move_one_point(previous, pinned),
                    None => ring.place_points(previous, &pace.part(0.0, 0.9)).await,
                };
            ring.cut_arcs(points, &pace.part(0.9, 1.0)).await;
        }
        ring.servers_with_points = ring.leads.iter().flatten().count();
        ring
    }

    /// Hashes only the servers whose points differ from the previous ring's.
    async fn place_points(&mut self, previous: Option<&Self>, pace: &Pace) -> Sorted<PointId> {
        let kept_as = previous.map(|previous| previous.kept_in(self)).unwrap_or_default();
        let mut is_kept = vec![false; self.scenario.servers.len()];
        for (old, &new) in kept_as.iter().enumerate().filter(|(_, new)| **new != NOBODY) {
            is_kept[usize::from(new)] = true;
            self.leads[usize::from(new)] =
                previous.and_then(|previous| previous.leads[old]).map(|lead| Point { server: new, ..lead });
        }
        let mut changed = self.recipe.members(&self.scenario);
        changed.retain(|&server| !is_kept[usize::from(server)]);
        let mut points = self.hash_servers(&changed, &pace.part(0.0, 0.55)).await;
        points.sort(&pace.part(0.55, 0.9)).await;
        let Some(previous) = previous.filter(|_| is_kept.contains(&true)) else { return points };
        let kept_as = &kept_as[..];
        let keep = move |id: PointId| match kept_as[usize::from(id.server)] {
            NOBODY => None,
            server => Some(PointId { server, ..id }),
        };
        previous.points.merged(keep, previous.points.len(), &points, &pace.part(0.9, 1.0)).await
    }

    /// This is each move of a drag. It copies the points, and neither hashes nor sorts any.
    fn move_one_point(&mut self, previous: &Self, pinned: Point) -> Sorted<PointId> {
        let mut points = Sorted::clone(&previous.points);
        self.leads.clone_from(&previous.leads);
        if let Some(slot) = previous.slot_of(pinned.server, pinned.index) {
            points.reposition(slot, pinned.position);
        }
        if let Some(lead) =
            self.leads[usize::from(pinned.server)].as_mut().filter(|lead| lead.index == pinned.index)
        {
            lead.position = pinned.position;
        }
        points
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

    async fn hash_servers(&mut self, servers: &[ServerIndex], pace: &Pace) -> Sorted<PointId> {
        let scenario = self.scenario.clone();
        let total = servers.iter().map(|&server| self.point_count(server)).sum::<usize>().max(1);
        let mut points = Sorted::with_capacity(total);
        for &server_index in servers {
            let (server, count) =
                (&scenario.servers[usize::from(server_index)], self.counts[usize::from(server_index)]);
            let first_slot = points.len();
            let end_slot = first_slot + self.point_count(server_index);
            let name_point = self.name_point_of(server).then(|| self.hash.position(server.name.as_bytes()));
            points.resize(end_slot);
            let (slots, mut filled) = (points.slots_mut(first_slot..end_slot), 0);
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
            points.truncate(first_slot + filled);
            self.leads[usize::from(server_index)] = (filled > 0).then(|| Point {
                position: points.positions[first_slot],
                server: server_index,
                index: points.items[first_slot].index,
            });
        }
        points
    }

    /// Puts the winner of each shared position first, and gives each winner the arc that ends at it.
    async fn cut_arcs(&mut self, mut points: Sorted<PointId>, pace: &Pace) {
        let mut ranks: Vec<ServerIndex> = vec![0; self.scenario.servers.len()];
        for (rank, server) in (0..).zip(self.recipe.precedence(&self.scenario)) {
            ranks[usize::from(server)] = rank;
        }
        let collisions = &mut self.collisions;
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
        (self.points, self.arcs) = (Arc::new(points), Arc::new(arcs));
    }
}
