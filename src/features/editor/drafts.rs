//! A teacher's lessons in storage, one item each, in the lesson format.

use std::rc::Rc;

use ringside_core::pace::Pace;
use ringside_core::scenario::Problem;
use ringside_state::{Editor, EditorAction, Job, Lane, OpenedDraft, SaveSubject, SaveTicket, SavedDraft};
use ringside_teach::lessons::{Lesson, draft, read_lesson, write_lesson};

use crate::platform::storage::{Area, Documents, StoredText};
use crate::platform::{dom, files};

const PREFIX: &str = "ringside:draft:";

pub fn all() -> Vec<(String, StoredText)> {
    Area::Local.items(PREFIX).into_iter().map(|(key, item)| (key, StoredText(item))).collect()
}

/// A lesson that storage does not have yet.
pub fn new(lesson: Lesson) -> OpenedDraft {
    OpenedDraft { key: new_key(), lesson: Rc::new(lesson), stored: None }
}

/// A draft that was never written to is blank.
pub async fn read(key: Rc<str>, pace: &Pace) -> Result<OpenedDraft, Problem> {
    let stored = Area::Local.get(&key).map(StoredText);
    let lesson = match &stored {
        Some(stored) => draft::of(read_lesson(&stored.load().await?, pace).await?),
        None => draft::blank(),
    };
    Ok(OpenedDraft { key, lesson: Rc::new(lesson), stored: stored.map(|stored| stored.0.into()) })
}

/// The lesson as a file would hold it, once the reader has accepted it.
pub async fn checked_json(lesson: &Lesson, pace: &Pace) -> Result<String, Problem> {
    let json = write_lesson(lesson, &pace.part(0.0, 0.4)).await;
    read_lesson(&json, &pace.part(0.4, 1.0)).await?;
    Ok(json)
}

pub fn download(json: &str) {
    files::download("ringside-lesson.json", files::JSON, &format!("{json}\n"));
}

/// Checks the open draft and stores it. Only what can be read again is stored.
pub fn save_job(documents: Rc<Documents>, ticket: SaveTicket) -> Job {
    Job::new(Lane::Save(SaveSubject::Draft), async move |state, pace| {
        let Some(editor) = state.editor.open().filter(|_| state.saving.is_latest(ticket)) else {
            return Ok(Vec::new());
        };
        let lesson = draft::finished(&editor.draft.lesson);
        let (json, problem) = match checked_json(&lesson, &pace).await {
            Ok(json) => (Some(json), None),
            Err(problem) => (checked_json(&draft::mended(lesson), &pace).await.ok(), Some(problem)),
        };
        let stored = match json {
            Some(json) => write(&documents, editor, documents.store(json).await).await,
            None => None,
        };
        documents.delete_replaced().await;
        Ok(vec![
            EditorAction::Saved(SavedDraft { ticket, draft_key: editor.key.clone(), problem, stored }).into(),
        ])
    })
}

/// If another tab has changed the draft's item, that stays, and this draft gets a new key.
async fn write(documents: &Documents, editor: &Editor, document: StoredText) -> Option<(Rc<str>, Rc<str>)> {
    let last_seen = editor.stored.as_deref();
    let is_changed_elsewhere = Area::Local.get(&editor.key).is_some_and(|stored| Some(&*stored) != last_seen);
    if is_changed_elsewhere && last_seen == Some(&document.0) {
        // This tab has nothing new to add.
        return Some((editor.key.clone(), document.0.into()));
    }
    let key = if is_changed_elsewhere { new_key() } else { editor.key.clone() };
    let StoredText(item) = documents.write(document, &|item| Area::Local.set(&key, &item.0)).await?;
    Some((key, item.into()))
}

fn new_key() -> Rc<str> {
    format!("{PREFIX}{:08x}", dom::random_seed()).into()
}
