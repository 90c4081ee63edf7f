//! A new server's name and markers, and what is said of a new scene.

use std::sync::Arc;

use ringside_core::scenario::{Command, Scenario, Server, Tag};
use ringside_teach::scene::{LIGHT, Rect, Shape, Sketch, Surface, Viewport, picture_of};
use ringside_teach::text::change;
use ringside_test_support::{Sandbox, for_seeds};

fn named(names: &[&str]) -> Scenario {
    let servers = (0..).zip(names).map(|(tag, name)| Arc::new(Server::new(name, Tag(tag)))).collect();
    Scenario { servers, ..Scenario::opening() }
}

#[test]
fn a_name_carries_on_its_neighbours_pattern() {
    let cases: [(&[&str], &str); 11] = [
        (&["192.168.0.3:111", "192.168.0.4:111"], "192.168.0.5:111"),
        (&["10.0.0.1:80"], "10.0.0.2:80"),
        (&["localhost:7001", "localhost:7002"], "localhost:7003"),
        (&["web08.eu1", "web09.eu1"], "web10.eu1"),
        (&["节点3", "节点1", "节点2"], "节点4"),
        (&["db-a", "db-b"], "db-c"),
        (&["A", "B"], "C"),
        (&["east", "west"], "cache-c"),
        (&["100", "300"], "cache-c"),
        (&["10.0.0.254", "10.0.0.255"], "cache-c"),
        (&["n1", "n99999999999999999999"], "cache-c"),
    ];
    for (names, expected) in cases {
        assert_eq!(&*named(names).newcomer().name, expected);
    }
}

#[test]
fn nothing_is_said_to_move_between_other_servers_or_other_keys() {
    let told = |scenario: Scenario| {
        let change = Sandbox::showing(Scenario::opening()).edit(Command::Load(Arc::new(scenario)));
        [change::headline, change::flows, change::comparison].map(|words| words(&change)).concat()
    };
    assert_eq!(told(Scenario::uniform(4, 100, 5_000)), "This is a new scene, with 4 servers and 5,000 keys.");
    assert_eq!(told(named(&["east", "west"])), "This is a new scene, with 2 servers and 60 keys.");
    assert!(told(Scenario::uniform(5, 100, 60)).contains("of 60 keys moved"));
}

#[test]
fn no_two_markers_overlap() {
    for_seeds(200, |random| {
        let mut scenario = Scenario::uniform(2 + random.below(30), 1 + random.below(6) as u32, 0);
        scenario.label = format!("{{name}}-{}-{{i}}", random.below(1_000)).into();
        scenario.ring_size = [None, Some(360), Some(1_000)][random.below(3)];
        let side = [300.0, 390.0, 660.0][random.below(3)];
        let surface = Surface { width: side, height: side, viewport: Viewport::WHOLE };
        let mut sketch = Sketch::new(&LIGHT);
        picture_of(&Sandbox::showing(scenario).model, &surface).at_rest(&mut sketch);
        let markers: Vec<(Rect, f64)> = sketch.shapes.iter().filter_map(marker).collect();
        for (index, (one, one_rounding)) in markers.iter().enumerate() {
            for (other, other_rounding) in &markers[..index] {
                // A rounded box is a smaller box, grown by its rounding.
                let (apart, rounding) = (
                    one.center().shifted(-other.center().x, -other.center().y),
                    one_rounding + other_rounding,
                );
                let gap = |distance: f64, sizes: f64| (distance.abs() - sizes / 2.0 + rounding).max(0.0);
                let distance =
                    gap(apart.x, one.width + other.width).hypot(gap(apart.y, one.height + other.height));
                assert!(
                    one.center().distance(other.center()) < 0.01 || distance >= rounding,
                    "{one:?} {other:?} {side}"
                );
            }
        }
    });
}

/// Returns a marker's box and its rounding. Boxes of other heights tie the rivals for a position together.
fn marker(shape: &Shape) -> Option<(Rect, f64)> {
    match *shape {
        Shape::Box { rect, rounding, .. } if [24.0, 30.0, 39.0].contains(&rect.height) => {
            Some((rect, rounding))
        }
        _ => None,
    }
}
