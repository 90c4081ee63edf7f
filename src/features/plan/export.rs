//! The CSV files of assignments, shares and the plan.

use ringside_core::formats::plan_csv;
use ringside_core::pace::Pace;
use ringside_state::{Action, Job, JobResult, NoticeAction, State};
use ringside_teach::text::plan as text;
use yew::prelude::*;

use super::measuring::plan_for;
use crate::app::use_app;
use crate::platform::files::GrowingFile;
use crate::widgets::{Icon, icons};

#[derive(Clone, Copy, PartialEq)]
pub enum Export {
    Assignments,
    Shares,
    Plan,
}

/// The contents of the export dialog.
#[component]
pub fn ExportChoices() -> Html {
    let (_, state) = use_app();
    html! {
        <ul class="shelf">
            <li><p>{ text::assignments_explained() }</p><ExportButton export={Export::Assignments} /></li>
            <li><p>{ text::shares_explained() }</p><ExportButton export={Export::Shares} /></li>
            if state.held_baseline().is_some() {
                <li><p>{ text::plan_explained() }</p><ExportButton export={Export::Plan} /></li>
            }
        </ul>
    }
}

#[derive(PartialEq, Properties)]
pub struct ExportButtonProps {
    pub export: Export,
}

#[component]
pub fn ExportButton(&ExportButtonProps { export }: &ExportButtonProps) -> Html {
    let (app, _) = use_app();
    let name = match export {
        Export::Assignments => text::assignments_file(),
        Export::Shares => text::shares_file(),
        Export::Plan => text::plan_file(),
    };
    let onclick = app.handler(move |app, _| {
        // Progress and its Cancel button would be out of reach behind a dialog.
        app.dispatch(Action::CloseDialog);
        app.start(Job::in_order(async move |state, pace| download(export, &state, &pace).await));
    });
    html! {
        <button type="button" class="whole" {onclick}>
            <Icon path={icons::DOWNLOAD} />{ format!("{name} CSV") }
        </button>
    }
}

async fn download(export: Export, state: &State, pace: &Pace) -> JobResult {
    let (model, held, file) = (state.model(), state.held_baseline(), GrowingFile::default());
    let (name, rows) = match export {
        Export::Assignments => {
            plan_csv::assignments(model, &mut |piece| file.add(&piece), pace).await;
            ("ringside-assignments.csv", model.key_count())
        }
        Export::Shares => {
            let csv = match held {
                Some(_) => plan_csv::shares_against_baseline(&plan_for(held, model, pace).await?),
                None => plan_csv::shares(model),
            };
            file.add(&csv.finish());
            ("ringside-shares.csv", model.scenario.servers.len())
        }
        Export::Plan => {
            let plan = plan_for(held, model, &pace.part(0.0, 0.2)).await?;
            plan_csv::plan(&plan, &mut |piece| file.add(&piece), &pace.part(0.2, 1.0)).await;
            ("ringside-plan.csv", plan_csv::plan_rows(&plan))
        }
    };
    let warning = file.download_csv(name, rows);
    Ok(warning.map(|warning| NoticeAction::Warn(warning).into()).into_iter().collect())
}
