//! The pictures of multi-probe, bounded loads and Dynamo tell the truth.

use ringside_core::analysis::{Measure, Model};
use ringside_core::placement::Search;
use ringside_core::scenario::{Command, Scenario, ServerIndex};
use ringside_teach::scene::chart::Mark;
use ringside_teach::scene::load_chart::LoadChart;
use ringside_teach::scene::{
    LIGHT, Lookup, Reassignment, Shape, Show, Sketch, Surface, Viewport, picture_of,
};
use ringside_test_support::generate::membership_edit;
use ringside_test_support::generate::{self, pick};
use ringside_test_support::ring_variants::{any, under};
use ringside_test_support::{build, for_seeds};
use std::sync::Arc;

const LAPTOP: Surface = Surface { width: 780.0, height: 660.0, viewport: Viewport::WHOLE };

fn slot_owners(model: &Model) -> Vec<ServerIndex> {
    (0..model.key_count()).map(|slot| model.owner_of_slot(slot)).collect()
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
