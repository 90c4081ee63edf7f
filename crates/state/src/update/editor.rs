//! Writing a lesson. Every change is one undo step, and is checked and stored in the background.

use std::mem;
use std::rc::Rc;

use ringside_core::scenario::Command;
use ringside_teach::lessons::draft::{self, Field};
use ringside_teach::lessons::{Lesson, MOST_STEPS, Step};
use ringside_teach::text::{Language, editor as text};

use super::{Effects, navigation, notice};
use crate::action::{
    Action, DocumentAction, EditorAction, HistoryStep, NoticeAction, PlaybackAction, SavedDraft,
    SelectionAction,
};
use crate::effect::Effect;
use crate::job::Job;
use crate::state::{
    AfterSave, Draft, Editor, EditorState, OpenedDraft, SaveStatus, SaveSubject, State, View,
};
use crate::work;

const MOST_UNDO_STEPS: usize = 200;

pub fn update(state: &mut State, action: EditorAction, effects: &mut Effects) {
    match action {
        EditorAction::Open(opened) => once_saved(state, AfterSave::Open(opened), effects),
        EditorAction::Resume => enter(state, effects),
        EditorAction::Restore(opened) => restore(state, opened, effects),
        EditorAction::Close => once_saved(state, AfterSave::Close, effects),
        EditorAction::Discard => discard(state, effects),
        EditorAction::SetLanguage(language) => {
            if let Some(editor) = state.editor.open_mut() {
                editor.language = language;
            }
        }
        EditorAction::Type { field, text } => type_in(state, field, text, effects),
        EditorAction::ReplaceStep(step) => {
            if let Some((lesson, index)) = begin_edit(state, None, effects) {
                lesson.steps[*index] = Rc::unwrap_or_clone(step);
            }
        }
        EditorAction::Capture => capture(state, true, effects),
        EditorAction::Recapture => capture(state, false, effects),
        EditorAction::MoveStep(place) => move_step(state, place, effects),
        EditorAction::DeleteStep => delete_step(state, effects),
        EditorAction::ChooseStep(index) => {
            if let Some(Editor { draft, .. }) = state.editor.open_mut() {
                draft.step = index.min(draft.lesson.steps.len() - 1);
            }
            show_scene(state, None, effects);
        }
        EditorAction::ShowScene => show_scene(state, None, effects),
        EditorAction::Undo => travel(state, HistoryStep::Back, effects),
        EditorAction::Redo => travel(state, HistoryStep::Forward, effects),
        EditorAction::Saved(saved) => end_save(state, saved, effects),
    }
}

/// Does at once what loses nothing. Otherwise the draft is saved first, even if that has failed before.
fn once_saved(state: &mut State, next: AfterSave, effects: &mut Effects) {
    let is_unsaved = state.saving.status_of(SaveSubject::Draft) != SaveStatus::Saved;
    if let Some(editor) = state.editor.open_mut().filter(|_| is_unsaved) {
        editor.after_save = Some(next);
        return save(state, effects);
    }
    match next {
        AfterSave::Close => {
            discard(state, effects);
            navigation::open_view(state, View::Lessons, effects);
        }
        AfterSave::Open(opened) => {
            let is_new = opened.stored.is_none() && *opened.lesson != draft::blank();
            open(state, opened, effects);
            if is_new {
                save(state, effects);
            }
            show_scene(state, None, effects);
            enter(state, effects);
        }
    }
}

fn open(state: &mut State, OpenedDraft { key, lesson, stored }: OpenedDraft, effects: &mut Effects) {
    effects.push(Effect::SaveDraftKey(Some(key.clone())));
    state.editor = EditorState::Open(Rc::new(Editor {
        key,
        draft: Draft { lesson, step: 0 },
        past: Vec::new(),
        future: Vec::new(),
        language: state.preferences.language,
        problem: None,
        stored,
        typed_in: None,
        after_save: None,
    }));
}

/// The sandbox has been restored too, so the step whose scene it holds is the one to show.
fn restore(state: &mut State, opened: OpenedDraft, effects: &mut Effects) {
    if !matches!(&state.editor, EditorState::Unread(key) if *key == opened.key) {
        return;
    }
    let shown = opened.lesson.steps.iter().rposition(|step| state.has_scene_of(step));
    open(state, opened, effects);
    if let Some(editor) = state.editor.open_mut() {
        editor.draft.step = shown.unwrap_or(0);
    }
}

fn enter(state: &mut State, effects: &mut Effects) {
    navigation::open_view(state, View::Sandbox, effects);
    effects.push(Effect::FocusEditorField(Field::Title));
}

fn discard(state: &mut State, effects: &mut Effects) {
    state.editor = EditorState::Closed;
    state.saving.forget(SaveSubject::Draft);
    effects.push(Effect::SaveDraftKey(None));
}

fn save(state: &mut State, effects: &mut Effects) {
    effects.push(Effect::SaveDraft(state.saving.begin(SaveSubject::Draft)));
}

