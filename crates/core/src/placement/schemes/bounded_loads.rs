//! Consistent hashing with bounded loads (Mirrokni, Thorup and Zadimoghaddam 2016): a key goes to
//! the first server clockwise that is not full when the key arrives.

use std::sync::Arc;

use super::ring::{self, LabelledPoints};
use crate::pace::Work;
use crate::pace::{LIGHT_CHUNK, Pace};
use crate::placement::OverflowStep;
use crate::placement::SchemeId;
use crate::placement::key_table::{KeyTable, row_count, row_of};
use crate::placement::{
    Build, Layout, LookupStep, Parameter, Placement, Point, PointRing, Query, Scheme, Search, Setting,
};
use crate::scenario::{NOBODY, Scenario, ServerIndex};

pub static LOAD_FACTOR: Parameter =
    Parameter { field: "loadFactor", default: 1.25, least: 1.001, most: 100.0, is_whole: false };

pub static SCHEME: Scheme = Scheme {
    settings: &[Setting::Vnodes, Setting::Label, Setting::Weights, Setting::Pins],
    parameters: &[&LOAD_FACTOR],
    check: |scenario| (ring::SCHEME.check)(scenario),
    ..Scheme::plain(SchemeId::BoundedLoads, build)
};

fn build(build: Build<'_>) -> Work<'_, Arc<dyn Placement>> {
    Box::pin(async move { Arc::new(BoundedLoads::build(&build).await) as Arc<dyn Placement> })
}

/// A lookup shows so many full servers one by one, and passes any more in one step.
const SHOWN_FULL: usize = 4;
/// This stands for no point, and for a server that never filled.
const NONE: u32 = u32::MAX;

struct BoundedLoads {
    ring: PointRing,
    capacities: Vec<u32>,
    /// The row of the key that filled each server.
    filled_by: Vec<u32>,
    table: KeyTable,
    overflowed: usize,
}

/// Returns ceil(c × keys × weight / total weight), among the servers that have a point.
fn capacities(scenario: &Scenario, ring: &PointRing) -> Vec<u32> {
    let weights: Vec<f64> = (0..)
        .zip(&scenario.servers)
        .map(|(index, server)| ring.lead(index).map_or(0.0, |_| SCHEME.weight(server)))
        .collect();
    // 1.1 × 100 / 10 is a hair over 11 in binary, which must not round up to 12.
    let room = LOAD_FACTOR.value(scenario) * scenario.key_count().max(1) as f64 * (1.0 - 1e-12);
    let total = weights.iter().sum::<f64>().max(f64::MIN_POSITIVE);
    weights.iter().map(|weight| (room * (weight / total)).ceil() as u32).collect()
}

/// Returns, for each row, the slot of the point at which its key starts.
async fn first_slots(build: &Build<'_>, ring: &PointRing, pace: &Pace) -> Vec<u32> {
    let (keys, points, rows) = (&build.keys.sorted, &ring.points.positions, row_count(build.scenario));
    let mut slots = Vec::with_capacity(rows);
    pace.part(0.0, 0.1).chunks(rows, LIGHT_CHUNK, &mut |chunk| slots.resize(chunk.end, NONE)).await;
    let (generated, mut slot) = (build.scenario.generated.count as usize, 0);
    pace.part(0.1, 1.0)
        .chunks(if points.is_empty() { 0 } else { keys.len() }, LIGHT_CHUNK, &mut |chunk| {
            for (&position, &id) in keys.positions[chunk.clone()].iter().zip(&keys.items[chunk]) {
                while slot < points.len() && points[slot] < position {
                    slot += 1;
                }
                slots[row_of(id, generated)] = if slot == points.len() { 0 } else { slot as u32 };
            }
        })
        .await;
    slots
}

impl BoundedLoads {
    async fn build(build: &Build<'_>) -> Self {
        let pace = build.pace;
        let ring = PointRing::build(&LabelledPoints, &Build { pace: &pace.part(0.0, 0.3), ..*build }).await;
        let starts = first_slots(build, &ring, &pace.part(0.3, 0.55)).await;
        let (points, capacities) = (&ring.points.items, capacities(build.scenario, &ring));
        let (mut room, mut filled_by) = (capacities.clone(), vec![NONE; capacities.len()]);
        // This says where to go on from a full server's point. A full server stays full, so each walk
        // shortens the next.
        let mut onward: Vec<u32> = (1..points.len() as u32).chain([0]).collect();
        let (mut owners, mut overflowed) = (Vec::with_capacity(starts.len()), 0);
        pace.part(0.55, 0.8)
            .chunks(starts.len(), LIGHT_CHUNK / 4, &mut |chunk| {
                for row in chunk {
                    let mut slot = starts[row] as usize;
                    if starts[row] == NONE {
                        owners.push(NOBODY);
                        continue;
                    }
                    let is_full = |slot: usize| room[points[slot].server as usize] == 0;
                    overflowed += usize::from(is_full(slot));
                    // The capacities add up to more than the keys, so this ends.
                    while is_full(slot) {
                        let next = onward[slot] as usize;
                        if is_full(next) {
                            onward[slot] = onward[next];
                        }
                        slot = onward[slot] as usize;
                    }
                    let server = points[slot].server;
                    owners.push(server);
                    room[server as usize] -= 1;
                    if room[server as usize] == 0 {
                        filled_by[server as usize] = row as u32;
                    }
                }
            })
            .await;
        let table = KeyTable::new(owners, build.scenario, build.keys, &pace.part(0.8, 1.0)).await;
        Self { ring, capacities, filled_by, table, overflowed }
    }

    /// A key outside the scenario arrives after all the others.
    fn arrival(&self, key: &Query) -> usize {
        self.table.row(key.id).unwrap_or(self.table.owners.len())
    }

    /// Returns the first point clockwise whose server had room, and how many points come before it.
    fn walk(&self, key: &Query) -> Option<(usize, Point)> {
        let arrival = self.arrival(key) as u32;
        let had_room = |(_, point): &(usize, Point)| self.filled_by[usize::from(point.server)] >= arrival;
        self.ring.clockwise_from(key.position).enumerate().find(had_room)
    }
}

impl Placement for BoundedLoads {
    fn layout(&self) -> Layout<'_> {
        Layout::PerKey(&self.table.by_slot)
    }

    fn first_owner(&self, key: &Query) -> ServerIndex {
        match self.table.row(key.id) {
            Some(row) => self.table.owners[row],
            None => self.walk(key).map_or(NOBODY, |(_, point)| point.server),
        }
    }

    fn steps(&self, key: &Query, search: Search) -> Vec<LookupStep> {
        let Some((passed, owner)) = self.walk(key) else {
            return vec![LookupStep::Land, LookupStep::NoServer];
        };
        let mut held = vec![0; self.capacities.len()];
        for &earlier in &self.table.owners[..self.arrival(key)] {
            if let Some(count) = held.get_mut(usize::from(earlier)) {
                *count += 1;
            }
        }
        let mut stops: Vec<Point> =
            self.ring.clockwise_from(key.position).take(passed.min(SHOWN_FULL)).collect();
        stops.push(owner);

        let mut steps = self.ring.steps_to(key.position, stops[0], search);
        steps.insert(1, LookupStep::Overflow(OverflowStep::Arrive { held: held[..].into() }));
        for (nth, pair) in (1..).zip(stops.windows(2)) {
            let skipped = if nth == SHOWN_FULL { passed - SHOWN_FULL } else { 0 };
            steps.push(LookupStep::Overflow(OverflowStep::Full { point: pair[0] }));
            steps.push(LookupStep::Overflow(OverflowStep::Pass {
                from: pair[0].position,
                point: pair[1],
                skipped,
            }));
        }
        steps.push(LookupStep::Overflow(OverflowStep::Room {
            point: owner,
            held: held[usize::from(owner.server)],
        }));
        steps.push(LookupStep::Resolve { point: owner });
        steps
    }

    /// Counts the binary search, and a look at the load of each point's server.
    fn effort(&self, key: &Query) -> usize {
        let mut comparisons = 0;
        self.ring.search(key.position, &mut |_| comparisons += 1);
        comparisons + self.walk(key).map_or(0, |(passed, _)| passed) + 1
    }

    fn ring(&self) -> Option<&PointRing> {
        Some(&self.ring)
    }

    fn capacities(&self) -> Option<&[u32]> {
        Some(&self.capacities)
    }

    /// Counts the ring, a count for each server, and a hash and a server number for each key that overflowed:
    /// the ring alone would not find those again.
    fn bytes(&self) -> usize {
        self.ring.bytes() + self.capacities.len() * 4 + self.overflowed * 8
    }
}
