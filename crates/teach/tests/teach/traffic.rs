//! Any traffic run is consistent, and its outcome can be told.

use ringside_core::analysis::traffic::{Event, Intervention, Popularity, Routing, Run, Story, TICKS};
use ringside_core::pace::finish;
use ringside_core::scenario::Tag;
use ringside_teach::text;
use ringside_test_support::traffic::simulation;
use ringside_test_support::{for_seeds, generate};

#[test]
fn every_request_is_answered_once_and_never_by_a_server_that_is_down() {
    let (routings, mut answered) = (Routing::all(), 0);
    for_seeds(24, |random| {
        let model = generate::sandbox(random).model;
        let events: Vec<Event> = (0..6)
            .map(|_| {
                let tag = Tag(random.below(4) as u32);
                let intervention = generate::pick(
                    random,
                    &[Intervention::Fail(tag), Intervention::Restore(tag), Intervention::Add],
                );
                Event { tick: random.below(TICKS), intervention }
            })
            .collect();
        let mut simulation = simulation(&format!("events={}", Event::write(&events)));
        assert_eq!(simulation.events, Some(events));
        simulation.story = generate::pick(random, &Story::ALL);
        simulation.popularity = generate::pick(random, &Popularity::ALL);
        simulation.has_own_keys = generate::one_in(random, 2);
        simulation.lanes = [generate::pick(random, &routings[..6]), generate::pick(random, &routings)];
        // A scheme may refuse these servers.
        let Ok(run) = finish(async |pace| Run::simulate(&model.scenario, simulation, pace).await) else {
            return;
        };
        for lane in &run.lanes {
            answered += 1;
            assert!(!text::traffic::outcome(&run, lane).contains("NaN"));
            for tick in &lane.ticks {
                assert_eq!((tick.hits + tick.misses + tick.writes) as usize, run.rate);
                let served: u32 = tick.requests.iter().sum();
                let keeps_dead_owners = ["twemproxy", "cassandra"].contains(&lane.routing.id());
                let is_unserved = keeps_dead_owners && tick.down.contains(&true) && served >= tick.hits;
                assert!(served == tick.hits + tick.misses || (served, tick.hits) == (0, 0) || is_unserved);
                assert!(
                    tick.down.iter().zip(&tick.requests).all(|(&down, &requests)| !down || requests == 0)
                );
            }
        }
    });
    assert!(answered >= 30, "{answered}");
}
