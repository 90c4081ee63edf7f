//! Moving between the views, and out of a lesson.

use std::mem;
use std::rc::Rc;

use super::{Effects, in_turn, preview, selection};
use crate::action::{AfterLesson, NavigationAction};
use crate::effect::{Effect, HistoryEntry};
use crate::state::{Options, OwnWork, State, View};

pub fn update(state: &mut State, action: NavigationAction, effects: &mut Effects) {
    match action {
        NavigationAction::OpenView(view) => open_view(state, view, effects),
        NavigationAction::SetOption(name, value) => {
            show_options(state, state.options.clone().with(name, &value), HistoryEntry::Current, effects);
        }
        NavigationAction::AdoptOptions(options) => state.options = options,
        NavigationAction::RewriteAddress => effects.push(Effect::ShowAddress(HistoryEntry::Current)),
        NavigationAction::LeaveLesson(after) => leave_lesson(state, after, effects),
    }
}

pub fn open_view(state: &mut State, view: View, effects: &mut Effects) {
    if state.is_in_lesson() {
        return effects.push(in_turn(NavigationAction::LeaveLesson(AfterLesson::View(view))));
    }
    clear_stage(state, effects);
    show_options(state, state.options.clone().with_view(view), HistoryEntry::Current, effects);
}

pub fn show_options(state: &mut State, options: Options, entry: HistoryEntry, effects: &mut Effects) {
    state.options = options;
    effects.push(Effect::ShowAddress(entry));
}

/// Lets go of whatever the view on the page has in hand, selected or playing.
pub fn clear_stage(state: &mut State, effects: &mut Effects) {
    preview::cancel_gesture(state, effects);
    selection::select(state, None, effects);
}

/// Puts other work on the page, and returns what was there. The options are left to the caller.
pub fn swap_work(state: &mut State, work: OwnWork, effects: &mut Effects) -> OwnWork {
    clear_stage(state, effects);
    state.hover = None;
    state.notice = None;
    OwnWork {
        document: mem::replace(&mut state.document, work.document),
        viewport: mem::replace(&mut state.viewport, work.viewport),
        measure: mem::replace(&mut state.measure, work.measure),
        search: mem::replace(&mut state.search, work.search),
        options: state.options.clone(),
    }
}

fn leave_lesson(state: &mut State, after: AfterLesson, effects: &mut Effects) {
    let Some(work) = state.lessons.own_work.take() else {
        // The lesson ended while this waited for its turn.
        if let AfterLesson::View(view) = after {
            open_view(state, view, effects);
        }
        return;
    };
    let before = work.options.clone();
    state.lessons.step = None;
    swap_work(state, Rc::unwrap_or_clone(work), effects);
    let options = match after {
        AfterLesson::AsAddressed => return,
        AfterLesson::WhereItBegan if before.is_empty() && state.editor.key().is_none() => {
            before.with_view(View::Lessons)
        }
        AfterLesson::WhereItBegan => before,
        AfterLesson::View(view) => before.with_view(view),
        AfterLesson::BareSandbox => Options::default(),
    };
    show_options(state, options, HistoryEntry::New, effects);
}
