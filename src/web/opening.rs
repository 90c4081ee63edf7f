//! Opening scenarios: saved work at the start, links, and files.

use std::cell::Cell;
use std::sync::Arc;

use js_sys::Uint8Array;
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::{DragEvent, File, HtmlElement};

use super::app::app;
use super::importing::{self, Source};
use super::jobs::{self, Outcome};
use super::{browser, editing, embed, extras, lesson, options, storage};
use ringside_core::analysis::Change;
use ringside_core::formats::{self, link};
use ringside_core::pace::Pace;
use ringside_core::scenario::limits::Limit;
use ringside_core::scenario::{Command, Fault, Scenario};
use ringside_teach::text::{names, page, problem};

pub const FILE_PICKER_ID: &str = "file-picker";

thread_local! {
    static IS_OPEN: Cell<bool> = const { Cell::new(false) };
}

pub fn start() {
    let window = browser::window();
    browser::listen(&window, "hashchange", |_| open_link(!embed::is_on()));
    // Going back or forward may change only the query, which names a lesson.
    browser::listen(&window, "popstate", |_| {
        if browser::fragment_parameter(link::SCENARIO_PARAMETER).is_none() {
            open_link(true);
        }
    });
    browser::listen(&window, "dragover", |event| {
        if event
            .unchecked_ref::<DragEvent>()
            .data_transfer()
            .is_some_and(|data| data.types().includes(&"Files".into(), 0))
        {
            event.prevent_default();
        }
    });
    browser::listen(&window, "drop", |event| {
        if let Some(file) =
            event.unchecked_ref::<DragEvent>().data_transfer().and_then(|data| data.files()?.get(0))
        {
            event.prevent_default();
            if !embed::is_on() {
                open_file(file);
            }
        }
    });

    let saved = storage::latest();
    let had_work = saved.is_some();
    if let Some(entry) = saved {
        restore(entry);
    }
    open_link(had_work);
    jobs::in_order(
        async |_| Ok(()),
        |_| {
            IS_OPEN.set(true);
            app().render();
        },
    );
}

/// Whether saved work and the link have been dealt with.
pub fn is_open() -> bool {
    IS_OPEN.get()
}

fn restore(entry: storage::Entry) {
    let kept = entry.clone();
    let work = async move |pace: Pace| {
        let read = formats::read_scenario(&entry.document, &pace.part(0.0, 0.2)).await?;
        let command = Command::Open(Arc::new(read.scenario));
        app().model.set(Change::by_command(&app().model.get(), command, &pace.part(0.2, 1.0)).await?.after);
        storage::continue_with(&entry);
        Ok(())
    };
    jobs::in_order(work, move |outcome| {
        if let Err(refusal) = outcome {
            storage::keep(&kept);
            app().warn(&page::stored_work_unreadable(&problem::message(&refusal)));
        }
    });
}

/// Loads a scenario's JSON as one edit.
pub async fn load(document: &str, pace: &Pace) -> Outcome {
    replace(document, Command::Load, pace).await
}

async fn replace(document: &str, command: fn(Arc<Scenario>) -> Command, pace: &Pace) -> Outcome {
    let read = formats::read_scenario(document, &pace.part(0.0, 0.2)).await?;
    editing::apply(command(Arc::new(read.scenario)), &pace.part(0.2, 1.0)).await?;
    if !read.ignored.0.is_empty() {
        let fields: Vec<String> = read.ignored.0.iter().map(|field| names::key(field)).collect();
        app().warn(&page::ignored_fields(&ringside_teach::text::series(&fields)));
    }
    Ok(())
}

