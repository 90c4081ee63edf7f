//! Showing a study's result, or why there is none.

use ringside_core::scenario::Problem;
use ringside_teach::text::{page, problem};
use yew::prelude::*;

use crate::app::Study;
use crate::widgets::Button;

/// How far a study has got, apart from its result.
#[derive(Clone, PartialEq)]
pub struct StudyStatus {
    has_result: bool,
    is_working: bool,
    stopped: Option<Problem>,
    run_again: Callback<MouseEvent>,
}

impl<T> From<&Study<T>> for StudyStatus {
    fn from(study: &Study<T>) -> Self {
        Self {
            has_result: study.shown().is_some(),
            is_working: study.is_working,
            stopped: study.stopped.clone(),
            run_again: study.run_again.clone(),
        }
    }
}

impl<T> html::IntoPropValue<StudyStatus> for &Study<T> {
    fn into_prop_value(self) -> StudyStatus {
        self.into()
    }
}

#[derive(PartialEq, Properties)]
pub struct FindingsProps {
    pub study: StudyStatus,
    /// These show the result.
    #[prop_or_default]
    pub children: Html,
}

/// A result fades while a newer one is worked out.
#[component]
pub fn Findings(FindingsProps { study, children }: &FindingsProps) -> Html {
    html! {
        <div class="findings" aria-busy={study.is_working.to_string()}>
            if study.has_result {
                { children.clone() }
            } else if let Some(refusal) = &study.stopped {
                <div class="placeholder">
                    <p>{ problem::message(refusal) }</p><RunAgain onclick={&study.run_again} />
                </div>
            } else {
                <div class="placeholder"><p>{ page::working() }</p></div>
            }
        </div>
    }
}

#[derive(PartialEq, Properties)]
pub struct RunAgainProps {
    pub onclick: Callback<MouseEvent>,
}

#[component]
pub fn RunAgain(RunAgainProps { onclick }: &RunAgainProps) -> Html {
    html! { <Button label={page::run_again()} {onclick} /> }
}
