//! Working out the plan.

use std::sync::Arc;

use ringside_core::analysis::Model;
use ringside_core::analysis::plan::Plan;
use ringside_core::pace::Pace;
use ringside_core::scenario::{Fault, Problem};
use ringside_state::HeldBaseline;
use yew::prelude::*;

use crate::app::{Study, StudyRun, use_app, use_study};

pub async fn plan_for(held: Option<&HeldBaseline>, model: &Arc<Model>, pace: &Pace) -> Result<Plan, Problem> {
    let held = held.ok_or(Fault::Gone)?;
    let reading = if matches!(held, HeldBaseline::Ready(_)) { 0.0 } else { 0.7 };
    let baseline = held.read(model, &pace.part(0.0, reading)).await?;
    Ok(Plan::new(&baseline, model.clone(), &pace.part(reading, 1.0)).await)
}

/// The plan from the baseline to the scenario as it has been edited.
#[hook]
pub fn use_plan() -> Study<Plan> {
    let held = use_app().1.held_baseline().cloned();
    use_study(held.clone(), async move |run: StudyRun<Plan>| {
        plan_for(held.as_ref(), &run.model, &run.pace).await
    })
}
