//! The baseline that this tab holds. All but [`is_held`] and [`planning`] is reached through `extras`.

use std::cell::{Cell, RefCell};
use std::sync::Arc;

use super::app::{app, report};
use super::storage::{self, Entry};
use super::views::plan::Planning;
use super::views::tabs;
use super::{editing, extras, jobs, study};
use ringside_core::analysis::plan::{Baseline, Plan};
use ringside_core::analysis::{Change, Model};
use ringside_core::formats::baseline as stored_form;
use ringside_core::pace::Pace;
use ringside_core::scenario::{Fault, Problem};
use ringside_teach::text::plan as text;

const KEY: &str = "ringside:baseline";
pub const STUDY: &str = "plan";
const SAVE_JOB: &str = "save baseline";

thread_local! {
    static IS_HELD: Cell<bool> = Cell::new(stored().is_some());
    /// After a reload, `None` until it is first needed.
    static BASELINE: RefCell<Option<Baseline>> = const { RefCell::new(None) };
}

/// A lesson sets it aside.
pub fn is_held() -> bool {
    IS_HELD.get() && !super::lesson::is_open()
}

/// The code for a baseline, if one is held and the code has been downloaded.
pub fn planning() -> Option<&'static Planning> {
    Some(&is_held().then(extras::get)??.plan)
}

fn stored() -> Option<String> {
    storage::session()?.get_item(KEY).ok()?
}

/// Holds a baseline and shows the sandbox, or else shows the plan.
pub fn begin() {
    if is_held() {
        return tabs::open(tabs::PLAN);
    }
    hold();
    tabs::open(tabs::SANDBOX);
}

/// Holds the state that the edits asked for so far lead to.
pub fn hold() {
    let work = async |_| {
        release();
        BASELINE.set(Some(Baseline::new(app().model.get(), Vec::new())));
        IS_HELD.set(true);
        save();
        app().render();
        Ok(())
    };
    jobs::in_order(work, report);
}

pub fn drop_it() {
    release();
    tabs::open(tabs::SANDBOX);
}

/// Letting a baseline go is no edit that could be undone, so it goes on the shelf.
fn release() {
    let is_current =
        BASELINE.take().is_some_and(|held| held.model.scenario.same_as(&app().model.get().scenario));
    IS_HELD.set(false);
    study::forget(Some(STUDY));
    jobs::stop(SAVE_JOB);
    if let Some(stored) = stored().filter(|_| !is_current) {
        let document = stored_form::scenario_in(&stored).to_owned();
        let entry = Entry { key: String::new(), saved: 0, document };
        // Older than the work on screen, which a new tab should open.
        let saved = storage::shelf().first().map_or(0, |latest| latest.saved.saturating_sub(1));
        storage::keep(&Entry { saved, ..entry.clone() });
        if storage::shelf().iter().any(|kept| kept.document == entry.document) {
            app().tell(text::shelved());
        }
    }
    _ = storage::session().map(|session| session.remove_item(KEY));
}

/// One undoable edit.
pub fn go_back() {
    let work = async |pace: Pace| {
        restored(&pace.part(0.0, 0.3)).await?;
        let current = app().model.get().scenario.clone();
        let command = BASELINE.with_borrow_mut(|held| held.as_mut().map(|held| held.return_from(&current)));
        editing::apply(command.ok_or(Fault::Gone)?, &pace.part(0.3, 1.0)).await?;
        if !Arc::ptr_eq(&current, &app().model.get().scenario) {
            app().tell(text::returned());
        }
        Ok(())
    };
    jobs::in_order(work, report);
}

pub fn follow(change: &Change) {
    if BASELINE.with_borrow_mut(|held| held.as_mut().is_some_and(|held| held.follow(change))) {
        save();
    }
}

pub async fn plan_for(model: Arc<Model>, pace: Pace) -> Result<Plan, Problem> {
    let split = if BASELINE.with_borrow(Option::is_some) { 0.0 } else { 0.7 };
    let baseline = restored(&pace.part(0.0, split)).await?;
    Ok(Plan::new(&baseline, model, &pace.part(split, 1.0)).await)
}

async fn restored(pace: &Pace) -> Result<Baseline, Problem> {
    if let Some(baseline) = BASELINE.with_borrow(Clone::clone) {
        return Ok(baseline);
    }
    let read = stored_form::read(&stored().ok_or(Fault::Gone)?, &app().model.get(), pace).await?;
    // Another job may have read it meanwhile.
    Ok(BASELINE.with_borrow_mut(|held| held.get_or_insert(read).clone()))
}

fn save() {
    let Some(baseline) = BASELINE.with_borrow(Clone::clone) else { return };
    let work = async move |pace: Pace| {
        let could_fit = baseline.model.scenario.keys.len() <= storage::MOST_LISTED_KEYS;
        let session = storage::session().filter(|_| could_fit).ok_or(Fault::Gone)?;
        Ok(session.set_item(KEY, &stored_form::write(&baseline, &pace).await).map_err(|_| Fault::Gone)?)
    };
    jobs::in_background_then(SAVE_JOB, work, |outcome| {
        if outcome.is_err() {
            app().warn(text::not_stored());
        }
    });
}
