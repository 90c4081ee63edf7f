//! What the user sets: the story, the time, the events and the settings.

use std::sync::Arc;

use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::player;
use ringside_core::analysis::Model;
use ringside_core::analysis::traffic::{
    Action, Event, Lane, MOST_EVENTS, OPTIONS, Plan, Popularity, Routing, Run, Story, TICKS,
};
use ringside_core::scenario::Tag;
use ringside_core::scenario::limits::Limit;
use ringside_teach::text::{self, figures, traffic};
use crate::web::app::app;
use crate::web::options;
use crate::web::views::component::{State, component};
use crate::web::views::figure::option_choice;
use crate::web::views::icons;
use crate::web::views::widgets::{block, checkbox, choice, disclosure, icon_button, on_click, toggle, when};

/// Of more servers than this, the list has the first and those in the picture.
const MOST_LISTED: usize = 100;

pub fn stories(plan: &Plan) -> Html {
    let button = |story: Story| {
        let start = move || {
            OPTIONS
                .iter()
                .filter(|name| options::get(name).is_some())
                .for_each(|name| options::set(name, ""));
            options::set(Story::OPTION, Story::IDS[story as usize]);
            player::go(0.0, true);
        };
        toggle(traffic::story(story).0, story == plan.story, on_click(start))
    };
    html! { <div class="stories" role="group" aria-label={traffic::stories()}>{ for Story::ALL.map(button) }</div> }
}

pub fn lane(side: usize, plan: &Plan, model: &Model) -> Html {
    let entry = |routing: Routing| (routing.id().into(), traffic::routing(routing, model));
    let label = [traffic::first_lane(), traffic::second_lane()][side];
    option_choice(
        label,
        OPTIONS[side],
        Routing::all().into_iter().map(entry).collect(),
        plan.lanes[side].id(),
    )
}

pub fn toolbar(run: &Arc<Run>) -> Html {
    let (icon, label) =
        if player::is_playing() { (icons::PAUSE, traffic::pause()) } else { (icons::PLAY, traffic::play()) };
    let oninput = Callback::from(|event: InputEvent| {
        player::go(event.target_unchecked_into::<HtmlInputElement>().value_as_number(), false)
    });
    let speeds =
        [0.25, 0.5, 1.0, 2.0, 4.0, 8.0].map(|speed| (figures::rounded(speed), figures::rounded(speed) + "×"));
    let transport = [
        icon_button(icon, label, true, on_click(player::play_or_pause)),
        icon_button(icons::REPLAY, traffic::restart(), true, on_click(|| player::go(0.0, true))),
        html! { <><input id="traffic-time" type="range" max={TICKS.to_string()} aria-label={traffic::tick()} {oninput} /><span id="traffic-tick" /></> },
        option_choice(
            text::controls::speed(),
            player::SPEED_OPTION,
            speeds.into(),
            &figures::rounded(player::speed()),
        ),
    ];
    let run = run.clone();
    block(
        "div",
        "toolbar",
        [block("div", "clock", transport), component(move |part| interventions(&run, part.state()))],
    )
}

