//! The picture of a ring as a blackboard has it.

use std::sync::Arc;

use ringside_core::analysis::Model;
use ringside_core::placement::Search;
use ringside_core::scenario::{Command, Scenario, Tag};
use ringside_teach::scene::{
    Geometry, Item, LIGHT, Lookup, Reassignment, Shape, Show, Sketch, Surface, Viewport, Xy, picture_of,
    server_color,
};
use ringside_test_support::generate::{self, pick};
use ringside_test_support::{Sandbox, build, document, for_seeds};

const LAPTOP: Surface = Surface { width: 780.0, height: 660.0, viewport: Viewport::WHOLE };

fn texts(model: &Arc<Model>) -> Vec<(String, Xy)> {
    let mut sketch = Sketch::new(&LIGHT);
    picture_of(model, &LAPTOP).at_rest(&mut sketch);
    let text = |shape| if let Shape::Text { text, at, .. } = shape { Some((text, at)) } else { None };
    sketch.shapes.into_iter().filter_map(text).collect()
}

fn ring_of_eight() -> Sandbox {
    Sandbox::opening(&document(
        r#""ringSize": 8, "servers": [{"name": "a", "pins": {"0": 2}}, {"name": "b", "pins": {"0": 6}}]"#,
    ))
}

#[test]
fn every_position_is_numbered_once_where_a_clock_would_have_it() {
    let (model, center) = (ring_of_eight().model, Xy::new(390.0, 330.0));
    let mut numbers: Vec<(u64, Xy)> =
        texts(&model).into_iter().filter_map(|(text, at)| Some((text.parse().ok()?, at))).collect();
    numbers.sort_by_key(|(number, _)| *number);
    assert_eq!(numbers.iter().map(|(number, _)| *number).collect::<Vec<_>>(), [0, 1, 2, 3, 4, 5, 6, 7]);
    for (number, at) in numbers {
        assert_eq!((center.turn_to(at) * 8.0).round() as u64 % 8, number);
    }
}

#[test]
fn a_drag_snaps_to_the_nearest_mark_and_an_arc_ends_at_its_server() {
    let model = ring_of_eight().model;
    let geometry = Geometry::new(&LAPTOP, model.space());
    assert_eq!(
        [0.0, 0.06, 0.07, 0.25, 0.93, 0.94].map(|turn| geometry.position_at(turn)),
        [0, 0, 1, 2, 7, 0]
    );

    let picture = picture_of(&model, &LAPTOP);
    let owner = |turn| picture.hit(geometry.spot(turn, geometry.radius), 0.0).unwrap().item;
    assert_eq!([0.24, 0.26, 0.74, 0.76].map(owner), [0, 1, 1, 0].map(|tag| Item::Server(Tag(tag))));
    let mut sketch = Sketch::new(&LIGHT);
    picture.at_rest(&mut sketch);
    let is_arc_of_b = |shape: &Shape| matches!(*shape, Shape::Arc { from, to, color, .. } if color == server_color(Tag(1)) && from == 0.25 && (to - 0.75).abs() < 0.001);
    assert!(sketch.shapes.iter().any(is_arc_of_b));
}

#[test]
fn twenty_keys_are_named_and_sixty_are_not() {
    let named = |keys, ring_size| {
        let model = Arc::new(build(&Scenario {
            ring_size,
            hash: Some("md5-whole".into()),
            ..Scenario::uniform(4, 1, keys)
        }));
        texts(&model).iter().filter(|(text, _)| text.starts_with("user:")).count()
    };
    assert_eq!(
        [named(20, None), named(20, Some(360)), named(20, Some(16)), named(60, Some(360))],
        [20, 20, 20, 0]
    );
}

#[test]
fn any_small_ring_can_be_drawn_pointed_at_and_played_at_any_zoom() {
    for_seeds(150, |random| {
        let (scheme, size) = pick(
            random,
            &[
                ("ring", 2),
                ("ring", 17),
                ("ring", 360),
                ("ring", 99_999),
                ("chord", 2),
                ("chord", 512),
                ("chord", 1 << 32),
            ],
        );
        let mut scenario = Scenario { ring_size: Some(size), ..generate::scenario(random, scheme) };
        scenario.move_pins(&|pin| Some(pin % size));
        let mut sandbox = Sandbox::empty();
        if sandbox.try_edit(Command::Load(Arc::new(scenario))).is_err() {
            return;
        }
        let Ok(change) = sandbox.try_edit(generate::membership_edit(random, sandbox.scenario())) else {
            return;
        };
        let model = sandbox.model.clone();
        let viewport = Viewport::new(
            generate::position(random, &model),
            pick(random, &[1.0, 1.1, 3.0, 1e9]),
            model.space(),
        );
        let surface = Surface { viewport, width: pick(random, &[780.0, 390.0, 3.0]), ..LAPTOP };
        let (picture, mut sketch) = (picture_of(&model, &surface), Sketch::new(&LIGHT));
        picture.at_rest(&mut sketch);
        for server in &model.scenario.servers {
            picture.emphasis(Item::Server(server.tag), true, &mut sketch);
        }
        let lookup = Lookup::new(model.clone(), model.locate("a key"), Search::From(1));
        for show in [Show::Lookup(lookup), Show::Reassignment(Reassignment::new(Arc::new(change)))] {
            for tenth in 0..=10 {
                let moment = show.timeline().moment(show.timeline().duration() * f64::from(tenth) / 10.0);
                show.draw(&*picture, moment, &mut sketch);
                assert!(!show.narrate(moment).title.is_empty());
            }
        }
        let drawn = format!("{:?}", sketch.shapes);
        assert!(!drawn.contains("NaN") && !drawn.contains("inf,"));

        let (geometry, position) = (picture.geometry().unwrap(), generate::position(random, &model));
        if let Some(turn) = geometry.turn(position).filter(|_| size < 1 << 20) {
            assert_eq!(geometry.position_at(turn), position);
        }
    });
}
