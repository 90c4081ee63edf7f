//! The pictures of the schemes without a ring.

use ringside_core::placement::Search;
use ringside_core::scenario::{Command, Scenario, Tag};
use ringside_teach::scene::ModelDrawing;
use ringside_teach::scene::{
    LIGHT, Lookup, Reassignment, Shape, Show, Sketch, Surface, Viewport, picture_of,
};
use ringside_test_support::ringless::SCHEMES;
use ringside_test_support::{Sandbox, for_seeds, generate};
use std::sync::Arc;

#[test]
fn every_moment_is_drawn_within_its_picture_from_no_servers_to_hundreds() {
    for_seeds(150, |random| {
        let (servers, keys) =
            (generate::pick(random, &[0, 1, 2, 5, 18, 450]), generate::pick(random, &[0, 1, 60, 1_500]));
        let scheme = generate::pick(random, &SCHEMES);
        let mut scenario = Scenario { scheme: scheme.into(), ..Scenario::uniform(servers, 1, keys) };
        scenario.set_parameter("tableSize", generate::pick(random, &[2.0, 13.0, 251.0, 4_001.0]));
        let mut sandbox = Sandbox::showing(scenario);
        let tag = Tag(random.below(servers) as u32);
        let commands = [
            Command::AddServer(sandbox.scenario().next_server()),
            Command::RemoveServer(tag),
            Command::SetDown(tag, true),
            Command::SetWeight(tag, 2.5),
            generate::command(random, &sandbox.model),
        ];
        let Ok(change) = sandbox.try_edit(generate::pick(random, &commands)) else { return };
        let (model, (width, height)) =
            (sandbox.model, generate::pick(random, &[(780.0, 660.0), (359.0, 340.0), (3.0, 2.0)]));
        let picture = picture_of(&model, &Surface { width, height, viewport: Viewport::WHOLE });
        let lookup = Lookup::new(model.clone(), model.locate("user:1"), Search::Walk);
        for show in [Show::Lookup(lookup), Show::Reassignment(Reassignment::new(Arc::new(change)))] {
            for twelfth in 0..=12 {
                let moment = show.timeline().moment(show.timeline().duration() * f64::from(twelfth) / 12.0);
                let mut sketch = Sketch::new(&LIGHT);
                show.draw(&*picture, moment, &mut sketch);
                assert!(!show.narrate(moment).title.is_empty());
                for shape in sketch.shapes.iter().filter(|_| width > 300.0 && !model.is_ring()) {
                    let spot = match *shape {
                        Shape::Text { at, .. } | Shape::Disc { center: at, .. } => at,
                        Shape::Box { rect, .. } => rect.center(),
                        _ => continue,
                    };
                    assert!(
                        (0.0..=width).contains(&spot.x) && (0.0..=height).contains(&spot.y),
                        "{scheme}: {shape:?}"
                    );
                }
            }
        }
    });
}
