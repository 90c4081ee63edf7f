//! N, R and W, what they promise, and the choice of key.

use std::rc::Rc;

use ringside_core::analysis::quorum::{KEY_OPTION, MOST_COPIES, Quorum, Run, Story};
use ringside_state::NavigationAction;
use ringside_teach::text::quorum as text;
use yew::prelude::*;

use crate::app::use_app;
use crate::widgets::{Checkbox, Same, Select, input_value};

#[derive(PartialEq, Properties)]
pub struct SettingsProps {
    pub story: Story,
    /// The name of the key.
    pub followed: AttrValue,
    /// There is none while the story is refused.
    pub run: Option<Same<Rc<Run>>>,
    pub onchange: Callback<Story>,
}

#[component]
pub fn Settings(SettingsProps { story, followed, run, onchange }: &SettingsProps) -> Html {
    let ((app, _), quorum, events) = (use_app(), story.quorum, story.events.clone());
    let set_quorum = onchange.reform(move |quorum| Story { quorum, events: events.clone() });
    let number = |label: &'static str, value: usize, set: fn(Quorum, usize) -> Quorum| {
        let options: Vec<String> = (1..=MOST_COPIES).map(|count| count.to_string()).collect();
        let onchange = set_quorum.reform(move |index: usize| set(quorum, index + 1));
        html! { <Select {label} {options} chosen={value - 1} {onchange} /> }
    };
    let set_key = app.callback(|event: Event| NavigationAction::SetOption(KEY_OPTION, input_value(&event)));
    let (sum, meaning) = text::promise(quorum);
    html! {
        <section class="card choices">
            <h2>{ text::settings() }</h2>
            <div class="numbers">
                { number(text::copies(), quorum.copies, |quorum, copies| Quorum { copies, ..quorum }) }
                { number(text::reads(), quorum.reads, |quorum, reads| Quorum { reads, ..quorum }) }
                { number(text::writes(), quorum.writes, |quorum, writes| Quorum { writes, ..quorum }) }
            </div>
            <Checkbox label={text::sloppy()} checked={quorum.is_sloppy}
                onchange={set_quorum.reform(move |is_sloppy| Quorum { is_sloppy, ..quorum })} />
            if let Some(run) = run {
                <p class="promise"><b>{ sum }</b>{ " " }{ meaning }</p>
                if !quorum.is_sloppy {
                    <p class="muted">
                        { text::tolerance(&(quorum.copies - quorum.writes), &(quorum.copies - quorum.reads)) }
                    </p>
                } else if run.members.len() == quorum.copies {
                    <p class="refusal">{ text::nobody_to_stand_in() }</p>
                }
            }
            <label class="field followed">
                <span>{ text::key() }</span>
                <input type="text" value={followed} onchange={set_key} autocomplete="off" autocapitalize="off"
                    spellcheck="false" />
            </label>
        </section>
    }
}
