//! The buttons that add to the story.

use std::rc::Rc;

use ringside_core::analysis::quorum::{Event, MOST_EVENTS, Rank, Run, Story};
use ringside_core::scenario::Tag;
use ringside_teach::text::quorum as text;
use yew::prelude::*;

use crate::widgets::{Button, Same, Select, use_language};

#[derive(PartialEq, Properties)]
pub struct ActionsProps {
    pub story: Story,
    /// There is none while the story is refused.
    pub run: Option<Same<Rc<Run>>>,
    pub onchange: Callback<Story>,
}

#[component]
pub fn Actions(ActionsProps { story, run, onchange }: &ActionsProps) -> Html {
    use_language();
    let chosen_first = use_state(|| None::<Rank>);
    let tell = |events: Vec<Event>| {
        let story = Story { quorum: story.quorum, events };
        onchange.reform(move |_: MouseEvent| story.clone())
    };
    let is_full = story.events.len() >= MOST_EVENTS;
    let add = |label: String, event: Event, class: Option<&'static str>| {
        let onclick = tell([story.events.as_slice(), &[event]].concat());
        html! { <Button {label} {class} {onclick} disabled={is_full || run.is_none()} /> }
    };
    let tags: Vec<_> =
        run.iter().flat_map(|run| (0..run.members.len()).map(|rank| run.server(rank).tag)).collect();
    let switch = |(rank, tag): (Rank, &Tag)| match run {
        Some(run) if run.end().is_down[rank] => add(text::restore(tag), Event::Restore(rank), Some("danger")),
        _ => add(text::fail(tag), Event::Fail(rank), None),
    };
    let first = chosen_first.filter(|&rank| rank < tags.len());
    let orders: Vec<String> =
        [text::oldest_first().to_owned()].into_iter().chain(tags.iter().map(ToString::to_string)).collect();
    let earlier = story.events.split_last().map(|(_, earlier)| earlier.to_vec());
    html! {
        <section class="card actions">
            <h2>{ text::actions() }</h2>
            <div class="buttons">
                { add(text::write().into(), Event::Write, Some("request")) }
                { add(text::read().into(), Event::Read(first.into_iter().collect()), Some("request")) }
            </div>
            <div class="buttons">{ for tags.iter().enumerate().map(switch) }</div>
            if is_full { <p class="refusal">{ text::story_is_full(&MOST_EVENTS) }</p> }
            <Select label={text::answers_first()} options={orders} chosen={first.map_or(0, |rank| rank + 1)}
                onchange={move |index: usize| chosen_first.set(index.checked_sub(1))} />
            <div class="buttons">
                <Button label={text::take_back()} disabled={earlier.is_none()}
                    onclick={tell(earlier.clone().unwrap_or_default())} />
                <Button label={text::clear()} disabled={earlier.is_none() && run.is_some()} onclick={tell(Vec::new())} />
            </div>
        </section>
    }
}
