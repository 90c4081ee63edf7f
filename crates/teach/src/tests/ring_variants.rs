//! What multi-probe, bounded loads and Dynamo guarantee, and that their pictures tell the truth.

use std::sync::Arc;

use super::support::generate::{self, pick};
use super::support::{Sandbox, build, for_seeds};
use ringside_core::analysis::{Measure, Model};
use ringside_core::placement::{Search, Step};
use ringside_core::random::Random;
use ringside_core::scenario::{Command, Scenario, ServerIndex};
use crate::scene::chart::Mark;
use crate::scene::load_chart::LoadChart;
use crate::scene::{LIGHT, Lookup, Reassignment, Shape, Show, Sketch, Surface, Viewport, picture_of};

const LAPTOP: Surface = Surface { width: 780.0, height: 660.0, viewport: Viewport::WHOLE };

fn under(scheme: &str, scenario: Scenario, field: &'static str, value: f64) -> Scenario {
    let mut scenario = Scenario { scheme: scheme.into(), ..scenario };
    scenario.set_parameter(field, value);
    scenario
}

/// An awkward scenario under a scheme, with one of some values for its parameter.
fn any(random: &mut Random, scheme: &str, field: &'static str, values: &[f64]) -> Sandbox {
    Sandbox::showing(under(scheme, generate::scenario(random, scheme), field, pick(random, values)))
}

/// A join, a departure, a failure or a return.
pub fn membership_edit(random: &mut Random, scenario: &Scenario) -> Command {
    if scenario.servers.is_empty() || generate::one_in(random, 3) {
        return Command::AddServer(scenario.next_server());
    }
    let server = pick(random, &scenario.servers);
    pick(random, &[Command::RemoveServer(server.tag), Command::SetDown(server.tag, !server.down)])
}

fn slot_owners(model: &Model) -> Vec<ServerIndex> {
    (0..model.key_count()).map(|slot| model.owner_of_slot(slot)).collect()
}

#[test]
fn multi_probe_agrees_with_measuring_every_probe_against_every_server() {
    for_seeds(200, |random| {
        let model = any(random, "multi-probe", "probes", &[1.0, 2.0, 3.0, 21.0, 100.0]).model;
        let (probes, size) = (model.scenario.parameters[0].1 as u64, model.space().size() as u64);
        for (slot, &id) in model.keys.sorted.items.iter().enumerate() {
            let key = model.locate_id(id);
            let first = model.keys.hasher.of(key.name.as_bytes());
            let stride = (Random::new(first).bits() | 1) % size;
            let mut candidates = Vec::new();
            for (index, server) in (0..).zip(&model.scenario.servers).filter(|(_, server)| !server.down) {
                let point = model.keys.hasher.of(server.name.as_bytes());
                let distance = |nth| (point + size - (first + nth * stride) % size) % size;
                candidates.extend((0..probes).map(|nth| (distance(nth), nth, &server.name, index)));
            }
            let expected: Option<ServerIndex> = candidates.into_iter().min().map(|best| best.3);
            assert_eq!(key.owners, Vec::from_iter(expected));
            assert_eq!(model.owner_of_slot(slot), key.owner());
            let answer = expected.map_or(Step::NoServer, |server| Step::Own { server });
            assert_eq!(model.lookup_steps(&key, Search::Walk).pop(), Some(answer));
        }
    });
}

/// Appleton and O'Reilly give k / (k - 1): 2 at two probes, and 1.05 at 21.
#[test]
fn more_probes_bring_the_busiest_server_down_to_the_papers_figure() {
    let busiest = |probes| {
        let model = build(&under("multi-probe", Scenario::uniform(50, 1, 250_000), "probes", probes));
        model.load.balance(Measure::Keys).unwrap().busiest
    };
    let [one, two, many] = [1.0, 2.0, 21.0].map(busiest);
    // With 5,000 keys each, the busiest of 50 is a further 3 % over by chance.
    assert!(one > 3.0 && (1.5..2.5).contains(&two) && (1.02..1.13).contains(&many), "{one} {two} {many}");
}

#[test]
fn under_multi_probe_keys_move_only_to_a_newcomer_or_from_a_leaver() {
    for_seeds(100, |random| {
        let mut sandbox = any(random, "multi-probe", "probes", &[2.0, 21.0]);
        let change = sandbox.edit(membership_edit(random, &sandbox.model.scenario));
        assert_eq!(change.moved_keys(), change.least_keys());
    });
}

