//! Who owns a position, and the steps that show it.

use ringside_core::analysis::{Measure, Model};
use ringside_core::hash::Position;
use ringside_core::placement::{LookupStep, Point, Query, RingArc, Search};
use ringside_core::scenario::{Command, Scenario, ServerIndex};
use ringside_test_support::naive::Naive;
use ringside_test_support::{Sandbox, document, for_seeds, generate};
use std::sync::Arc;

fn query(position: Position) -> Query<'static> {
    Query { position, id: None, name: None }
}

fn point(position: Position, server: ServerIndex, index: u32) -> Point {
    Point { position, server, index }
}

fn steps(model: &Model, position: Position, search: Search) -> Vec<LookupStep> {
    model.placement.steps(&query(position), search)
}

/// Returns a ring with a at 100 and 200, and b at 300.
fn pinned_ring() -> Sandbox {
    Sandbox::opening(&document(
        r#""servers": [
            {"name": "a", "vnodes": 2, "pins": {"0": 100, "1": 200}}, {"name": "b", "pins": {"0": 300}}
        ]"#,
    ))
}

#[test]
fn shares_sum_to_the_whole_space() {
    for_seeds(300, |random| {
        let sandbox = generate::sandbox(random);
        let (naive, load) = (Naive::of(sandbox.scenario()), &sandbox.model.load);
        let owned = naive.owner(0).is_some();
        assert_eq!(load.positions.iter().sum::<u128>(), if owned { naive.size.into() } else { 0 });
        // Fractions of 2^32 add up without rounding.
        assert_eq!(load.shares.iter().sum::<f64>(), if owned { 1.0 } else { 0.0 });
        assert_eq!(load.keys.iter().sum::<u32>() as usize, if owned { naive.keys.len() } else { 0 });
    });
}

#[test]
fn owners_and_replicas_equal_a_linear_scan() {
    for_seeds(200, |random| {
        let sandbox = generate::sandbox(random);
        let (naive, model) = (Naive::of(sandbox.scenario()), &sandbox.model);
        for _ in 0..30 {
            let position = generate::position(random, model);
            let owners = model.placement.owners(&query(position));
            let names: Vec<String> = owners.into_iter().map(|owner| sandbox.name_of(owner)).collect();
            assert_eq!(names, naive.owners(position));
            let first = model.scenario.server(model.placement.first_owner(&query(position)));
            assert_eq!(first.map(|server| server.name.to_string()), naive.owner(position));
        }
        for key in &naive.keys {
            // A name that is both generated and listed means the listed key.
            let meant = naive.keys.iter().rfind(|other| other.name == key.name).unwrap();
            assert_eq!(model.locate(&key.name).position, meant.position);
            assert_eq!(sandbox.look_up(&key.name), naive.owners(meant.position));
        }
        assert_eq!(model.locate("a stranger").id, None);
        assert_eq!(sandbox.look_up("a stranger"), naive.owners(naive.hash.of("a stranger")));
    });
}

#[test]
fn the_walk_and_the_binary_search_end_at_the_point_that_a_linear_scan_finds() {
    for_seeds(200, |random| {
        let sandbox = Sandbox::showing(generate::scenario(random, "ring"));
        let naive = Naive::of(sandbox.scenario());
        for search in [Search::Walk, Search::Binary].repeat(10) {
            let position = generate::position(random, &sandbox.model);
            let steps = steps(&sandbox.model, position, search);
            let Some(&nearest) = naive.clockwise(position).first() else {
                assert_eq!(steps, [LookupStep::Land, LookupStep::NoServer]);
                continue;
            };
            let reached = steps.iter().find_map(|step| match step {
                LookupStep::Reach { point, wrapped, rivals } => {
                    Some(((point.position, sandbox.name_of(point.server), point.index), *wrapped, *rivals))
                }
                _ => None,
            });
            let rivals = naive.points.iter().filter(|other| other.0 == nearest.0).count() - 1;
            let wraps = naive.points.iter().all(|other| other.0 < position);
            assert_eq!(reached, Some((nearest.clone(), wraps, rivals)));

            let mut most_left = naive.points.len();
            for step in &steps {
                if let LookupStep::Probe { low, high, left, at, passed } = *step {
                    assert!(left <= most_left && low <= at && at <= high);
                    assert_eq!(passed, at < position);
                    most_left = left / 2;
                }
            }
            assert_eq!(most_left < naive.points.len(), search == Search::Binary);
        }
    });
}

