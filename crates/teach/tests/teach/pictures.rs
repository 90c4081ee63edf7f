//! What is drawn agrees with the model, at any size and zoom.

use ringside_core::analysis::{Measure, Model};
use ringside_core::placement::Search;
use ringside_core::random::Random;
use ringside_core::scenario::{Command, Scenario};
use ringside_teach::scene::load_chart::LoadChart;
use ringside_teach::scene::{
    Color, Geometry, Item, LIGHT, Lookup, Reassignment, Shape, Show, Sketch, Surface, Timeline, Viewport, Xy,
    picture_of,
};
use ringside_test_support::{Sandbox, for_seeds, generate};
use std::sync::Arc;

const LAPTOP: Surface = Surface { width: 780.0, height: 660.0, viewport: Viewport::WHOLE };

const PHONE: Surface = Surface { width: 390.0, height: 390.0, viewport: Viewport::WHOLE };

fn any_surface(random: &mut Random, model: &Model) -> Surface {
    let zoom = generate::pick(random, &[1.0, 1.0, 1.2, 3.0, 1e3, 1e6, 1e30]);
    let viewport = Viewport::new(generate::position(random, model), zoom, model.space());
    Surface {
        viewport,
        ..generate::pick(random, &[LAPTOP, PHONE, Surface { width: 3.0, height: 2.0, ..PHONE }])
    }
}

fn at_rest(model: &Arc<Model>, surface: &Surface) -> Vec<Shape> {
    let mut sketch = Sketch::new(&LIGHT);
    picture_of(model, surface).at_rest(&mut sketch);
    sketch.shapes
}

/// Returns the colour painted last on the band at an angle.
fn band_color(shapes: &[Shape], geometry: &Geometry, turn: f64) -> Option<Color> {
    shapes.iter().rev().find_map(|shape| match *shape {
        Shape::Arc { radius, from, to, color, .. }
            if radius == geometry.radius && (from..to).contains(&turn) =>
        {
            Some(color)
        }
        _ => None,
    })
}

/// Returns the tag on each badge, and its middle.
fn badges(shapes: &[Shape]) -> Vec<(&str, Xy)> {
    let lettered = shapes.iter().filter_map(|shape| match shape {
        Shape::Text { text, at, bold: true, .. } => Some((text.as_str(), *at)),
        _ => None,
    });
    lettered.collect()
}

#[test]
fn zero_is_at_the_top_and_positions_run_clockwise() {
    let geometry = Geometry::new(&LAPTOP, Sandbox::empty().model.space());
    let Xy { x, y } = geometry.center;
    let radius = geometry.radius;
    for (position, expected) in [
        (0, (x, y - radius)),
        (1 << 30, (x + radius, y)),
        (1 << 31, (x, y + radius)),
        (3 << 30, (x - radius, y)),
    ] {
        let spot = geometry.spot(geometry.turn(position).unwrap(), radius);
        assert!(spot.distance(Xy::new(expected.0, expected.1)) < 0.01, "{position} is at {spot:?}");
    }
}

#[test]
fn the_band_has_the_colour_of_the_owner_at_every_angle() {
    for_seeds(150, |random| {
        let model = Sandbox::showing(generate::scenario(random, "ring")).model;
        let surface = Surface { viewport: any_surface(random, &model).viewport, ..LAPTOP };
        let (geometry, shapes) = (Geometry::new(&surface, model.space()), at_rest(&model, &surface));
        for _ in 0..20 {
            let turn = geometry.start + geometry.sweep * (random.below(1000) as f64 + 0.37) / 1000.0;
            let owner = model.ring().unwrap().clockwise_from(geometry.position_at(turn)).next();
            let expected = LIGHT.owner(&model.scenario, owner.map_or(u16::MAX, |point| point.server));
            assert_eq!(band_color(&shapes, &geometry, turn), Some(expected));
        }
    });
}

#[test]
fn a_dense_band_has_each_servers_colour_in_proportion_to_its_weight() {
    let mut scenario = Scenario::uniform(2, 10_000, 0);
    std::sync::Arc::make_mut(&mut scenario.servers[0]).weight = Some(3.0);
    let model = Sandbox::showing(scenario).model;
    let (geometry, shapes) = (Geometry::new(&LAPTOP, model.space()), at_rest(&model, &LAPTOP));
    let cells = geometry.cell_count(3.0);
    assert!(shapes.len() < 2 * cells, "drawn by cell, not by arc");
    let color_of = |cell: usize| band_color(&shapes, &geometry, (cell as f64 + 0.5) / cells as f64);
    let heavy = (0..cells).filter(|&cell| color_of(cell) == Some(LIGHT.owner(&model.scenario, 0))).count();
    assert!((0.68..0.82).contains(&(heavy as f64 / cells as f64)), "{heavy} of {cells} cells");
}

