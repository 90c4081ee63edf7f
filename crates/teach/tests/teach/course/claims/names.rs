use super::on;
use ringside_teach::scene::{LIGHT, Shape, Sketch, Surface, Viewport, picture_of};

#[test]
fn the_keys_that_a_step_speaks_of_are_named_on_the_ring() {
    let drawn = |id, number| {
        let student = on(id, number);
        let (model, mut sketch) = (&student.sandbox.model, Sketch::new(&LIGHT));
        let surface = Surface { width: 700.0, height: 600.0, viewport: Viewport::WHOLE };
        picture_of(model, &surface).name_keys(&student.step.named_keys(model), &mut sketch);
        let words = |shape| if let Shape::Text { text, .. } = shape { Some(text) } else { None };
        sketch.shapes.into_iter().filter_map(words).collect::<Vec<_>>()
    };
    assert_eq!(drawn("ring", 1), ["kiwi (25)"]);
    assert_eq!(drawn("ring", 2), ["date (83)"]);
    assert_eq!(drawn("ring", 4), ["olive", "egg", "pear"]);
}
