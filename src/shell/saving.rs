//! Putting the user's work in storage, and bringing it back after a reload.

use std::rc::Rc;
use std::sync::Arc;

use ringside_core::analysis::plan::Baseline;
use ringside_core::formats::{self, write_scenario};
use ringside_core::scenario::{Fault, Scenario};
use ringside_state::{
    Action, DocumentAction, EditorState, HeldBaseline, Job, Lane, LessonAction, NoticeAction, PlanAction,
    SaveStatus, SaveSubject, SaveTicket, work,
};
use ringside_teach::lessons::Progress;
use ringside_teach::text::{page, plan, problem};
use web_sys::Event;

use super::services::Services;
use crate::app::App;
use crate::platform::events::listen;
use crate::platform::storage::{Area, Entry, Shelf, StoredText};
use crate::platform::{dom, recovery};

const BASELINE_KEY: &str = "ringside:baseline";
const EDITED_DRAFT_KEY: &str = "ringside:editing";
const PROGRESS_KEY: &str = "ringside:lessons";

pub fn stored_editor() -> EditorState {
    Area::Session.get(EDITED_DRAFT_KEY).map_or(EditorState::Closed, |key| EditorState::Unread(key.into()))
}

/// Brings back this tab's work, and from then on asks before the tab closes on anything unsaved.
pub fn restore(app: &App, services: &Rc<Services>) {
    app.start(restore_work(services.clone()));
    if let Some(stored) = Area::Session.get(BASELINE_KEY).map(StoredText) {
        // A reference whose document has gone is held as a baseline that cannot be read.
        let restore = async move |_, _| {
            Ok(vec![PlanAction::Restore(stored.load().await.unwrap_or(stored.0).into()).into()])
        };
        app.start(Job::in_order(restore));
    }
    let services = services.clone();
    app.start(Job::new(Lane::Storage, async move |_, _| {
        services.shelf.tidy().await;
        Ok(Vec::new())
    }));

    load_progress(app);
    let (informed, guarded) = (app.clone(), app.clone());
    listen(&dom::window(), "storage", move |event: &web_sys::StorageEvent| {
        if event.key().is_none_or(|key| key == PROGRESS_KEY) {
            load_progress(&informed);
        }
    })
    .forget();
    listen(&dom::window(), "beforeunload", move |event: &Event| {
        if guarded.state().saving.status() != SaveStatus::Saved {
            event.prevent_default();
        }
    })
    .forget();
}

fn restore_work(services: Rc<Services>) -> Job {
    let (candidates, on_failure) = (Shelf::candidates(), services.clone());
    let first = candidates.first().cloned();
    let job = Job::in_order(async move |state, pace| {
        let Some((entry, json)) = first_present(candidates).await.transpose()? else {
            recovery::keep_scenario(&write_scenario(&state.model().scenario, &pace).await);
            return Ok(Vec::new());
        };
        recovery::keep_scenario(&json);
        let mut actions = work::restore(&state, &json, &pace).await?;
        // Work that could not be saved before the reload is still unsaved.
        actions.extend(Shelf::lacks(&entry).then(|| DocumentAction::Save.into()));
        services.shelf.continue_with(&entry);
        Ok(actions)
    });
    job.on_end(move |outcome| {
        let (Err(refusal), Some(entry)) = (outcome, first) else { return Vec::new() };
        // The tab's copy is about to be replaced, and may be the only one.
        wasm_bindgen_futures::spawn_local(async move {
            _ = on_failure.shelf.add(entry.document, entry.saved).await
        });
        vec![NoticeAction::Warn(page::stored_work_unreadable(&problem::message(&refusal))).into()]
    })
}

/// A tab's copy may refer to a document that the tab which wrote it has since replaced.
async fn first_present(candidates: Vec<Entry>) -> Option<Result<(Entry, String), Fault>> {
    let mut failure = None;
    for entry in candidates {
        match entry.document.load().await {
            Ok(json) => return Some(Ok((entry, json))),
            Err(fault) => failure = Some(Err(fault)),
        }
    }
    failure
}