/// As [`load`], but the work that was here stays on the shelf, and nothing is said to have moved.
pub async fn open(document: &str, pace: &Pace) -> Outcome {
    if let Some(player) = lesson::player() {
        // What cannot be read should not end the lesson.
        formats::read_scenario(document, &pace.part(0.0, 0.1)).await?;
        (player.leave_now)();
    }
    storage::shelve(&pace.part(0.0, 0.1)).await;
    replace(document, Command::Open, &pace.part(0.1, 1.0)).await?;
    // The edit's save waits for this job, so it is the first of the new entry.
    storage::branch();
    app().change.set(None);
    app().playback.set(None);
    Ok(())
}

/// Opens one of Ringside's own scenarios.
pub fn begin_afresh(scenario: Scenario) {
    let work = async move |pace: Pace| {
        open(&formats::write_scenario(&scenario, &pace.part(0.0, 0.0)).await, &pace).await
    };
    jobs::in_order(work, super::app::report);
}

fn open_link(had_work: bool) {
    let Some(packed) = browser::fragment_parameter(link::SCENARIO_PARAMETER) else {
        options::adopt();
        return lesson::follow_address();
    };
    let work = async move |pace: Pace| {
        let before = app().model.get();
        open(&link::unpack(&packed, &pace.part(0.0, 0.1)).await?, &pace.part(0.1, 1.0)).await?;
        if had_work && app().notice.get().is_none() && !Arc::ptr_eq(&before, &app().model.get()) {
            app().tell(page::link_opened());
        }
        if embed::is_on() {
            // Undo must not lead to a scene that the author never chose.
            app().history.take();
        }
        Ok(())
    };
    jobs::in_order(work, |outcome| {
        // Left in the address, the link would replace later edits at each reload.
        options::adopt();
        super::app::report(outcome);
    });
}

/// Opens an embedded page's own scene again, as one edit.
pub fn return_to_link() {
    app().select(None);
    super::zoom::show_whole();
    let Some(packed) = browser::fragment_parameter(link::SCENARIO_PARAMETER) else {
        return begin_afresh(Scenario::opening());
    };
    let work = async move |pace: Pace| {
        open(&link::unpack(&packed, &pace.part(0.0, 0.1)).await?, &pace.part(0.1, 1.0)).await
    };
    jobs::in_order(work, super::app::report);
}

pub fn pick_file() {
    if let Some(picker) = browser::element(FILE_PICKER_ID) {
        picker.unchecked_into::<HtmlElement>().click();
    }
}

/// A scenario or a lesson opens at once. Any other goes to the import dialog.
pub fn open_file(file: File) {
    spawn_local(async move {
        let (name, bytes) = (file.name(), bytes_of(&file).await);
        let is_foreign =
            |bytes: &Uint8Array| !formats::starts_like_a_scenario(&bytes.subarray(0, 1 << 16).to_vec());
        if importing::is_open() || bytes.as_ref().is_ok_and(is_foreign) {
            // What is imported goes into the student's own scenario.
            let leave = async |_| {
                if let Some(player) = lesson::player() {
                    (player.leave_now)();
                }
                Ok(())
            };
            let begin = move |_| importing::begin(Source::File { name: name.into(), bytes });
            return if lesson::is_open() { jobs::in_order(leave, begin) } else { begin(Ok(())) };
        }
        let work = async move |pace: Pace| {
            let document = formats::decode_text(bytes?.to_vec())?;
            if document.as_bytes().windows(7).take(1 << 16).any(|bytes| bytes == b"\"steps\"") {
                return (extras::downloaded().await?.lessons.open_document)(document, pace).await;
            }
            open(&document, &pace).await
        };
        jobs::in_order(work, move |outcome| {
            if let Err(refusal) = outcome {
                app().warn(&page::could_not_open(&names::key(&name), &problem::message(&refusal)));
            }
        });
    });
}

pub async fn bytes_of(file: &File) -> Result<Uint8Array, Fault> {
    Limit::FileBytes.check(file.size() as u64)?;
    let buffer = JsFuture::from(file.array_buffer()).await;
    buffer.map(|buffer| Uint8Array::new(&buffer)).map_err(|_| Fault::Worded(page::file_unreadable().into()))
}
