//! Asking for saves, and hearing how they ended.

use super::{Effects, notice};
use crate::effect::Effect;
use crate::state::{HeldBaseline, SaveStatus, SaveSubject, SaveTicket, State};

/// A lesson's scene is not the user's work, and is not saved.
pub fn save_work(state: &mut State, effects: &mut Effects) {
    if !state.is_in_lesson() {
        let ticket = state.saving.begin(SaveSubject::Work);
        effects.push(Effect::SaveWork(state.model().scenario.clone(), ticket));
    }
}

pub fn save_baseline(state: &mut State, effects: &mut Effects) {
    if let Some(HeldBaseline::Ready(baseline)) = &state.baseline {
        effects.push(Effect::SaveBaseline(baseline.clone(), state.saving.begin(SaveSubject::Baseline)));
    }
}

/// A failure is explained once. After that, the status alone shows it.
pub fn end(state: &mut State, ticket: SaveTicket, is_stored: bool) {
    let has_failed = |state: &State| state.saving.status_of(ticket.subject) == SaveStatus::Failed;
    let had_failed = has_failed(state);
    state.saving.end(ticket, is_stored);
    let warning = ticket.subject.warning();
    match (had_failed, has_failed(state)) {
        (false, true) => notice::warn(state, warning),
        (true, false) => _ = state.notice.take_if(|notice| notice.message == warning),
        _ => {}
    }
}