#[test]
fn badges_never_overlap_and_each_can_be_grabbed() {
    let mut seen = 0;
    for_seeds(150, |random| {
        let model = Sandbox::showing(generate::scenario(random, "ring")).model;
        let surface = generate::pick(random, &[LAPTOP, PHONE]);
        let shapes = at_rest(&model, &surface);
        let badges = badges(&shapes);
        seen += badges.len();
        for (index, &(tag, spot)) in badges.iter().enumerate() {
            assert!(badges[..index].iter().all(|(_, other)| other.distance(spot) >= 24.0), "{tag} overlaps");
            let hit = picture_of(&model, &surface).hit(spot, 3.0).unwrap();
            assert_eq!((hit.item.tag().unwrap().to_string().as_str(), hit.is_handle), (tag, true));
        }
    });
    assert!(seen > 300, "only {seen} badges were drawn");
}

#[test]
fn pointing_at_a_dense_ring_reaches_a_real_key_and_a_real_point() {
    let model = Sandbox::showing(Scenario::uniform(100, 100, 20_000)).model;
    let picture = picture_of(&model, &LAPTOP);
    let geometry = picture.geometry().unwrap();
    for turn in [0.1, 0.37, 0.8] {
        for (radius, is_key) in [(geometry.inner() - 10.0, true), (geometry.outer() + 5.0, false)] {
            let item = picture.hit(geometry.spot(turn, radius), 3.0).unwrap().item;
            assert_eq!(matches!(item, Item::Key(_)), is_key);
            assert!((item.position(&model).unwrap() as f64 / 2f64.powi(32) - turn).abs() < 0.001);
        }
    }
}

#[test]
fn every_moment_of_every_animation_can_be_drawn_and_told() {
    for_seeds(120, |random| {
        let mut sandbox = generate::sandbox(random);
        let command = generate::command(random, &sandbox.model);
        let Ok(change) = sandbox.try_edit(command) else { return };
        let model = sandbox.model.clone();
        let picture = picture_of(&model, &any_surface(random, &model));
        let search = generate::pick(random, &[Search::Walk, Search::Binary]);
        let lookup = Lookup::new(model.clone(), model.locate("user:1"), search);
        for show in [Show::Lookup(lookup), Show::Reassignment(Reassignment::new(Arc::new(change)))] {
            for tenth in 0..=10 {
                let moment = show.timeline().moment(show.timeline().duration() * f64::from(tenth) / 10.0);
                let mut sketch = Sketch::new(&LIGHT);
                show.draw(&*picture, moment, &mut sketch);
                assert!(!format!("{:?}", sketch.shapes).contains("NaN"));
                assert!(!show.narrate(moment).title.is_empty());
            }
        }
    });
}

#[test]
fn stepping_visits_the_end_of_each_step_in_both_directions() {
    let timeline = Timeline::new([1.0, 2.0, 0.5].into_iter());
    assert_eq!([0.0, 0.4, 1.0, 3.0, 3.5].map(|time| timeline.next_stop(time)), [1.0, 1.0, 3.0, 3.5, 3.5]);
    assert_eq!([3.5, 3.0, 2.0, 1.0, 0.0].map(|time| timeline.previous_stop(time)), [3.0, 1.0, 1.0, 0.0, 0.0]);
    assert_eq!((timeline.moment(3.0).step, timeline.moment(3.0).passed), (1, 1.0));
}

#[test]
fn a_chart_of_many_servers_is_sorted_busiest_first() {
    let mut sandbox = Sandbox::showing(Scenario::uniform(30, 100, 5_000));
    sandbox.edit(Command::SetWeight(sandbox.tag_of("cache-q"), 5.0));
    sandbox.edit(Command::SetDown(sandbox.tag_of("cache-b"), true));
    let load = LoadChart::new(&sandbox.model, Measure::Keys, None, &LIGHT);
    let plot = load.chart.plot(300.0, 200.0);
    let name_at = |across| sandbox.name_of(load.server_at(plot.at(across, 0.5), 300.0, 200.0).unwrap());
    assert_eq!([name_at(0.01), name_at(0.99)], ["cache-q", "cache-b"]);
}
