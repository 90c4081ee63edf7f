//! One key's story. Its ending waits for the student's prediction.

use std::rc::Rc;

use ringside_core::analysis::quorum::{KEY_OPTION, MOST_COPIES, Run, Story};
use ringside_state::Options;
use ringside_teach::text::quorum as text;
use yew::prelude::*;

use crate::app::use_app;
use crate::panels::QuorumPlayer;
use crate::widgets::Same;

#[component]
pub fn Quorum() -> Html {
    let (_, state) = use_app();
    let (model, open) = (state.model(), state.step());
    let options = open.map(|open| open.step().illustration_options.clone()).unwrap_or_default();
    let is_asking = open.is_some_and(|open| open.step().question.is_some() && !open.is_past_question());
    let run = use_memo((Same(model.clone()), options, is_asking), |(Same(model), options, is_asking)| {
        let options = Options::parse(options);
        let mut story =
            Story::from_options(|name| options.get(name), model.copies_per_key().clamp(1, MOST_COPIES))?;
        if *is_asking {
            let shown =
                options.number("pause").map_or(story.events.len().saturating_sub(1), |count| count as usize);
            story.events.truncate(shown);
        }
        // With fewer replicas, a server that the story names may take no part.
        let reach = story.reach();
        story.events.retain(|event| event.ranks().iter().all(|&rank| rank < reach));
        let first_key = model.scenario.key_ids().next().map(|id| model.scenario.key_name(id));
        let key = options.get(KEY_OPTION).or(first_key.as_deref()).unwrap_or_default();
        Run::new(model.clone(), key, story).map(Rc::new)
    });
    // Each step, and each number of copies, plays from its beginning.
    let showing = format!("{}-{}", open.map_or(0, |open| open.serial), model.copies_per_key());
    html! {
        // It scrolls on a small screen, which the keyboard must be able to do too.
        <div class="center quorum-lesson" tabindex="0">
            { match &*run {
                Ok(run) => html! { <QuorumPlayer key={showing} run={Same(run.clone())} has_transport=false /> },
                Err(refusal) => html! { <p class="refusal" role="alert">{ text::refusal(refusal, model.scheme.id) }</p> },
            } }
        </div>
    }
}
