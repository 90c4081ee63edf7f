//! Dragging, dropping and undoing.

use std::cell::RefCell;
use std::rc::Rc;
use std::sync::Arc;

use ringside_core::scenario::{Command, Fault, Scenario, Tag};
use ringside_state::*;
use ringside_teach::scene::Item;
use ringside_teach::scene::handling::{Target, TrayItem};

use crate::user::{EAST, QUARTER, User, WEST, names_in};

#[test]
fn a_drag_shows_its_consequences_and_changes_nothing_until_the_drop() {
    let user = User::with_hand_placed_ring();
    user.takes_from_tray(TrayItem::Server);
    user.drags_to(Target::Ring(2 * QUARTER));
    assert_eq!(user.sees_keys(), [2, 2, 1]);
    user.drags_to(Target::Ring(3 * QUARTER));
    assert_eq!(user.sees_keys(), [2, 1, 2]);
    assert_eq!(user.servers(), ["east", "west"]);
    assert!(user.stored_work.borrow().is_none());

    user.drops();
    assert_eq!(user.servers().len(), 3);
    assert_eq!(user.sees_keys(), [2, 1, 2]);
    assert_eq!(user.stored_servers(), user.servers());
}

#[test]
fn a_whole_drag_is_one_undo_step() {
    let user = User::with_hand_placed_ring();
    user.takes_hold_of(Item::Server(EAST));
    user.drags_to(Target::Ring(2 * QUARTER));
    user.drags_to(Target::Ring(3 * QUARTER));
    user.drops();
    assert_eq!(user.sees_keys(), [4, 1]);
    user.undoes();
    assert_eq!(user.sees_keys(), [2, 3]);
    assert!(user.state().document.history.previous().is_none());
    user.does(DocumentAction::Redo);
    assert_eq!(user.sees_keys(), [4, 1]);
}

#[test]
fn the_moves_of_a_drag_do_not_render_the_components() {
    let user = User::with_hand_placed_ring();
    let renders = user.renders.get();
    user.takes_hold_of(Item::Server(EAST));
    (1..10).for_each(|step| user.drags_to(Target::Ring(QUARTER + step * 1000)));
    assert_eq!(user.renders.get(), renders);
    user.drops();
    assert!(user.renders.get() > renders);
}

#[test]
fn a_cancelled_drag_changes_nothing_and_its_click_adds_nothing() {
    let user = User::with_hand_placed_ring();
    user.takes_from_tray(TrayItem::Server);
    user.drags_to(Target::Ring(2 * QUARTER));
    user.does(GestureAction::Cancel);
    user.drops();
    user.does(GestureAction::ClickTray { item: TrayItem::Server, is_by_pointer: true });
    assert_eq!(user.sees_keys(), [2, 3]);
}

#[test]
fn dragging_a_server_off_the_ring_removes_it() {
    let user = User::with_hand_placed_ring();
    user.takes_hold_of(Item::Server(WEST));
    user.drags_to(Target::Outside);
    user.drops();
    assert_eq!((user.servers(), user.sees_keys()), (vec!["east".to_owned()], vec![5]));
}

#[test]
fn a_press_that_goes_nowhere_selects_and_lists_what_the_server_holds() {
    let user = User::with_hand_placed_ring();
    user.takes_hold_of(Item::Server(WEST));
    user.drops();
    let state = user.state();
    assert_eq!(state.selection, Some(Item::Server(WEST)));
    assert_eq!(state.holdings.as_ref().unwrap().slots.len(), 3);
}

#[test]
fn a_held_arrow_key_is_one_edit() {
    let user = User::with_hand_placed_ring();
    (0..2).for_each(|_| user.does(GestureAction::Nudge { item: Item::Server(EAST), turns: 0.125 }));
    assert_eq!(user.sees_keys(), [3, 2]);
    user.does(GestureAction::FinishNudge);
    assert_eq!(Item::Server(EAST).position(user.state().model()), Some(2 * QUARTER - 1));
    user.undoes();
    assert_eq!(user.sees_keys(), [2, 3]);
}

#[test]
fn a_refusal_goes_to_the_field_that_asked_or_else_becomes_a_notice() {
    let (user, heard) = (User::with_hand_placed_ring(), Rc::new(RefCell::new(None)));
    let rename = || Command::RenameServer(EAST, "west".into());
    let field = heard.clone();
    user.does(DocumentAction::EditAndReply(
        rename(),
        Rc::new(move |outcome| *field.borrow_mut() = outcome.err()),
    ));
    assert_eq!(heard.take().map(|problem| problem.fault), Some(Fault::DuplicateServer("west".into())));
    assert_eq!(user.notice(), None);

    user.does(rename());
    assert!(user.notice().unwrap().contains("already a server called “west”"));
    assert_eq!(user.servers(), ["east", "west"]);
}

#[test]
fn opening_a_scenario_keeps_the_work_that_it_replaces_and_says_that_nothing_moved() {
    let user = User::with_hand_placed_ring();
    user.does(DocumentAction::Open(Arc::new(Scenario::uniform(3, 1, 10))));
    assert_eq!(user.servers().len(), 3);
    assert_eq!(names_in(&user.earlier_work.borrow()[0]), ["east", "west"]);
    assert!(user.state().document.last_change.is_none());
    user.undoes();
    assert_eq!(user.servers(), ["east", "west"]);
}

#[test]
fn options_keep_their_order_and_leave_out_the_scenario_and_the_lesson() {
    let options = Options::parse("#view=compare&step=2&first=jump&s=abc&l=def&note=a+b%26c");
    assert_eq!((options.view(), options.get("note")), (View::Compare, Some("a b&c")));
    assert_eq!(options.with_view(View::Traffic).with("first", "").to_string(), "view=traffic&note=a+b%26c");
}

#[test]
fn a_newcomer_is_not_taken_for_the_server_that_just_left() {
    let user = User::new();
    user.does(Command::RemoveServer(Tag(1)));
    user.does(GestureAction::ClickTray { item: TrayItem::Server, is_by_pointer: false });
    assert_eq!(user.servers(), ["cache-a", "cache-c", "cache-d", "cache-e"]);
    assert_eq!(user.state().model().scenario.servers[3].tag, Tag(4));
}
