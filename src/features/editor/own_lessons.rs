//! The ways into the editor, on the Lessons tab: a new lesson, a copy, a file, or an earlier draft.

use std::rc::Rc;

use ringside_core::formats::{self, json};
use ringside_core::pace::Pace;
use ringside_state::{EditorAction, Job, JobResult, Lane};
use ringside_teach::lessons::{BUILT_IN, Text, draft, read_lesson};
use ringside_teach::text::{editor as text, names, page};
use yew::prelude::*;

use super::drafts;
use crate::app::{App, StudyRun, open_file_with, use_app, use_study};
use crate::platform::files;
use crate::platform::storage::{Documents, StoredText};
use crate::widgets::{Button, DeleteButton, Disclosure, FileInput};

const FILE_INPUT_ID: &str = "lesson-picker";

#[component]
pub fn OwnLessons() -> Html {
    let ((app, _), update) = (use_app(), use_force_update());
    let stored = drafts::all();
    let make = app.callback(|_: MouseEvent| EditorAction::Open(drafts::new(draft::blank())));
    let copy = |json: &'static str| {
        app.handler(move |app, _: MouseEvent| {
            app.start(Job::in_order(async move |_, pace| begin_from(json, &pace).await))
        })
    };
    let onpick = app.handler(|app, file| {
        open_file_with(app, file, async |_, bytes, pace| {
            begin_from(&formats::decode_text(bytes?)?, &pace).await
        });
    });
    let ondeleted = Callback::from(move |()| update.force_update());
    html! {
        <section class="own-lessons stack">
            <h2>{ text::your_lessons() }</h2>
            <p class="muted">{ text::invitation() }</p>
            <div class="buttons">
                <Button label={text::make()} onclick={make} />
                <Button label={text::edit_a_file()} onclick={|_| files::pick(FILE_INPUT_ID)} />
                <FileInput id={FILE_INPUT_ID} {onpick} />
            </div>
            <Disclosure label={text::from_a_copy()}>
                <div class="buttons">
                    for (_, json) in BUILT_IN { <Button label={title_of(json)} onclick={copy(json)} /> }
                </div>
            </Disclosure>
            if !stored.is_empty() {
                <ul class="shelf">
                    for (key, document) in stored {
                        <StoredDraft key={key.clone()} storage_key={Rc::<str>::from(key.as_str())} {document}
                            ondeleted={&ondeleted} />
                    }
                </ul>
            }
        </section>
    }
}

#[derive(PartialEq, Properties)]
struct StoredDraftProps {
    storage_key: Rc<str>,
    document: StoredText,
    ondeleted: Callback<()>,
}

#[component]
fn StoredDraft(StoredDraftProps { storage_key, document, ondeleted }: &StoredDraftProps) -> Html {
    let ((app, state), titled) = (use_app(), document.clone());
    let title =
        use_study((document.clone(), state.preferences.language), async move |_: StudyRun<String>| {
            Ok(title_of(&titled.load().await.unwrap_or_default()))
        });
    let (key, downloaded) = (storage_key.clone(), document.clone());
    let edit = app.handler(move |app, _: MouseEvent| resume(app, key.clone()));
    let download = app.handler(move |app, _: MouseEvent| {
        let document = downloaded.clone();
        app.start(Job::in_order(async move |_, _| {
            drafts::download(&document.load().await?);
            Ok(Vec::new())
        }));
    });
    let (key, document, ondeleted) = (storage_key.clone(), document.clone(), ondeleted.clone());
    let ondelete = app.handler(move |app, _: MouseEvent| {
        if app.state().editor.key() == Some(&key) {
            app.dispatch(EditorAction::Discard);
        }
        let (key, document, ondeleted) = (key.clone(), document.clone(), ondeleted.clone());
        app.start(Job::new(Lane::Storage, async move |_, _| {
            Documents::delete(&key, &document).await;
            ondeleted.emit(());
            Ok(Vec::new())
        }));
    });
    html! {
        <li>
            <p>{ title.shown().map_or(page::loading(), |title| title.as_str()) }</p>
            <div class="buttons">
                <Button label={text::edit()} onclick={edit} />
                <Button label={page::download_entry()} onclick={download} />
                <DeleteButton {ondelete} />
            </div>
        </li>
    }
}

fn resume(app: &App, key: Rc<str>) {
    app.start(Job::in_order(async move |state, pace| {
        let is_open = state.editor.open().is_some_and(|editor| editor.key == key);
        Ok(vec![
            if is_open { EditorAction::Resume } else { EditorAction::Open(drafts::read(key, &pace).await?) }
                .into(),
        ])
    }));
}

/// A copy is the teacher's own, so progress in it must not count for the original.
async fn begin_from(json: &str, pace: &Pace) -> JobResult {
    let mut lesson = draft::of(read_lesson(json, pace).await?);
    if BUILT_IN.iter().any(|(id, _)| *id == lesson.id) {
        lesson.id.clear();
    }
    Ok(vec![EditorAction::Open(drafts::new(lesson)).into()])
}

/// It does not read the whole lesson, whose scenes may be large.
fn title_of(json: &str) -> String {
    let read = || {
        let title = json::parse(json).ok()?.object().ok()?.optional("title")?;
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
