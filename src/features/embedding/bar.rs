//! What an embedded page has in place of the header.

use std::cell::Cell;
use std::rc::Rc;

use ringside_state::View;
use ringside_teach::text::embedding as text;
use wasm_bindgen::JsCast;
use yew::prelude::*;

use crate::app::{StudyRun, sharing, use_app, use_study};
use crate::panels::{ToolButton, tools};
use crate::platform::{dom, events};
use crate::widgets::{Icon, IconButton, icons};

const SCROLLING_KEYS: [&str; 7] = [" ", "ArrowUp", "ArrowDown", "PageUp", "PageDown", "Home", "End"];

#[derive(PartialEq, Properties)]
pub struct EmbedBarProps {
    /// It returns to the author's own scene.
    pub onreset: Callback<MouseEvent>,
}

#[component]
pub fn EmbedBar(EmbedBarProps { onreset }: &EmbedBarProps) -> Html {
    let (_, state) = use_app();
    use_host_scrolling();
    // The address is ready before any click, so that the link can also be copied or opened from its menu.
    let (linked, step) = (state.clone(), state.step().map(|open| open.serial));
    let link = use_study((state.options.clone(), step), async move |run: StudyRun<String>| {
        sharing::page_link(&linked, &run.pace).await
    });
    html! {
        <header class="bar">
            <h1 class="unseen">{ "Ringside" }</h1>
            <a id="way-out" href={link.latest.as_deref().cloned()} target="_blank" rel="noopener">
                { text::open_in_full() }<Icon path={icons::OUTWARD} />
            </a>
            if state.view() == View::Sandbox {
                <div class="tools">
                    <ToolButton tool={&tools::UNDO} />
                    // A lesson has its own way to start a step again.
                    if !state.is_in_lesson() {
                        <IconButton icon={icons::RESET} label={text::reset()} onclick={onreset} />
                    }
                </div>
            }
        </header>
    }
}

/// A reader who has only clicked on the picture still expects the keys to scroll the page around it.
#[hook]
fn use_host_scrolling() {
    use_effect_with((), |()| {
        let was_pointed_at = Rc::new(Cell::new(false));
        // Tabbing into a frame presses the key outside it and releases it inside.
        let listeners = ["pointerdown", "keydown", "keyup"].map(|name| {
            let was_pointed_at = was_pointed_at.clone();
            events::capture(&dom::window(), name, move |event: &Event| {
                match event.dyn_ref::<KeyboardEvent>().map(KeyboardEvent::key).as_deref() {
                    None => was_pointed_at.set(true),
                    Some("Tab") => was_pointed_at.set(false),
                    Some(key)
                        if name == "keydown" && was_pointed_at.get() && SCROLLING_KEYS.contains(&key) =>
                    {
                        event.stop_propagation()
                    }
                    Some(_) => {}
                }
            })
        });
        move || drop(listeners)
    });
}
