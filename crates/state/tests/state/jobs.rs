//! Long work: its order, its progress, cancelling it, and waiting.

use std::cell::Cell;
use std::future::poll_fn;
use std::rc::Rc;
use std::task::{Poll, Wake, Waker};

use ringside_core::scenario::Command;
use ringside_state::*;

use crate::user::{EAST, User, WEST};

/// Starts an edit that waits, as for a download, until the returned flag is set.
pub fn begin_waiting(user: &User) -> Rc<Cell<bool>> {
    let has_arrived = Rc::new(Cell::new(false));
    let seen = has_arrived.clone();
    user.start(Job::in_order(async move |_, _| {
        poll_fn(|_| if seen.get() { Poll::Ready(Ok(Vec::new())) } else { Poll::Pending }).await
    }));
    has_arrived
}

#[test]
fn edits_apply_in_the_order_asked_however_slow_the_first() {
    let user = User::with_hand_placed_ring();
    user.has_a_slow_machine();
    user.does(Command::SetKeyCount(500_000));
    user.fails(EAST);
    user.undoes();
    assert_eq!(user.state().model().key_count(), 5);
    user.waits();
    assert_eq!(user.state().model().key_count(), 500_005);
    assert!(!user.state().model().scenario.servers[0].down);
}

#[test]
fn a_long_edit_shows_progress_and_cancel_drops_only_that_edit() {
    let user = User::with_hand_placed_ring();
    user.has_a_slow_machine();
    user.does(Command::SetKeyCount(2_000_000));
    user.fails(WEST);
    (0..3).for_each(|_| user.waits_a_moment());
    assert!(matches!(user.activity.get(), Activity::Working(fraction) if fraction > 0.0 && fraction < 1.0));
    user.does(Action::Cancel);
    user.waits();
    assert_eq!((user.sees_keys(), user.activity.get()), (vec![5, 0], Activity::Idle));
}

#[test]
fn a_wait_is_shown_and_holds_back_later_edits_but_not_saves() {
    let user = User::with_hand_placed_ring();
    let download = begin_waiting(&user);
    user.fails(EAST);
    user.start(Job::new(Lane::Storage, async |_, _| Ok(vec![NoticeAction::Tell("stored".into()).into()])));
    assert_eq!((user.activity.get(), user.sees_keys()), (Activity::Waiting, vec![2, 3]));
    assert_eq!(user.notice().as_deref(), Some("stored"));
    download.set(true);
    user.waits();
    assert_eq!((user.activity.get(), user.sees_keys()), (Activity::Idle, vec![0, 5]));
}

#[test]
fn a_waiting_job_asks_for_no_turn() {
    struct Alarm;
    impl Wake for Alarm {
        fn wake(self: std::sync::Arc<Self>) {
            panic!("the store asked for another turn");
        }
    }
    let (host, store) =
        (User::new(), Store::new(State::default(), || 0.0, Waker::from(std::sync::Arc::new(Alarm))));
    store.start(Job::in_order(async |_, _| std::future::pending().await), &host);
    store.resume(&host);
    assert_eq!(host.activity.get(), Activity::Waiting);
}
