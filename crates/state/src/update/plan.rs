//! Holding a baseline, and returning to it.

use std::rc::Rc;

use ringside_core::analysis::plan::Baseline;
use ringside_core::pace::Pace;
use ringside_core::scenario::Fault;
use ringside_teach::text::plan as text;

use super::{Effects, in_turn, navigation, saving};
use crate::action::{NoticeAction, PlanAction};
use crate::effect::Effect;
use crate::job::{Job, JobResult};
use crate::state::{HeldBaseline, SaveSubject, State, View};
use crate::work;

pub fn update(state: &mut State, action: PlanAction, effects: &mut Effects) {
    match action {
        PlanAction::Begin if state.held_baseline().is_some() => {
            navigation::open_view(state, View::Plan, effects)
        }
        PlanAction::Begin => {
            navigation::open_view(state, View::Sandbox, effects);
            effects.push(in_turn(PlanAction::Hold));
        }
        PlanAction::Hold => {
            release(state, effects);
            let baseline = Baseline::new(state.own_document().model.clone(), Vec::new());
            state.baseline = Some(HeldBaseline::Ready(Rc::new(baseline)));
            saving::save_baseline(state, effects);
        }
        PlanAction::Drop => {
            release(state, effects);
            navigation::open_view(state, View::Sandbox, effects);
        }
        PlanAction::GoBack => {
            effects.push(Effect::Start(Job::in_order(async |state, pace| go_back(&state, &pace).await)));
        }
        PlanAction::Restore(stored) => restore(state, HeldBaseline::Unread(stored), effects),
        PlanAction::Refresh(baseline) => {
            if let Some(held) = &mut state.baseline {
                *held = HeldBaseline::Ready(baseline);
            }
        }
    }
}

/// It is read before any edit is made, so that it hears of them all. The plan explains a failure.
fn restore(state: &mut State, held: HeldBaseline, effects: &mut Effects) {
    state.baseline = Some(held.clone());
    let job = Job::in_order(async move |state, pace| {
        Ok(vec![PlanAction::Refresh(held.read(state.model(), &pace).await?).into()])
    });
    effects.push(Effect::Start(job.silent()));
}

/// Letting a baseline go is no edit that could be undone, so it is kept under Earlier work.
fn release(state: &mut State, effects: &mut Effects) {
    let Some(held) = state.baseline.take() else { return };
    let current = &state.model().scenario;
    let is_on_page = matches!(&held, HeldBaseline::Ready(held) if held.model.scenario.same_as(current));
    state.saving.forget(SaveSubject::Baseline);
    effects.push(Effect::ReleaseBaseline((!is_on_page).then_some(held)));
}

async fn go_back(state: &State, pace: &Pace) -> JobResult {
    let held = state.held_baseline().ok_or(Fault::Gone)?;
    let mut baseline = Rc::unwrap_or_clone(held.read(state.model(), &pace.part(0.0, 0.3)).await?);
    let command = baseline.return_from(&state.model().scenario);
    let mut actions = vec![PlanAction::Refresh(Rc::new(baseline)).into()];
    actions.extend(work::edit(state, command, &pace.part(0.3, 1.0)).await?);
    if work::commits(&actions) {
        actions.push(NoticeAction::Tell(text::returned().into()).into());
    }
    Ok(actions)
}
