//! Shortcuts, and handling items without a pointer.

use std::cell::Cell;

use wasm_bindgen::JsCast;
use web_sys::{Element, KeyboardEvent};

use super::app::app;
use super::{actions, browser, drag, editing, focus, lesson, live, preferences, stage, zoom};
use ringside_core::hash::Position;
use ringside_core::placement::Setting;
use ringside_teach::scene::Item;
use ringside_teach::scene::handling::{self, Held, Target};

/// An arrow key moves an item one degree, or ten with Shift.
const NUDGE_TURNS: f64 = 1.0 / 360.0;

thread_local! {
    /// Where a held arrow key has taken an item. Letting go makes it one edit.
    static NUDGED: Cell<Option<(Item, Position)>> = const { Cell::new(None) };
}

pub fn start() {
    let window = browser::window();
    browser::listen(&window, "keydown", |event| on_page(event.unchecked_ref()));
    browser::listen(&window, "keyup", |event| {
        if event.unchecked_ref::<KeyboardEvent>().key() != "Shift" {
            finish_nudge();
        }
    });
    browser::listen(&window, "blur", |_| finish_nudge());
}

pub fn held() -> Option<(Held, Target)> {
    NUDGED.get().map(|(item, position)| (Held::Placed(item), Target::Ring(position)))
}

fn on_page(event: &KeyboardEvent) {
    // Autofill sends key events that have no key.
    if event.default_prevented() || !event.is_instance_of::<KeyboardEvent>() || app().dialog.get().is_some() {
        return;
    }
    let target = event.target().and_then(|target| target.dyn_into::<Element>().ok());
    let is_within =
        |selector| target.as_ref().is_some_and(|target| target.matches(selector).unwrap_or(false));
    let key = event.key();
    if key == "Escape" && (drag::is_pressed() || NUDGED.take().is_some()) {
        drag::abandon();
        return editing::end_preview();
    }
    // A notice may be covering the control that has the focus.
    if key == "Escape" && app().notice.get().is_some() {
        app().dismiss_notice();
    }
    let is_command = event.ctrl_key() || event.meta_key();
    // A field has its own undo, but no use for saving or opening.
    let is_for_page = is_command && matches!(key.as_str(), "s" | "o");
    let is_for_control = !is_for_page && is_within("input[type=text], input[type=search], textarea")
        || (!is_command && is_within("select"));
    if is_for_control || event.alt_key() || (key == " " && is_within("button, summary, input")) {
        return;
    }
    let chord = match key.as_str() {
        _ if is_command => {
            format!("Ctrl+{}{}", if event.shift_key() { "Shift+" } else { "" }, key.to_ascii_uppercase())
        }
        "Escape" => {
            app().point_at(None);
            return app().select(None);
        }
        _ if !preferences::has_character_shortcuts() => return,
        " " => "Space".into(),
        _ => key,
    };
    if let Some(action) = actions::with_shortcuts()
        .find(|action| action.keys.contains(&chord.as_str()) && (action.is_enabled)())
    {
        event.prevent_default();
        finish_nudge();
        (action.run)();
    }
}

/// Tabbing to the picture puts the focus on an item.
pub fn enter_picture() {
    if app().selection.get().is_none()
        && app().playback.get().is_none()
        && !browser::elements("#ring:focus-visible").is_empty()
    {
        choose(true);
    }
}

pub fn on_picture(event: &KeyboardEvent) {
    match (event.key().as_str(), app().selection.get()) {
        ("ArrowDown", _) | ("ArrowRight", None) => choose(true),
        ("ArrowUp", _) | ("ArrowLeft", None) => choose(false),
        ("Enter", Some(item)) => drag::activate(item),
        (_, Some(item)) => return on_item(item, event),
        _ => return,
    }
    event.prevent_default();
}

/// Keys that act on the item that has the focus.
pub fn on_item(item: Item, event: &KeyboardEvent) {
    let turns = NUDGE_TURNS * if event.shift_key() { 10.0 } else { 1.0 };
    match event.key().as_str() {
        _ if event.alt_key() || event.meta_key() => return,
        "ArrowRight" => nudge(item, turns),
        "ArrowLeft" => nudge(item, -turns),
        // The selection passes from a removed point to its server, which a held key must not take too.
        "Delete" | "Backspace" if event.repeat() => {}
        "Delete" | "Backspace" => {
            NUDGED.set(None);
            editing::edit(handling::removal(item));
            focus::show(stage::ID);
        }
        _ => return,
    }
    event.prevent_default();
}

fn choose(forward: bool) {
    let model = app().model.get();
    let item = handling::neighbour(&model, app().selection.get(), forward);
    app().select(item);
    if let Some(position) = item.and_then(|item| item.position(&model)) {
        zoom::reveal(position);
    }
    if let Some(described) = item.and_then(|item| item.describe(&model)) {
        live::announce(&described.spoken());
    }
}

fn nudge(item: Item, turns: f64) {
    let model = app().model.get();
    let from = NUDGED
        .get()
        .filter(|(nudged, _)| *nudged == item)
        .map(|(_, position)| position)
        .or_else(|| item.position(&model));
    let Some(from) = from.filter(|_| model.scheme.has(Setting::Pins) && lesson::may_move(item)) else {
        return;
    };
    let steps =
        (turns.abs() * model.space().size() as f64 / app().viewport.get().zoom).max(1.0).copysign(turns);
    let position = model.space().step(from, steps as i128);
    NUDGED.set(Some((item, position)));
    zoom::reveal(position);
    if let Some(command) = handling::pinning(item, &model, Some(position)) {
        editing::preview(command);
    }
}

fn finish_nudge() {
    if let Some((item, position)) = NUDGED.take() {
        handling::pinning(item, &app().model.get(), Some(position))
            .map_or_else(editing::end_preview, editing::edit);
    }
}
