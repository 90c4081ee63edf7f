//! `hash-type map-based`: the servers that serve share a table of slots, which is made afresh at every change.

use std::cmp::Reverse;
use std::collections::{BTreeSet, BinaryHeap};
use std::sync::Arc;

use super::backend::{serving, weight, weights_divisor};
use crate::pace::{HEAVY_CHUNK, Work};
use crate::placement::{Build, Placement, SlotTable};
use crate::scenario::ServerIndex;

pub fn build(build: Build<'_>) -> Work<'_, Arc<dyn Placement>> {
    Box::pin(async move {
        let servers = &build.scenario.servers;
        let divisor = weights_divisor(build.scenario);
        let reduced = |server: ServerIndex| u64::from(weight(&servers[usize::from(server)]) / divisor);
        let mut dealer =
            Dealer::new(serving(build.scenario).into_iter().map(|server| (server, reduced(server))));
        let (slots, mut owners) = (dealer.slots as usize, Vec::new());
        let mut deal = |chunk: std::ops::Range<usize>| {
            owners.extend(chunk.filter_map(|slot| dealer.deal(slot as u64 + 1)));
        };
        build.pace.chunks(slots, HEAVY_CHUNK, &mut deal).await;
        Arc::new(SlotTable { owners }) as Arc<dyn Placement>
    })
}

/// Gives each slot to the first of the servers that are owed the most whole slots.
///
/// After t of T turns, a server of weight w has earned floor(w × t ÷ T) slots. HAProxy visits every server in
/// every turn; this visits one only when that figure rises.
struct Dealer {
    slots: u64,
    accounts: Vec<Account>,
    /// The turn in which each account next earns a slot.
    paydays: BinaryHeap<Reverse<(u64, usize)>>,
    /// Each account, by the slots that it has got less those that it has earned.
    queue: BTreeSet<(i64, usize)>,
}

struct Account {
    server: ServerIndex,
    weight: u64,
    earned: u64,
    surplus: i64,
}

impl Dealer {
    fn new(servers: impl Iterator<Item = (ServerIndex, u64)>) -> Self {
        let accounts: Vec<_> =
            servers.map(|(server, weight)| Account { server, weight, earned: 0, surplus: 0 }).collect();
        let slots: u64 = accounts.iter().map(|account| account.weight).sum();
        let paydays =
            (0..).zip(&accounts).map(|(place, account)| Reverse((slots.div_ceil(account.weight), place)));
        Self {
            slots,
            paydays: paydays.collect(),
            queue: (0..accounts.len()).map(|place| (0, place)).collect(),
            accounts,
        }
    }

    fn deal(&mut self, turn: u64) -> Option<ServerIndex> {
        while let Some(&Reverse((_, place))) = self.paydays.peek().filter(|Reverse((due, _))| *due <= turn) {
            self.paydays.pop();
            self.adjust(place, -1);
            let account = &mut self.accounts[place];
            account.earned += 1;
            self.paydays.push(Reverse((((account.earned + 1) * self.slots).div_ceil(account.weight), place)));
        }
        let &(_, place) = self.queue.first()?;
        self.adjust(place, 1);
        Some(self.accounts[place].server)
    }

    fn adjust(&mut self, place: usize, by: i64) {
        let surplus = &mut self.accounts[place].surplus;
        self.queue.remove(&(*surplus, place));
        *surplus += by;
        self.queue.insert((*surplus, place));
    }
}
