//! The traffic model, and the four things that it is there to show.

use ringside_core::analysis::traffic::{
    Cache, Event, Intervention, Lane, ONSET, Popularity, Routing, Run, Stream, TICKS, Tick,
};
use ringside_core::pace::finish;
use ringside_core::scenario::{Scenario, Tag};
use ringside_test_support::traffic::{run, simulation};
use ringside_test_support::{build, finish_restlessly, for_seeds, generate};

fn total(ticks: &[Tick], figure: fn(&Tick) -> u32) -> f64 {
    ticks.iter().map(figure).sum::<u32>().into()
}

#[track_caller]
fn assert_near(found: f64, expected: f64, tolerance: f64) {
    assert!((found - expected).abs() <= tolerance, "{found} is not {expected} ± {tolerance}");
}

#[test]
fn a_cache_answers_as_a_list_in_order_of_use_does() {
    for_seeds(50, |random| {
        let size = 1 + random.below(8);
        let (mut cache, mut list) = (Cache::new(size), Vec::<(u32, u32)>::new());
        for version in 0..500 {
            let key = random.below(12) as u32;
            let held = list.iter().position(|entry| entry.0 == key).map(|place| list.remove(place).1);
            if generate::one_in(random, 5) {
                cache.forget(key);
                continue;
            }
            assert_eq!(cache.read(key, version), held);
            list.insert(0, (key, held.unwrap_or(version)));
            list.truncate(size);
        }
    });
}

#[test]
fn requests_follow_their_distribution() {
    const DRAWS: usize = 40_000;
    for (popularity, tick, expected) in [
        (Popularity::Uniform, ONSET, [0.25; 4]),
        (Popularity::Zipf, ONSET, [0.48, 0.24, 0.16, 0.12]),
        (Popularity::Celebrity, ONSET - 1, [0.25; 4]),
        (Popularity::Celebrity, ONSET, [0.55, 0.15, 0.15, 0.15]),
        (Popularity::Weights, ONSET, [0.1, 0.0, 0.7, 0.2]),
    ] {
        let mut stream = Stream::new(popularity, &[1.0, 0.0, 7.0, 2.0], 10, 1);
        let requests: Vec<_> = (0..DRAWS).map(|_| stream.request(tick)).collect();
        let check = |count: usize, share: f64| {
            assert_near(
                count as f64 / DRAWS as f64,
                share,
                4.0 * (share * (1.0 - share) / DRAWS as f64).sqrt(),
            );
        };
        for (key, share) in expected.into_iter().enumerate() {
            check(requests.iter().filter(|request| request.key == key).count(), share);
        }
        check(requests.iter().filter(|request| request.is_write).count(), 0.1);
    }
}

#[test]
fn a_cache_of_a_quarter_of_the_keys_hits_a_quarter_of_uniform_reads() {
    let run = run(&Scenario::uniform(1, 1, 0), "cache=25 writes=0 events=none");
    assert_near(total(&run.lanes[0].ticks, |tick| tick.hits) / (run.rate * TICKS) as f64, 0.25, 0.01);
}

#[test]
fn a_failure_is_a_storm_under_hash_mod_n_and_a_dip_on_the_ring() {
    let run = run(&Scenario::opening(), "");
    let Intervention::Fail(failing) = run.events[0].0.intervention else {
        panic!("the story opens with a failure")
    };
    let share = build(&Scenario::opening()).load.shares[failing.0 as usize];
    // A hash has the same remainder by 4 and by 3 one time in four.
    for (lane, moved) in run.lanes.iter().zip([share, 0.75]) {
        let (before, after) = (&lane.ticks[ONSET - 1], &lane.ticks[ONSET]);
        assert_near(f64::from(after.moved) / run.keys as f64, moved, 0.03);
        assert_near(after.hit_rate() / before.hit_rate(), 1.0 - moved, 0.1);
        assert!(before.hit_rate() > 0.9 && lane.at(TICKS).hit_rate() > 0.9);
    }
    assert!(run.lanes[1].ticks[ONSET].database() > 2.0 * run.lanes[0].ticks[ONSET].database());
}

