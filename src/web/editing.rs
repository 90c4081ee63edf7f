//! The one place where the document changes.

use std::sync::Arc;

use super::app::{app, report};
use super::jobs::{self, Outcome};
use super::{baseline, drag, frame, lesson, live, playback, storage, zoom};
use ringside_core::analysis::{Cause, Change};
use ringside_teach::lessons::Control;
use ringside_core::pace::Pace;
use ringside_core::scenario::Command;
use ringside_teach::scene::{Reassignment, Viewport};
use ringside_teach::text;

/// One undoable edit. A refusal becomes a notice.
pub fn edit(command: Command) {
    edit_then(command, report);
}

pub fn edit_then(command: Command, done: impl FnOnce(Outcome) + 'static) {
    if !lesson::allows(&command) {
        end_preview();
        app().tell(text::page::not_in_this_step());
        return done(Ok(()));
    }
    jobs::stop_previews();
    jobs::in_order(
        async move |pace| apply(command, &pace).await,
        move |outcome| {
            if outcome.is_err() {
                end_preview();
            }
            done(outcome);
        },
    );
}

/// The body of an edit, for a job that is already running.
pub async fn apply(command: Command, pace: &Pace) -> Outcome {
    let (before, is_load) = (app().model.get(), command.replaces_all());
    // A preview of this very edit has already hashed and sorted everything.
    let previewed = app().preview.get().map(|preview| preview.change.after.clone());
    let scenario = Change::scenario_after(&before, command)?;
    if scenario.same_as(&before.scenario) {
        if is_load {
            app().change.set(None);
        }
        end_preview();
        app().render();
        return Ok(());
    }
    let mut change = match previewed.filter(|model| model.scenario.same_as(&scenario)) {
        Some(after) => Change::between(&before, after, &pace.part(0.0, 0.95)).await,
        None => Change::to_scenario(&before, Arc::new(scenario), &pace.part(0.0, 0.95)).await?,
    };
    compare_with_modulo(&mut change, pace).await;
    app().history.borrow_mut().record(before.scenario.clone(), &change.after.scenario);
    commit(change);
    Ok(())
}

/// A step that does not ask what happened may come before hash mod N is taught.
async fn compare_with_modulo(change: &mut Change, pace: &Pace) {
    if lesson::shows(Control::Happened) {
        change.compare_with_modulo(&pace.part(0.95, 1.0)).await;
    }
}

/// Shows what a command would do, without doing it.
pub fn preview(command: Command) {
    if !lesson::allows(&command) {
        return end_preview();
    }
    jobs::preview(async move |pace| {
        let change = Change::by_command(&app().model.get(), command, &pace).await;
        app().preview.set(change.ok().map(|change| Arc::new(Reassignment::new(Arc::new(change)))));
        frame::request();
        Ok(())
    });
}

pub fn end_preview() {
    jobs::stop_previews();
    app().preview.set(None);
    frame::request();
}

pub fn undo() {
    travel(true);
}

pub fn redo() {
    travel(false);
}

fn travel(is_back: bool) {
    let work = async move |pace: Pace| {
        let (before, history) = (app().model.get(), &app().history);
        let reached =
            if is_back { history.borrow().previous().cloned() } else { history.borrow().next().cloned() };
        let Some(scenario) = reached else { return Ok(()) };
        let mut change = Change::to_scenario(&before, scenario, &pace.part(0.0, 0.95)).await?;
        compare_with_modulo(&mut change, &pace).await;
        if is_back {
            history.borrow_mut().step_back(before.scenario.clone());
        } else {
            history.borrow_mut().step_forward(before.scenario.clone());
        }
        commit(change);
        Ok(())
    };
    jobs::in_order(work, report);
}

fn commit(change: Change) {
    let (app, change) = (app(), Arc::new(change));
    let was_watched = app.preview.get().is_some();
    drag::cancel();
    end_preview();
    if was_watched {
        zoom::keep()
    } else {
        zoom::take_back()
    }
    app.model.set(change.after.clone());
    app.change.set(Some(change.clone()));
    if let Some(planning) = baseline::planning() {
        (planning.follow)(&change);
    }
    app.hover.set(None);
    app.selection.set(
        app.selection
            .get()
            .filter(|_| change.cause != Cause::Replaced)
            .and_then(|item| item.through(&change)),
    );
    if change.cause == Cause::Replaced
        || change.before.space() != change.after.space()
        || !change.after.is_ring()
    {
        app.viewport.set(Viewport::WHOLE);
    }
    // An edit overtakes any notice, except that edits are not being kept.
    app.notice.set(app.notice.get().filter(|notice| &*notice.message == text::page::storage_refused()));
    live::announce(&text::change::headline(&change));
    playback::show_change(change, was_watched);
    app.list_holdings();
    app.render();
    storage::save();
}
