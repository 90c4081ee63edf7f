//! Multi-probe consistent hashing (Appleton and O'Reilly 2015): one point per server, and several
//! probes per key, of which the nearest to a point wins.

use std::sync::Arc;

use super::ring::LabelledPoints;
use crate::hash::Position;
use crate::pace::LIGHT_CHUNK;
use crate::pace::Work;
use crate::placement::Probe;
use crate::placement::ProbeStep;
use crate::placement::SchemeId;
use crate::placement::{Build, Layout, LookupStep, Parameter, Placement, PointRing, Query, Scheme, Search};
use crate::random::Random;
use crate::scenario::{NOBODY, Scenario, Server, ServerIndex};

pub static PROBES: Parameter =
    Parameter { field: "probes", default: 21.0, least: 1.0, most: 100.0, is_whole: true };

pub static SCHEME: Scheme = Scheme { parameters: &[&PROBES], ..Scheme::plain(SchemeId::MultiProbe, build) };

fn build(build: Build<'_>) -> Work<'_, Arc<dyn Placement>> {
    Box::pin(async move { Arc::new(MultiProbe::build(&build).await) as Arc<dyn Placement> })
}

/// This many probes are measured one at a time, and the rest together.
const MEASURED_SINGLY: usize = 2;

struct MultiProbe {
    ring: PointRing,
    probes: usize,
    /// This holds, for each equal stretch of the space, the first slot at or after its start. It saves most
    /// searches.
    shortcuts: Vec<u16>,
    shift: u32,
    owners: Vec<ServerIndex>,
}

impl MultiProbe {
    async fn build(build: &Build<'_>) -> Self {
        // Each server gets one point at the hash of each name, whatever was set or pinned under another
        // scheme.
        let bare = |server: &Arc<Server>| {
            Arc::new(Server { down: server.down, ..Server::new(&server.name, server.tag) })
        };
        let scenario = Arc::new(Scenario {
            scheme: SCHEME.id.into(),
            label: "{name}".into(),
            servers: build.scenario.servers.iter().map(bare).collect(),
            ..Scenario::default()
        });
        let ring = PointRing::build(
            &LabelledPoints,
            &Build { scenario: &scenario, pace: &build.pace.part(0.0, 0.02), ..*build },
        )
        .await;

        let bits = (ring.points.len() * 16).next_power_of_two().ilog2();
        let (shift, mut slot) = (ring.space().bits() - bits, 0);
        let shortcut = |stretch: u64| {
            while ring.points.positions.get(slot).is_some_and(|position| position >> shift < stretch) {
                slot += 1;
            }
            slot as u16
        };
        let shortcuts = (0..=1 << bits).map(shortcut).collect();
        let mut placement = Self {
            ring,
            probes: PROBES.value(build.scenario) as usize,
            shortcuts,
            shift,
            owners: Vec::new(),
        };

        let positions = &build.keys.sorted.positions;
        let mut owners = Vec::with_capacity(positions.len());
        (build.pace.part(0.02, 1.0))
            .chunks(positions.len(), LIGHT_CHUNK / placement.probes, &mut |chunk| {
                owners.extend(positions[chunk].iter().map(|&position| placement.owner_at(position)))
            })
            .await;
        placement.owners = owners;
        placement
    }

    /// Returns the second hash. It is odd, so no two probes coincide.
    #[inline]
    fn stride(&self, position: Position) -> u64 {
        (Random::new(position).bits() | 1) & self.ring.space().last()
    }

    /// Returns the slot of the first point at or after a position. The ring must have one.
    #[inline]
    fn next_slot(&self, position: Position) -> usize {
        let (points, stretch) = (&self.ring.points.positions, (position >> self.shift) as usize);
        let (mut slot, end) = (self.shortcuts[stretch] as usize, self.shortcuts[stretch + 1] as usize);
        if slot < end {
            slot += points[slot..end].partition_point(|&point| point < position);
        }
        if slot == points.len() { 0 } else { slot }
    }

    /// Of probes at equal distances, the first wins.
    fn owner_at(&self, position: Position) -> ServerIndex {
        let (points, last) = (&self.ring.points, self.ring.space().last());
        if points.is_empty() {
            return NOBODY;
        }
        let (stride, mut probe, mut shortest, mut winner) = (self.stride(position), position, u64::MAX, 0);
        for _ in 0..self.probes {
            let slot = self.next_slot(probe);
            let distance = points.positions[slot].wrapping_sub(probe) & last;
            if distance < shortest {
                (shortest, winner) = (distance, slot);
            }
            probe = probe.wrapping_add(stride) & last;
        }
        points.items[winner].server
    }

    fn probe_positions(&self, position: Position) -> impl Iterator<Item = Position> {
        let (space, stride) = (self.ring.space(), self.stride(position));
        (0..self.probes as i128).map(move |nth| space.step(position, nth * i128::from(stride)))
    }
}

impl Placement for MultiProbe {
    fn layout(&self) -> Layout<'_> {
        Layout::PerKey(&self.owners)
    }

    fn first_owner(&self, key: &Query) -> ServerIndex {
        self.owner_at(key.position)
    }

    fn steps(&self, key: &Query, _: Search) -> Vec<LookupStep> {
        if self.ring.points.is_empty() {
            return vec![LookupStep::Land, LookupStep::NoServer];
        }
        let probe = |from| {
            let point = self.ring.point(self.next_slot(from));
            Probe { from, point, distance: self.ring.space().distance(from, point.position) }
        };
        let probes: Arc<[Probe]> = self.probe_positions(key.position).map(probe).collect();
        let shortest = |first, end| (first..end).min_by_key(|&nth: &usize| probes[nth].distance).unwrap_or(0);
        let mut steps =
            vec![ProbeStep::Scatter { stride: self.stride(key.position), probes: probes.clone() }];
        for first in 0..self.probes.min(MEASURED_SINGLY + 1) {
            let end = if first < MEASURED_SINGLY { first + 1 } else { self.probes };
            steps.push(ProbeStep::Measure { first, end, best: probes[shortest(first, end)] });
        }
        let nth = shortest(0, self.probes);
        steps.push(ProbeStep::Win { nth, probe: probes[nth] });
        let answer = LookupStep::Own { server: probes[nth].point.server };
        [LookupStep::Land]
            .into_iter()
            .chain(steps.into_iter().map(LookupStep::MultiProbe))
            .chain([answer])
            .collect()
    }

    /// Counts a binary search for each probe.
    fn effort(&self, key: &Query) -> usize {
        let mut comparisons = 0;
        for probe in self.probe_positions(key.position) {
            self.ring.search(probe, &mut |_| comparisons += 1);
        }
        comparisons.max(1)
    }

    fn ring(&self) -> Option<&PointRing> {
        Some(&self.ring)
    }

    fn bytes(&self) -> usize {
        self.ring.bytes()
    }
}
