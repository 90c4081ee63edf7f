//! The choice of a workload in place of a change, and its settings.

use ringside_core::analysis::comparison::workload::{Sequence, Workload};
use ringside_core::scenario::limits::Limit;
use ringside_state::{NavigationAction, State};
use ringside_teach::text::workload as text;
use yew::prelude::*;

use crate::app::{use_app, use_dispatch};
use crate::panels::OptionSelect;
use crate::widgets::{Toggle, input_value};

const KIND_OPTION: &str = "workload";
const KINDS: [&str; 3] = ["", "arrivals", "scan"];
const SEQUENCE_OPTION: &str = "arriving";
const SEQUENCES: [&str; 2] = ["orders", "times"];
const END_OPTIONS: [&str; 2] = ["from", "to"];

pub fn chosen_workload(state: &State) -> Option<Workload> {
    let sequences = [Sequence::OrderNumbers, Sequence::TimeStamps];
    let [first, last] = END_OPTIONS.map(|name| state.options.get(name).map(str::to_owned));
    match state.options.index_among(KIND_OPTION, &KINDS) {
        0 => None,
        1 => Some(Workload::Arrivals(sequences[state.options.index_among(SEQUENCE_OPTION, &SEQUENCES)])),
        _ => Some(Workload::Scan { first, last }),
    }
}

#[component]
pub fn WorkloadToggles() -> Html {
    let (app, state) = use_app();
    let chosen = KINDS[state.options.index_among(KIND_OPTION, &KINDS)];
    html! {
        <div class="buttons" role="group" aria-label={text::question()}>
            for (kind, label) in KINDS.into_iter().zip([text::servers_change(), text::arrivals(), text::scan()]) {
                <Toggle {label} is_pressed={kind == chosen}
                    onclick={app.on_click(NavigationAction::SetOption(KIND_OPTION, kind.into()))} />
            }
        </div>
    }
}

#[component]
pub fn SequenceSelect() -> Html {
    let (_, state) = use_app();
    let labels = [text::order_numbers(), text::time_stamps()];
    let entries: Vec<_> =
        SEQUENCES.into_iter().zip(labels).map(|(id, label)| (id.to_owned(), label.to_owned())).collect();
    let chosen = SEQUENCES[state.options.index_among(SEQUENCE_OPTION, &SEQUENCES)];
    html! { <OptionSelect label={text::sequence()} name={SEQUENCE_OPTION} {entries} {chosen} /> }
}

#[derive(PartialEq, Properties)]
pub struct ScanEndProps {
    /// The scan's first key is end 0, and its last is end 1.
    pub end: usize,
    pub label: &'static str,
    pub value: AttrValue,
}

/// It renders only with its props, so that a playing animation does not undo what is being typed.
#[component]
pub fn ScanEnd(ScanEndProps { end, label, value }: &ScanEndProps) -> Html {
    let name = END_OPTIONS[*end];
    let onchange =
        use_dispatch().callback(move |event: Event| NavigationAction::SetOption(name, input_value(&event)));
    html! {
        <label class="scan-end">
            { *label }
            <input type="text" {value} {onchange} maxlength={Limit::NameBytes.most().to_string()}
                autocomplete="off" autocapitalize="off" spellcheck="false" />
        </label>
    }
}
