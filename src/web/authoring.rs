//! The lesson in the editor: the one place where it changes, is checked and is stored.

use std::cell::RefCell;
use std::sync::Arc;

use super::app::{app, report};
use super::jobs::{self, Outcome};
use super::{drafts, storage};
use ringside_teach::lessons::draft::{self, Field};
use ringside_teach::lessons::{Lesson, Step, read_lesson, write_lesson};
use ringside_core::pace::Pace;
use ringside_core::scenario::Problem;
use ringside_teach::text::{self, Language, editor};

const MOST_UNDO_STEPS: usize = 200;

#[derive(Clone)]
pub struct Draft {
    pub lesson: Arc<Lesson>,
    /// The one being edited.
    pub step: usize,
}

#[derive(Clone)]
pub struct Desk {
    pub draft: Draft,
    pub past: Vec<Draft>,
    pub future: Vec<Draft>,
    /// That the fields show.
    pub language: Language,
    /// Why the reader refuses the draft as it stands.
    pub problem: Option<Problem>,
    pub is_stored: bool,
    /// Typing in one field is one undo step.
    typed_in: Option<(Field, usize)>,
    seen: Option<Arc<str>>,
}

thread_local! {
    static DESK: RefCell<Option<Desk>> = const { RefCell::new(None) };
}

impl Draft {
    pub fn current(&self) -> &Step {
        &self.lesson.steps[self.step]
    }
}

pub fn desk() -> Option<Desk> {
    DESK.with_borrow(Clone::clone)
}

pub fn draft() -> Option<Draft> {
    DESK.with_borrow(|desk| desk.as_ref().map(|desk| desk.draft.clone()))
}

/// For what is no edit of the lesson.
pub fn arrange(change: &dyn Fn(&mut Desk)) {
    DESK.with_borrow_mut(|desk| desk.as_mut().map(change));
    app().render();
}

/// Puts a draft on the desk. `seen` is its entry in storage, if it has one.
pub fn take_up(key: &str, lesson: Lesson, seen: Option<&str>) {
    drafts::set_edited(Some(key));
    let draft = Draft { lesson: Arc::new(lesson), step: 0 };
    DESK.set(Some(Desk {
        draft,
        past: Vec::new(),
        future: Vec::new(),
        language: text::language(),
        problem: None,
        is_stored: true,
        typed_in: None,
        seen: seen.map(Arc::from),
    }));
    app().render();
}

pub async fn take_up_stored(key: &str, pace: &Pace) -> Outcome {
    let stored = storage::preference(key);
    let lesson = match &stored {
        Some(document) => draft::of(read_lesson(document, pace).await?),
        None => draft::blank(),
    };
    take_up(key, lesson, stored.as_deref());
    Ok(())
}

/// Stores the draft, and says whether nothing would be lost with it.
pub async fn is_safe(pace: &Pace) -> bool {
    check_and_store(pace).await;
    desk().is_none_or(|desk| desk.is_stored)
}

pub fn put_down() {
    DESK.set(None);
    drafts::set_edited(None);
}

/// Stays open if the draft could not be stored, unless `is_forced`.
pub fn close(is_forced: bool, then: fn()) {
    let work = async move |pace: Pace| {
        if is_forced || is_safe(&pace).await {
            put_down();
            then();
        }
        Ok(())
    };
    jobs::in_order(work, report);
}

/// One undoable edit, which may also choose another step.
pub fn edit(change: &dyn Fn(&mut Lesson, &mut usize)) {
    record(None, change);
}

pub fn edit_step(change: &dyn Fn(&mut Step)) {
    edit(&|lesson, step| change(&mut lesson.steps[*step]));
}

pub fn type_in(field: Field, language: Language, typed: &str) {
    record(Some(field), &|lesson, step| {
        if let Some(text) = field.of(lesson, *step) {
            *(if language == Language::English { &mut text.en } else { &mut text.zh }) = typed.into();
        }
    });
}

fn record(field: Option<Field>, change: &dyn Fn(&mut Lesson, &mut usize)) {
    arrange(&|desk| {
        let typed_in = field.map(|field| (field, desk.draft.step));
        if typed_in.is_none() || typed_in != desk.typed_in {
            desk.past.drain(..desk.past.len().saturating_sub(MOST_UNDO_STEPS - 1));
            desk.past.push(desk.draft.clone());
        }
        desk.typed_in = typed_in;
        desk.future.clear();
        change(Arc::make_mut(&mut desk.draft.lesson), &mut desk.draft.step);
    });
    save();
}

pub fn travel(is_back: bool) {
    arrange(&|desk| {
        let (from, to) =
            if is_back { (&mut desk.past, &mut desk.future) } else { (&mut desk.future, &mut desk.past) };
        if let Some(reached) = from.pop() {
            to.push(std::mem::replace(&mut desk.draft, reached));
        }
        desk.typed_in = None;
    });
    save();
}

pub fn save() {
    jobs::in_background("save draft", async |pace| {
        check_and_store(&pace).await;
        Ok(())
    });
}

/// The draft as a file would hold it, once the reader has accepted it.
pub async fn document(lesson: &Lesson, pace: &Pace) -> Result<String, Problem> {
    let document = write_lesson(lesson, &pace.part(0.0, 0.4)).await;
    read_lesson(&document, &pace.part(0.4, 1.0)).await?;
    Ok(document)
}

/// Only what can be read again is stored.
async fn check_and_store(pace: &Pace) {
    let Some(draft) = draft().filter(|draft| *draft.lesson != draft::blank() || is_seen()) else { return };
    let lesson = draft::finished(&draft.lesson);
    let checked = document(&lesson, pace).await;
    let problem = checked.as_ref().err().cloned();
    let storable = if checked.is_ok() { checked } else { document(&draft::mended(lesson), pace).await };
    // Another draft or a later edit has its own save.
    let Some(desk) = desk().filter(|desk| Arc::ptr_eq(&desk.draft.lesson, &draft.lesson)) else { return };
    let stored = storable.ok().filter(|document| drafts::write(document, desk.seen.as_deref())).map(Arc::from);
    if stored.is_none() && desk.is_stored {
        super::live::announce(editor::not_stored());
    }
    arrange(&|desk| {
        (desk.problem, desk.is_stored) = (problem.clone(), stored.is_some());
        desk.seen = stored.clone().or(desk.seen.take());
    });
}

fn is_seen() -> bool {
    DESK.with_borrow(|desk| desk.as_ref().is_some_and(|desk| desk.seen.is_some()))
}
