//! What the page says to the user.

use std::rc::Rc;

use ringside_core::scenario::Fault;
use ringside_teach::text::problem;

use super::Effects;
use crate::action::NoticeAction;
use crate::effect::Effect;
use crate::state::{Notice, State};

pub fn update(state: &mut State, action: NoticeAction, effects: &mut Effects) {
    match action {
        NoticeAction::Tell(message) => tell(state, message),
        NoticeAction::Warn(message) => warn(state, message),
        NoticeAction::Report(refusal) if refusal.fault == Fault::Cancelled => {
            tell(state, problem::cancelled())
        }
        NoticeAction::Report(refusal) => warn(state, problem::message(&refusal)),
        NoticeAction::Dismiss => state.notice = None,
        NoticeAction::Announce(message) => effects.push(Effect::Announce(message)),
        NoticeAction::AnnounceOnceSettled(message) => effects.push(Effect::AnnounceOnceSettled(message)),
    }
}

pub fn tell(state: &mut State, message: impl Into<String>) {
    state.notice = Some(Rc::new(Notice { message: message.into(), is_error: false }));
}

pub fn warn(state: &mut State, message: impl Into<String>) {
    state.notice = Some(Rc::new(Notice { message: message.into(), is_error: true }));
}
