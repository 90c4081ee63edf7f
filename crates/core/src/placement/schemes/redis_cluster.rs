//! Redis Cluster: a key hashes to one of 16,384 slots, and a table says which master has each.
//!
//! The table is state, replayed from the scenario's history. It starts as that states it, or else as
//! `redis-cli --cluster create` splits it. [`Dealing`] says what a change then does.
//!
//! Not modelled: replicas and failover, slots in migration, and weights.

use std::sync::Arc;

use super::redis_slots::{rebalance, rebalance_as_redis_cli, split};
use crate::hash::{Hash, Position, Space};
use crate::pace::Work;
use crate::placement::PartitionStep;
use crate::placement::SchemeId;
use crate::placement::{Arcs, Build, Layout, LookupStep, Placement, Query, Quirk, Scheme, Search, mode};
use crate::scenario::{Key, NOBODY, Remembered, SLOTS, Scenario, ServerIndex};

mode! {
    /// How slots are dealt to the masters.
    pub enum Dealing in "redisSlots" {
        /// A change moves only as many slots as evenness needs, and a master that is down counts as removed.
        FewestMoves = "fewest-moves",
        /// Slots move as `redis-cli` moves them, and a master that is down keeps its own.
        RedisCli = "redis-cli",
    }
}

static SLOT: Hash = Hash::new("crc16-slot", Space::of_bits(SLOTS.ilog2()), |text| {
    Position::from(crc16(text)) % SLOTS as Position
});

pub static SCHEME: Scheme = Scheme {
    hashes: &[&SLOT],
    remembers: Remembered::Servers,
    modes: &[&Dealing::MODE],
    variant: |scenario| (Dealing::of(scenario) == Dealing::RedisCli).then_some(&AS_REDIS_CLI),
    hash_tag: |_| Some(*b"{}"),
    quirks,
    example: Some(example),
    ..Scheme::plain(SchemeId::RedisCluster, build)
};

static AS_REDIS_CLI: Scheme = Scheme { remembers: Remembered::Masters, ..SCHEME };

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

struct SlotMap {
    /// An arc for each slot.
    slots: Arcs,
    /// An arc for each run of slots with one master.
    ranges: Arcs,
}

impl SlotMap {
    async fn build(build: &Build<'_>) -> Self {
        let (numbered_events, servers) = build.scenario.numbered_events(build.scheme.remembers);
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
            if !numbered.event.slots.is_empty() {
                for (&master, ranges) in numbered.join.iter().zip(&numbered.event.slots) {
                    ranges.iter().for_each(|range| table[range.slots()].fill(master));
                }
            } else if is_new {
                table.fill(NOBODY);
                split(&mut table, &masters);
            } else if numbered.join.len() + numbered.leave.len() > 0 {
                match Dealing::of(build.scenario) {
                    Dealing::FewestMoves => rebalance(&mut table, &masters, servers),
                    // A master without slots is simply deleted.
                    Dealing::RedisCli
                        if numbered.join.is_empty()
                            && !table.iter().any(|&owner| has_left[usize::from(owner)]) => {}
                    Dealing::RedisCli => {
                        rebalance_as_redis_cli(&mut table, &masters, &numbered.leave, servers)
                    }
                }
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
    let masters = match Dealing::of(scenario) {
        Dealing::FewestMoves => scenario.live_servers().len(),
        Dealing::RedisCli => scenario.servers.len(),
    };
    let ranges = ranges.count();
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
    let mut scenario =
        Scenario { keys, ..SCHEME.example_with(&["10.0.0.1:6379", "10.0.0.2:6379", "10.0.0.3:6379"]) };
    Dealing::RedisCli.set_in(&mut scenario);
    scenario
}
