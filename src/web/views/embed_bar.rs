//! What an embedded page has in place of the header.

use std::sync::{Arc, Weak};

use yew::prelude::*;

use super::component::{Part, component};
use super::widgets::{action_button, block, icon, icon_button, on_click, when, words};
use super::{icons, tabs};
use ringside_core::analysis::Model;
use ringside_teach::text::embedding;
use crate::web::app::{Slot, app};
use crate::web::{actions, browser, jobs, lesson, opening, options, sharing};

const LINK_ID: &str = "way-out";

thread_local! {
    /// The model and the options that the link was last made from.
    static LINKED: Slot<(Weak<Model>, String)> = const { Slot::new((Weak::new(), String::new())) };
}

pub fn view() -> Html {
    let edits = || {
        let reset = icon_button(icons::RESET, embedding::reset(), true, on_click(opening::return_to_link));
        // A lesson has its own way to start a step again.
        block("div", "tools", [action_button(&actions::UNDO), when(!lesson::is_open(), || reset)])
    };
    let is_editable = tabs::current().id == tabs::SANDBOX;
    block("header", "bar", [words("h1", "unseen", "Ringside"), component(link), when(is_editable, edits)])
}

fn link(part: &Part) -> Html {
    part.after_render(|_| follow_scene());
    html! { <a id={LINK_ID} target="_blank" rel="noopener">{ embedding::open_in_full() }{ icon(icons::OUTWARD) }</a> }
}

/// The address is ready before any click, so that the link can also be copied or opened from its menu.
fn follow_scene() {
    if let Some(address) = lesson::link() {
        jobs::stop(LINK_ID);
        return lead_to(&address);
    }
    let (model, options) = (Arc::downgrade(&app().model.get()), options::encoded());
    let linked = LINKED.with(Slot::get);
    if linked.0.ptr_eq(&model) && linked.1 == options {
        return;
    }
    LINKED.with(|linked| linked.set((model, options)));
    jobs::in_background(LINK_ID, async |pace| {
        lead_to(&sharing::link(&pace).await?);
        Ok(())
    });
}

fn lead_to(address: &str) {
    if let Some(link) = browser::element(LINK_ID) {
        browser::set_attribute(&link, "href", Some(address));
    }
}
