//! The one place where the state changes. Each file handles one kind of action.

mod document;
mod editor;
mod gesture;
mod lesson;
mod navigation;
mod notice;
mod plan;
mod playback;
mod preferences;
mod presenting;
mod preview;
mod saving;
mod selection;
mod traffic;
mod zoom;

use crate::action::{
    Action, DocumentAction, GestureAction, LessonAction, NoticeAction, PlaybackAction, ReadingOccasion,
    SelectionAction, TrafficAction,
};
use crate::effect::Effect;
use crate::job::Job;
use crate::state::State;

type Effects = Vec<Effect>;

/// Applies an action to the state, and returns what has to be done about it.
pub fn update(state: &mut State, action: Action) -> Vec<Effect> {
    let (redraw, switches) = (redraw_for(&action), switches_of(state));
    let mut effects = Vec::new();
    apply(state, action, &mut effects);
    lesson::follow_scene(state, &mut effects);
    lesson::reveal_when_seen(state);
    effects.extend(if switches_of(state) == switches { redraw } else { Some(Effect::Render) });
    effects
}

fn apply(state: &mut State, action: Action, effects: &mut Effects) {
    match action {
        Action::Document(action) => document::update(state, action, effects),
        Action::Gesture(action) => gesture::update(state, action, effects),
        Action::Selection(action) => selection::update(state, action, effects),
        Action::Playback(action) => playback::update(state, action, effects),
        Action::Zoom(action) => zoom::update(state, action),
        Action::Navigation(action) => navigation::update(state, action, effects),
        Action::Lesson(action) => lesson::update(state, action, effects),
        Action::Editor(action) => editor::update(state, action, effects),
        Action::Plan(action) => plan::update(state, action, effects),
        Action::Traffic(action) => traffic::update(state, action),
        Action::Preference(action) => preferences::update(state, action, effects),
        Action::Presenting(action) => presenting::update(state, action, effects),
        Action::Notice(action) => notice::update(state, action, effects),
        Action::OpenDialog(dialog) => state.dialog = Some(dialog),
        Action::CloseDialog => state.dialog = None,
        Action::InTurn(action) => effects.push(in_turn(*action)),
        Action::Cancel => effects.push(Effect::Cancel),
        Action::Saved { ticket, is_stored } => saving::end(state, ticket, is_stored),
        Action::Started => state.has_started = true,
    }
}

fn in_turn(action: impl Into<Action>) -> Effect {
    let action = action.into();
    Effect::Start(Job::in_order(async |_, _| Ok(vec![action])))
}

/// Most actions render the components. What happens in every frame of a drag or an animation only paints.
fn redraw_for(action: &Action) -> Option<Effect> {
    match action {
        // These change nothing that shows. Their jobs end in actions that do.
        Action::Document(
            DocumentAction::Edit(_)
            | DocumentAction::EditAndReply(..)
            | DocumentAction::Preview(_)
            | DocumentAction::Undo
            | DocumentAction::Redo,
        )
        | Action::Notice(NoticeAction::Announce(_) | NoticeAction::AnnounceOnceSettled(_))
        | Action::InTurn(_)
        | Action::Cancel => None,
        Action::Document(DocumentAction::Previewed(_))
        | Action::Gesture(
            GestureAction::Press { .. } | GestureAction::Drag { .. } | GestureAction::Nudge { .. },
        )
        | Action::Selection(SelectionAction::Hover(_))
        | Action::Playback(PlaybackAction::Advance(_) | PlaybackAction::Scrub(_))
        | Action::Lesson(LessonAction::Read { occasion: ReadingOccasion::Preview, .. })
        | Action::Traffic(TrafficAction::Advance(_))
        | Action::Zoom(_)
        | Action::Saved { .. } => Some(Effect::Paint),
        _ => Some(Effect::Render),
    }
}

/// Components show these, though an action that otherwise only paints can change them.
fn switches_of(state: &State) -> impl PartialEq + use<> {
    (
        state.is_playing(),
        state.traffic.is_playing(),
        state.viewport.is_zoomed(),
        state.notice.clone(),
        state.step().is_some_and(|open| open.is_revealed),
        state.hides_owners(),
    )
}
