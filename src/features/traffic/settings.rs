//! What the user sets: the story, each lane's routing, and the kind of traffic.

use ringside_core::analysis::traffic::{OPTIONS, Popularity, Routing, Simulation, Story};
use ringside_state::{NavigationAction, State, TrafficAction, TrafficClock};
use ringside_teach::text::{figures, traffic as text};
use yew::prelude::*;

use crate::app::{App, use_app};
use crate::panels::OptionSelect;
use crate::widgets::{Checkbox, Disclosure, Toggle};

pub fn simulation_of(state: &State) -> Simulation {
    Simulation::read(&|name| state.options.get(name).map(str::to_owned))
}

#[component]
pub fn Stories() -> Html {
    let (app, state) = use_app();
    let chosen = simulation_of(&state).story;
    html! {
        <div class="stories" role="group" aria-label={text::stories()}>
            for story in Story::ALL {
                <Toggle label={text::story(story).0} is_pressed={story == chosen}
                    onclick={app.handler(move |app, _: MouseEvent| start(app, story))} />
            }
        </div>
    }
}

/// A story starts with its own settings.
fn start(app: &App, story: Story) {
    for name in OPTIONS.into_iter().filter(|name| app.state().options.get(name).is_some()) {
        app.dispatch(NavigationAction::SetOption(name, String::new()));
    }
    app.dispatch(NavigationAction::SetOption(Story::OPTION, Story::IDS[story as usize].into()));
    app.dispatch(TrafficAction::Set(TrafficClock::playing_from(0.0)));
}

#[derive(PartialEq, Properties)]
pub struct LaneSelectProps {
    pub side: usize,
}

#[component]
pub fn LaneSelect(&LaneSelectProps { side }: &LaneSelectProps) -> Html {
    let (_, state) = use_app();
    let entry = |routing: Routing| (routing.id().to_owned(), text::routing(routing, state.model()));
    html! {
        <OptionSelect label={[text::first_lane(), text::second_lane()][side]} name={OPTIONS[side]}
            entries={Routing::all().into_iter().map(entry).collect::<Vec<_>>()}
            chosen={simulation_of(&state).lanes[side].id()} />
    }
}

#[derive(PartialEq, Properties)]
pub struct SettingsProps {
    /// The capacity that the last run had, in percent. It shows while the user has chosen none.
    pub story_capacity: Option<usize>,
}

#[component]
pub fn Settings(&SettingsProps { story_capacity }: &SettingsProps) -> Html {
    let (app, state) = use_app();
    let simulation = simulation_of(&state);
    let [_, _, requests, keys, writes, cache, capacity, seed, _] = OPTIONS;
    let popularities: Vec<_> = Popularity::IDS
        .iter()
        .zip(text::popularities())
        .map(|(&id, label)| (id.to_owned(), label.to_owned()))
        .collect();
    let percent = |percent| figures::with_percent_sign(&figures::rounded(percent));
    let times =
        |percent| if percent > 0.0 { figures::times(percent / 100.0) } else { text::no_limit().into() };
    let limit = simulation.capacity_percent.or(story_capacity).unwrap_or(0);
    let use_own_keys =
        app.callback(move |is_on| NavigationAction::SetOption(keys, if is_on { "own" } else { "" }.into()));
    html! {
        <Disclosure label={text::settings()}>
            <div class="toolbar">
                <OptionSelect label={text::requests()} name={requests} entries={popularities}
                    chosen={Popularity::IDS[simulation.popularity as usize]} />
                { number_select(text::writes(), writes, &[0, 1, 5, 10, 25], simulation.write_percent, percent) }
                { number_select(text::cache(), cache, &[25, 50, 100, 200, 400], simulation.cache_percent, times) }
                { number_select(text::capacity(), capacity, &[0, 125, 150, 200, 300, 500], limit, times) }
                { number_select(text::seed(), seed, &[1, 2, 3, 4, 5], simulation.seed, figures::rounded) }
                if simulation.popularity != Popularity::Weights {
                    <Checkbox label={text::own_keys()} checked={simulation.has_own_keys}
                        onchange={use_own_keys} />
                }
            </div>
        </Disclosure>
    }
}

/// A link may hold a value between the stops, which is then offered too.
fn number_select(
    label: &'static str,
    name: &'static str,
    stops: &[usize],
    chosen: usize,
    write: fn(f64) -> String,
) -> Html {
    let mut stops = stops.to_vec();
    if let Err(place) = stops.binary_search(&chosen) {
        stops.insert(place, chosen);
    }
    let entries: Vec<_> = stops.iter().map(|&stop| (stop.to_string(), write(stop as f64))).collect();
    html! { <OptionSelect {label} {name} {entries} chosen={chosen.to_string()} /> }
}
