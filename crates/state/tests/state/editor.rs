//! Writing a lesson.

use std::rc::Rc;

use ringside_state::*;
use ringside_teach::lessons::draft::{self, Field};

use crate::user::{User, names_in};

fn teacher() -> User {
    let user = User::with_hand_placed_ring();
    user.does(EditorAction::Open(OpenedDraft {
        key: "draft".into(),
        lesson: Rc::new(draft::blank()),
        stored: None,
    }));
    user
}

fn type_caption(user: &User, text: &str) {
    user.does(EditorAction::Type { field: Field::Caption, text: text.into() });
}

fn caption(user: &User) -> String {
    user.state().editor.open().unwrap().draft.current().text.en.clone()
}

#[test]
fn typing_on_in_one_field_is_one_undo_step() {
    let user = teacher();
    type_caption(&user, "first");
    user.does(EditorAction::Capture);
    ["first a", "first and more"].into_iter().for_each(|text| type_caption(&user, text));
    user.does(EditorAction::Undo);
    assert_eq!(caption(&user), "first");
    user.does(EditorAction::Redo);
    assert_eq!(caption(&user), "first and more");
}

#[test]
fn choosing_a_step_shows_its_scene_and_keeps_a_scene_that_no_step_holds() {
    let user = teacher();
    user.does(EditorAction::Capture);
    user.adds_a_server();
    user.does(EditorAction::Capture);
    user.does(EditorAction::ChooseStep(0));
    assert_eq!(user.servers(), ["east", "west"]);
    assert!(user.earlier_work.borrow().is_empty());

    (0..2).for_each(|_| user.adds_a_server());
    user.does(EditorAction::ChooseStep(1));
    assert_eq!(user.servers().len(), 3);
    assert_eq!(names_in(&user.earlier_work.borrow()[0]).len(), 4);
}

#[test]
fn a_draft_that_cannot_be_stored_is_neither_closed_nor_replaced() {
    let user = teacher();
    user.is_storage_full.set(true);
    type_caption(&user, "precious");
    user.does(EditorAction::Close);
    user.does(EditorAction::Open(OpenedDraft {
        key: "other".into(),
        lesson: Rc::new(draft::blank()),
        stored: None,
    }));
    assert_eq!((caption(&user), user.state().saving.status()), ("precious".into(), SaveStatus::Failed));

    user.is_storage_full.set(false);
    user.does(EditorAction::Close);
    assert!(user.state().editor.key().is_none());
    assert_eq!((user.state().view(), user.state().saving.status()), (View::Lessons, SaveStatus::Saved));
}

#[test]
fn a_late_save_of_a_discarded_draft_leaves_the_next_draft_alone() {
    let user = teacher();
    let discarded = update(&mut State::clone(&user.state()), EditorAction::Capture.into());
    let Some(&Effect::SaveDraft(ticket)) = discarded.first() else { panic!("an edit asks for a save") };
    user.does(EditorAction::Discard);
    user.does(EditorAction::Open(OpenedDraft {
        key: "next".into(),
        lesson: Rc::new(draft::blank()),
        stored: None,
    }));
    let stored = Some(("draft".into(), "{}".into()));
    user.does(EditorAction::Saved(SavedDraft { ticket, draft_key: "draft".into(), problem: None, stored }));
    assert_eq!(user.state().editor.key().map(|key| &**key), Some("next"));
}
