//! Opening a lesson, working in it, and leaving it.

use std::rc::Rc;
use std::sync::Arc;

use ringside_core::pace::finish;
use ringside_core::scenario::{Command, Scenario, Tag};
use ringside_state::*;
use ringside_teach::lessons::read_lesson;
use ringside_teach::scene::handling::{Target, TrayItem};

use crate::user::{EAST, QUARTER, User, names_in};

/// Both steps ask for a second server. The last step's goal is a challenge.
const TWO_GOALS: &str = r#"{"version": 1, "title": "Grow", "steps": [
    {"text": "One", "scenario": {"version": 1, "servers": [{"name": "solo"}]}, "controls": ["server"],
     "goal": {"text": "Add one", "conditions": [{"figure": "servers", "atLeast": 2}]}},
    {"text": "Two", "controls": ["server"],
     "goal": {"text": "Again", "conditions": [{"figure": "servers", "atLeast": 2}]}}]}"#;

fn open_two_goals(user: &User, index: usize) {
    let lesson = finish(async |pace| read_lesson(TWO_GOALS, pace).await).unwrap();
    user.does(LessonAction::Open {
        source: Rc::new(LessonSource { lesson, origin: LessonOrigin::Packed("x".into()) }),
        index,
    });
}

fn is_done(user: &User) -> bool {
    user.state().step().unwrap().is_done()
}

#[test]
fn leaving_a_lesson_brings_back_the_work_with_its_history_and_view() {
    let user = User::with_hand_placed_ring();
    user.fails(EAST);
    user.does(NavigationAction::OpenView(View::Compare));
    open_two_goals(&user, 0);
    assert_eq!((user.servers(), user.state().view()), (vec!["solo".to_owned()], View::Sandbox));
    user.undoes();
    user.adds_a_server();
    user.does(LessonAction::Go(StepChoice::Next));
    assert_eq!(user.stored_servers(), ["east", "west"]);

    user.leaves_lesson();
    assert_eq!((user.sees_keys(), user.state().view()), (vec![0, 5], View::Compare));
    user.undoes();
    assert_eq!(user.sees_keys(), [2, 3]);
    assert_eq!(user.history_entries.get(), 3);
}

#[test]
fn a_step_refuses_what_it_has_no_control_for() {
    let user = User::new();
    open_two_goals(&user, 0);
    user.fails(Tag(0));
    assert_eq!(user.notice().as_deref(), Some("This step of the lesson does not allow that."));
    assert!(!user.state().model().scenario.servers[0].down);
}

#[test]
fn a_goal_ticks_at_the_drop_and_not_during_the_drag() {
    let user = User::new();
    open_two_goals(&user, 0);
    user.takes_from_tray(TrayItem::Server);
    user.drags_to(Target::Ring(QUARTER));
    let state = user.state();
    assert!(state.step().is_some_and(|open| open.meets_goal(&open.live) && !open.is_done()));
    user.drops();
    assert!(is_done(&user));
}

#[test]
fn a_challenge_is_judged_only_when_it_is_checked() {
    let user = User::new();
    open_two_goals(&user, 1);
    user.does(LessonAction::Check);
    assert!(user.state().step().unwrap().refused.is_some());
    user.adds_a_server();
    assert!(user.state().step().is_some_and(|open| open.refused.is_none() && !open.is_done()));
    user.does(LessonAction::Check);
    assert!(is_done(&user));
}

#[test]
fn only_the_course_counts_towards_the_course_progress() {
    let user = User::new();
    open_two_goals(&user, 0);
    assert_eq!(user.state().lessons.course_progress.latest(), None);
    user.opens_lesson("ring", 2);
    assert_eq!(user.state().lessons.course_progress.step("ring"), Some(2));
    user.leaves_lesson();
    assert_eq!(user.state().view(), View::Lessons);
}

#[test]
fn opening_a_scenario_ends_the_lesson_and_replaces_the_users_own_work() {
    let user = User::with_hand_placed_ring();
    open_two_goals(&user, 0);
    user.does(DocumentAction::Open(Arc::new(Scenario::uniform(3, 1, 10))));
    assert!(!user.state().is_in_lesson());
    assert_eq!(names_in(&user.earlier_work.borrow()[0]), ["east", "west"]);
    user.undoes();
    assert_eq!(user.servers(), ["east", "west"]);
}

#[test]
fn an_edit_that_was_asked_for_in_a_lesson_never_reaches_the_users_own_work() {
    let user = User::with_hand_placed_ring();
    open_two_goals(&user, 0);
    let download = crate::jobs::begin_waiting(&user);
    user.leaves_lesson();
    user.does(Command::RemoveServer(Tag(0)));
    download.set(true);
    user.waits();
    assert!(!user.state().is_in_lesson());
    assert_eq!(user.servers(), ["east", "west"]);
}
