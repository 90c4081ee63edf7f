//! The tracks of the copies, and the pictures and words of a failure.

use std::sync::Arc;

use ringside_core::scenario::{Command, Scenario, Tag};
use ringside_teach::scene::{
    Item, LIGHT, Reassignment, Shape, Show, Sketch, Surface, Viewport, picture_of, server_color,
};
use ringside_teach::text::{Language, change, copies, set_language};
use ringside_test_support::generate::{self, pick};
use ringside_test_support::{Sandbox, document, for_seeds};

const LAPTOP: Surface = Surface { width: 780.0, height: 660.0, viewport: Viewport::WHOLE };

/// B owns the keys 20 and 25. With two copies it also holds 5.
fn four_servers(replicas: u32) -> Sandbox {
    Sandbox::opening(&document(&format!(
        r#""ringSize": 100, "replicas": {replicas},
        "servers": [{{"name": "A", "pins": {{"0": 10}}}}, {{"name": "B", "pins": {{"0": 30}}}},
                    {{"name": "C", "pins": {{"0": 60}}}}, {{"name": "D", "pins": {{"0": 80}}}}],
        "keys": [{{"name": "5", "hash": 5}}, {{"name": "20", "hash": 20}}, {{"name": "25", "hash": 25}}, {{"name": "50", "hash": 50}}]"#
    )))
}

/// Returns the edit's animation, and whether its last frame has anything in the colour of a warning.
fn played(replicas: u32, command: Command) -> (Reassignment, bool) {
    let shown = Reassignment::new(Arc::new(four_servers(replicas).edit(command)));
    let mut sketch = Sketch::new(&LIGHT);
    picture_of(&shown.change.after, &LAPTOP).reassignment(&shown, shown.end(), &mut sketch);
    let warns = sketch
        .shapes
        .iter()
        .any(|shape| matches!(shape, Shape::Line { color, .. } if *color == LIGHT.warning));
    (shown, warns)
}

#[test]
fn each_track_has_the_colour_of_its_holder_and_selects_it() {
    let picture = picture_of(&four_servers(3).model, &LAPTOP);
    let (geometry, mut sketch) = (picture.geometry().unwrap(), Sketch::new(&LIGHT));
    picture.at_rest(&mut sketch);
    for (turn, holders) in [(0.2, [1, 2, 3]), (0.7, [3, 0, 1]), (0.9, [0, 1, 2])] {
        for (copy, holder) in holders.map(Tag).into_iter().enumerate() {
            let (track, _) = geometry.track(copy);
            let painted = sketch.shapes.iter().rev().find_map(|shape| match *shape {
                Shape::Arc { radius, from, to, color, .. }
                    if radius == track && (from..to).contains(&turn) =>
                {
                    Some(color)
                }
                _ => None,
            });
            assert_eq!(painted, Some(server_color(holder)));
            assert_eq!(picture.hit(geometry.spot(turn, track), 0.0).unwrap().item, Item::Server(holder));
        }
    }
}

#[test]
fn nothing_flies_from_a_failed_server_and_only_a_loss_leaves_marks() {
    let fail = || Command::SetDown(Tag(1), true);
    let senders = |shown: &Reassignment| shown.flights.iter().map(|flight| flight.from).collect::<Vec<_>>();

    let (lost, warns) = played(1, fail());
    assert_eq!((senders(&lost), warns), (vec![], true));
    assert_eq!(lost.narrate_at(lost.end()).title, "2 of 4 keys lost");
    assert!(change::headline(&lost.change).ends_with("Their new owners start empty."));

    let (saved, warns) = played(2, fail());
    assert_eq!((senders(&saved), warns), (vec![0, 2, 2], false));
    assert_eq!(saved.narrate_at(saved.end()).title, "No key was lost");
    assert_eq!(
        change::flows(&saved.change),
        "C copies 2 keys to D, A copies 1 key to C. Until the new copies arrive, a copy is missing for 3 keys."
    );

    let (left, warns) = played(2, Command::RemoveServer(Tag(1)));
    assert_eq!((senders(&left), warns), (vec![1, 1, 1], false));
    assert_eq!(change::flows(&left.change), "B hands 2 keys to D, B hands 1 key to C.");

    let (both, warns) = played(2, Command::SetAllDown(vec![Tag(1), Tag(2)], true));
    assert!(warns && change::headline(&both.change).starts_with("B and C failed."));
}

#[test]
fn a_loss_speaks_of_copying_only_where_keys_have_copies() {
    let title = |replicas: u32, failing: &[Tag]| {
        copies::gone_title(&four_servers(replicas).edit(Command::SetAllDown(failing.to_vec(), true)))
    };
    assert_eq!(title(1, &[Tag(1)]), "Its data is gone");
    assert_eq!(title(1, &[Tag(1), Tag(2)]), "Their data is gone");
    assert_eq!(title(2, &[Tag(1), Tag(2)]), "Nothing is left to copy");
}

#[test]
fn chinese_has_a_space_after_a_name_and_none_after_a_count_of_servers() {
    set_language(Language::Chinese);
    let failing = |count: u32| {
        let mut sandbox = four_servers(1);
        sandbox.add_server("E").unwrap();
        copies::failures(&sandbox.edit(Command::SetAllDown((0..count).map(Tag).collect(), true))).unwrap()
    };
    assert_eq!(failing(2), "A 和 B 同时宕机了");
    assert_eq!(failing(5), "5 台服务器同时宕机了");
}

#[test]
fn any_edit_of_any_replicated_ring_can_be_played_at_any_zoom() {
    for_seeds(80, |random| {
        let scheme = pick(random, &["ring", "chord", "dynamo", "cassandra", "discord"]);
        let scenario =
            Scenario { hash: None, replicas: pick(random, &[2, 3, 9]), ..generate::scenario(random, scheme) };
        let mut sandbox = Sandbox::empty();
        _ = sandbox.try_edit(Command::Load(Arc::new(scenario)));
        let edits = [
            generate::membership_edit(random, sandbox.scenario()),
            generate::command(random, &sandbox.model),
        ];
        let Ok(change) = sandbox.try_edit(pick(random, &edits)) else { return };
        let model = &sandbox.model;
        let viewport = Viewport::new(
            generate::position(random, model),
            pick(random, &[1.0, 1.0, 3.0, 1e30]),
            model.space(),
        );
        let picture =
            picture_of(model, &Surface { viewport, width: pick(random, &[780.0, 390.0, 3.0]), ..LAPTOP });
        let (show, mut sketch) =
            (Show::Reassignment(Reassignment::new(Arc::new(change))), Sketch::new(&LIGHT));
        picture.at_rest(&mut sketch);
        let keys = model.scenario.key_ids().take(2).map(Item::Key);
        for item in model.scenario.servers.iter().map(|server| Item::Server(server.tag)).chain(keys) {
            picture.emphasis(item, true, &mut sketch);
        }
        for sixth in 0..=6 {
            let moment = show.timeline().moment(show.timeline().duration() * f64::from(sixth) / 6.0);
            show.draw(&*picture, moment, &mut sketch);
            assert!(!show.narrate(moment).title.is_empty());
        }
        assert!(!format!("{:?}", sketch.shapes).contains("NaN"));
    });
}
