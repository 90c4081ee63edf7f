//! The Plan tab.

use ringside_core::analysis::Measure;
use ringside_state::{Action, NavigationAction, PlanAction};
use ringside_teach::text::{controls, figures, plan as text, sentences};
use yew::prelude::*;

use super::export::{Export, ExportButton};
use super::lists::{MovedKeys, MovedRanges};
use super::matrix::MovementMatrix;
use super::measuring::use_plan;
use super::parts::{PlanProps, estimate};
use super::shares::Shares;
use crate::app::use_app;
use crate::panels::Findings;
use crate::widgets::{Button, Same, Toggle, use_language};

const MEASURE_OPTION: &str = "by";

#[component]
pub fn PlanView() -> Html {
    let ((app, _), study) = (use_app(), use_plan());
    html! {
        <div class="page plan">
            <div class="toolbar">
                <h2>{ text::title() }</h2>
                <div class="buttons">
                    <Button label={text::go_back()} onclick={app.on_click(PlanAction::GoBack)} />
                    <Button label={text::rebase()}
                        onclick={app.on_click(Action::in_turn(PlanAction::Hold))} />
                    <Button label={text::drop_baseline()} onclick={app.on_click(PlanAction::Drop)} />
                </div>
            </div>
            <Findings study={&study}>
                if let Some(plan) = study.shown() { <Measured plan={Same(plan.clone())} /> }
            </Findings>
        </div>
    }
}

#[component]
fn Measured(PlanProps { plan, .. }: &PlanProps) -> Html {
    let (app, state) = use_app();
    let has_keys = plan.change.after.key_count() > 0;
    let measure = if has_keys && state.options.get(MEASURE_OPTION) != Some("share") {
        Measure::Keys
    } else {
        Measure::Share
    };
    let measures =
        [(controls::by_keys(), Measure::Keys, "keys"), (controls::by_share(), Measure::Share, "share")];
    let choosing = |id: &str| app.on_click(NavigationAction::SetOption(MEASURE_OPTION, id.into()));
    let notes = [
        if plan.change.before.scenario.same_as(&plan.change.after.scenario) { text::unchanged() } else { "" },
        &text::uncounted(plan),
        if plan.new_copies.is_some() { text::by_first_owner() } else { "" },
    ];
    html! {
        <div class="stack">
            <Totals plan={plan.clone()} />
            <p class="muted">{ sentences(&notes) }</p>
            <section class="card">
                <div class="heading">
                    <h3>{ text::shares() }</h3>
                    if has_keys {
                        <div class="segments">
                            for (label, other, id) in measures {
                                <Toggle {label} is_pressed={other == measure}
                                    onclick={choosing(id)} />
                            }
                        </div>
                    }
                    <ExportButton export={Export::Shares} />
                </div>
                <Shares plan={plan.clone()} {measure} />
            </section>
            <section class="card">
                <div class="heading"><h3>{ text::matrix() }</h3><ExportButton export={Export::Plan} /></div>
                <MovementMatrix plan={plan.clone()} {measure} />
            </section>
            <div class="cards">
                <section class="card">
                    <div class="heading"><h3>{ text::ranges() }</h3></div><MovedRanges plan={plan.clone()} />
                </section>
                <section class="card">
                    <div class="heading"><h3>{ text::moved_keys() }</h3></div>
                    <MovedKeys plan={plan.clone()} />
                </section>
            </div>
        </div>
    }
}

#[component]
fn Totals(PlanProps { plan, .. }: &PlanProps) -> Html {
    use_language();
    let (change, movement) = (&plan.change, &plan.change.movement);
    let (share, basis) = match plan.moved_fraction() {
        _ if movement.share_is_exact => (figures::percent(movement.share), text::exact()),
        Some(fraction) => (estimate(fraction), text::estimated()),
        None => ("–".into(), text::no_kept_keys()),
    };
    let mut totals = vec![
        (
            text::moved_keys(),
            figures::count(change.moved_keys()),
            text::exact_of(&figures::keys(plan.kept_keys)),
        ),
        (text::moved_positions(), share, basis.into()),
        (text::least(), figures::count(change.least_keys()), text::for_these_counts().into()),
    ];
    totals.extend(
        plan.new_copies.map(|copies| {
            (text::new_copies(), figures::grouped(copies.into()), text::with_replicas().into())
        }),
    );
    totals.extend(
        plan.lost_keys().map(|lost| (text::lost_keys(), figures::count(lost), text::if_together().into())),
    );
    html! {
        <dl class="totals">
            for (term, figure, basis) in totals {
                <div><dt>{ term }</dt><dd class="large">{ figure }</dd><dd class="muted">{ basis }</dd></div>
            }
        </dl>
    }
}
