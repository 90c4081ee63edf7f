//! Editing the scenario. An edit is worked out in a job, and then committed.

use std::rc::Rc;
use std::sync::Arc;

use ringside_core::analysis::{Cause, Change};
use ringside_core::scenario::{Command, Fault};
use ringside_teach::scene::{ModelDrawing, Viewport};
use ringside_teach::text::{self, page};

use super::{Effects, navigation, playback, preview, saving, selection, zoom};
use crate::action::{DocumentAction, HistoryStep, NoticeAction, Reply};
use crate::effect::{Effect, HistoryEntry};
use crate::job::{Job, Lane};
use crate::state::{Document, HeldBaseline, Options, State};
use crate::work;

pub fn update(state: &mut State, action: DocumentAction, effects: &mut Effects) {
    match action {
        DocumentAction::Edit(command) => edit(state, command, None, effects),
        DocumentAction::EditAndReply(command, reply) => edit(state, command, Some(reply), effects),
        DocumentAction::Preview(command) => preview::show(state, Some(command), effects),
        DocumentAction::EndPreview => preview::end(state, effects),
        DocumentAction::Undo => travel(HistoryStep::Back, effects),
        DocumentAction::Redo => travel(HistoryStep::Forward, effects),
        DocumentAction::Open(scenario) => {
            let job = Job::in_order(async move |state, pace| work::open(&state, scenario, &pace).await);
            effects.push(Effect::Start(job));
        }
        DocumentAction::GoOn(edit, keys) => {
            state.dialog = None;
            let job = Job::in_order(async move |state, pace| work::go_on(&state, &edit, keys, &pace).await);
            effects.push(Effect::Start(job));
        }
        DocumentAction::Sampled(sample) => state.document.sample = Some(sample),
        DocumentAction::Previewed(preview) => state.preview = preview,
        DocumentAction::Commit(change, step) => commit(state, change, step, effects),
        DocumentAction::Restore(model) => {
            preview::cancel_gesture(state, effects);
            state.hover = None;
            selection::select(state, None, effects);
            state.document = Document::new(model);
        }
        DocumentAction::StartNewEntry => {
            close_example_note(state, effects);
            effects.push(Effect::KeepAsEarlierWork(state.model().scenario.clone()))
        }
        DocumentAction::ForgetLastChange => {
            state.document.last_change = None;
            state.playback = None;
        }
        DocumentAction::Save => saving::save_work(state, effects),
        DocumentAction::ForgetHistory => state.document.history = Rc::default(),
    }
}

/// Without a reply, a refusal becomes a notice. Any preview stays on show until the edit ends.
pub fn edit(state: &State, command: Command, reply: Option<Reply>, effects: &mut Effects) {
    let step_of = |state: &State| state.step().map(|open| open.serial);
    let asked_in = step_of(state);
    let job = Job::in_order(async move |state, pace| {
        // An edit is for the scene in which it was asked, which a lesson may have replaced since.
        if step_of(&state) != asked_in {
            return Err(Fault::Gone.into());
        }
        if !state.allows(&command) {
            let notice = NoticeAction::Tell(page::not_in_this_step().into());
            return Ok(vec![DocumentAction::EndPreview.into(), notice.into()]);
        }
        work::edit_or_ask(&state, command, &pace).await
    });
    let job = job.on_end(move |outcome| {
        let mut actions = Vec::from_iter(outcome.is_err().then(|| DocumentAction::EndPreview.into()));
        match reply {
            Some(reply) => reply(outcome),
            None => actions.extend(Job::report(outcome)),
        }
        actions
    });
    effects.extend([Effect::Stop(Lane::Preview), Effect::Start(job)]);
}

fn travel(step: HistoryStep, effects: &mut Effects) {
    effects
        .push(Effect::Start(Job::in_order(async move |state, pace| work::travel(&state, step, &pace).await)));
}

fn commit(state: &mut State, change: Arc<Change>, step: HistoryStep, effects: &mut Effects) {
    let was_watched = state.preview.is_some();
    preview::cancel_gesture(state, effects);
    record(&mut state.document, &change, step);
    follow_in_baseline(state, &change, effects);
    follow_in_viewport(state, &change, was_watched);

    if change.cause == Cause::Replaced {
        close_example_note(state, effects);
    }
    state.hover = None;
    state.selection =
        state.selection.filter(|_| change.cause != Cause::Replaced).and_then(|item| item.through(&change));
    selection::list_holdings(state, effects);

    // An edit overtakes any notice, except the one that says that edits are not being kept.
    state.notice.take_if(|notice| notice.message != page::storage_refused());
    effects.push(Effect::Announce(text::change::headline(&change)));
    playback::show_change(state, change, was_watched);
    saving::save_work(state, effects);
}

fn close_example_note(state: &mut State, effects: &mut Effects) {
    if state.options.get(Options::EXAMPLE_NOTE).is_some() {
        let options = state.options.clone().with(Options::EXAMPLE_NOTE, "");
        navigation::show_options(state, options, HistoryEntry::Current, effects);
    }
}

fn record(document: &mut Document, change: &Arc<Change>, step: HistoryStep) {
    let (history, left) = (Rc::make_mut(&mut document.history), change.before.scenario.clone());
    match step {
        HistoryStep::New => history.record(left, &change.after.scenario),
        HistoryStep::Back => history.step_back(left),
        HistoryStep::Forward => history.step_forward(left),
    }
    document.model = change.after.clone();
    document.last_change = Some(change.clone());
}

/// The baseline has to hear of a renamed server, which two scenarios alone cannot tell from a replaced one.
fn follow_in_baseline(state: &mut State, change: &Change, effects: &mut Effects) {
    let Some(HeldBaseline::Ready(held)) = state.held_baseline() else { return };
    let mut baseline = (**held).clone();
    if baseline.follow(change) {
        state.baseline = Some(HeldBaseline::Ready(Rc::new(baseline)));
        saving::save_baseline(state, effects);
    }
}

fn follow_in_viewport(state: &mut State, change: &Change, was_watched: bool) {
    if was_watched {
        state.lookup_camera = None;
    }
    zoom::return_from_lookup(state);
    let is_other_ring = change.cause == Cause::Replaced || change.before.space() != change.after.space();
    if is_other_ring || !change.after.is_ring() {
        state.viewport = Viewport::WHOLE;
    }
}
