//! On a phone the picture lies under the text, where a step's lookup would play unseen.

use std::sync::Arc;

use ringside_teach::scene::Show;
use crate::web::app::app;
use crate::web::{browser, playback, stage};

const LOOK_AGAIN_MILLISECONDS: i32 = 200;
/// Of the picture's height.
const ENOUGH_IN_SIGHT: f64 = 0.75;

pub fn hold_until_in_sight() {
    if let Some(playing) = app().playback.get().filter(|shown| shown.is_playing() && !is_in_sight()) {
        playback::scrub(0.0);
        wait(playing.show);
    }
}

/// Gives up once the student has played it, or anything else, by hand.
fn wait(show: Arc<Show>) {
    browser::after(LOOK_AGAIN_MILLISECONDS, move || {
        let held = app().playback.get().filter(|shown| Arc::ptr_eq(&shown.show, &show));
        if held.is_some_and(|held| held.time == 0.0 && !held.is_playing()) {
            if is_in_sight() { playback::replay() } else { wait(show.clone()) }
        }
    });
}

fn is_in_sight() -> bool {
    let bottom = browser::window().inner_height().ok().and_then(|height| height.as_f64());
    browser::element(stage::ID).zip(bottom).is_none_or(|(picture, bottom)| {
        let area = picture.get_bounding_client_rect();
        area.top() + area.height() * ENOUGH_IN_SIGHT < bottom
    })
}
