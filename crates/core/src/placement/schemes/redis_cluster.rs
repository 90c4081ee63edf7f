//! Redis Cluster: a key hashes to one of 16,384 slots, and a table says which master has each.
//!
//! The first split is `redis-cli --cluster create`'s. After that the table is state, replayed from the
//! scenario's history, and a change moves only as many slots as evenness needs.
//!
//! Not modelled: replicas and failover (a master that is down is treated as removed), slots in migration,
//! weights, and a pasted table. A rebalance moves each giver's lowest slots; `redis-cli` may pick other
//! givers and takers, and leaves imbalances under 2 % alone.

use std::sync::Arc;

use crate::hash::{Hash, Position, Space};
use crate::pace::Work;
use crate::placement::PartitionStep;
use crate::placement::SchemeId;
use crate::placement::{Arcs, Build, Layout, LookupStep, Placement, Query, Quirk, Scheme, Search};
use crate::scenario::{Key, NOBODY, Remembered, Scenario, ServerIndex};

pub const SLOTS: usize = 1 << 14;

static SLOT: Hash = Hash::new("crc16-slot", Space::of_bits(SLOTS.ilog2()), |text| {
    Position::from(crc16(text)) % SLOTS as Position
});

pub static SCHEME: Scheme = Scheme {
    hashes: &[&SLOT],
    remembers: Remembered::Servers,
    hash_tag: |_| Some(*b"{}"),
    quirks,
    example: Some(example),
    ..Scheme::plain(SchemeId::RedisCluster, build)
};

fn build(build: Build<'_>) -> Work<'_, Arc<dyn Placement>> {
    Box::pin(async move { Arc::new(SlotMap::build(&build).await) as Arc<dyn Placement> })
}

/// Computes CRC-16/XMODEM, a byte at a time without a table.
pub fn crc16(text: &[u8]) -> u16 {
    text.iter().fold(0, |crc, &byte| {
        let top = (crc >> 8) ^ u16::from(byte);
        let top = top ^ (top >> 4);
        (crc << 8) ^ (top << 12) ^ (top << 5) ^ top
    })
}

/// Gives the masters consecutive ranges, which are cut in 32-bit floats as `redis-cli` cuts them.
fn split(table: &mut [ServerIndex], masters: &[ServerIndex]) {
    let per_master = SLOTS as f32 / masters.len() as f32;
    let (mut cursor, mut first) = (0.0f32, 0);
    for (nth, &master) in masters.iter().enumerate() {
        let last =
            if nth + 1 == masters.len() { SLOTS } else { (cursor + per_master - 1.0).round() as usize };
        let end = (last.max(first) + 1).min(SLOTS);
        table[first..end].fill(master);
        (cursor, first) = (cursor + per_master, end);
    }
}

/// Evens out the masters' counts, to within one, with the fewest moves.
fn rebalance(table: &mut [ServerIndex], masters: &[ServerIndex], servers: usize) {
    let mut surplus = vec![0i32; servers];
    for &owner in &*table {
        surplus[usize::from(owner)] += 1;
    }
    for &master in masters {
        surplus[usize::from(master)] -= (SLOTS / masters.len()) as i32;
    }
    // The odd slots cost no move where a master has one to spare already.
    let (sparing, others): (Vec<ServerIndex>, Vec<ServerIndex>) =
        masters.iter().partition(|&&master| surplus[usize::from(master)] > 0);
    for &master in sparing.iter().chain(&others).take(SLOTS % masters.len()) {
        surplus[usize::from(master)] -= 1;
    }
    let mut takers = masters;
    for owner in table {
        while let [taker, rest @ ..] = takers
            && surplus[usize::from(*taker)] >= 0
        {
            takers = rest;
        }
        if let Some(&taker) = takers.first().filter(|_| surplus[usize::from(*owner)] > 0) {
            surplus[usize::from(*owner)] -= 1;
            surplus[usize::from(taker)] += 1;
            *owner = taker;
        }
    }
}

struct SlotMap {
    /// An arc for each slot.
    slots: Arcs,
    /// An arc for each run of slots with one master.
    ranges: Arcs,
}

impl SlotMap {
    async fn build(build: &Build<'_>) -> Self {
        let (numbered_events, servers) = build.scenario.numbered_events(SCHEME.remembers);
        let (mut table, mut masters) = (vec![NOBODY; SLOTS], Vec::new());
        let mut has_left = vec![false; servers];
        for (nth, numbered) in numbered_events.iter().enumerate() {
            for &server in &numbered.join {
                has_left[usize::from(server)] = false;
            }
            for &server in &numbered.leave {
                has_left[usize::from(server)] = true;
            }
            masters.retain(|&master| !has_left[usize::from(master)]);
            let is_new = masters.is_empty();
            masters.extend(&numbered.join);
            if is_new {
                table.fill(NOBODY);
                split(&mut table, &masters);
            } else if numbered.join.len() + numbered.leave.len() > 0 {
                rebalance(&mut table, &masters, servers);
            }
            build.pace.tick(nth, numbered_events.len()).await;
        }
        let mut ranges = Arcs::with_capacity(masters.len());
        for slot in (0..SLOTS).filter(|&slot| table.get(slot + 1) != Some(&table[slot])) {
            ranges.extend_to(slot as Position, table[slot]);
        }
        Self { slots: Arcs { lasts: (0..SLOTS as Position).collect(), owners: table }, ranges }
    }
}

impl Placement for SlotMap {
    fn layout(&self) -> Layout<'_> {
        Layout::Arcs(&self.ranges)
    }

    fn first_owner(&self, key: &Query) -> ServerIndex {
        self.slots.owners.get(key.position as usize).copied().unwrap_or(NOBODY)
    }

    fn steps(&self, key: &Query, _: Search) -> Vec<LookupStep> {
        let partition = key.position as usize;
        let answer = match self.first_owner(key) {
            NOBODY => LookupStep::NoServer,
            server => LookupStep::Partition(PartitionStep::Read { partition, server }),
        };
        vec![LookupStep::Land, LookupStep::Partition(PartitionStep::Divide { partition }), answer]
    }

    fn partitions(&self) -> Option<&Arcs> {
        Some(&self.slots)
    }

    /// Counts a four-byte server number for each slot.
    fn bytes(&self) -> usize {
        SLOTS * 4
    }
}

fn quirks(scenario: &Scenario, placement: &dyn Placement) -> Vec<Quirk> {
    let Layout::Arcs(ranges) = placement.layout() else { return Vec::new() };
    let (ranges, masters) = (ranges.count(), scenario.live_servers().len());
    let down = scenario.servers.len() - masters;
    let found = [
        (ranges > masters.max(1)).then_some(Quirk::ScatteredSlots { ranges, masters }),
        (down > 0).then_some(Quirk::NoFailover { servers: down }),
    ];
    found.into_iter().flatten().collect()
}

/// The listed keys share a hash tag, and so a slot.
fn example() -> Scenario {
    let keys = Arc::new(["{user:7}:cart", "{user:7}:profile"].map(Key::new).into());
    Scenario { keys, ..SCHEME.example_with(&["10.0.0.1:6379", "10.0.0.2:6379", "10.0.0.3:6379"]) }
}
