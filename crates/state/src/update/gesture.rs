//! Dragging with a pointer, and moving with the arrow keys.

use ringside_core::placement::SchemeId;
use ringside_core::placement::Setting;
use ringside_core::placement::schemes::chord;
use ringside_core::scenario::Command;
use ringside_teach::lessons::Control;
use ringside_teach::scene::boundary::Boundary;
use ringside_teach::scene::handling::{self, Held, Target, TrayItem};
use ringside_teach::scene::{Item, Xy};
use ringside_teach::text;

use super::{Effects, document, lesson, notice, playback, preview, selection, zoom};
use crate::action::{GestureAction, PlaybackAction};
use crate::state::{Drag, OpenStep, State};

pub fn update(state: &mut State, action: GestureAction, effects: &mut Effects) {
    match action {
        GestureAction::Press { held, pointer, spot } => {
            // What a lookup has zoomed to must not move away under the hand.
            state.lookup_camera = None;
            press(state, held, pointer, spot);
        }
        GestureAction::PressTray { item, pointer, spot } => {
            state.gesture.ignores_click = false;
            if let Some(held) = take_from_tray(state, item) {
                press(state, held, pointer, spot);
            }
        }
        GestureAction::Drag { spot, target } => drag(state, spot, target, effects),
        GestureAction::Release => release(state, effects),
        GestureAction::Cancel => preview::cancel_gesture(state, effects),
        GestureAction::ClickTray { item, is_by_pointer } => click_tray(state, item, is_by_pointer, effects),
        GestureAction::Nudge { item, turns } => nudge(state, item, turns, effects),
        GestureAction::FinishNudge => {
            if let Some((item, target)) = state.gesture.nudge.take() {
                finish(state, Held::Placed(item).command(state.model(), target), effects);
            }
        }
        GestureAction::Remove(item) => {
            state.gesture.nudge = None;
            document::edit(state, handling::removal(item), None, effects);
        }
        GestureAction::Activate(item) => activate(state, item, effects),
    }
}

fn press(state: &mut State, held: Held, pointer: i32, spot: Xy) {
    state.gesture.drag = Some(Drag { held, pointer, origin: spot, spot, target: None });
}

fn drag(state: &mut State, spot: Xy, target: Target, effects: &mut Effects) {
    let Some(drag) = &mut state.gesture.drag else { return };
    state.gesture.ignores_click = true;
    drag.spot = spot;
    if drag.target.replace(target) != Some(target) {
        let command = drag.held.command(&state.document.model, target);
        preview::show(state, command, effects);
    }
}

fn release(state: &mut State, effects: &mut Effects) {
    match state.gesture.drag.take() {
        Some(Drag { held, target: Some(target), .. }) => {
            finish(state, held.command(state.model(), target), effects)
        }
        Some(Drag { held: Held::Placed(item), .. }) => activate(state, item, effects),
        // A press on the tray that went nowhere is followed by a click.
        _ => {}
    }
}

/// Makes the gesture's edit, if it has one.
fn finish(state: &mut State, command: Option<Command>, effects: &mut Effects) {
    match command {
        Some(command) => document::edit(state, command, None, effects),
        None => preview::end(state, effects),
    }
}

fn click_tray(state: &mut State, item: TrayItem, is_by_pointer: bool, effects: &mut Effects) {
    if std::mem::take(&mut state.gesture.ignores_click) && is_by_pointer {
        return;
    }
    if let Some(held) = take_from_tray(state, item) {
        finish(state, held.command(state.model(), Target::Middle), effects);
    }
}

fn take_from_tray(state: &mut State, item: TrayItem) -> Option<Held> {
    // A lesson's text may speak of the newcomer by its usual name.
    if item == TrayItem::Server && !state.is_in_lesson() {
        // With the name or the colour of a server that has just left, it would look like that one coming back.
        let neighbours = state.document.before_removal();
        let is_chord = state.model().scheme.id == SchemeId::Chord;
        return Some(Held::NewServer(if is_chord {
            chord::next_server(neighbours)
        } else {
            neighbours.newcomer()
        }));
    }
    let held = Held::from_tray(item, state.model(), state.selection);
    if held.is_none() {
        notice::tell(state, text::handling::needs_a_server());
    }
    held
}

fn activate(state: &mut State, item: Item, effects: &mut Effects) {
    match item {
        Item::Server(tag) | Item::Point(tag, _) if state.step().is_some_and(OpenStep::awaits_pointing) => {
            lesson::point_at(state, tag, effects)
        }
        Item::Key(id) if state.shows(Control::Lookup) => {
            playback::update(state, PlaybackAction::LookUpKey(id), effects)
        }
        _ => selection::select(state, Some(item), effects),
    }
}

fn nudge(state: &mut State, item: Item, turns: f64, effects: &mut Effects) {
    let model = state.model().clone();
    let nudged = state.gesture.nudge.filter(|(nudged, _)| *nudged == item).map(|(_, target)| target);
    let boundary = item.tag().and_then(|tag| Boundary::of(&model, tag));
    let from = boundary.as_ref().map(|boundary| Target::Line(boundary.rank));
    let target = match (nudged.or(from).or_else(|| item.position(&model).map(Target::Ring)), boundary) {
        _ if !state.may_move(item) => return,
        (Some(Target::Line(rank)), Some(boundary)) => {
            // A degree is at least one key.
            let keys = (turns * (model.key_count() as f64).max(360.0)).round();
            Target::Line(boundary.nearest(rank.saturating_add_signed(keys as isize)))
        }
        (Some(Target::Ring(from)), _) if model.scheme.has(Setting::Pins) => {
            let steps =
                (turns.abs() * model.space().size() as f64 / state.viewport.zoom).max(1.0).copysign(turns);
            let position = model.space().step(from, steps as i128);
            zoom::reveal(state, position);
            Target::Ring(position)
        }
        _ => return,
    };
    state.gesture.nudge = Some((item, target));
    preview::show(state, Held::Placed(item).command(&model, target), effects);
}
