//! The keys that presentation remotes send.

use std::cell::Cell;
use std::rc::Rc;

use ringside_state::{PresentingAction, State};
use wasm_bindgen::JsCast;
use yew::prelude::*;

use super::remote;
use crate::app::use_dispatch;
use crate::platform::{dom, events};

const FORWARD_KEYS: &[&str] = &["PageDown", "ArrowRight", "ArrowDown"];
const BACK_KEYS: &[&str] = &["PageUp", "ArrowLeft", "ArrowUp"];
const BLANK_KEYS: &[&str] = &["b", "B", "."];

enum Press {
    Mode(PresentingAction),
    Step { is_forward: bool },
}

/// It sees each key before the ring or a row does.
#[hook]
pub fn use_presenter_keys() {
    let app = use_dispatch();
    use_effect_with(app, |app| {
        // An item that was only clicked, and not reached by Tab, leaves the arrows to the remote.
        let was_tabbed_to = Rc::new(Cell::new(false));
        let (app, clicked) = (app.clone(), was_tabbed_to.clone());
        let on_key = events::capture(&dom::window(), "keydown", move |event: &Event| {
            let Some(event) = event.dyn_ref::<KeyboardEvent>() else { return };
            let state = app.state();
            was_tabbed_to.set(state.presenting.is_on && (was_tabbed_to.get() || event.key() == "Tab"));
            let Some(press) = press_of(&state, event, was_tabbed_to.get()) else { return };
            event.prevent_default();
            event.stop_propagation();
            match press {
                // A button held a moment too long must not skip ahead.
                _ if event.repeat() => {}
                Press::Mode(action) => app.dispatch(action),
                Press::Step { is_forward } => remote::press(&app, is_forward),
            }
        });
        let on_press = events::listen(&dom::window(), "pointerdown", move |_: &Event| clicked.set(false));
        move || drop((on_key, on_press))
    });
}

fn press_of(state: &State, event: &KeyboardEvent, was_tabbed_to: bool) -> Option<Press> {
    let (key, presenting) = (event.key(), state.presenting);
    let is_within = |selector| events::is_within(event, selector);
    let is_for_control = if key.starts_with("Arrow") {
        is_within("input:not([type=checkbox]), textarea, select")
            || was_tabbed_to && is_within("#ring, .list, .scrolls")
    } else {
        is_within(if key.starts_with("Page") { "textarea" } else { dom::TEXT_FIELDS })
    };
    let is_busy = is_for_control || state.dialog.is_some() || state.gesture.drag.is_some();
    Some(match key.as_str() {
        _ if event.ctrl_key() || event.meta_key() || event.alt_key() => return None,
        "F5" if event.shift_key() && presenting.is_on => Press::Mode(PresentingAction::End),
        "F5" => Press::Mode(PresentingAction::Begin),
        "Shift" => return None,
        _ if presenting.is_blank => Press::Mode(PresentingAction::SetBlank(false)),
        _ if !presenting.is_on || is_busy => return None,
        "Escape" if state.preview.is_none() && !dom::exists("#menu:popover-open") => {
            Press::Mode(PresentingAction::End)
        }
        key if FORWARD_KEYS.contains(&key) => Press::Step { is_forward: true },
        key if BACK_KEYS.contains(&key) => Press::Step { is_forward: false },
        key if BLANK_KEYS.contains(&key) && state.preferences.has_character_shortcuts => {
            Press::Mode(PresentingAction::SetBlank(true))
        }
        _ => return None,
    })
}