#[test]
fn bounded_loads_agree_with_walking_each_key_in_turn_and_keep_under_the_cap() {
    let mut overflowed = 0;
    for_seeds(300, |random| {
        let thousandths: u64 = pick(random, &[1_001, 1_100, 1_250, 2_000]);
        let model = any(random, "bounded-loads", "loadFactor", &[thousandths as f64 / 1000.0]).model;
        let plain = build(&Scenario { scheme: "ring".into(), ..(*model.scenario).clone() });
        let ring = plain.ring().unwrap();
        // In whole numbers, so that no rounding can agree by accident.
        let weights: Vec<u64> = (0..)
            .zip(&model.scenario.servers)
            .map(|(index, server)| ring.lead(index).map_or(0.0, |_| server.weight.unwrap_or(1.0) * 100.0))
            .map(|weight| weight.round() as u64)
            .collect();
        let (keys, total) = (model.key_count() as u64, weights.iter().sum::<u64>().max(1));
        let caps: Vec<u32> = weights
            .iter()
            .map(|weight| (thousandths * keys * weight).div_ceil(1000 * total) as u32)
            .collect();

        let mut ids: Vec<_> = model.scenario.key_ids().collect();
        ids.sort_by_key(|id| (id.is_listed(), id.index()));
        let mut held = vec![0; caps.len()];
        for key in ids.into_iter().map(|id| model.locate_id(id)) {
            let has_room = |server: ServerIndex| held[usize::from(server)] < caps[usize::from(server)];
            let stop =
                ring.clockwise_from(key.position).enumerate().find(|(_, point)| has_room(point.server));
            let answer = stop.map_or(Step::NoServer, |(_, point)| Step::Resolve { point });
            assert_eq!(model.lookup_steps(&key, Search::Walk).pop(), Some(answer));
            assert_eq!(key.owners, Vec::from_iter(stop.map(|(_, point)| point.server)));
            if let Some((passed, point)) = stop {
                held[usize::from(point.server)] += 1;
                overflowed += usize::from(passed > 0);
            }
        }
        assert_eq!(model.load.keys, held);
        assert!(keys == 0 || model.placement.capacities() == Some(&caps));
        assert!(total == 1 || u64::from(held.iter().sum::<u32>()) == keys);
    });
    assert!(overflowed > 1_000, "only {overflowed} keys overflowed");
}

#[test]
fn dynamo_keeps_the_counts_equal_and_moves_only_the_partitions_of_who_comes_or_goes() {
    for_seeds(80, |random| {
        let mut sandbox = any(random, "dynamo", "partitions", &[1.0, 3.0, 12.0, 64.0, 257.0]);
        let holders = |model: &Model| -> Vec<Option<Arc<str>>> {
            let name = |&owner| model.scenario.server(owner).map(|server| server.name.clone());
            model.placement.partitions().unwrap().owners.iter().map(name).collect()
        };
        let live = |model: &Model| -> Vec<Option<Arc<str>>> {
            let up = model.scenario.servers.iter().filter(|server| !server.down);
            up.map(|server| Some(server.name.clone())).collect()
        };
        for _ in 0..15 {
            let change = sandbox.edit(membership_edit(random, &sandbox.model.scenario));
            let (old, new) = (holders(&change.before), holders(&change.after));
            let (were_up, are_up) = (live(&change.before), live(&change.after));
            for server in &are_up {
                let count = new.iter().filter(|holder| *holder == server).count();
                assert!((new.len() / are_up.len()..=new.len().div_ceil(are_up.len())).contains(&count));
            }
            assert!(are_up.is_empty() || new.iter().all(|holder| are_up.contains(holder)));
            for (from, to) in old.iter().zip(&new).filter(|(from, to)| from != to) {
                assert!(!are_up.contains(from) || !were_up.contains(to), "{from:?} to {to:?} is needless");
            }
        }
    });
}

