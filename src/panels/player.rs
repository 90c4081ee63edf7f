//! The lookup field and the controls of the animation.

use ringside_core::placement::Search;
use ringside_core::scenario::limits::Limit;
use ringside_core::scenario::{Fault, ServerIndex};
use ringside_state::{Action, NoticeAction, PlaybackAction, PreferenceAction};
use ringside_teach::lessons::Control;
use ringside_teach::scene::ModelDrawing;
use ringside_teach::text::{chord, controls, figures, inspector, names, problem};
use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::tools::{self, ToolButton};
use crate::app::{use_app, use_dispatch, use_live};
use crate::widgets::{Checkbox, Icon, Select, icons, use_language};

pub const LOOKUP_ID: &str = "lookup";
const SPEEDS: [f64; 5] = [0.25, 0.5, 1.0, 2.0, 4.0];
const MOST_STARTS: usize = 100;
const SCRUB_STEPS: f64 = 200.0;

#[component]
pub fn Player() -> Html {
    let (app, state) = use_app();
    let can_search = state.model().band().and(state.model().ring()).is_some() && state.shows(Control::Search);
    let set_search = app.callback(|is_binary| {
        PlaybackAction::SetSearch(if is_binary { Search::Binary } else { Search::Walk })
    });
    // Each step of a lesson begins with an empty field.
    let step = state.step().map_or(0, |open| open.serial);
    html! {
        <section class="player">
            <div class="seek">
                if state.shows(Control::Lookup) { <LookupForm key={step} /> }
                if let Some(start) = state.start_server() {
                    <StartChoice {start} />
                } else if can_search {
                    <Checkbox label={controls::binary_search()} checked={state.search == Search::Binary}
                        onchange={set_search} />
                }
            </div>
            <Transport />
        </section>
    }
}

#[derive(PartialEq, Properties)]
struct StartChoiceProps {
    start: ServerIndex,
}

/// The server at which a lookup begins under Chord. Of very many, one is chosen by selecting it.
#[component]
fn StartChoice(&StartChoiceProps { start }: &StartChoiceProps) -> Html {
    let (app, state) = use_app();
    let scenario = state.model().scenario.clone();
    let mut offered = scenario.live_servers();
    offered.truncate(MOST_STARTS);
    if !offered.contains(&start) {
        offered.push(start);
    }
    let chosen = offered.iter().position(|&server| server == start).unwrap_or(0);
    let options: Vec<String> = offered.iter().map(|&server| names::server(&scenario, server)).collect();
    let onchange = app.callback(move |index: usize| {
        PlaybackAction::SetStart(scenario.servers[usize::from(offered[index])].tag)
    });
    html! { <Select label={chord::start_at()} {options} {chosen} {onchange} /> }
}

#[component]
fn LookupForm() -> Html {
    use_language();
    let input = use_node_ref();
    // Enter clicks the button too. Unlike a submit event, that also happens in a sandboxed frame.
    let field = input.clone();
    let onclick = use_dispatch().callback(move |event: MouseEvent| {
        event.prevent_default();
        look_up(field.cast::<HtmlInputElement>().map(|field| field.value()).unwrap_or_default())
    });
    html! {
        <form class="search">
            <input ref={input} id={LOOKUP_ID} data-testid="lookup-input" type="text"
                aria-label={controls::lookup()}
                placeholder={controls::lookup_placeholder()} autocomplete="off" autocapitalize="off"
                spellcheck="false"
                enterkeyhint="go" />
            <button class="quiet square" aria-label={inspector::look_up()} {onclick}>
                <Icon path={icons::SEARCH} />
            </button>
        </form>
    }
}

fn look_up(name: String) -> Action {
    let checked =
        if name.is_empty() { Err(Fault::EmptyName) } else { Limit::NameBytes.check(name.len() as u64) };
    match checked {
        Ok(()) => PlaybackAction::LookUp(name).into(),
        Err(fault) => {
            NoticeAction::Tell(problem::placed(&controls::lookup(), &problem::cause(&fault))).into()
        }
    }
}

#[component]
pub fn Transport() -> Html {
    let (app, state) = use_app();
    let speeds: Vec<String> = SPEEDS.iter().map(|&speed| figures::rounded(speed) + "×").collect();
    let speed = SPEEDS.iter().position(|&speed| speed == state.preferences.speed).unwrap_or(0);
    let set_speed = use_memo((), |()| app.callback(|index: usize| PreferenceAction::SetSpeed(SPEEDS[index])));
    html! {
        <div class="transport" role="group" aria-label={controls::playback()}>
            <ToolButton tool={&tools::REPLAY} />
            <ToolButton tool={&tools::STEP_BACK} />
            <ToolButton tool={&tools::PLAY} icon={state.is_playing().then_some(icons::PAUSE)} />
            <ToolButton tool={&tools::STEP_FORWARD} />
            <ToolButton tool={&tools::SKIP} />
            <Scrubber />
            <Select is_bare=true label={controls::speed()} options={speeds} chosen={speed}
                onchange={(*set_speed).clone()} />
        </div>
    }
}

#[component]
fn Scrubber() -> Html {
    let (app, _) = use_app();
    let place = use_live(|state| {
        let playback = state.playback.as_ref()?;
        let notch = (playback.time / playback.duration() * SCRUB_STEPS).round() as u32;
        Some((notch, playback.moment().step, playback.show.timeline().steps()))
    });
    // It is spoken in steps, or a screen reader would read out every frame.
    let spoken = place.map(|(_, step, steps)| controls::step_of(&(step + 1), &steps));
    let oninput = app.callback(|event: InputEvent| {
        PlaybackAction::Scrub(
            event.target_unchecked_into::<HtmlInputElement>().value_as_number() / SCRUB_STEPS,
        )
    });
    html! {
        <input id="scrub" type="range" min="0" max={SCRUB_STEPS.to_string()}
            value={place.map_or(0, |(notch, ..)| notch).to_string()}
            aria-label={controls::timeline()} aria-valuetext={spoken} disabled={place.is_none()} {oninput} />
    }
}
