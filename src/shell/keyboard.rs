//! The shortcuts that work anywhere on the page.

use ringside_state::{GestureAction, NoticeAction, SelectionAction, State};
use wasm_bindgen::JsCast;
use yew::prelude::*;

use super::menu;
use crate::app::{App, use_dispatch};
use crate::panels::tools;
use crate::platform::{dom, events};

#[hook]
pub fn use_shortcuts() {
    let app = use_dispatch();
    use_effect_with(app, |app| {
        let on = |name, handler: fn(&App, &Event)| {
            let app = app.clone();
            events::listen(&dom::window(), name, move |event| handler(&app, event))
        };
        let listeners = [
            // Autofill sends key events that have no key.
            on("keydown", |app, event| event.dyn_ref().into_iter().for_each(|event| on_key(app, event))),
            on("keyup", |app, event| {
                if event.dyn_ref::<KeyboardEvent>().is_none_or(|event| event.key() != "Shift") {
                    finish_nudge(app);
                }
            }),
            on("blur", |app, _| finish_nudge(app)),
        ];
        move || drop(listeners)
    });
}

fn on_key(app: &App, event: &KeyboardEvent) {
    let (state, key) = (app.state(), event.key());
    if event.default_prevented() || state.dialog.is_some() {
        return;
    }
    if key == "Escape" && (state.gesture.drag.is_some() || state.gesture.nudge.is_some()) {
        return app.dispatch(GestureAction::Cancel);
    }
    // A notice may be covering the control that has the focus.
    if key == "Escape" && state.notice.is_some() {
        app.dispatch(NoticeAction::Dismiss);
    }
    let Some(chord) = chord_of(event, &state) else { return };
    if chord == "Escape" {
        app.hover(None);
        return app.dispatch(SelectionAction::Select(None));
    }
    let mut all = [menu::ANYWHERE, tools::ANIMATION, tools::ZOOM].into_iter().flatten();
    if let Some(tool) = all.find(|tool| tool.keys.contains(&chord.as_str()) && (tool.is_enabled)(&state)) {
        event.prevent_default();
        finish_nudge(app);
        (tool.run)(app);
    }
}

/// The key as a tool spells it, unless it is for the control that has the focus.
fn chord_of(event: &KeyboardEvent, state: &State) -> Option<String> {
    let (key, is_within) = (event.key(), |selector| events::is_within(event, selector));
    if event.alt_key() {
        return None;
    }
    if event.ctrl_key() || event.meta_key() {
        // Caps Lock changes the letter's case, and must not change the chord.
        let letter = key.to_ascii_uppercase();
        // A field has its own undo, but no use for saving or opening.
        let is_for_page = matches!(letter.as_str(), "S" | "O") || !is_within(dom::TEXT_FIELDS);
        return is_for_page
            .then(|| format!("Ctrl+{}{letter}", if event.shift_key() { "Shift+" } else { "" }));
    }
    match key.as_str() {
        _ if is_within(dom::TEXT_FIELDS) || is_within("select") => None,
        "Escape" => Some(key),
        _ if !state.preferences.has_character_shortcuts => None,
        " " => (!is_within("button, summary, input")).then(|| "Space".into()),
        _ => Some(key),
    }
}

fn finish_nudge(app: &App) {
    if app.state().gesture.nudge.is_some() {
        app.dispatch(GestureAction::FinishNudge);
    }
}
