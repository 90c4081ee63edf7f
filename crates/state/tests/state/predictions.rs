//! Answering a lesson's question by pointing or typing, and when the verdict comes.

use std::rc::Rc;

use ringside_core::pace::finish;
use ringside_core::scenario::Tag;
use ringside_state::*;
use ringside_teach::lessons::{Given, read_lesson};
use ringside_teach::scene::handling::Held;
use ringside_teach::scene::{Item, Xy};

use crate::user::User;

/// Servers stand at 20, 50 and 80 of 100, and `fig` at 55. So C owns it, and A has its second copy.
const QUESTIONS: &str = r#"{"version": 1, "title": "Guess", "steps": [
    {"scenario": {"version": 1, "ringSize": 100, "replicas": 2, "keys": [{"name": "fig", "pin": 55}],
         "servers": [{"name": "A", "pins": {"0": 20}}, {"name": "B", "pins": {"0": 50}}, {"name": "C", "pins": {"0": 80}}]},
     "lookup": "fig",
     "question": {"text": "Who?", "answer": {"figure": "owner:fig", "mistakes": [{"given": "B", "text": "Nearest"}]}}},
    {"question": {"text": "Which two?", "answer": {"figure": "owners:fig"}}},
    {"question": {"text": "How much?", "answer": {"figure": "share:A"}}},
    {"question": {"text": "Roughly?", "answer": {"figure": "share:A", "within": 0.05}}}]}"#;

const A: Tag = Tag(0);
const B: Tag = Tag(1);
const C: Tag = Tag(2);

fn on_step(index: usize) -> User {
    let user = User::new();
    let lesson = finish(async |pace| read_lesson(QUESTIONS, pace).await).unwrap();
    let source = Rc::new(LessonSource { lesson, origin: LessonOrigin::Packed("x".into()) });
    user.does(LessonAction::Open { source, index });
    user
}

fn clicks(user: &User, server: Tag) {
    user.does(GestureAction::Press {
        held: Held::Placed(Item::Point(server, 0)),
        pointer: 1,
        spot: Xy::default(),
    });
    user.drops();
}

/// Returns `None` until the page would give its verdict.
fn verdict(user: &User) -> Option<bool> {
    let state = user.state();
    let open = state.step().filter(|open| open.is_revealed)?;
    Some(open.step().answer()?.is_right(open.given.as_ref()?, &open.live))
}

#[test]
fn owners_are_hidden_until_the_student_commits_and_the_verdict_waits_for_the_lookup() {
    let user = on_step(0);
    assert!(user.state().hides_owners() && user.state().playback.is_none());
    clicks(&user, C);
    assert!(user.state().is_playing());
    assert_eq!(verdict(&user), None);
    user.does(PlaybackAction::Advance(60.0));
    assert_eq!(verdict(&user), Some(true));
    assert!(!user.state().hides_owners());
}

#[test]
fn a_foreseen_mistake_has_its_own_explanation_and_cannot_be_changed_afterwards() {
    let user = on_step(0);
    clicks(&user, B);
    user.does(PlaybackAction::Advance(60.0));
    user.does(LessonAction::PointAt(C));
    assert_eq!(verdict(&user), Some(false));
    let state = user.state();
    let open = state.step().unwrap();
    assert_eq!(
        open.step().answer().unwrap().mistake(open.given.as_ref().unwrap()).unwrap().text.en,
        "Nearest"
    );
}

#[test]
fn several_holders_are_pointed_at_in_any_order_and_can_be_taken_back() {
    for (pointed, is_right) in [(&[A, B, C, B][..], true), (&[C], false), (&[A, B, C], false)] {
        let user = on_step(1);
        pointed.iter().for_each(|&server| clicks(&user, server));
        assert_eq!(verdict(&user), None);
        user.does(LessonAction::Answer(user.state().step().unwrap().pointed_answer()));
        assert_eq!(verdict(&user), Some(is_right), "{pointed:?}");
    }
}

#[test]
fn a_typed_number_is_right_as_shown_or_within_the_lessons_margin() {
    // A owns 81 to 20, which is 40 positions.
    for (step, number, is_right) in [(2, 0.4, true), (2, 0.41, false), (3, 0.45, true), (3, 0.34, false)] {
        let user = on_step(step);
        user.does(LessonAction::Answer(Given::Number(number)));
        assert_eq!(verdict(&user), Some(is_right), "{number}");
    }
}
