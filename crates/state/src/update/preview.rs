//! Showing what an edit would do, while the hand still moves.

use std::rc::Rc;
use std::sync::Arc;

use ringside_core::analysis::{Change, cost};
use ringside_core::scenario::Command;
use ringside_teach::scene::Reassignment;

use super::Effects;
use crate::action::DocumentAction;
use crate::effect::Effect;
use crate::job::{Job, Lane};
use crate::state::State;

/// With no command, or one that the lesson does not allow, nothing is previewed. Nor is a long edit.
pub fn show(state: &mut State, command: Option<Command>, effects: &mut Effects) {
    let Some(command) = command.filter(|command| state.allows(command)) else { return end(state, effects) };
    let job = Job::new(Lane::Preview, async move |state, pace| {
        let scenario = Change::scenario_after(state.model(), command).ok();
        let change = match scenario.filter(|scenario| cost::of_long_edit(state.model(), scenario).is_none()) {
            Some(scenario) => Change::to_scenario(state.model(), Arc::new(scenario), &pace).await.ok(),
            None => None,
        };
        let preview = change.map(|change| Rc::new(Reassignment::new(Arc::new(change))));
        Ok(vec![DocumentAction::Previewed(preview).into()])
    });
    effects.push(Effect::Start(job.silent()));
}

pub fn end(state: &mut State, effects: &mut Effects) {
    state.preview = None;
    effects.extend([Effect::Stop(Lane::Preview), Effect::Paint]);
}

/// Lets go of whatever is in hand, without making its edit.
pub fn cancel_gesture(state: &mut State, effects: &mut Effects) {
    state.gesture.ignores_click |= state.gesture.drag.take().is_some();
    state.gesture.nudge = None;
    end(state, effects);
}
