//! nginx's `hash KEY` without `consistent`. A server that is down keeps its slots, and its keys are hashed again.

use std::any::Any;
use std::sync::Arc;

use crate::hash::{SHORT_CRC32, SHORT_CRC32_OF_ADDRESS, binary_form};
use crate::pace::{HEAVY_CHUNK, Work};
use crate::placement::{Build, Layout, LookupStep, Placement, Query, Quirk, Retry, Search, SlotTable};
use crate::scenario::{NOBODY, Scenario, ServerIndex};

/// After so many unusable points or slots in a row, nginx turns to round robin.
pub const MOST_TRIES: usize = 21;

pub fn build(build: Build<'_>) -> Work<'_, Arc<dyn Placement>> {
    Box::pin(async move {
        let (scenario, keys) = (build.scenario, &build.keys.sorted);
        let table = SlotTable::in_runs(build.scheme, scenario, &scenario.all_servers());
        if scenario.servers.iter().all(|server| !server.down) {
            return Arc::new(table) as Arc<dyn Placement>;
        }
        let mut slots = WithDeadSlots {
            table,
            scenario: scenario.clone(),
            hashes_addresses: *build.hash.hash == SHORT_CRC32_OF_ADDRESS,
            last_resort: scenario.live_servers().first().copied().unwrap_or(NOBODY),
            owners: Vec::new(),
            abandoned: 0,
        };
        let (mut owners, mut abandoned) = (Vec::with_capacity(keys.len()), 0);
        let mut place = |chunk: std::ops::Range<usize>| {
            for slot in chunk {
                let key = Query { position: keys.positions[slot], id: Some(keys.items[slot]), name: None };
                let owner = slots.search(&key, &mut |_| ());
                abandoned += usize::from(owner.is_none());
                owners.push(owner.unwrap_or(slots.last_resort));
            }
        };
        build.pace.chunks(keys.len(), HEAVY_CHUNK / 8, &mut place).await;
        (slots.owners, slots.abandoned) = (owners, abandoned);
        Arc::new(slots)
    })
}

struct WithDeadSlots {
    table: SlotTable,
    scenario: Arc<Scenario>,
    hashes_addresses: bool,
    /// The server that is shown where nginx would use round robin.
    last_resort: ServerIndex,
    /// The owner of each slot of the key index.
    owners: Vec<ServerIndex>,
    /// The number of keys that nginx would leave to round robin.
    abandoned: usize,
}

impl WithDeadSlots {
    fn live_owner(&self, slot: usize) -> Option<ServerIndex> {
        Some(self.table.owners[slot]).filter(|&owner| !self.scenario.servers[usize::from(owner)].down)
    }

    fn bytes_of(&self, key: &Query) -> Vec<u8> {
        let name = match (key.id, key.name) {
            (Some(id), _) => self.scenario.key_name(id).to_string(),
            (None, Some(name)) => name.to_owned(),
            // A sample of the hashes stands for keys that have no names.
            (None, None) => key.position.to_string(),
        };
        if self.hashes_addresses { binary_form(name.as_bytes()) } else { name.into_bytes() }
    }

    /// Reports each retry, and returns the live server that it finds before nginx would give up.
    fn search(&self, key: &Query, report: &mut dyn FnMut(Retry)) -> Option<ServerIndex> {
        let (mut sum, mut from) = (key.position, self.table.slot_of(key.position)?);
        if let Some(owner) = self.live_owner(from) {
            return Some(owner);
        }
        let bytes = self.bytes_of(key);
        for number in 1..MOST_TRIES {
            let added = (SHORT_CRC32.function)(&[number.to_string().as_bytes(), &bytes].concat());
            sum += added;
            let slot = self.table.slot_of(sum)?;
            let owner = self.live_owner(slot);
            report(Retry {
                number,
                from,
                added,
                sum,
                slot,
                gives_up: owner.is_none() && number + 1 == MOST_TRIES,
            });
            if owner.is_some() {
                return owner;
            }
            from = slot;
        }
        None
    }
}

impl Placement for WithDeadSlots {
    fn layout(&self) -> Layout<'_> {
        Layout::PerKey(&self.owners)
    }

    fn first_owner(&self, key: &Query) -> ServerIndex {
        self.search(key, &mut |_| ()).unwrap_or(self.last_resort)
    }

    fn steps(&self, key: &Query, _: Search) -> Vec<LookupStep> {
        let Some(slot) = self.table.slot_of(key.position).filter(|_| self.last_resort != NOBODY) else {
            return vec![LookupStep::NoServer];
        };
        let mut steps = vec![LookupStep::Read { slot, slots: self.table.owners.len() }];
        let owner = self.search(key, &mut |retry| steps.push(LookupStep::Retry(retry)));
        steps.push(LookupStep::Own { server: owner.unwrap_or(self.last_resort) });
        steps
    }

    fn effort(&self, key: &Query) -> usize {
        let mut reads = 1;
        self.search(key, &mut |_| reads += 1);
        reads
    }

    fn slots(&self) -> Option<&[ServerIndex]> {
        self.table.slots()
    }

    fn bytes(&self) -> usize {
        self.table.bytes()
    }
}

pub fn retries_run_out(scenario: &Scenario, placement: &dyn Placement) -> Option<Quirk> {
    let keys = (placement as &dyn Any).downcast_ref::<WithDeadSlots>()?.abandoned;
    // Round robin among one server is no surprise.
    (keys > 0 && scenario.live_servers().len() > 1).then_some(Quirk::RetriesRunOut { keys })
}
