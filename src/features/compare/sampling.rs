//! Comparing on a sample, where all the keys would take long.

use std::sync::Arc;

use ringside_core::analysis::Model;
use ringside_core::analysis::cost::{self, SAMPLE_KEYS};
use ringside_core::pace::Pace;
use ringside_core::scenario::Problem;
use ringside_state::{NavigationAction, State};
use ringside_teach::text::{figures, long_work as text, sentences};
use yew::prelude::*;

use crate::app::use_app;
use crate::widgets::Button;

pub const KEYS_OPTION: &str = "table-keys";
const ALL: &str = "all";

pub fn wants_all_keys(state: &State) -> bool {
    state.options.get(KEYS_OPTION) == Some(ALL)
}

pub async fn sample_of(model: &Model, pace: &Pace) -> Result<Arc<Model>, Problem> {
    Ok(Arc::new(Model::build(Arc::new(cost::sample(&model.scenario)), Some(model), pace).await?))
}

#[derive(PartialEq, Properties)]
pub struct SampleChoiceProps {
    /// All the keys would take about this long.
    pub seconds: f64,
    pub has_table: bool,
}

#[component]
pub fn SampleChoice(&SampleChoiceProps { seconds, has_table }: &SampleChoiceProps) -> Html {
    let (app, state) = use_app();
    let (all, keys) = (figures::keys(state.model().key_count()), figures::keys(SAMPLE_KEYS));
    let time = text::duration(seconds);
    let (note, label, other) = if wants_all_keys(&state) {
        let pictures = if has_table { text::pictures_keep_sample(&keys) } else { String::new() };
        (sentences(&[&text::compared_on_all(&all, &time), &pictures]), text::choose_sample(), "")
    } else {
        (text::compared_on_sample(&all, &time, &keys), text::choose_all(), ALL)
    };
    html! {
        <div class="sample-choice to-try">
            <p>{ note }</p>
            <Button {label} onclick={app.on_click(NavigationAction::SetOption(KEYS_OPTION, other.into()))} />
        </div>
    }
}
