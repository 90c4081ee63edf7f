//! Failing, restoring and adding servers while a run plays.

use ringside_core::analysis::traffic::{Event, Intervention, MOST_EVENTS, OPTIONS, Run, TICKS};
use ringside_core::scenario::Tag;
use ringside_core::scenario::limits::Limit;
use ringside_state::{NavigationAction, TrafficAction, TrafficClock};
use ringside_teach::text::traffic as text;
use yew::prelude::*;

use super::clock::{RunProps, use_tick};
use super::settings::simulation_of;
use crate::app::{App, use_app};
use crate::widgets::{Button, Select};

/// With more servers than this, the list has only the first and those in the picture.
const MOST_LISTED: usize = 100;

#[component]
pub fn Interventions(RunProps { run }: &RunProps) -> Html {
    let ((app, state), tick, chosen) = (use_app(), use_tick(), use_state(|| None));
    let listed: Vec<usize> = (0..run.servers.len())
        .filter(|server| *server < MOST_LISTED || run.featured.contains(server))
        .collect();
    let tags: Vec<Tag> = listed.iter().map(|&server| run.servers[server]).collect();
    let first_concerned =
        run.events.iter().find(|(event, _)| event.intervention != Intervention::Add).map(|(_, tag)| *tag);
    let place = tags.iter().position(|&tag| Some(tag) == chosen.or(first_concerned)).unwrap_or(0);
    let name = |&server: &usize| match state.model().scenario.servers.get(server) {
        Some(own) => format!("{} · {}", own.tag, own.name),
        None => run.servers[server].to_string(),
    };
    let options: Vec<String> = listed.iter().map(name).collect();

    // Overload can take a server down in one lane only.
    let tag_if_down = |is_down: bool| {
        let server = *listed.get(place)?;
        run.lanes.iter().any(|lane| lane.at(tick).down.get(server) == Some(&is_down)).then_some(tags[place])
    };
    let has_room = (run.servers.len() as u64) < Limit::Servers.most();
    let offers = [
        (text::fail(), tag_if_down(false).map(Intervention::Fail)),
        (text::restore(), tag_if_down(true).map(Intervention::Restore)),
        (text::add(), has_room.then_some(Intervention::Add)),
    ];
    let is_too_late = tick >= TICKS - 1 || run.events.len() >= MOST_EVENTS;
    let on_click = |intervention: Option<Intervention>| {
        let run = run.clone();
        app.handler(move |app, _: MouseEvent| {
            intervention.into_iter().for_each(|intervention| intervene(app, &run, intervention))
        })
    };
    html! {
        <div class="buttons">
            if !options.is_empty() {
                <Select is_bare=true label={text::server()} {options} chosen={place}
                    onchange={move |place: usize| chosen.set(tags.get(place).copied())} />
            }
            for (label, intervention) in offers {
                <Button {label} disabled={is_too_late || intervention.is_none()}
                    onclick={on_click(intervention)} />
            }
        </div>
    }
}

pub fn set_events(events: &[Event]) -> NavigationAction {
    let [.., events_option] = OPTIONS;
    NavigationAction::SetOption(events_option, Event::write(events))
}

/// The event comes in the next tick, so nothing that has been shown changes.
fn intervene(app: &App, run: &Run, intervention: Intervention) {
    let state = app.state();
    let event = Event { tick: state.traffic.tick() + 1, intervention };
    // The link is ahead of the run while a newer one is worked out.
    let mut events =
        simulation_of(&state).events.unwrap_or_else(|| run.events.iter().map(|(event, _)| *event).collect());
    if intervention == Intervention::Add || !events.contains(&event) {
        events.push(event);
    }
    app.dispatch(set_events(&events));
    if !state.traffic.is_playing() {
        app.dispatch(TrafficAction::Set(TrafficClock::paused_at(event.tick as f64)));
    }
}
