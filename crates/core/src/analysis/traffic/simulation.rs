//! Everything that decides a run besides the scenario, and how a link writes it.

use super::Event;
use super::{Popularity, Routing, Story};

pub const MOST_EVENTS: usize = 60;

/// The options of a link that override a story's own settings.
pub const OPTIONS: [&str; 9] = [
    "traffic-left",
    "traffic-right",
    "traffic-requests",
    "traffic-keys",
    "traffic-writes",
    "traffic-cache",
    "traffic-capacity",
    "traffic-seed",
    "traffic-events",
];

#[derive(Clone)]
pub struct Simulation {
    pub story: Story,
    pub lanes: [Routing; 2],
    pub popularity: Popularity,
    /// If this is set, no keys are made up to lengthen the scenario's list.
    pub has_own_keys: bool,
    pub write_percent: usize,
    /// What a server can hold, in percent of an even share of the keys.
    pub cache_percent: usize,
    /// What a server can answer, in percent of an even share of the reads. 0 is no limit, and `None`
    /// leaves it to the story.
    pub capacity_percent: Option<usize>,
    pub seed: usize,
    /// `None` leaves the events to the story.
    pub events: Option<Vec<Event>>,
}

impl Simulation {
    /// Reads a link's options. What makes no sense is left to the story.
    pub fn read(option: &dyn Fn(&str) -> Option<String>) -> Self {
        let among =
            |name, ids: &[&str]| option(name).and_then(|value| ids.iter().position(|id| *id == value));
        let story = Story::ALL[among(Story::OPTION, &Story::IDS).unwrap_or(0)];
        let [left, right, requests, keys, writes, cache, capacity, seed, events] = OPTIONS;
        let whole = |name, most: usize| Some(option(name)?.parse::<u32>().ok()?.min(most as u32) as usize);
        let lane = |name, side: usize| {
            let id = option(name).unwrap_or_default();
            Routing::all().into_iter().find(|routing| routing.id() == id).unwrap_or(story.lanes()[side])
        };
        let popularity =
            among(requests, &Popularity::IDS).map_or(story.popularity(), |nth| Popularity::ALL[nth]);
        Self {
            story,
            lanes: [lane(left, 0), lane(right, 1)],
            popularity,
            has_own_keys: popularity == Popularity::Weights || among(keys, &["own"]).is_some(),
            write_percent: whole(writes, 50).unwrap_or(5),
            cache_percent: whole(cache, 1_000).unwrap_or(200).max(1),
            capacity_percent: whole(capacity, 1_000_000),
            seed: whole(seed, 1_000_000).unwrap_or(1),
            events: option(events)
                .map(|list| list.split('_').filter_map(Event::read).take(MOST_EVENTS).collect()),
        }
    }
}