#[test]
fn overload_passes_from_neighbour_to_neighbour_unless_there_are_virtual_nodes() {
    let fallen = |lane: &Lane| lane.ticks.iter().flat_map(|tick| tick.overloaded.clone()).collect::<Vec<_>>();
    let run = run(&Scenario::opening(), "story=cascade");
    let mut clockwise = [0, 1, 2, 3].map(Tag);
    clockwise
        .sort_by_key(|tag| xxhash_rust::xxh3::xxh3_64(format!("{}#0", tag.server_name()).as_bytes()) as u32);
    let failing = clockwise.iter().position(|&tag| tag == run.events[0].1).unwrap();
    clockwise.rotate_left(failing);
    assert_eq!(fallen(&run.lanes[0]), clockwise[1..]);
    assert_eq!(fallen(&run.lanes[1]), []);
    assert_eq!(run.lanes[0].at(TICKS).database(), run.rate as f64);

    let calm = self::run(&Scenario::opening(), "story=cascade events=none");
    assert_eq!(fallen(&calm.lanes[0]), []);
}

#[test]
fn moved_keys_miss_once_each_and_a_server_that_missed_writes_serves_stale_values() {
    let unwritten = run(&Scenario::opening(), "story=stale writes=0 cache=400 events=20.fail.A");
    let ticks = &unwritten.lanes[0].ticks;
    assert!(ticks[ONSET].moved > 0);
    assert_eq!(total(ticks, |tick| tick.misses), f64::from(ticks[ONSET].moved));

    let run = run(&Scenario::opening(), "story=stale");
    let (away, back) = run.lanes[0].ticks.split_at(run.events[1].0.tick);
    assert_eq!(total(away, |tick| tick.stale), 0.0);
    // A key was written meanwhile with probability 1 - e^(-40 ticks × 50 writes ÷ 5,000 keys).
    assert_near(f64::from(back[0].stale) / back[0].requests_of(run.events[1].1.0 as usize), 0.33, 0.1);
    assert_eq!(total(&run.lanes[1].ticks, |tick| tick.stale), 0.0);
}

#[test]
fn replicas_and_a_bound_spread_a_hot_key_and_virtual_nodes_do_not() {
    let busiest = |run: &Run, side: usize| {
        let ticks = &run.lanes[side].ticks[ONSET..];
        total(ticks, |tick| tick.busiest) / total(ticks, |tick| tick.hits + tick.misses)
    };
    let replicated = run(&Scenario::opening(), "story=hot-key");
    assert_near(busiest(&replicated, 0), 0.4 + 0.6 / 4.0, 0.03);
    assert_near(busiest(&replicated, 1), 0.4 / 3.0 + 0.6 / 4.0, 0.03);
    let bounded = run(&Scenario::opening(), "story=hot-key right=bounded-requests");
    assert_eq!(bounded.lanes[1].ticks.iter().map(|tick| tick.busiest).max(), Some(1_250_u32.div_ceil(4)));
    for lane in [&replicated.lanes[1], &bounded.lanes[1]] {
        assert_eq!(total(&lane.ticks, |tick| tick.stale), 0.0);
    }
}

#[test]
fn the_reads_of_a_dead_server_that_keeps_its_keys_go_to_a_replica_or_the_database() {
    let unserved = |scheme: &str, replicas| {
        let scenario =
            Scenario { scheme: scheme.into(), replicas, hash: None, vnodes: None, ..Scenario::opening() };
        let mut simulation = simulation("events=none");
        simulation.events = Some(vec![Event { tick: 5, intervention: Intervention::Fail(Tag(0)) }]);
        simulation.lanes = [Routing::Own; 2];
        let run = finish(async |pace| Run::simulate(&scenario, simulation, pace).await).unwrap();
        let tick = &run.lanes[0].ticks[50];
        assert_eq!(tick.requests[0], 0);
        tick.hits + tick.misses - tick.requests.iter().sum::<u32>()
    };
    assert!(unserved("cassandra", 1) > 0);
    assert_eq!(unserved("cassandra", 2), 0);
    assert_eq!(unserved("ring", 1), 0);
}

#[test]
fn a_seed_decides_the_run_and_an_event_leaves_its_past_alone() {
    let scenario = Scenario::opening();
    let ticks = |options| run(&scenario, options).lanes.remove(0).ticks;
    let paused =
        finish_restlessly(async |pace| Run::simulate(&scenario, simulation("events=none"), pace).await);
    let (calm, joined) = (ticks("events=none"), ticks("events=50.add"));
    assert!(paused.unwrap().lanes[0].ticks == calm);
    assert!(ticks("events=none seed=2") != calm);
    assert!(joined[..50] == calm[..50] && joined[50].requests[4] > 0);
}
