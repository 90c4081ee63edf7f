//! What a history needs to know about Redis Cluster: ranges of slots, and the order in which they are first dealt.

use std::collections::HashMap;
use std::fmt;
use std::sync::Arc;

pub const SLOTS: usize = 1 << 14;

/// Slots from `first` to `last` inclusive, written as Redis writes them: `0-5460`, or `7` alone.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct SlotRange {
    first: u16,
    last: u16,
}

impl SlotRange {
    pub fn parse(text: &str) -> Option<Self> {
        let slot = |digits: &str| digits.parse::<u16>().ok().filter(|_| !digits.starts_with('+'));
        let (first, last) = text.split_once('-').unwrap_or((text, text));
        let (first, last) = (slot(first)?, slot(last)?);
        (first <= last && usize::from(last) < SLOTS).then_some(Self { first, last })
    }

    pub fn slots(self) -> std::ops::RangeInclusive<usize> {
        self.first.into()..=self.last.into()
    }
}

impl fmt::Display for SlotRange {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { first, last } = self;
        if first == last { write!(formatter, "{first}") } else { write!(formatter, "{first}-{last}") }
    }
}

/// Groups `host:port` names by host, and takes one from each host in turn, as `redis-cli --cluster create` does.
pub(super) fn interleaved_by_host(names: &[Arc<str>]) -> Vec<Arc<str>> {
    // Each host has its place among the hosts, and the number of its names so far.
    let mut hosts: HashMap<&str, (usize, usize)> = HashMap::new();
    let mut turns = std::collections::BTreeMap::new();
    for name in names {
        let host = name.rsplit_once(':').map_or(&**name, |(host, _)| host);
        let next_place = hosts.len();
        let (place, round) = hosts.entry(host).or_insert((next_place, 0));
        turns.insert((*round, *place), name.clone());
        *round += 1;
    }
    turns.into_values().collect()
}
