//! The Quorums view: one key, written and read while its holders fail and return.

mod actions;
mod settings;

use std::rc::Rc;

use ringside_core::analysis::quorum::{Example, KEY_OPTION, Quorum, Refusal, Run, Story};
use ringside_core::placement::SchemeId;
use ringside_core::scenario::Command;
use ringside_state::{NavigationAction, State};
use ringside_teach::text::quorum as text;
use yew::prelude::*;

use self::actions::Actions;
use self::settings::Settings;
use crate::app::{App, use_app};
use crate::panels::QuorumPlayer;
use crate::widgets::{Button, Same, Toggle};

#[component]
pub fn Quorums() -> Html {
    let (app, state) = use_app();
    let (model, key) = (state.model().clone(), followed_key(&state));
    let usual_copies = Run::usual_copies(&model);
    let linked = Story::from_options(|name| state.options.get(name), usual_copies);
    let run = use_memo((Same(model.clone()), key.clone(), linked.clone()), |(model, key, linked)| {
        Run::new(model.0.clone(), key, linked.clone()?).map(Rc::new)
    });
    let story = linked.unwrap_or(Story { quorum: Quorum::majority(usual_copies), events: Vec::new() });
    let onchange = app.handler(|app, story: Story| show_story(app, &story));
    // An example always plays from its beginning, in a new player.
    let showings = use_state(|| 0_u32);
    let example = |example: Example| {
        let showings = showings.clone();
        let onclick = app.handler(move |app, _| {
            show_story(app, &example.story());
            showings.set(*showings + 1);
        });
        html! { <Toggle label={text::example(example)} is_pressed={story == example.story()} {onclick} /> }
    };
    let played = (*run).as_ref().ok().cloned().map(Same);
    html! {
        <div class="page quorums">
            <div class="stories" role="group" aria-label={text::examples()}>{ for Example::ALL.map(example) }</div>
            <Settings story={story.clone()} followed={key} run={played.clone()} onchange={&onchange} />
            <Actions {story} run={played} {onchange} />
            <div class="shown">
                { match &*run {
                    Ok(run) => html! { <QuorumPlayer key={*showings} run={Same(run.clone())} /> },
                    Err(refusal) => html! {
                        <div class="placeholder">
                            <p class="refusal" role="alert">{ text::refusal(refusal, model.scheme.id) }</p>
                            if *refusal == Refusal::NoReplicas {
                                <Button label={text::use_the_ring()}
                                    onclick={app.on_click(Command::SetScheme(SchemeId::Ring.as_str(), None))} />
                            }
                        </div>
                    },
                } }
            </div>
        </div>
    }
}

/// It is the key that the link names, or else the scenario's first.
fn followed_key(state: &State) -> String {
    let scenario = &state.model().scenario;
    let first =
        || scenario.key_ids().next().map_or_else(|| scenario.next_key_name(), |id| scenario.key_name(id));
    state.options.get(KEY_OPTION).map_or_else(first, str::to_owned)
}

fn show_story(app: &App, story: &Story) {
    let options = app.state().options.clone();
    let options = story.options().iter().fold(options, |options, (name, value)| options.with(name, value));
    app.dispatch(NavigationAction::AdoptOptions(options));
    app.dispatch(NavigationAction::RewriteAddress);
}
