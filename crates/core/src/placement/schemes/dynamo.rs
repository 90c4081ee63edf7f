//! Dynamo's third strategy (DeCandia et al. 2007, section 6.2): equal partitions, handed over whole.

use std::collections::VecDeque;
use std::sync::Arc;

use crate::hash::{Position, Space};
use crate::pace::Work;
use crate::placement::PartitionStep;
use crate::placement::SchemeId;
use crate::placement::replication::Stops;
use crate::placement::{
    Arcs, Build, CopyRule, Layout, LookupStep, Parameter, Placement, Query, Replication, Scheme, Search,
    Setting,
};
use crate::random::Random;
use crate::scenario::{NOBODY, Remembered, ServerIndex};

pub static PARTITIONS: Parameter =
    Parameter { field: "partitions", default: 256.0, least: 1.0, most: 65_536.0, is_whole: true };

pub static SCHEME: Scheme = Scheme {
    settings: &[Setting::Replicas],
    parameters: &[&PARTITIONS],
    remembers: Remembered::Servers,
    ..Scheme::plain(SchemeId::Dynamo, build)
};

fn build(build: Build<'_>) -> Work<'_, Arc<dyn Placement>> {
    Box::pin(async move { Arc::new(Dynamo::build(&build).await) as Arc<dyn Placement> })
}

/// The record of who holds which partition while the past is replayed.
struct PartitionHolders {
    /// The servers that are up. Those with one partition more come first.
    queue: VecDeque<ServerIndex>,
    held: Vec<Vec<u32>>,
    partitions: usize,
    random: Random,
}

impl PartitionHolders {
    /// The newcomer takes a random partition from whoever has most, until it has its share.
    fn join(&mut self, server: ServerIndex) {
        let mut taken = Vec::new();
        if self.queue.is_empty() {
            taken.extend(0..self.partitions as u32);
        }
        while taken.len() < self.partitions / (self.queue.len() + 1) {
            let giver = &mut self.held[usize::from(self.queue[0])];
            taken.push(giver.swap_remove(self.random.below(giver.len())));
            self.queue.rotate_left(1);
        }
        self.held[usize::from(server)] = taken;
        self.queue.push_back(server);
    }

    /// Each partition goes to whoever has fewest, unless an heir arrives to take them all.
    fn leave(&mut self, server: ServerIndex, heir: Option<ServerIndex>) {
        let Some(place) = self.queue.iter().position(|&other| other == server) else { return };
        let partitions = std::mem::take(&mut self.held[usize::from(server)]);
        if let Some(heir) = heir {
            (self.queue[place], self.held[usize::from(heir)]) = (heir, partitions);
            return;
        }
        self.queue.remove(place);
        for partition in partitions {
            let Some(taker) = self.queue.pop_back() else { return };
            self.held[usize::from(taker)].push(partition);
            self.queue.push_front(taker);
        }
    }
}

struct Dynamo {
    /// There is one for each partition.
    arcs: Arcs,
    space: Space,
    replicas: usize,
    servers: usize,
    /// The number of servers that hold a partition. It is less than the live servers, where those outnumber
    /// the partitions.
    holders: usize,
}

impl Dynamo {
    async fn build(build: &Build<'_>) -> Self {
        let (scenario, space) = (build.scenario, build.hash.space);
        let partitions = PARTITIONS.value(scenario) as usize;
        let (numbered_events, servers) = scenario.numbered_events(SCHEME.remembers);
        let random = Random::new(scenario.seed.into());
        let mut holders =
            PartitionHolders { queue: VecDeque::new(), held: vec![Vec::new(); servers], partitions, random };
        for (nth, numbered) in numbered_events.iter().enumerate() {
            for pair in 0..numbered.join.len().max(numbered.leave.len()) {
                match (numbered.leave.get(pair), numbered.join.get(pair).copied()) {
                    (Some(&leaver), heir) => holders.leave(leaver, heir),
                    (None, Some(newcomer)) => holders.join(newcomer),
                    (None, None) => {}
                }
                build.pace.tick(nth, numbered_events.len()).await;
            }
        }
        let last = |nth: u128| ((nth * space.size()).div_ceil(partitions as u128) - 1) as Position;
        let mut arcs =
            Arcs { lasts: (1..=partitions as u128).map(last).collect(), owners: vec![NOBODY; partitions] };
        for &server in &holders.queue {
            for &held in &holders.held[usize::from(server)] {
                arcs.owners[held as usize] = server;
            }
        }
        let holders = holders.queue.len().min(partitions);
        Self { arcs, space, replicas: scenario.replicas as usize, servers: scenario.servers.len(), holders }
    }

    fn partition_of(&self, position: Position) -> usize {
        ((u128::from(position) * self.arcs.count() as u128) >> self.space.bits()) as usize
    }

    /// Returns the key's partition, and the next ones clockwise of distinct servers.
    fn preference_list(&self, position: Position) -> Vec<usize> {
        let (first, mut has_copy) = (self.partition_of(position), vec![false; self.servers]);
        let is_new = |partition: &usize| {
            !std::mem::replace(&mut has_copy[usize::from(self.arcs.owners[*partition])], true)
        };
        (first..self.arcs.count())
            .chain(0..first)
            .filter(is_new)
            .take(self.replicas.min(self.holders))
            .collect()
    }
}

impl Placement for Dynamo {
    fn layout(&self) -> Layout<'_> {
        Layout::Arcs(&self.arcs)
    }

    fn first_owner(&self, key: &Query) -> ServerIndex {
        self.arcs.owners.get(self.partition_of(key.position)).copied().unwrap_or(NOBODY)
    }

    fn owners(&self, key: &Query) -> Vec<ServerIndex> {
        self.preference_list(key.position).into_iter().map(|partition| self.arcs.owners[partition]).collect()
    }

    fn steps(&self, key: &Query, _: Search) -> Vec<LookupStep> {
        let (partition, list) = (self.partition_of(key.position), self.preference_list(key.position));
        let mut steps = vec![LookupStep::Land, LookupStep::Partition(PartitionStep::Divide { partition })];
        if list.is_empty() {
            steps.push(LookupStep::NoServer);
            return steps;
        }
        steps.push(LookupStep::Partition(PartitionStep::Read {
            partition,
            server: self.arcs.owners[partition],
        }));
        for (copy, pair) in (2..).zip(list.windows(2)) {
            let (from, partition, count) = (pair[0], pair[1], self.arcs.count());
            let (server, skipped) = (self.arcs.owners[partition], (partition + count - from) % count - 1);
            steps.push(LookupStep::Partition(PartitionStep::Replica {
                from,
                partition,
                server,
                copy,
                skipped,
            }));
        }
        if list.len() < self.replicas {
            steps.push(LookupStep::TooFewServers { wanted: self.replicas, found: list.len() });
        }
        steps
    }

    /// A lookup is one read of the table.
    fn effort(&self, _: &Query) -> usize {
        1
    }

    fn replication(&self) -> Option<Replication<'_>> {
        (self.holders > 0).then(|| Replication {
            positions: &self.arcs.lasts,
            stops: Stops::Partitions(&self.arcs.owners),
            is_strict: false,
            servers: self.servers,
            rule: CopyRule::Distinct(self.replicas.min(self.holders)),
        })
    }

    fn partitions(&self) -> Option<&Arcs> {
        Some(&self.arcs)
    }

    /// Counts a four-byte server number for each partition. The bounds need no storing.
    fn bytes(&self) -> usize {
        self.arcs.count() * 4
    }
}
