//! The Experiments tab: a list of questions, and one frame that shows any experiment.

mod form;
mod results;

use std::rc::Rc;

use ringside_core::analysis::experiments::ExperimentQuestion;
use ringside_state::NavigationAction;
use ringside_teach::text::experiments as text;
use yew::prelude::*;

use self::form::Form;
use self::results::Outcome;
use crate::app::{use_app, use_remote};
use crate::platform::dom;
use crate::widgets::{Same, Toggle};

const OPTION: &str = "experiment";

#[component]
pub fn Experiments() -> Html {
    let (app, state) = use_app();
    let place = state.options.index_among(OPTION, &ExperimentQuestion::IDS);
    let question = ExperimentQuestion::ALL[place];
    let remote = app.clone();
    use_remote(Callback::from(move |is_forward| {
        let next = ExperimentQuestion::ALL.get(place.wrapping_add_signed(if is_forward { 1 } else { -1 }));
        let Some(&next) = next else { return false };
        remote.dispatch(open(next));
        dom::elements("main").iter().for_each(|view| view.set_scroll_top(0));
        true
    }));
    let [_, heading, method] = text::describe(question);
    let Form { experiment, controls, signature, remedy, caveat, .. } = Form::new(&app, &state, question);
    html! {
        <div class="page experiment">
            <div role="group" aria-label={text::questions()}>
                <div class="questions">
                    for other in ExperimentQuestion::ALL {
                        <Toggle label={text::describe(other)[0]} is_pressed={other == question}
                            onclick={app.on_click(open(other))} />
                    }
                </div>
            </div>
            <div><h2>{ heading }</h2><p class="lede">{ method }</p></div>
            <div class="toolbar">{ for controls }</div>
            if let Some(lack) = experiment.lack(&state.model().scenario) {
                <div class="placeholder"><p>{ text::lack(lack) }</p>{ remedy }</div>
            } else {
                <div class="caveat" role="status">{ caveat.unwrap_or_default() }</div>
                <Outcome key={question.id()} experiment={Same(Rc::new(experiment))} {signature} />
            }
        </div>
    }
}

fn open(question: ExperimentQuestion) -> NavigationAction {
    NavigationAction::SetOption(OPTION, question.id().into())
}
