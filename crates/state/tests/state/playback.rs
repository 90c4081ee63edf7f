//! Lookups and their clock.

use ringside_core::scenario::Command;
use ringside_state::*;

use crate::user::{User, WEST};

fn step_of(user: &User) -> usize {
    user.state().playback.as_ref().unwrap().moment().step
}

#[test]
fn a_lookup_plays_to_its_end_and_stops() {
    let user = User::with_hand_placed_ring();
    user.does(PlaybackAction::LookUp("k2".into()));
    let owner = user.state().sought_key().unwrap().owner();
    assert_eq!(user.state().model().scenario.servers[usize::from(owner)].tag, WEST);
    assert!(user.state().is_playing());
    user.does(PlaybackAction::Advance(60.0));
    assert!(
        user.state().playback.as_ref().is_some_and(|playback| playback.is_over() && !playback.is_playing())
    );
}

#[test]
fn a_presenter_gets_one_step_for_each_press() {
    let user = User::with_hand_placed_ring();
    user.does(PresentingAction::Begin);
    user.does(PlaybackAction::LookUp("k2".into()));
    user.does(PlaybackAction::Advance(60.0));
    assert_eq!(step_of(&user), 0);
    user.does(PlaybackAction::StepForward);
    user.does(PlaybackAction::Advance(60.0));
    assert_eq!(step_of(&user), 1);
    user.does(PlaybackAction::StepBack);
    assert_eq!(step_of(&user), 0);
}

#[test]
fn a_lookup_on_a_crowded_ring_zooms_in_and_gives_the_view_back() {
    let user = User::new();
    user.does(Command::SetVnodes(5_000));
    user.does(PlaybackAction::LookUp("user:7".into()));
    user.does(PlaybackAction::Scrub(1.0));
    assert!(user.state().viewport.is_zoomed());
    user.does(SelectionAction::Select(None));
    assert!(!user.state().viewport.is_zoomed());
}
