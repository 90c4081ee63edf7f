//! In a window too small to pin the picture, it lies under the text, where a step's lookup would play unseen.

use std::cell::Cell;
use std::rc::Rc;

use gloo_timers::callback::Interval;
use ringside_state::PlaybackAction;

use crate::app::App;
use crate::platform::dom;
use crate::stage::RING_ID;

const LOOK_AGAIN_MILLISECONDS: u32 = 200;
/// This much of the picture's height has to be in sight.
const ENOUGH_IN_SIGHT: f64 = 0.75;

/// Holds the animation at its start until the picture is in sight, or the returned timer is dropped.
pub fn hold_until_in_sight(app: &App) -> Option<Interval> {
    let held = app.state().playback.clone().filter(|playback| playback.is_playing() && !is_in_sight())?.show;
    app.dispatch(PlaybackAction::Scrub(0.0));
    let (app, is_holding) = (app.clone(), Cell::new(true));
    Some(Interval::new(LOOK_AGAIN_MILLISECONDS, move || {
        // It gives up once the student has played this, or anything else, by hand.
        let playback = app.state().playback.clone();
        let is_untouched = playback
            .is_some_and(|shown| Rc::ptr_eq(&shown.show, &held) && shown.time == 0.0 && !shown.is_playing());
        is_holding.set(is_holding.get() && is_untouched);
        if is_holding.get() && is_in_sight() {
            app.dispatch(PlaybackAction::Replay);
        }
    }))
}

fn is_in_sight() -> bool {
    let bottom = dom::window().inner_height().ok().and_then(|height| height.as_f64());
    dom::element(RING_ID).zip(bottom).is_none_or(|(picture, bottom)| {
        let area = picture.get_bounding_client_rect();
        area.top() + area.height() * ENOUGH_IN_SIGHT < bottom
    })
}
