//! Presenter mode.

use ringside_teach::text::presenting as text;

use super::{Effects, playback, preview};
use crate::action::{PlaybackAction, PresentingAction};
use crate::effect::Effect;
use crate::state::{Presenting, State};

pub fn update(state: &mut State, action: PresentingAction, effects: &mut Effects) {
    match action {
        PresentingAction::Begin => turn(state, true, effects),
        PresentingAction::End => turn(state, false, effects),
        PresentingAction::SwitchControls => {
            state.presenting.shows_controls = !state.presenting.shows_controls
        }
        PresentingAction::SetBlank(is_blank) => {
            state.presenting.is_blank = is_blank;
            if is_blank {
                playback::update(state, PlaybackAction::Pause, effects);
            }
        }
    }
}

fn turn(state: &mut State, is_on: bool, effects: &mut Effects) {
    preview::cancel_gesture(state, effects);
    state.presenting = Presenting { is_on, ..Presenting::default() };
    let news = if is_on { text::begun() } else { text::ended() };
    effects.extend([Effect::SetFullScreen(is_on), Effect::Announce(news.into())]);
}
