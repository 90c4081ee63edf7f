use super::{after_answering, on, passing};
use ringside_teach::scene::insets::{RequestPiles, TwoValues};
use ringside_teach::scene::{Geometry, LIGHT, Shape, Sketch, Surface, Viewport};

#[test]
fn a_hot_key_stays_hot_among_twice_the_servers() {
    on("hot-keys", 1).sees("hottestRequests", 0.5).sees_within("busiestRequests", 0.574..=0.576);
    after_answering("hot-keys", 2).sees("servers", 10).sees_within("busiestRequests", 0.544..=0.546);
}

#[test]
fn half_of_the_dots_are_the_hot_keys() {
    let student = on("hot-keys", 1);
    let (model, readings) = (&student.sandbox.model, student.read(&student.step.figures()));
    let ring =
        Geometry::new(&Surface { width: 700.0, height: 600.0, viewport: Viewport::WHOLE }, model.space());
    let mut sketch = Sketch::new(&LIGHT);
    RequestPiles::new(model, &readings.requests).unwrap().draw(&ring, 1.0, &mut sketch);
    let is_piled = |shape: &&Shape| matches!(shape, Shape::Disc { center, color, .. } if *color == LIGHT.warning && center.distance(ring.center) < ring.radius / 2.0);
    assert_eq!(sketch.shapes.iter().filter(is_piled).count(), 50);
}

#[test]
fn a_server_that_returns_serves_its_old_value() {
    let (away, back) = (on("hot-keys", 3).sandbox.model, after_answering("hot-keys", 3).sandbox.model);
    let spoken = |now| TwoValues::new(&away, now, "price", ["10", "12"]).unwrap().spoken();
    assert_eq!(spoken(&away), "B holds 10. C holds 12. Reads get the new value.");
    assert_eq!(spoken(&back), "B holds 10. C holds 12. Reads get the old value.");
}

#[test]
fn a_hot_key_needs_both_replicas_and_servers() {
    assert_eq!(passing("hot-keys", "replicas", 1..=5), [0; 0]);
    assert_eq!(passing("hot-keys", "server 15, replicas", 1..=5), [3]);
}