pub fn save_work(services: Rc<Services>, scenario: Arc<Scenario>, ticket: SaveTicket) -> Job {
    Job::new(Lane::Save(SaveSubject::Work), async move |state, pace| {
        let json = write_scenario(&scenario, &pace).await;
        pace.tick(1, 1).await;
        recovery::keep_scenario(&json);
        // An embedded page promises to keep nothing, so it has nothing to warn of.
        if state.is_embedded {
            return Ok(vec![Action::Saved { ticket, is_stored: true }]);
        }
        pace.tick(1, 1).await;
        let is_stored = services.shelf.save(services.shelf.documents.store(json).await).await;
        services.shelf.tidy().await;
        Ok(vec![Action::Saved { ticket, is_stored }])
    })
}

/// The scenario's own save may have failed, or another tab may have taken its entry.
pub fn keep_as_earlier_work(services: Rc<Services>, scenario: Arc<Scenario>) -> Job {
    Job::new(Lane::Storage, async move |state, pace| {
        let (shelf, mut actions) = (&services.shelf, Vec::new());
        if !state.is_embedded && !scenario.same_as(&Scenario::opening()) {
            let document = shelf.documents.store(write_scenario(&scenario, &pace).await).await;
            if !Shelf::has(&document) && !shelf.save(document).await {
                actions.push(NoticeAction::Warn(page::earlier_work_not_kept().into()).into());
            }
        }
        shelf.start_new_entry();
        Ok(actions)
    })
}

pub fn save_baseline(services: Rc<Services>, baseline: Rc<Baseline>, ticket: SaveTicket) -> Job {
    Job::new(Lane::Save(SaveSubject::Baseline), async move |_, pace| {
        let documents = &services.shelf.documents;
        let stored = documents.store(formats::baseline::write(&baseline, &pace).await).await;
        let is_stored =
            documents.write(stored, &|item| Area::Session.set(BASELINE_KEY, &item.0)).await.is_some();
        documents.delete_replaced().await;
        Ok(vec![Action::Saved { ticket, is_stored }])
    })
}

pub fn release_baseline(services: Rc<Services>, kept: Option<HeldBaseline>) -> Job {
    Job::new(Lane::Storage, async move |_, pace| {
        let json = match kept {
            Some(HeldBaseline::Ready(baseline)) => {
                Some(write_scenario(&baseline.model.scenario, &pace).await)
            }
            Some(HeldBaseline::Unread(stored)) => Some(formats::baseline::scenario_in(&stored).to_owned()),
            None => None,
        };
        let (shelf, mut actions) = (&services.shelf, Vec::new());
        if let Some(json) = json {
            // It is dated before the work on screen, which a new tab should open.
            let saved = Shelf::entries().first().map_or(0, |latest| latest.saved.saturating_sub(1));
            let notice = if shelf.add(shelf.documents.store(json).await, saved).await {
                NoticeAction::Tell(plan::shelved().into())
            } else {
                NoticeAction::Warn(plan::not_shelved().into())
            };
            actions.push(notice.into());
        }
        Area::Session.remove(BASELINE_KEY);
        shelf.documents.delete_replaced().await;
        Ok(actions)
    })
}

pub fn save_draft_key(key: Option<&str>) {
    Area::Session.set_or_remove(EDITED_DRAFT_KEY, key);
}

/// The record is read afresh for each change, so that two tabs add to one.
pub fn save_progress(lesson: &str, step: usize, is_done: bool) {
    if let Some(mut progress) = stored_progress() {
        progress.visit(lesson, step, is_done);
        Area::Local.set(PROGRESS_KEY, &progress.write());
    }
}

fn load_progress(app: &App) {
    if let Some(progress) = stored_progress() {
        app.dispatch(LessonAction::ProgressLoaded(Rc::new(progress)));
    }
}

/// There is none if the record cannot be read. It may be a newer version's, which must not be overwritten.
fn stored_progress() -> Option<Progress> {
    Area::Local
        .get(PROGRESS_KEY)
        .map_or_else(|| Some(Progress::default()), |stored| Progress::read(&stored).ok())
}