fn interventions(run: &Arc<Run>, chosen: State<Option<Tag>>) -> Html {
    let listed: Vec<usize> = (0..run.servers.len())
        .filter(|server| *server < MOST_LISTED || run.featured.contains(server))
        .collect();
    let tags: Vec<Tag> = listed.iter().map(|&server| run.servers[server]).collect();
    let first_concerned =
        run.events.iter().find(|(event, _)| event.action != Action::Add).map(|(_, tag)| *tag);
    let place = tags.iter().position(|&tag| Some(tag) == chosen.get().or(first_concerned)).unwrap_or(0);
    let tag = tags.get(place).copied();
    let button = |label: &str, action: Option<Action>| {
        let action = action.filter(|_| player::tick() < TICKS - 1 && run.events.len() < MOST_EVENTS);
        let run = run.clone();
        let onclick =
            on_click(move || action.map_or((), |action| intervene(&run, action, player::tick() + 1)));
        html! { <button type="button" disabled={action.is_none()} {onclick}>{ label }</button> }
    };
    let model = app().model.get();
    let name = |&server: &usize| match model.scenario.servers.get(server) {
        Some(own) => format!("{} · {}", own.tag, own.name),
        None => run.servers[server].to_string(),
    };
    let names = listed.iter().map(name).collect();
    // Overload can take a server down in one lane only.
    let if_somewhere = |is_down: bool| {
        let state = |lane: &Lane| lane.at(player::tick()).down.get(listed[place]).copied();
        tag.filter(|_| run.lanes.iter().any(|lane| state(lane) == Some(is_down)))
    };
    let choose = Callback::from(move |place: usize| chosen.set(tags.get(place).copied()));
    let has_room = (run.servers.len() as u64) < Limit::Servers.most();
    block(
        "div",
        "buttons",
        [
            when(tag.is_some(), || choice("bare", traffic::server(), names, place, choose)),
            button(traffic::fail(), if_somewhere(false).map(Action::Fail)),
            button(traffic::restore(), if_somewhere(true).map(Action::Restore)),
            button(traffic::add(), has_room.then_some(Action::Add)),
        ],
    )
}

/// The event comes in the next tick, so nothing that has been shown changes.
fn intervene(run: &Run, action: Action, tick: usize) {
    // The link is ahead of the run while a newer one is worked out.
    let scripted = || run.events.iter().map(|(event, _)| *event).collect();
    let mut events: Vec<Event> = Plan::read(&options::get).events.unwrap_or_else(scripted);
    let event = Event { tick, action };
    if action == Action::Add || !events.contains(&event) {
        events.push(event);
    }
    set_events(&events);
    if !player::is_playing() {
        player::go(tick as f64, false);
    }
}

pub fn set_events(events: &[Event]) {
    options::set(OPTIONS[8], &Event::write(events));
}

pub fn settings(plan: &Plan, run: Option<&Run>) -> Html {
    let [_, _, requests, keys, writes, cache, capacity, seed, _] = OPTIONS;
    // A link may hold a value between the stops.
    let numbers = |label, name, stops: &[usize], chosen: usize, word: &dyn Fn(f64) -> String| {
        let mut stops = stops.to_vec();
        if !stops.contains(&chosen) {
            stops.insert(stops.partition_point(|&stop| stop < chosen), chosen);
        }
        let entries = stops.iter().map(|&stop| (stop.to_string(), word(stop as f64))).collect();
        option_choice(label, name, entries, &chosen.to_string())
    };
    let times = |percent: f64| {
        if percent > 0.0 { figures::times(percent / 100.0) } else { traffic::no_limit().into() }
    };
    let popularities =
        Popularity::IDS.iter().zip(traffic::popularities()).map(|(id, label)| ((*id).into(), label.into()));
    let limit = plan.capacity_percent.or(run.map(|run| run.capacity_percent)).unwrap_or(0);
    let use_own_keys = Callback::from(move |is_on| options::set(keys, if is_on { "own" } else { "" }));
    let fields = [
        option_choice(
            traffic::requests(),
            requests,
            popularities.collect(),
            Popularity::IDS[plan.popularity as usize],
        ),
        numbers(traffic::writes(), writes, &[0, 1, 5, 10, 25], plan.write_percent, &|percent| {
            figures::with_percent_sign(&figures::rounded(percent))
        }),
        numbers(traffic::cache(), cache, &[25, 50, 100, 200, 400], plan.cache_percent, &times),
        numbers(traffic::capacity(), capacity, &[0, 125, 150, 200, 300, 500], limit, &times),
        numbers(traffic::seed(), seed, &[1, 2, 3, 4, 5], plan.seed, &figures::rounded),
        when(plan.popularity != Popularity::Weights, || {
            checkbox(traffic::own_keys(), plan.has_own_keys, use_own_keys)
        }),
    ];
    disclosure(traffic::settings(), vec![block("div", "toolbar", fields)])
}
