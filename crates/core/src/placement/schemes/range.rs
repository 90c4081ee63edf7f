//! Range partitioning: each server holds the keys from its own start up to the next server's, in sorted order.

use std::any::Any;
use std::collections::HashMap;
use std::ops::Range;
use std::sync::Arc;

use crate::hash::Space;
use crate::pace::{LIGHT_CHUNK, Work};
use crate::placement::range_starts::range_starts;
use crate::placement::{
    Build, Layout, LookupStep, NameOrder, Placement, Query, RangeStep, Scheme, SchemeId, Search,
};
use crate::scenario::{Fault, NOBODY, Problem, Scenario, ServerIndex, excerpt};

pub static SCHEME: Scheme = Scheme { check, ..Scheme::plain(SchemeId::Range, build) };

/// The keys that one live server holds.
pub struct KeyRange {
    pub server: ServerIndex,
    /// The lowest text in the range. It is empty for the first range.
    pub start: Arc<str>,
    pub ranks: Range<usize>,
}

pub struct Ranges {
    pub order: Arc<NameOrder>,
    /// The start of every server. One that is down returns to its own.
    pub starts: Vec<Arc<str>>,
    /// The ranges in sorted order.
    pub list: Vec<KeyRange>,
    scenario: Arc<Scenario>,
    space: Space,
    by_slot: Vec<ServerIndex>,
}

fn check(scenario: &Scenario) -> Result<(), Problem> {
    let mut seen: HashMap<&str, u32> = HashMap::new();
    for (index, server) in (0..).zip(&scenario.servers) {
        let Some(start) = &server.range_start else { continue };
        if let Some(earlier) = seen.insert(start, index) {
            let names = [&scenario.servers[earlier as usize], server].map(|server| server.name.to_string());
            let fault = Fault::SharedStart { names, start: excerpt(start) };
            return Err(fault.at(format!("servers[{index}].rangeStart")));
        }
    }
    Ok(())
}

fn build(build: Build<'_>) -> Work<'_, Arc<dyn Placement>> {
    Box::pin(async move {
        let (scenario, previous) = (build.scenario, build.previous.and_then(Ranges::of));
        let order = match previous.filter(|previous| Arc::ptr_eq(&previous.order.keys, build.keys)) {
            Some(previous) => previous.order.clone(),
            None => Arc::new(NameOrder::new(scenario, build.keys, &build.pace.part(0.0, 0.9)).await),
        };
        let starts = range_starts(scenario, &order);
        let mut live = scenario.live_servers();
        live.sort_unstable_by_key(|&server| &starts[usize::from(server)]);
        let mut list: Vec<KeyRange> = Vec::new();
        for server in live {
            let start = if list.is_empty() { "".into() } else { starts[usize::from(server)].clone() };
            let first = order.rank_of(&start);
            if let Some(earlier) = list.last_mut() {
                earlier.ranks.end = first;
            }
            list.push(KeyRange { server, start, ranks: first..order.count() });
        }
        let mut by_slot = vec![NOBODY; order.count()];
        for range in &list {
            let slots = &order.slots[range.ranks.clone()];
            let mut assign = |chunk: Range<usize>| {
                for &slot in &slots[chunk] {
                    by_slot[slot as usize] = range.server;
                }
            };
            build.pace.part(0.9, 0.9).chunks(slots.len(), LIGHT_CHUNK, &mut assign).await;
        }
        let (scenario, space) = (scenario.clone(), build.hash.space);
        Arc::new(Ranges { order, starts, list, scenario, space, by_slot }) as Arc<dyn Placement>
    })
}

impl Ranges {
    pub fn of(placement: &dyn Placement) -> Option<&Self> {
        (placement as &dyn Any).downcast_ref()
    }

    /// Returns the place in the list of the range that a text falls in, if any server is up.
    pub fn place_of(&self, text: &str) -> Option<usize> {
        self.list.partition_point(|range| *range.start <= *text).checked_sub(1)
    }

    pub fn place_of_server(&self, server: ServerIndex) -> Option<usize> {
        self.list.iter().position(|range| range.server == server)
    }

    /// Writes the present starts into an edit of the scenario, so that the edit moves no other boundary.
    pub fn keep_starts(&self, edited: &mut Scenario) {
        // Without keys the starts are arbitrary, and the first keys to come should decide them.

        if self.order.count() == 0 && !edited.has_range_starts() {
            return;
        }
        let earlier = edited.counterparts(&self.scenario);
        for (server, earlier) in edited.servers.iter_mut().zip(earlier) {
            if server.range_start.is_none() {
                Arc::make_mut(server).range_start = self.starts.get(usize::from(earlier)).cloned();
            }
        }
        let starts = range_starts(edited, &self.order);
        for (server, start) in edited.servers.iter_mut().zip(starts) {
            if server.range_start.as_ref() != Some(&start) {
                Arc::make_mut(server).range_start = Some(start);
            }
        }
    }

    fn name_of(&self, key: &Query) -> Option<String> {
        key.name.map(str::to_owned).or_else(|| Some(self.scenario.key_name(key.id?)))
    }
}

impl Placement for Ranges {
    fn layout(&self) -> Layout<'_> {
        Layout::PerKey(&self.by_slot)
    }

    /// A bare position is asked about only to estimate shares where there are no keys, so each range gets as many.
    fn first_owner(&self, key: &Query) -> ServerIndex {
        let by_position = || Some((self.space.share(key.position.into()) * self.list.len() as f64) as usize);
        let place = self.name_of(key).map_or_else(by_position, |name| self.place_of(&name));
        place.and_then(|place| self.list.get(place)).map_or(NOBODY, |range| range.server)
    }

    fn steps(&self, key: &Query, _: Search) -> Vec<LookupStep> {
        let (name, mut steps) =
            (self.name_of(key).unwrap_or_default(), vec![LookupStep::Range(RangeStep::Take)]);
        let (mut first, mut end) = (0, self.list.len());
        while end - first > 1 {
            let at = first.midpoint(end);
            let is_before = *name < *self.list[at].start;
            (first, end) = if is_before { (first, at) } else { (at, end) };
            steps.push(LookupStep::Range(RangeStep::Compare { at, is_before, first, end }));
        }
        let owner = self.list.get(first);
        steps.push(owner.map_or(LookupStep::NoServer, |range| LookupStep::Own { server: range.server }));
        steps
    }

    fn effort(&self, key: &Query) -> usize {
        (self.steps(key, Search::Binary).len() - 2).max(1)
    }

    /// Counts each range's start and a four-byte server number.
    fn bytes(&self) -> usize {
        self.list.iter().map(|range| range.start.len() + 4).sum()
    }
}
