//! The total in the sandbox, which follows a drag.

use ringside_state::{NavigationAction, PlanAction, View};
use ringside_teach::text::{page, plan as text, problem};
use yew::prelude::*;

use super::measuring::{plan_for, use_plan};
use crate::app::{StudyRun, use_app, use_live, use_study};
use crate::panels::RunAgain;
use crate::widgets::{Button, IconButton, Same, Unbroken, icons};

#[component]
pub fn PlanSummary() -> Html {
    let ((app, state), study) = (use_app(), use_plan());
    let held = state.held_baseline().cloned();
    let previewed =
        use_live(|state| state.preview.as_ref().map(|preview| Same(preview.change.after.clone())));
    let with_preview =
        use_study(previewed.clone(), async move |run: StudyRun<Option<String>>| match previewed {
            Some(model) => Ok(Some(text::summary(&plan_for(held.as_ref(), &model.0, &run.pace).await?))),
            None => Ok(None),
        });
    let total = match (with_preview.shown().map(|total| total.as_ref()), &study.stopped, &study.latest) {
        (Some(Some(total)), ..) => total.clone(),
        (_, Some(refusal), _) => text::no_total(&problem::message(refusal)),
        (_, None, Some(plan)) if !study.is_working => text::summary(plan),
        _ => page::working().into(),
    };
    html! {
        <section class="planning">
            <div class="heading">
                <h2>{ text::since_baseline() }</h2>
                <IconButton icon={icons::CLOSE} label={text::drop_baseline()}
                    onclick={app.on_click(PlanAction::Drop)} />
            </div>
            <p id="plan-total"><Unbroken text={total} /></p>
            <div class="buttons">
                <Button label={text::details()}
                    onclick={app.on_click(NavigationAction::OpenView(View::Plan))} />
                if study.stopped.is_some() { <RunAgain onclick={&study.run_again} /> }
            </div>
        </section>
    }
}
