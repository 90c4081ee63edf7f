//! The shortcut that draws a dense band agrees with the plain way.

use ringside_core::scenario::Scenario;
use ringside_teach::scene::{Geometry, LIGHT, Shape, Sketch, Surface, Viewport, picture_of};
use ringside_test_support::generate::pick;
use ringside_test_support::{build, for_seeds};
use std::sync::Arc;

#[test]
fn a_dense_band_shows_the_owner_at_each_cells_middle_at_any_zoom() {
    let model = Arc::new(build(&Scenario::uniform(4, 4_000, 0)));
    let points = &model.ring().unwrap().points;
    for_seeds(10, |random| {
        let anywhere = random.bits() >> 32;
        let viewport =
            Viewport::new(pick(random, &[5, anywhere]), pick(random, &[1.0, 3.0, 9.0]), model.space());
        let surface = Surface { width: 700.0, height: 600.0, viewport };
        let (geometry, mut sketch) = (Geometry::new(&surface, model.space()), Sketch::new(&LIGHT));
        picture_of(&model, &surface).at_rest(&mut sketch);
        let cells = geometry.cell_count(3.0);
        for (cell, shape) in sketch.shapes[..cells].iter().enumerate() {
            let middle = geometry.position_along(geometry.sweep * (cell as f64 + 0.5) / cells as f64);
            let next_point = points.positions.iter().position(|&position| position >= middle).unwrap_or(0);
            let Shape::Arc { color, .. } = *shape else { panic!("cell {cell} is not an arc") };
            assert_eq!(color, LIGHT.owner(&model.scenario, points.items[next_point].server), "cell {cell}");
        }
    });
}
