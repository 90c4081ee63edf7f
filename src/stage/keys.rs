//! Handling items without a pointer.

use ringside_state::{GestureAction, SelectionAction};
use ringside_teach::scene::Item;
use web_sys::KeyboardEvent;

use super::RING_ID;
use crate::app::App;
use crate::platform::dom;

/// An arrow key moves an item one degree, or ten with Shift.
const NUDGE_TURNS: f64 = 1.0 / 360.0;

/// Whether the picture has the focus, and did not get it by a click.
pub fn has_keyboard_focus() -> bool {
    dom::exists(&format!("#{RING_ID}:focus-visible"))
}

/// Tabbing to the picture puts the focus on an item.
pub fn on_picture_focus(app: &App) {
    let state = app.state();
    if state.selection.is_none() && state.playback.is_none() && has_keyboard_focus() {
        app.dispatch(SelectionAction::SelectNeighbour { is_forward: true });
    }
}

pub fn on_picture_key(app: &App, event: &KeyboardEvent) {
    match (event.key().as_str(), app.state().selection) {
        ("ArrowDown", _) | ("ArrowRight", None) => {
            app.dispatch(SelectionAction::SelectNeighbour { is_forward: true })
        }
        ("ArrowUp", _) | ("ArrowLeft", None) => {
            app.dispatch(SelectionAction::SelectNeighbour { is_forward: false })
        }
        ("Enter", Some(item)) => app.dispatch(GestureAction::Activate(item)),
        (_, Some(item)) => return on_item_key(app, item, event),
        _ => return,
    }
    event.prevent_default();
}

/// Handles the keys that act on the item that has the focus.
pub fn on_item_key(app: &App, item: Item, event: &KeyboardEvent) {
    let turns = NUDGE_TURNS * if event.shift_key() { 10.0 } else { 1.0 };
    match event.key().as_str() {
        _ if event.alt_key() || event.meta_key() => return,
        "ArrowRight" => app.dispatch(GestureAction::Nudge { item, turns }),
        "ArrowLeft" => app.dispatch(GestureAction::Nudge { item, turns: -turns }),
        // The selection passes from a removed point to its server, which a held key must not take too.
        "Delete" | "Backspace" if event.repeat() => {}
        "Delete" | "Backspace" => {
            app.dispatch(GestureAction::Remove(item));
            dom::focus_and_scroll_to(RING_ID);
        }
        _ => return,
    }
    event.prevent_default();
}
