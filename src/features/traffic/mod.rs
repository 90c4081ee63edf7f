//! The Traffic view: one stream of requests through two lanes of caches.

mod canvases;
mod clock;
mod interventions;
mod results;
mod settings;

use ringside_core::analysis::traffic::{OPTIONS, Run, Story};
use ringside_teach::text::traffic as text;
use yew::prelude::*;

use self::clock::use_clock;
use self::results::Results;
use self::settings::{LaneSelect, Settings, Stories, simulation_of};
use crate::app::{StudyRun, use_app, use_study};
use crate::panels::Findings;
use crate::widgets::Same;

#[component]
pub fn Traffic() -> Html {
    let (_, state) = use_app();
    let simulation = simulation_of(&state);
    let story = simulation.story;
    let settings: Vec<_> = OPTIONS
        .iter()
        .chain(&[Story::OPTION])
        .map(|name| state.options.get(name).map(str::to_owned))
        .collect();
    let study = use_study(settings, async move |run: StudyRun<Run>| {
        Run::simulate(&run.model.scenario, simulation, &run.pace).await
    });
    let run = study.shown().filter(|run| !run.lanes.is_empty()).cloned();
    use_clock(run.clone(), study.is_working);
    html! {
        <div class="page traffic">
            <Stories />
            <p class="lede">{ text::story(story).1 }</p>
            // A lane's scheme may be what refuses the scenario.
            if study.stopped.is_some() {
                <div class="toolbar"><LaneSelect side=0 /><LaneSelect side=1 /></div>
            }
            <Findings study={&study}>
                if let Some(run) = run {
                    <Results run={Same(run)} />
                } else {
                    <p class="placeholder">{ text::no_keys() }</p>
                }
            </Findings>
            <Settings story_capacity={study.latest.as_ref().map(|run| run.capacity_percent)} />
        </div>
    }
}
