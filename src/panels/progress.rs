use ringside_state::{Action, Activity};
use ringside_teach::text::page;
use yew::prelude::*;

use crate::app::{use_activity, use_dispatch};
use crate::widgets::{Button, use_language, use_lasting};

#[derive(PartialEq, Properties)]
pub struct ProgressProps {
    pub class: &'static str,
}

/// Shows long work or a wait, and offers to cancel it.
#[component]
pub fn Progress(&ProgressProps { class }: &ProgressProps) -> Html {
    use_language();
    let (app, activity) = (use_dispatch(), use_activity());
    let is_waiting = use_lasting(activity == Activity::Waiting);
    let is_shown = is_waiting || matches!(activity, Activity::Working(_));
    let label = if is_waiting { page::loading() } else { page::working() };
    let percent = match activity {
        Activity::Working(fraction) => (fraction * 100.0) as u32,
        // A bar with no value would move, and so keep a waiting page busy.
        Activity::Idle | Activity::Waiting => 0,
    };
    html! {
        <div id="working" {class} data-shown={is_shown.then_some("")}
            data-waiting={is_waiting.then_some("")}>
            <p>{ label }</p>
            <progress id="progress" max="100" value={percent.to_string()} aria-label={label} />
            <Button label={page::cancel()} onclick={app.on_click(Action::Cancel)} />
        </div>
    }
}