fn end_save(state: &mut State, saved: SavedDraft, effects: &mut Effects) {
    let SavedDraft { ticket, draft_key, problem, stored } = saved;
    let had_failed = state.saving.status_of(SaveSubject::Draft) == SaveStatus::Failed;
    let is_latest = state.saving.is_latest(ticket);
    // A draft that was discarded while it was being saved has no editor to hear of that.
    let Some(editor) = state.editor.open_mut().filter(|editor| editor.key == draft_key) else { return };
    if let Some((key, document)) = stored.clone() {
        effects.push(Effect::SaveDraftKey(Some(key.clone())));
        (editor.key, editor.stored) = (key, Some(document));
    }
    if !is_latest {
        return;
    }
    editor.problem = problem;
    let next = editor.after_save.take();
    state.saving.end(ticket, stored.is_some());
    match (stored, next) {
        (Some(_), Some(next)) => once_saved(state, next, effects),
        // The draft that could not be stored is shown, and is not replaced.
        (None, Some(AfterSave::Open(_))) => enter(state, effects),
        (None, _) if !had_failed => effects.push(Effect::Announce(text::not_stored().into())),
        _ => {}
    }
}

/// Records an undo step and asks for a save. The caller then changes the lesson, and may choose another step.
fn begin_edit<'a>(
    state: &'a mut State,
    field: Option<Field>,
    effects: &mut Effects,
) -> Option<(&'a mut Lesson, &'a mut usize)> {
    state.editor.open()?;
    save(state, effects);
    let editor = state.editor.open_mut()?;
    let typed_in = field.map(|field| (field, editor.draft.step));
    if typed_in.is_none() || typed_in != editor.typed_in {
        if editor.past.len() == MOST_UNDO_STEPS {
            editor.past.remove(0);
        }
        editor.past.push(editor.draft.clone());
    }
    editor.typed_in = typed_in;
    editor.future.clear();
    Some((Rc::make_mut(&mut editor.draft.lesson), &mut editor.draft.step))
}

fn type_in(state: &mut State, field: Field, typed: String, effects: &mut Effects) {
    let Some(language) = state.editor.open().map(|editor| editor.language) else { return };
    let Some((lesson, index)) = begin_edit(state, Some(field), effects) else { return };
    match (field.of(lesson, *index), language) {
        (Some(text), Language::English) => text.en = typed,
        (Some(text), Language::Chinese) => text.zh = typed,
        (None, _) => {}
    }
}

/// Takes the scenario, what the chart measures, and the lookup that is on show.
fn capture(state: &mut State, is_new_step: bool, effects: &mut Effects) {
    if is_new_step && state.editor.open().is_some_and(|editor| editor.draft.lesson.steps.len() >= MOST_STEPS)
    {
        return notice::warn(state, text::too_many_steps(&MOST_STEPS));
    }
    let (scenario, measure, search) = (state.model().scenario.clone(), state.measure, state.search);
    let lookup = state.sought_key().map(|key| key.name.clone());
    let Some((lesson, index)) = begin_edit(state, None, effects) else { return };
    if is_new_step && draft::has_scene(lesson) {
        let controls = lesson.steps[*index].controls;
        *index += 1;
        lesson.steps.insert(*index, Step { controls, ..Step::default() });
    }
    let step = &mut lesson.steps[*index];
    (step.scenario, step.measure, step.search) = (Some(scenario), measure, search);
    step.lookup = lookup.or(step.lookup.take());
    effects.extend([Effect::Announce(text::captured().into()), Effect::FocusEditorField(Field::Caption)]);
}

fn move_step(state: &mut State, place: usize, effects: &mut Effects) {
    let Some((lesson, index)) = begin_edit(state, None, effects) else { return };
    let place = place.min(lesson.steps.len() - 1);
    lesson.steps.swap(mem::replace(index, place), place);
    effects.push(Effect::Announce(text::step(&(place + 1))));
}

fn delete_step(state: &mut State, effects: &mut Effects) {
    let Some((lesson, index)) = begin_edit(state, None, effects) else { return };
    lesson.steps.remove(*index);
    if lesson.steps.is_empty() {
        lesson.steps = draft::blank().steps;
    }
    *index = index.saturating_sub(1);
    show_scene(state, Some(NoticeAction::Tell(text::step_deleted().into())), effects);
}

fn travel(state: &mut State, step: HistoryStep, effects: &mut Effects) {
    let Some(editor) = state.editor.open_mut() else { return };
    let (from, to) = match step {
        HistoryStep::Back => (&mut editor.past, &mut editor.future),
        _ => (&mut editor.future, &mut editor.past),
    };
    let Some(reached) = from.pop() else { return };
    let is_other_step = reached.step != editor.draft.step;
    to.push(mem::replace(&mut editor.draft, reached));
    editor.typed_in = None;
    save(state, effects);
    if is_other_step {
        show_scene(state, None, effects);
    }
}

/// Puts the current step's scene on the sandbox, as an edit. The notice comes after, or the edit would
/// overtake it.
fn show_scene(state: &State, notice: Option<NoticeAction>, effects: &mut Effects) {
    let Some(draft) = state.editor.open().map(|editor| editor.draft.clone()) else { return };
    let job = Job::in_order(async move |state, pace| {
        let (step, mut actions) = (draft.current(), Vec::<Action>::new());
        if let Some(scenario) = &step.scenario {
            // A scene that no step holds would otherwise be lost.
            if !draft.lesson.steps.iter().any(|step| state.has_scene_of(step)) {
                actions.push(DocumentAction::StartNewEntry.into());
            }
            actions.extend(work::edit(&state, Command::Open(scenario.clone()), &pace).await?);
            actions.extend([
                DocumentAction::ForgetLastChange.into(),
                SelectionAction::Select(None).into(),
                SelectionAction::SetMeasure(step.measure).into(),
                PlaybackAction::SetSearch(step.search).into(),
            ]);
        }
        actions.extend(notice.map(Action::from));
        Ok(actions)
    });
    effects.push(Effect::Start(job));
}
