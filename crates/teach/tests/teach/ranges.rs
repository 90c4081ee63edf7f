//! The line of sorted keys, and workloads played on every picture.

use std::sync::Arc;

use ringside_core::analysis::comparison::workload::{Sequence, Workload};
use ringside_core::pace::finish;
use ringside_core::placement::{SchemeId, Search, schemes};
use ringside_core::scenario::{Command, Scenario, Tag};
use ringside_teach::scene::handling::{Held, Target, neighbour};
use ringside_teach::scene::{
    Item, LIGHT, Lookup, Reassignment, Requests, Script, Shape, Show, Sketch, Surface, Viewport, Xy,
    picture_of,
};
use ringside_test_support::generate::{self, pick};
use ringside_test_support::{Sandbox, for_seeds};

const SIZES: [(f64, f64); 3] = [(780.0, 660.0), (359.0, 340.0), (3.0, 2.0)];

fn ranged(servers: usize, keys: u32) -> Sandbox {
    Sandbox::showing(Scenario { scheme: "range".into(), ..Scenario::uniform(servers, 1, keys) })
}

#[test]
fn every_moment_is_drawn_within_the_picture_from_no_servers_to_hundreds() {
    for_seeds(150, |random| {
        let mut sandbox = ranged(pick(random, &[0, 1, 2, 5, 18, 450]), pick(random, &[0, 1, 60, 1_500]));
        let commands = [
            generate::membership_edit(random, sandbox.scenario()),
            Command::SetRangeStart(Tag(1), "user:7".into()),
        ];
        let Ok(change) = sandbox.try_edit(pick(random, &commands)) else { return };
        let (model, (width, height)) = (sandbox.model, pick(random, &SIZES));
        let picture = picture_of(&model, &Surface { width, height, viewport: Viewport::WHOLE });
        let mut sketch = Sketch::new(&LIGHT);
        picture.at_rest(&mut sketch);
        if let Some(hit) = picture.hit(Xy::new(random.fraction() * width, random.fraction() * height), 10.0) {
            assert!(hit.item.describe(&model).is_some());
            picture.emphasis(hit.item, true, &mut sketch);
        }
        let lookup =
            Lookup::new(model.clone(), model.locate(pick(random, &["a", "user:1", "z"])), Search::Walk);
        for show in [Show::Lookup(lookup), Show::Reassignment(Reassignment::new(Arc::new(change)))] {
            for eighth in 0..=8 {
                let moment = show.timeline().moment(show.timeline().duration() * f64::from(eighth) / 8.0);
                show.draw(&*picture, moment, &mut sketch);
                assert!(!show.narrate(moment).title.is_empty());
            }
        }
        for shape in sketch.shapes.iter().filter(|_| width > 300.0) {
            if let Shape::Text { at, .. } | Shape::Disc { center: at, .. } = *shape {
                assert!((0.0..=width).contains(&at.x) && (0.0..=height).contains(&at.y), "{shape:?}");
            }
        }
    });
}

#[test]
fn a_dragged_boundary_stops_at_its_neighbours() {
    let counts_after = |tag, rank| {
        let mut sandbox = ranged(3, 9);
        sandbox.edit(Held::Placed(Item::Server(Tag(tag))).command(&sandbox.model, Target::Line(rank))?);
        Some(sandbox.model.load.keys.clone())
    };
    assert_eq!(counts_after(1, 4), Some(vec![4, 2, 3]));
    assert_eq!(counts_after(1, 0), Some(vec![1, 5, 3]));
    assert_eq!(counts_after(1, 9), Some(vec![5, 1, 3]));
    assert_eq!([counts_after(1, 3), counts_after(0, 2)], [None, None]);
}

#[test]
fn the_keyboard_visits_keys_in_sorted_order() {
    let model = ranged(1, 12).model;
    let items =
        std::iter::successors(Some(Item::Server(Tag(0))), |&item| neighbour(&model, Some(item), true));
    let names: Vec<String> = items.skip(1).take(5).map(|item| item.name(&model)).collect();
    assert_eq!(names, ["“user:0”", "“user:1”", "“user:10”", "“user:11”", "“user:2”"]);
}

#[test]
fn a_workload_counts_up_from_nothing_to_every_key_under_any_scheme() {
    for_seeds(80, |random| {
        let (servers, keys) = (pick(random, &[0, 1, 4, 30]), pick(random, &[0, 60, 900]));
        let workloads = [
            Workload::Arrivals(Sequence::TimeStamps),
            Workload::Scan { first: None, last: None },
            Workload::Scan { first: Some("a".into()), last: Some("z".into()) },
        ];
        let (workload, model) = (pick(random, &workloads), ranged(servers, keys).model);
        let schemes = [pick(random, schemes::ALL), SchemeId::Range.scheme()];
        let requests =
            Requests::new(finish(async |pace| workload.run(&model, &schemes, pace).await).unwrap());
        let ((width, height), timeline) = (pick(random, &SIZES), requests.timeline());
        for (side, served) in requests.outcome.sides.iter().enumerate() {
            let picture = picture_of(&served.model, &Surface { width, height, viewport: Viewport::WHOLE });
            let totals = [0.0, 0.4, 0.6, 0.8, 1.0].map(|fraction| {
                let moment = timeline.moment(timeline.duration() * fraction);
                requests.draw(side, &*picture, moment, &mut Sketch::new(&LIGHT));
                assert!(!requests.narrate_side(side, moment).title.is_empty());
                requests.counts(side, moment).iter().sum::<u32>() as usize
            });
            let placed = if servers == 0 { 0 } else { requests.outcome.key_count };
            assert!(totals.is_sorted() && (totals[0], totals[4]) == (0, placed), "{totals:?}");
        }
    });
}
