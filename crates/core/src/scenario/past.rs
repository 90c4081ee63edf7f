//! What happened to a cluster, for the schemes whose placement depends on it. A file calls it `history`.
//!
//! Only the events are kept, and a scheme replays them. The present is always the last event: whatever
//! the events leave unsaid happens at once at the end, so any past suits any scenario, even none.

use std::collections::{BTreeMap, HashMap};
use std::sync::Arc;

use super::limits::Limit;
use super::slots::{SLOTS, SlotRange, interleaved_by_host};
use super::{Fault, NOBODY, Problem, Scenario, ServerIndex};

/// An edit that removes more listed keys than this is recorded as a new list from the first of them on.
const MOST_DROPPED: usize = 10_000;

/// What a scheme's placement depends on, besides the present.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Remembered {
    Nothing,
    Servers,
    ServersAndKeys,
    /// Redis's masters stay while they are down, and those of a new cluster join in turns by host.
    Masters,
}

/// One edit. A server that fails leaves, and one that is restored joins, except under [`Remembered::Masters`].
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct PastEvent {
    pub join: Vec<Arc<str>>,
    /// The slots of each server in `join`, where the first event states Redis's table.
    pub slots: Vec<Vec<SlotRange>>,
    pub leave: Vec<Arc<str>>,
    /// The places in the list of the keys that were removed, in ascending order.
    pub drop: Vec<u32>,
    /// The number of generated keys afterwards, where that changes. They come and go at the end.
    pub generated: Option<u32>,
    /// The number of listed keys afterwards, where that changes.
    pub listed: Option<u32>,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Past {
    pub events: Vec<Arc<PastEvent>>,
}

/// An event with numbers for names: a server's index, or a higher number for one that is gone.
pub struct NumberedEvent {
    pub join: Vec<ServerIndex>,
    pub leave: Vec<ServerIndex>,
    pub event: Arc<PastEvent>,
}

/// Where a server stands while the events are gone through.
#[derive(Clone, Copy, PartialEq)]
enum Presence {
    Gone,
    Joining,
    Up,
}

impl PastEvent {
    /// Returns what the event counts for against [`Limit::History`].
    pub fn entries(&self) -> usize {
        1 + self.join.len() + self.leave.len() + self.drop.len()
    }

    /// Checks that stated slots give every slot exactly one of the servers that join.
    fn check_slots(&self) -> Result<(), Fault> {
        let mut is_given = vec![false; SLOTS];
        let mut slots = self.slots.iter().flatten().flat_map(|range| range.slots());
        let repeated = slots.find(|&slot| std::mem::replace(&mut is_given[slot], true));
        match repeated.or(is_given.iter().position(|given| !given)) {
            Some(slot) => Err(Fault::NotOneMaster { slot }),
            None => Ok(()),
        }
    }
}

impl Past {
    /// Tells whether the history starts from a real table of slots.
    pub fn states_slots(&self) -> bool {
        self.events.first().is_some_and(|event| !event.slots.is_empty())
    }

    fn push(&mut self, event: PastEvent) {
        if event != PastEvent::default() {
            self.events.push(Arc::new(event));
        }
    }

    /// Adds the event that leads from where the others end to the scenario.
    fn catch_up(&mut self, scenario: &Scenario, remembers: Remembered) {
        let mut presence: BTreeMap<&str, Presence> = BTreeMap::new();
        let (mut generated, mut listed) = (0, 0u32);
        for event in &self.events {
            presence.extend(event.join.iter().map(|name| (&**name, Presence::Up)));
            presence.extend(event.leave.iter().map(|name| (&**name, Presence::Gone)));
            generated = event.generated.unwrap_or(generated);
            listed = event.listed.unwrap_or(listed.saturating_sub(event.drop.len() as u32));
        }
        let mut event = PastEvent::default();
        let mut stayers = 0;
        for server in
            scenario.servers.iter().filter(|server| !server.down || remembers == Remembered::Masters)
        {
            if presence.insert(&server.name, Presence::Gone) != Some(Presence::Up) {
                event.join.push(server.name.clone());
            } else {
                stayers += 1;
            }
        }
        // The order is recorded, so that a later renaming moves no slot.
        if remembers == Remembered::Masters && stayers == 0 {
            event.join = interleaved_by_host(&event.join);
        }
        // Servers leave in order of joining, so that no placement depends on a name.
        let joined = self.events.iter().flat_map(|event| &event.join);
        event.leave = joined
            .filter(|name| presence.insert(name, Presence::Gone) == Some(Presence::Up))
            .cloned()
            .collect();
        if remembers == Remembered::ServersAndKeys {
            event.generated = Some(scenario.generated.count).filter(|&count| count != generated);
            event.listed = Some(scenario.keys.len() as u32).filter(|&count| count != listed);
        }
        self.push(event);
    }

    /// A server that is gone may have had the new name, so the two are exchanged.
    fn rename(&mut self, old: &Arc<str>, new: &Arc<str>) {
        for event in &mut self.events {
            if event.join.iter().chain(&event.leave).any(|name| name == old || name == new) {
                let event = Arc::make_mut(event);
                for name in event.join.iter_mut().chain(&mut event.leave) {
                    if name == old {
                        *name = new.clone();
                    } else if name == new {
                        *name = old.clone();
                    }
                }
            }
        }
    }

    /// Records the keys that an edit took away, other than from the end. Returns whether any key stayed.
    fn record_removed_keys(&mut self, before: &Scenario, after: &Scenario) -> bool {
        let mut event = PastEvent::default();
        let mut kept = before.keys.len();
        if !Arc::ptr_eq(&before.keys, &after.keys) {
            let mut end = 0;
            kept = 0;
            for key in after.keys.iter() {
                let mut ahead = before.keys[end..].iter().take(MOST_DROPPED + 1 - event.drop.len());
                let Some(passed) = ahead.position(|old| old.name == key.name) else { break };
                event.drop.extend(end as u32..(end + passed) as u32);
                (end, kept) = (end + passed + 1, kept + 1);
            }
            event.listed = (end < before.keys.len()).then_some(kept as u32);
        }
        let same_names = before.generated.has_same_names(&after.generated);
        event.generated = (!same_names && before.generated.count > 0).then_some(0);
        self.push(event);
        kept > 0 || (same_names && before.generated.count.min(after.generated.count) > 0)
    }

    pub(super) fn check(&self) -> Result<(), Problem> {
        let entries: usize = self.events.iter().map(|event| event.entries()).sum();
        Limit::History.check(entries as u64).map_err(|fault| fault.at("history"))?;
        let (mut presence, mut listed) = (BTreeMap::<&str, Presence>::new(), 0);
        for (index, event) in self.events.iter().enumerate() {
            let refuse = |fault: Fault, field: &str| Err(fault.at(format!("history[{index}].{field}")));
            for name in &event.join {
                if let Err(fault) = super::problem::check_name(name) {
                    return refuse(fault, "join");
                }
                // A server cannot leave in the event that it joins in.
                if presence.insert(name, Presence::Joining).is_some_and(|earlier| earlier != Presence::Gone) {
                    return refuse(Fault::DuplicateServer(name.to_string()), "join");
                }
            }
            if let Some(name) =
                event.leave.iter().find(|name| presence.insert(name, Presence::Gone) != Some(Presence::Up))
            {
                return refuse(Fault::NotThere(super::excerpt(name)), "leave");
            }
            presence.extend(event.join.iter().map(|name| (&**name, Presence::Up)));
            if !event.slots.is_empty() {
                if index > 0 || event.slots.len() != event.join.len() {
                    return refuse(Fault::MisplacedSlots, "slots");
                }
                event.check_slots().or_else(|fault| refuse(fault, "slots"))?;
            }
            let mut least = 0;
            for &place in &event.drop {
                if place >= listed {
                    return refuse(Fault::NotThere(place.to_string()), "drop");
                }
                if place < least {
                    return refuse(Fault::OutOfOrder, "drop");
                }
                least = place + 1;
            }
            listed = event.listed.unwrap_or(listed - event.drop.len() as u32);
        }
        Ok(())
    }
}

impl Scenario {
    /// Brings the past up to the present. With `before`, this is an edit of it and carries its past on.
    pub fn record(&mut self, before: Option<&Scenario>, remembers: Remembered) {
        if remembers == Remembered::Nothing {
            self.past = Past::default();
            return;
        }
        if let Some(before) = before {
            let mut past = before.past.clone();
            past.catch_up(before, remembers);
            for (old, new) in before.servers.iter().zip(before.counterparts(self)) {
                if let Some(new) = self.server(new).filter(|new| new.name != old.name) {
                    past.rename(&old.name, &new.name);
                }
            }
            // With no key left to remember, a directory starts afresh.
            let has_no_keys_left =
                remembers == Remembered::ServersAndKeys && !past.record_removed_keys(before, self);
            self.past = if has_no_keys_left { Past::default() } else { past };
        }
        let mut past = std::mem::take(&mut self.past);
        past.catch_up(self, remembers);
        self.past = past;
    }

    /// Tells whether this loaded document is `current` with an edit, and not another cluster.
    pub fn continues(&self, current: &Scenario) -> bool {
        if !self.past.events.is_empty() {
            return self.past == current.past;
        }
        let shared = self.counterparts(current).into_iter().filter(|&index| index != NOBODY).count();
        let (joined, left) = (self.servers.len() - shared, current.servers.len().saturating_sub(shared));
        let same_keys = Arc::ptr_eq(&self.keys, &current.keys) && self.generated == current.generated;
        joined + left <= 1 || (same_keys && shared > 0 && joined.min(left) == 0)
    }

    /// Returns everything that happened, up to the present, and how many servers took part.
    pub fn numbered_events(&self, remembers: Remembered) -> (Vec<NumberedEvent>, usize) {
        let mut past = self.past.clone();
        past.catch_up(self, remembers);
        let mut numbers: HashMap<&str, u32> =
            self.servers.iter().map(|server| &*server.name).zip(0..).collect();
        for name in past.events.iter().flat_map(|event| &event.join) {
            if !numbers.contains_key(&**name) {
                numbers.insert(name, numbers.len() as u32);
            }
        }
        let numbered = |names: &[Arc<str>]| {
            names
                .iter()
                .filter_map(|name| numbers.get(&**name))
                .map(|&number| number as ServerIndex)
                .collect()
        };
        let numbered = |event: &Arc<PastEvent>| NumberedEvent {
            join: numbered(&event.join),
            leave: numbered(&event.leave),
            event: event.clone(),
        };
        (past.events.iter().map(numbered).collect(), numbers.len())
    }
}
