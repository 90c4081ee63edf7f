//! Requests piling up on the hot key's servers.

use ringside_teach::scene::insets::RequestPiles;
use yew::prelude::*;

use super::inset::{Inset, Setting, use_inset};

#[component]
pub fn Requests() -> Html {
    use_inset(Inset {
        draw: |setting, ring, sketch| piles(setting).map(|piles| piles.draw(ring, sent(setting), sketch)),
        spoken: |setting| Some(piles(setting)?.spoken(f64::from(!waits(setting)))),
    })
}

fn piles<'a>(setting: &Setting<'a>) -> Option<RequestPiles<'a>> {
    RequestPiles::new(setting.state.shown_model(), &setting.open.live.requests)
}

fn waits(setting: &Setting) -> bool {
    setting.options.get("wait") == Some("1") && !setting.open.is_done()
}

/// The hot key's requests travel while a lookup plays.
fn sent(setting: &Setting) -> f64 {
    let state = setting.state;
    match state.playback.as_ref().filter(|_| state.sought_key().is_some()) {
        _ if waits(setting) => 0.0,
        Some(playback) if !state.preferences.reduces_motion => playback.time / playback.duration(),
        _ => 1.0,
    }
}
