//! What is said of HAProxy's ring must be true of the nearest point, and of numbers.

use std::sync::Arc;

use ringside_core::analysis::Change;
use ringside_core::placement::{LookupStep, SchemeId, Search};
use ringside_core::scenario::{Command, Tag};
use ringside_teach::hood::{RowMark, Trace};
use ringside_teach::scene::{Item, Lookup, Moment, Reassignment};
use ringside_teach::text::{change, haproxy, lookup};
use ringside_test_support::Sandbox;

fn example() -> Sandbox {
    Sandbox::showing(SchemeId::Haproxy.scheme().example.unwrap()())
}

fn edit(name: &str, command: fn(Tag) -> Command) -> Change {
    let mut sandbox = example();
    sandbox.edit(command(sandbox.tag_of(name)))
}

#[test]
fn a_lookup_names_the_direction_that_it_takes_and_the_hood_marks_that_row() {
    let (model, mut directions) = (example().model, [0, 0]);
    let ring = model.ring().unwrap();
    for id in model.scenario.key_ids() {
        let shown = Lookup::new(model.clone(), model.locate_id(id), Search::Binary);
        let Some(&LookupStep::Resolve { point }) = shown.steps.last() else { panic!() };
        let goes_back = ring.clockwise_from(shown.key.position).next() != Some(point);
        let words: String =
            shown.steps.iter().map(|step| lookup::narrate(&model, &shown.key, step).1).collect();
        assert_eq!(words.contains("anticlockwise"), goes_back, "{words}");
        directions[usize::from(goes_back)] += 1;

        let table = Trace::of_lookup(&shown, shown.steps.len() - 1).unwrap().table;
        let row = table.row_of(Item::Key(id)).unwrap();
        assert_eq!(
            (table.marks(row), table.row(row).unwrap().server),
            (vec![RowMark::Owner], shown.key.owner())
        );
    }
    assert!(directions.iter().all(|&keys| keys > 100));
}

#[test]
fn a_change_is_put_down_to_renumbering_only_when_numbers_change() {
    let mechanism = |name, command| change::mechanism(&edit(name, command));
    assert_eq!(mechanism("web1", Command::RemoveServer), haproxy::renumbered());
    assert_eq!(mechanism("web4", Command::RemoveServer), haproxy::points_vanish());
    assert_eq!(mechanism("web1", |tag| Command::SetDown(tag, true)), haproxy::points_vanish());
    assert_eq!(mechanism("web1", |tag| Command::SetServerId(tag, Some(70))), haproxy::new_number());
    assert_eq!(mechanism("web1", |tag| Command::SetServerId(tag, Some(2))), haproxy::renumbered());
}

#[test]
fn no_phase_of_a_change_speaks_of_going_clockwise() {
    let shown = Reassignment::new(Arc::new(edit("web2", Command::RemoveServer)));
    for step in 0..=shown.end().step {
        let moment = Moment { step, passed: 0.5 };
        assert!(!shown.narrate_at(moment).sentence.contains("clockwise"));
    }
}

#[test]
fn the_example_does_what_the_gallery_says() {
    let failure = edit("web1", |tag| Command::SetDown(tag, true));
    assert!(failure.moved_keys() > 0 && failure.sample(usize::MAX).iter().all(|key| key.from == 0));
    let removal = edit("web1", Command::RemoveServer);
    assert!(2 * removal.moved_keys() > removal.after.key_count());
}
