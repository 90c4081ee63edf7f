//! Whether work is saved, and what the page says when it is not.

use ringside_core::scenario::{Command, Key};
use ringside_state::*;

use crate::user::{EAST, User, WEST};

#[test]
fn a_failed_save_is_explained_once_and_shown_until_one_succeeds() {
    let user = User::with_hand_placed_ring();
    user.is_storage_full.set(true);
    user.fails(EAST);
    assert!(user.notice().unwrap().contains("storage is full or blocked"));
    user.does(NoticeAction::Dismiss);
    user.fails(WEST);
    assert_eq!((user.notice(), user.state().saving.status()), (None, SaveStatus::Failed));
    user.is_storage_full.set(false);
    user.undoes();
    assert_eq!(user.state().saving.status(), SaveStatus::Saved);
}

#[test]
fn the_warning_outlasts_edits_and_goes_once_it_is_untrue() {
    let user = User::with_hand_placed_ring();
    user.is_storage_full.set(true);
    user.fails(EAST);
    user.undoes();
    assert!(user.notice().is_some());
    user.is_storage_full.set(false);
    user.fails(WEST);
    assert_eq!(user.notice(), None);
}

#[test]
fn cancel_never_drops_a_save() {
    let user = User::with_hand_placed_ring();
    user.does(Command::AddKeys((0..150_000).map(|index| Key::new(&format!("key-{index}"))).collect()));
    user.has_a_slow_machine();
    user.fails(EAST);
    while !user.state().model().scenario.servers[0].down {
        user.waits_a_moment();
    }
    for _ in 0..5 {
        user.waits_a_moment();
        user.does(Action::Cancel);
    }
    assert_eq!((user.state().saving.status(), user.activity.get()), (SaveStatus::Saving, Activity::Idle));
    user.waits();
    assert_eq!((user.state().saving.status(), user.notice()), (SaveStatus::Saved, None));
}
