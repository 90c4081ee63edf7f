use super::{on, passing};
use ringside_teach::scene::number_line::{Building, Stage};
use ringside_teach::scene::{LIGHT, Script, Shape, Sketch, Surface, Viewport, Xy, picture_of};

const SIZES: [(f64, f64); 3] = [(360.0, 250.0), (700.0, 600.0), (1000.0, 650.0)];

fn building(from: Stage, to: Stage) -> Building {
    Building::new(on("circle", 1).sandbox.model, from..=to).unwrap()
}

fn frame(building: &Building, (width, height): (f64, f64), fraction: f64) -> Vec<Shape> {
    let (timeline, mut sketch) = (building.timeline(), Sketch::new(&LIGHT));
    let surface = Surface { width, height, viewport: Viewport::WHOLE };
    building.draw(&surface, timeline.moment(fraction * timeline.duration()), &mut sketch);
    sketch.shapes
}

fn band(size: (f64, f64), fraction: f64) -> Vec<Xy> {
    match frame(&building(Stage::Bend, Stage::Bend), size, fraction).remove(0) {
        Shape::Line { through, .. } => through,
        other => panic!("{other:?}"),
    }
}

#[test]
fn the_line_bends_within_the_picture_and_ends_as_the_sandboxs_ring() {
    for size @ (width, height) in SIZES {
        assert!(band(size, 0.0).iter().all(|spot| spot.y == height / 2.0));
        for spot in (0..=50).flat_map(|nth| band(size, f64::from(nth) / 50.0)) {
            assert!((0.0..width).contains(&spot.x) && (0.0..height).contains(&spot.y), "{spot:?}");
        }
        let picture =
            picture_of(&on("circle", 1).sandbox.model, &Surface { width, height, viewport: Viewport::WHOLE });
        let (ring, bent) = (picture.geometry().unwrap(), band(size, 1.0));
        assert!(bent[0].distance(ring.spot(0.0, ring.radius)) < 0.01);
        assert!(bent.iter().all(|&spot| (ring.center.distance(spot) - ring.radius).abs() < 0.01));
        let mut at_rest = Sketch::new(&LIGHT);
        picture.at_rest(&mut at_rest);
        assert_eq!(frame(&building(Stage::Keys, Stage::Arcs), size, 1.0), at_rest.shapes);
    }
}

#[test]
fn the_arcs_are_told_in_turn_with_the_one_through_zero_last() {
    let arcs = building(Stage::Arcs, Stage::Arcs);
    let told = [1.0, 4.0, 7.0].map(|time| arcs.headline(arcs.timeline().moment(time)));
    assert_eq!(told, ["A owns 23 to 50", "C owns 51 to 78", "B owns 79 to 22"]);
}

#[test]
fn only_words_from_51_to_78_belong_to_c() {
    on("circle", 5).sees("keysOf:C", 0).sees("share:C", 0.28).sees("largestShare", 0.44);
    // They hash to 48, 57, 78 and 79.
    assert_eq!(passing("circle", "lookUp", ["grape", "rice", "soup", "nut"]), ["rice", "soup"]);
}
