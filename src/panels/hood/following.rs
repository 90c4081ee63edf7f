//! How the table and the code follow the player.

use std::rc::Rc;

use ringside_state::State;
use ringside_teach::hood::{Trace, Turnover};
use ringside_teach::scene::{Moment, Show};
use yew::prelude::*;

use crate::app::use_live;
use crate::widgets::Same;

/// The step in which rows come or go renders at most this many times.
const TICKS: f64 = 40.0;

/// The trace of the moment on show, if the animation is a lookup, a join or a leave.
#[hook]
pub fn use_trace() -> Option<Trace> {
    let (show, moment) = use_live(moment_on_show).unzip();
    let turnover = use_memo(show.clone(), |show| match show.as_deref() {
        Some(Show::Reassignment(shown)) => Turnover::of(&shown.change),
        _ => None,
    });
    match &*show? {
        Show::Lookup(lookup) => Trace::of_lookup(lookup, moment?.step),
        Show::Reassignment(shown) => Some(Option::as_ref(&turnover)?.trace(shown, moment?)),
        Show::Pair(_) | Show::Script(_) => None,
    }
}

/// The moment is coarse, so that most frames render nothing.
fn moment_on_show(state: &State) -> Option<(Same<Rc<Show>>, Moment)> {
    let playback = state.playback.as_ref().filter(|_| state.preview.is_none())?;
    let moment = playback.moment();
    let moves_rows = moment.step == 0 && matches!(*playback.show, Show::Reassignment(_));
    let passed = if moves_rows { (moment.passed * TICKS).round() / TICKS } else { 1.0 };
    Some((Same(playback.show.clone()), Moment { passed, ..moment }))
}