#[test]
fn the_order_of_adding_does_not_matter_even_where_points_collide() {
    let mut collisions = 0;
    for_seeds(150, |random| {
        let mut scenario = generate::scenario(random, "ring");
        scenario.hash = Some("java-hashcode".into());
        let naive = Naive::of(&scenario);
        let mut servers = std::mem::take(&mut scenario.servers);
        for _ in 0..3 {
            generate::shuffle(random, &mut servers);
            let mut sandbox = Sandbox::showing(scenario.clone());
            for server in &servers {
                sandbox.edit(Command::AddServer((**server).clone()));
            }
            for (position, ..) in &naive.points {
                let owners = sandbox.model.placement.owners(&query(*position));
                let names: Vec<String> = owners.into_iter().map(|owner| sandbox.name_of(owner)).collect();
                assert_eq!(names, naive.owners(*position));
            }
            collisions += sandbox.model.ring().unwrap().collisions.len();
        }
    });
    assert!(collisions > 500, "only {collisions} collisions were tried");
}

#[test]
fn the_loser_of_a_collision_is_kept_and_takes_over_when_the_winner_fails() {
    let mut sandbox = Sandbox::opening(&document(
        r#""hash": "java-hashcode", "label": "{name}{i}", "servers": [{"name": "BB"}, {"name": "Aa"}]"#,
    ));
    // "Aa0" is (65 * 31 + 97) * 31 + 48, and "BB0" is (66 * 31 + 66) * 31 + 48.
    let ring = sandbox.model.ring().unwrap();
    assert_eq!(ring.points_at(65_520).collect::<Vec<_>>(), [point(65_520, 1, 0), point(65_520, 0, 0)]);
    assert_eq!(ring.collisions, [0]);
    assert_eq!(sandbox.model.load.shares, [0.0, 1.0]);
    sandbox.edit(Command::SetDown(sandbox.tag_of("Aa"), true));
    assert_eq!(sandbox.model.load.shares, [1.0, 0.0]);
}

#[test]
fn a_lookup_wraps_through_zero_and_passes_over_a_server_that_has_a_copy() {
    let mut sandbox = pinned_ring();
    sandbox.edit(Command::SetReplicas(3));
    assert_eq!(
        steps(&sandbox.model, 301, Search::Walk),
        [
            LookupStep::Land,
            LookupStep::Walk { from: 301, to: 100 },
            LookupStep::Reach { point: point(100, 0, 0), wrapped: true, rivals: 0 },
            LookupStep::Resolve { point: point(100, 0, 0) },
            LookupStep::Replica { from: 100, point: point(300, 1, 0), copy: 2, skipped: 1 },
            LookupStep::TooFewServers { wanted: 3, found: 2 },
        ]
    );
}

#[test]
fn a_binary_search_shows_each_comparison() {
    assert_eq!(
        steps(&pinned_ring().model, 201, Search::Binary)[1..3],
        [
            LookupStep::Probe { low: 100, high: 300, left: 3, at: 200, passed: true },
            LookupStep::Probe { low: 300, high: 300, left: 1, at: 300, passed: false },
        ]
    );
}

#[test]
fn modulo_counts_only_live_servers() {
    let sandbox = Sandbox::opening(&document(
        r#""scheme": "modulo", "servers": [{"name": "a", "down": true}, {"name": "b"}, {"name": "c"}]"#,
    ));
    let expected = [LookupStep::Remainder { divisor: 2, remainder: 1 }, LookupStep::Own { server: 2 }];
    assert_eq!(steps(&sandbox.model, 7, Search::Walk), expected);
}

#[test]
fn a_servers_two_arcs_that_meet_at_zero_are_listed_as_one() {
    let model = pinned_ring().model;
    let expected = [RingArc { first: 301, last: 100, owner: 0 }, RingArc { first: 101, last: 200, owner: 0 }];
    assert_eq!(model.arcs().unwrap().of_server(0), expected);
    assert_eq!(expected[0].length(model.space()), (1 << 32) - 200);
}

#[test]
fn balance_measures_each_load_against_its_fair_share() {
    // a owns three quarters of the ring, and b one quarter.
    let mut sandbox = Sandbox::opening(&document(
        r#""servers": [
            {"name": "a", "pins": {"0": 0}}, {"name": "b", "pins": {"0": 1073741824}},
            {"name": "c", "down": true}
        ]"#,
    ));
    let balance = sandbox.model.load.balance(Measure::Share).unwrap();
    assert_eq!((balance.spread, balance.busiest), (0.5, 1.5));
    assert_eq!(sandbox.model.least_loaded(), Some(1));

    let mut weighted: Scenario = sandbox.scenario().clone();
    let first = Arc::make_mut(&mut weighted.servers[0]);
    (first.weight, first.vnodes) = (Some(3.0), Some(1));
    sandbox.edit(Command::Load(Arc::new(weighted)));
    assert_eq!(sandbox.model.load.fair, [0.75, 0.25, 0.0]);
    let balance = sandbox.model.load.balance(Measure::Share).unwrap();
    assert_eq!((balance.spread, balance.busiest), (0.0, 1.0));
}