#[test]
fn dynamo_cuts_equal_partitions_and_puts_replicas_on_the_next_distinct_servers() {
    for_seeds(150, |random| {
        let model = any(random, "dynamo", "partitions", &[1.0, 3.0, 12.0, 257.0]).model;
        let (partitions, space) = (model.placement.partitions().unwrap(), model.space());
        let count = partitions.count();
        assert!(
            (0..count)
                .all(|nth| partitions.get(nth).length(space).abs_diff(space.size() / count as u128) <= 1)
        );
        for key in model.scenario.key_ids().map(|id| model.locate_id(id)) {
            let first = partitions.lasts.iter().position(|&last| last >= key.position).unwrap();
            let mut expected = Vec::new();
            for owner in (first..first + count).map(|nth| partitions.owners[nth % count]) {
                if model.scenario.server(owner).is_some() && !expected.contains(&owner) {
                    expected.push(owner);
                }
            }
            expected.truncate(model.scenario.replicas as usize);
            assert_eq!(key.owners, expected);
        }
    });
}

#[test]
fn a_key_has_its_true_owners_colour_and_is_a_triangle_where_the_band_differs() {
    let on_plain_ring = slot_owners(&build(&Scenario::uniform(5, 1, 80)));
    for (scheme, field, value) in [("multi-probe", "probes", 21.0), ("bounded-loads", "loadFactor", 1.05)] {
        let model = Arc::new(build(&under(scheme, Scenario::uniform(5, 1, 80), field, value)));
        let mut sketch = Sketch::new(&LIGHT);
        picture_of(&model, &LAPTOP).at_rest(&mut sketch);
        let drawn = sketch.shapes.iter().filter_map(|shape| match *shape {
            Shape::Disc { color, .. } => Some((color, false)),
            Shape::Polygon { color, .. } if color != LIGHT.muted => Some((color, true)),
            _ => None,
        });
        let owners = slot_owners(&model);
        assert_ne!(owners, on_plain_ring);
        let expected = owners.iter().zip(&on_plain_ring).map(|(&owner, &choice)| {
            (LIGHT.owner(&model.scenario, owner), scheme == "bounded-loads" && owner != choice)
        });
        assert_eq!(drawn.collect::<Vec<_>>(), expected.collect::<Vec<_>>());
    }
}

#[test]
fn the_load_chart_marks_each_cap() {
    let model = build(&under("bounded-loads", Scenario::uniform(4, 3, 60), "loadFactor", 1.25));
    for (measure, cap) in [(Measure::Keys, 19.0), (Measure::Share, 19.0 / 60.0)] {
        let marks = LoadChart::new(&model, measure, None, &LIGHT).chart.marks;
        let caps = marks.iter().filter_map(|mark| match mark {
            Mark::Line { through, dashed: true, .. } => Some(through[0].x),
            _ => None,
        });
        assert_eq!(caps.collect::<Vec<_>>(), [cap; 4]);
    }
}

#[test]
fn every_moment_under_these_schemes_can_be_drawn_and_told() {
    for_seeds(300, |random| {
        let mut sandbox = match random.below(3) {
            0 => any(random, "multi-probe", "probes", &[1.0, 2.0, 21.0]),
            1 => any(random, "bounded-loads", "loadFactor", &[1.001, 1.25, 100.0]),
            _ => any(random, "dynamo", "partitions", &[1.0, 12.0, 256.0, 4_096.0]),
        };
        let commands = [
            generate::command(random, &sandbox.model),
            membership_edit(random, sandbox.scenario()),
            Command::SetScheme(pick(random, &["multi-probe", "bounded-loads", "dynamo"]), None),
        ];
        let Ok(change) = sandbox.try_edit(pick(random, &commands)) else { return };
        let model = sandbox.model.clone();
        let zoom = pick(random, &[1.0, 1.0, 3.0, 1e30]);
        let viewport = Viewport::new(generate::position(random, &model), zoom, model.space());
        let picture = picture_of(&model, &Surface { viewport, width: pick(random, &[3.0, 780.0]), ..LAPTOP });
        picture.at_rest(&mut Sketch::new(&LIGHT));
        let lookup = Lookup::new(model.clone(), model.locate("user:11"), Search::Walk);
        for show in [Show::Lookup(lookup), Show::Reassignment(Reassignment::new(Arc::new(change)))] {
            for tenth in 0..=10 {
                let moment = show.timeline().moment(show.timeline().duration() * f64::from(tenth) / 10.0);
                let mut sketch = Sketch::new(&LIGHT);
                show.draw(&*picture, moment, &mut sketch);
                assert!(sketch.dim <= 1.0 && !format!("{:?}", sketch.shapes).contains("NaN"));
                assert!(!show.narrate(moment).title.is_empty());
            }
        }
    });
}
