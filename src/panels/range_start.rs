//! Typing where a range starts, which is the alternative to dragging its boundary.

use ringside_core::scenario::{Command, Tag};
use ringside_teach::scene::boundary::Boundary;
use ringside_teach::text::ranges as text;
use yew::prelude::*;

use super::field::EditField;
use crate::app::use_app;

#[derive(PartialEq, Properties)]
pub struct RangeStartProps {
    pub tag: Tag,
}

#[component]
pub fn RangeStartField(&RangeStartProps { tag }: &RangeStartProps) -> Html {
    let (_, state) = use_app();
    let model = state.model();
    let start = Boundary::of(model, tag)
        .and_then(|_| model.ranges()?.starts.get(usize::from(model.scenario.index_of(tag)?)).cloned());
    html! {
        if let Some(start) = start {
            <EditField label={text::start_field()} value={start.to_string()}
                parse={move |start: String| Ok(Command::SetRangeStart(tag, start.into()))} />
        }
    }
}
