use std::rc::Rc;
use std::sync::Arc;

use ringside_core::scenario::{Command, Scenario, Tag};
use ringside_state::*;

use crate::user::User;

fn rendezvous(servers: usize, keys: u32) -> Scenario {
    Scenario { scheme: "rendezvous".into(), ..Scenario::uniform(servers, 1, keys) }
}

/// Ten million keys on these servers are ten billion scores.
fn user_with_many_servers() -> User {
    let user = User::new();
    user.does(DocumentAction::Open(Arc::new(rendezvous(1_000, 50))));
    user.earlier_work.take();
    user
}

impl User {
    fn question(&self) -> Option<Rc<LongEdit>> {
        match &self.state().dialog {
            Some(Dialog::LongEdit(edit)) => Some(edit.clone()),
            _ => None,
        }
    }

    fn chooses(&self, keys: KeysUsed) {
        self.does(DocumentAction::GoOn(self.question().expect("a question is open"), keys));
    }

    fn keys(&self) -> u32 {
        self.sees_keys().iter().sum()
    }

    fn sees_a_sample_of(&self) -> Option<usize> {
        self.state().sample().map(|sample| sample.whole.key_count())
    }
}

#[test]
fn a_long_edit_is_not_previewed_and_asks_before_it_changes_anything() {
    let user = user_with_many_servers();
    user.does(DocumentAction::Preview(Command::SetKeyCount(10_000_000)));
    user.does(Command::SetKeyCount(10_000_000));
    assert!((10.0..30.0).contains(&user.question().unwrap().seconds));
    user.does(Action::CloseDialog);
    assert_eq!(user.keys(), 50);
}

#[test]
fn a_sample_is_marked_until_its_keys_change_and_loses_nothing() {
    let user = user_with_many_servers();
    user.does(Command::SetKeyCount(10_000_000));
    user.chooses(KeysUsed::Sample);
    assert!(user.question().is_none());
    assert_eq!((user.keys(), user.sees_a_sample_of()), (100_000, Some(10_000_000)));
    assert_eq!(user.earlier_work.borrow()[0].key_count(), 50);

    user.fails(Tag(3));
    let state = user.state();
    user.does(state.sample().unwrap().widening(&state.model().scenario));
    let widened = user.question().unwrap().after.clone();
    assert_eq!((widened.key_count(), widened.live_servers().len()), (10_000_000, 999));
    user.does(Action::CloseDialog);

    user.undoes();
    user.undoes();
    assert_eq!((user.keys(), user.sees_a_sample_of()), (50, None));
}

#[test]
fn going_on_starts_work_that_can_be_cancelled() {
    let user = user_with_many_servers();
    user.does(Command::SetKeyCount(10_000_000));
    user.has_a_slow_machine();
    user.chooses(KeysUsed::All);
    user.does(Action::Cancel);
    user.waits();
    assert_eq!((user.keys(), user.notice().as_deref()), (50, Some("Cancelled. Nothing changed.")));
}

#[test]
fn an_opened_file_asks_too() {
    let user = User::new();
    user.does(DocumentAction::Open(Arc::new(rendezvous(1_000, 10_000_000))));
    assert_eq!((user.servers().len(), user.earlier_work.borrow().len()), (4, 0));
    user.chooses(KeysUsed::Sample);
    assert_eq!((user.servers().len(), user.keys(), user.earlier_work.borrow().len()), (1_000, 100_000, 1));
    assert!(user.state().document.last_change.is_none());
}

#[test]
fn what_would_be_refused_is_refused_without_a_question() {
    let user = user_with_many_servers();
    user.does(Command::SetKeyCount(10_000_001));
    assert!(user.question().is_none());
    assert!(user.notice().unwrap().contains("10,000,000"));
}

#[test]
fn an_answer_does_not_undo_an_edit_that_came_after_the_question() {
    let user = user_with_many_servers();
    user.does(Command::SetKeyCount(10_000_000));
    user.adds_a_server();
    user.chooses(KeysUsed::Sample);
    assert_eq!((user.servers().len(), user.keys()), (1_001, 50));
}

#[test]
fn the_page_api_never_asks() {
    let user = user_with_many_servers();
    let json = ringside_core::pace::finish(async |pace| {
        ringside_core::formats::write_scenario(&rendezvous(1_000, 10_000_000), pace).await
    });
    user.has_a_slow_machine();
    user.start(Job::in_order(async move |state, pace| work::load_json(&state, &json, &pace).await));
    (0..50).for_each(|_| user.waits_a_moment());
    assert!(user.question().is_none());
    user.does(Action::Cancel);
    assert_eq!(user.notice().as_deref(), Some("Cancelled. Nothing changed."));
}
