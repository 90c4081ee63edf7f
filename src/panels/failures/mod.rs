//! Failing several servers, or a whole rack, in one edit.

mod choice;
mod sites;

pub use choice::FailureChoice;
use ringside_teach::lessons::Control;
use ringside_teach::scene::Item;
use ringside_teach::text::failures as text;
use web_sys::Element;
use yew::prelude::*;

use crate::app::use_app;

#[derive(PartialEq, Properties)]
pub struct FailuresProps {
    /// The [`FailureChoice`], which may have to be downloaded. It exists only while the section is open.
    pub children: Html,
}

/// It stays out of sight until copies, racks, a failure or a selected server give a reason to want it.
#[component]
pub fn Failures(FailuresProps { children }: &FailuresProps) -> Html {
    let ((_, state), is_open) = (use_app(), use_state_eq(|| false));
    let servers = &state.model().scenario.servers;
    let is_wanted = *is_open
        || state.model().copies_per_key() > 1
        || matches!(state.selection, Some(Item::Server(_)))
        || servers.iter().any(|server| server.down || server.rack.is_some() || server.datacenter.is_some());
    let set_open = is_open.setter();
    let ontoggle =
        move |event: Event| set_open.set(event.target_unchecked_into::<Element>().has_attribute("open"));
    html! {
        if is_wanted && servers.len() > 1 && state.shows(Control::Fail) {
            <section class="failures">
                <details open={*is_open} {ontoggle}>
                    <summary>{ text::title() }</summary>
                    if *is_open { { children.clone() } }
                </details>
            </section>
        }
    }
}
