//! The ways into the editor, on the Lessons tab: a new lesson, a copy, a file, or an earlier draft.

use std::sync::Arc;

use wasm_bindgen::JsCast;
use wasm_bindgen_futures::spawn_local;
use web_sys::{File, HtmlElement, HtmlInputElement};
use yew::prelude::*;

use super::fields::id_of;
use super::scenes;
use ringside_core::formats::{self, json};
use ringside_teach::lessons::draft::{self, Field};
use ringside_teach::lessons::{BUILT_IN, Lesson, Text, read_lesson};
use ringside_core::pace::Pace;
use ringside_teach::text::{editor as text, names, page, problem};
use crate::web::app::{app, report};
use crate::web::storage::{self, Entry};
use crate::web::views::component::{State, component};
use crate::web::views::tabs;
use crate::web::views::widgets::{block, button, disclosure, on_click, when, words};
use crate::web::{authoring, browser, drafts, jobs, opening};

const FILE_PICKER_ID: &str = "lesson-picker";

pub fn section() -> Html {
    let copy = |&(_, document): &(&str, &'static str)| {
        let begin = move || jobs::in_order(async move |pace| begin_from(document, &pace).await, report);
        button("", &title_of(document), on_click(begin))
    };
    let pick = || {
        browser::element(FILE_PICKER_ID).map_or((), |picker| picker.unchecked_into::<HtmlElement>().click())
    };
    let onchange = Callback::from(|event: Event| {
        let picker: HtmlInputElement = event.target_unchecked_into();
        if let Some(file) = picker.files().and_then(|files| files.get(0)) {
            open_file(file);
        }
        picker.set_value("");
    });
    let make = || jobs::in_order(async |pace| begin(draft::blank(), &pace).await, report);
    let buttons = [
        button("", text::make(), on_click(make)),
        button("", text::edit_a_file(), on_click(pick)),
        html! { <input id={FILE_PICKER_ID} type="file" hidden=true {onchange} /> },
    ];
    let entry = |entry: Entry| {
        let entry = Arc::new(entry);
        component(move |part| stored(part.state(), &entry))
    };
    let own: Vec<Html> = drafts::all().into_iter().map(entry).collect();
    let parts = [
        words("h2", "", text::your_lessons()),
        words("p", "muted", text::invitation()),
        block("div", "buttons", buttons),
        disclosure(
            text::from_a_copy(),
            vec![block("div", "buttons", BUILT_IN.iter().map(copy).collect::<Vec<_>>())],
        ),
        when(!own.is_empty(), || block("ul", "shelf", own)),
    ];
    block("section", "own-lessons stack", parts)
}

/// Without reading the whole lesson, whose scenes may be large.
fn title_of(document: &str) -> String {
    let read = || {
        let title = json::parse(document).ok()?.object().ok()?.optional("title")?;
        let part = |name| title.object().ok()?.optional(name)?.text().ok();
        let en = title.text().ok().or_else(|| part("en")).unwrap_or_default();
        Some(Text { en, zh: part("zh").unwrap_or_default() })
    };
    match read() {
        Some(title) if title.is_empty() => text::untitled().into(),
        Some(title) => names::shortened(title.source(), 80),
        None => page::unreadable().into(),
    }
}

/// `doomed` is the key of a draft whose deletion awaits a second click.
fn stored(doomed: State<String>, entry: &Arc<Entry>) -> Html {
    let with_entry = |action: fn(Arc<Entry>)| {
        let entry = entry.clone();
        on_click(move || action(entry.clone()))
    };
    let delete = if doomed.get() == entry.key {
        let delete = with_entry(|entry| {
            if drafts::edited().as_ref() == Some(&entry.key) {
                authoring::put_down();
            }
            storage::delete(&entry.key);
            app().render();
        });
        button("danger", page::confirm_delete(), delete)
    } else {
        let key = entry.key.clone();
        button("", page::delete_entry(), on_click(move || doomed.set(key.clone())))
    };
    let buttons = [
        button("", text::edit(), with_entry(|entry| resume(entry.key.clone()))),
        button("", page::download_entry(), with_entry(|entry| super::handing_out::download(&entry.document))),
        delete,
    ];
    block("li", "", [words("p", "", &title_of(&entry.document)), block("div", "buttons", buttons)])
}

fn resume(key: String) {
    let work = async move |pace: Pace| {
        if drafts::edited().as_ref() != Some(&key) || authoring::draft().is_none() {
            if !is_desk_free(&pace).await {
                return Ok(());
            }
            authoring::take_up_stored(&key, &pace).await?;
            scenes::show();
        }
        enter();
        Ok(())
    };
    jobs::in_order(work, report);
}

/// A draft that could not be stored is shown, and is not replaced.
async fn is_desk_free(pace: &Pace) -> bool {
    let is_free = authoring::is_safe(&pace.part(0.0, 0.0)).await;
    if !is_free {
        enter();
    }
    is_free
}

async fn begin(lesson: Lesson, pace: &Pace) -> jobs::Outcome {
    if is_desk_free(pace).await {
        authoring::take_up(&drafts::new_key(), lesson, None);
        authoring::save();
        scenes::show();
        enter();
    }
    Ok(())
}

/// A copy is the teacher's own, so progress in it must not count for the original.
async fn begin_from(document: &str, pace: &Pace) -> jobs::Outcome {
    let mut lesson = draft::of(read_lesson(document, pace).await?);
    if BUILT_IN.iter().any(|(id, _)| *id == lesson.id) {
        lesson.id.clear();
    }
    begin(lesson, pace).await
}

fn open_file(file: File) {
    spawn_local(async move {
        let (name, bytes) = (file.name(), opening::bytes_of(&file).await);
        let work = async move |pace: Pace| begin_from(&formats::decode_text(bytes?.to_vec())?, &pace).await;
        jobs::in_order(work, move |outcome| {
            if let Err(refusal) = outcome {
                app().warn(&page::could_not_open(&names::key(&name), &problem::message(&refusal)));
            }
        });
    });
}

fn enter() {
    tabs::open(tabs::SANDBOX);
    super::focus_soon(id_of(Field::Title));
}

pub fn leave() {
    tabs::open(tabs::LESSONS);
}
