//! Holding a baseline.

use ringside_core::scenario::Command;
use ringside_state::*;

use crate::jobs::begin_waiting;
use crate::user::{EAST, User, names_in};

fn baseline_servers(user: &User) -> Vec<String> {
    let Some(HeldBaseline::Ready(baseline)) = user.state().baseline.clone() else {
        panic!("no baseline is held")
    };
    names_in(&baseline.model.scenario)
}

#[test]
fn the_baseline_is_the_state_in_which_it_was_asked_for() {
    let user = User::with_hand_placed_ring();
    let download = begin_waiting(&user);
    user.does(Command::RenameServer(EAST, "before".into()));
    user.does(PlanAction::Begin);
    user.does(Command::RemoveServer(EAST));
    download.set(true);
    user.waits();
    assert_eq!(baseline_servers(&user), ["before", "west"]);
    assert_eq!(user.servers(), ["west"]);
}

#[test]
fn going_back_is_one_undoable_edit() {
    let user = User::with_hand_placed_ring();
    user.does(PlanAction::Begin);
    (0..2).for_each(|_| user.adds_a_server());
    user.does(PlanAction::GoBack);
    assert_eq!(user.servers(), ["east", "west"]);
    user.undoes();
    assert_eq!(user.servers().len(), 4);
}

#[test]
fn a_dropped_baseline_is_kept_as_earlier_work_unless_it_is_on_the_page() {
    let user = User::with_hand_placed_ring();
    user.does(PlanAction::Begin);
    user.does(PlanAction::Drop);
    assert!(user.earlier_work.borrow().is_empty());

    user.does(PlanAction::Begin);
    user.adds_a_server();
    user.does(PlanAction::Begin);
    assert_eq!(user.state().view(), View::Plan);
    user.does(PlanAction::Drop);
    assert_eq!(names_in(&user.earlier_work.borrow()[0]), ["east", "west"]);
    assert_eq!(user.state().view(), View::Sandbox);
}

#[test]
fn a_lesson_sets_the_baseline_aside() {
    let user = User::with_hand_placed_ring();
    user.does(PlanAction::Begin);
    user.opens_lesson("ring", 0);
    assert!(user.state().held_baseline().is_none());
    user.leaves_lesson();
    assert_eq!(baseline_servers(&user), ["east", "west"]);
}
