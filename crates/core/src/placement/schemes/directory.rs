//! A directory: keys are dealt in turn as they arrive, and a table remembers each.

use std::collections::VecDeque;
use std::sync::Arc;

use crate::pace::Work;
use crate::pace::{LIGHT_CHUNK, Pace};
use crate::placement::DirectoryStep;
use crate::placement::SchemeId;
use crate::placement::key_table::KeyTable;
use crate::placement::{Build, Layout, LookupStep, Placement, Query, Scheme, Search};
use crate::scenario::{NOBODY, NumberedEvent, Remembered, Scenario, ServerIndex};

pub static SCHEME: Scheme =
    Scheme { remembers: Remembered::ServersAndKeys, ..Scheme::plain(SchemeId::Directory, build) };

fn build(build: Build<'_>) -> Work<'_, Arc<dyn Placement>> {
    Box::pin(async move { Arc::new(Directory::build(&build).await) as Arc<dyn Placement> })
}

struct Directory {
    scenario: Arc<Scenario>,
    table: KeyTable,
    next: ServerIndex,
}

/// The table while the past is replayed.
struct Dealer {
    /// The front server gets the next key and goes to the back.
    turns: VecDeque<ServerIndex>,
    is_up: Vec<bool>,
    /// The owners of generated keys, and of listed ones.
    rows: [Vec<ServerIndex>; 2],
}

#[inline]
fn deal(turns: &mut VecDeque<ServerIndex>) -> ServerIndex {
    let Some(server) = turns.pop_front() else { return NOBODY };
    turns.push_back(server);
    server
}

impl Dealer {
    async fn replay(&mut self, numbered: &NumberedEvent, pace: &Pace) {
        let (Self { turns, is_up, rows }, event) = (self, &numbered.event);
        let has_orphans = turns.is_empty() || !numbered.leave.is_empty();
        turns.extend(&numbered.join);
        for &server in &numbered.join {
            is_up[usize::from(server)] = true;
        }
        for &server in &numbered.leave {
            is_up[usize::from(server)] = false;
        }
        if !numbered.leave.is_empty() {
            turns.retain(|&server| is_up[usize::from(server)]);
        }
        if !event.drop.is_empty() {
            let (mut dropped, mut places) = (event.drop.iter().copied().peekable(), 0..);
            rows[1].retain(|_| dropped.next_if_eq(&places.next().unwrap_or_default()).is_none());
        }
        let counts = [(0, event.generated), (1, event.listed)]
            .map(|(kind, count)| count.map_or(rows[kind].len(), |count| count as usize));
        for (owners, count) in rows.iter_mut().zip(counts) {
            owners.truncate(count);
            let orphans = if has_orphans { owners.len() } else { 0 };
            pace.chunks(orphans, LIGHT_CHUNK, &mut |chunk| {
                for owner in &mut owners[chunk] {
                    if is_up.get(usize::from(*owner)) != Some(&true) {
                        *owner = deal(turns);
                    }
                }
            })
            .await;
        }
        for (owners, count) in rows.iter_mut().zip(counts) {
            owners.reserve(count - owners.len());
            pace.chunks(count - owners.len(), LIGHT_CHUNK, &mut |chunk| {
                owners.extend(chunk.map(|_| deal(turns)))
            })
            .await;
        }
        pace.tick(1, 1).await;
    }
}

impl Directory {
    async fn build(build: &Build<'_>) -> Self {
        let (numbered_events, servers) = build.scenario.numbered_events(SCHEME.remembers);
        let mut dealer =
            Dealer { turns: VecDeque::new(), is_up: vec![false; servers], rows: Default::default() };
        let stretch = 0.6 / numbered_events.len().max(1) as f64;
        for (nth, numbered) in numbered_events.iter().enumerate() {
            dealer.replay(numbered, &build.pace.part(nth as f64 * stretch, (nth + 1) as f64 * stretch)).await;
        }
        let [mut owners, listed] = dealer.rows;
        owners.extend(listed);
        Self {
            table: KeyTable::new(owners, build.scenario, build.keys, &build.pace.part(0.6, 1.0)).await,
            scenario: build.scenario.clone(),
            next: deal(&mut dealer.turns),
        }
    }
}

impl Placement for Directory {
    fn layout(&self) -> Layout<'_> {
        Layout::PerKey(&self.table.by_slot)
    }

    fn first_owner(&self, key: &Query) -> ServerIndex {
        self.table.row(key.id).map_or(self.next, |row| self.table.owners[row])
    }

    fn steps(&self, key: &Query, _: Search) -> Vec<LookupStep> {
        let server = self.first_owner(key);
        let (first, answer) = match key.id {
            Some(id) => (DirectoryStep::Find { id }, LookupStep::Own { server }),
            None => (DirectoryStep::Miss, LookupStep::Directory(DirectoryStep::Deal { server })),
        };
        vec![LookupStep::Directory(first), if server == NOBODY { LookupStep::NoServer } else { answer }]
    }

    /// A lookup is one read of a hash table.
    fn effort(&self, _: &Query) -> usize {
        1
    }

    /// Counts each key's name and a four-byte server number.
    fn bytes(&self) -> usize {
        let (generated, template) = (&self.scenario.generated, self.scenario.generated.template());
        let (start, mut bytes) = (u64::from(generated.start), 0);
        // Names with the same number of digits are equally long.
        for digits in 1..=10 {
            let index = |number: u64| number.saturating_sub(start).min(generated.count.into()) as u32;
            let highest = 10u64.pow(digits) - 1;
            let indices = index(if digits == 1 { 0 } else { highest / 10 + 1 })..index(highest + 1);
            let present = indices.len() - generated.removed.range(indices).count();
            bytes += present as u64 * (template.fill(highest).len() as u64 + 4);
        }
        bytes += self.scenario.keys.iter().map(|key| key.name.len() as u64 + 4).sum::<u64>();
        usize::try_from(bytes).unwrap_or(usize::MAX)
    }
}
