//! The dialog that opens, downloads and deletes the other scenarios that this browser holds.

use std::sync::Arc;

use ringside_core::formats::read_stored_scenario;
use ringside_state::{Action, Job, Lane, work};
use ringside_teach::text::{self, figures, handling, page};
use yew::prelude::*;

use super::menu::download_scenario;
use super::services::use_services;
use crate::app::{StudyRun, use_app, use_dispatch, use_study};
use crate::platform::storage::{Documents, Entry, Shelf};
use crate::widgets::{Button, DeleteButton};

#[component]
pub fn EarlierWork() -> Html {
    use_app();
    let (services, update) = (use_services(), use_force_update());
    let mut entries = Shelf::entries();
    entries.retain(|entry| !services.shelf.is_continued(entry));
    let ondeleted = Callback::from(move |()| update.force_update());
    html! {
        if entries.is_empty() {
            <p class="muted">{ page::no_earlier_work() }</p>
        } else {
            <ul class="shelf">
                for entry in entries {
                    <ShelfEntry key={entry.key.clone()} entry={entry.clone()} ondeleted={&ondeleted} />
                }
            </ul>
        }
    }
}

#[derive(PartialEq, Properties)]
struct ShelfEntryProps {
    entry: Entry,
    ondeleted: Callback<()>,
}

#[component]
fn ShelfEntry(ShelfEntryProps { entry, ondeleted }: &ShelfEntryProps) -> Html {
    let (app, document) = (use_dispatch(), entry.document.clone());
    let size = use_study(document.clone(), async move |run: StudyRun<String>| {
        let scenario = read_stored_scenario(&document.load().await?, &run.pace).await?.scenario;
        Ok(handling::scene_size(
            &figures::servers(scenario.servers.len()),
            &figures::keys(scenario.key_count()),
        ))
    });
    let summary = match size.shown() {
        Some(size) => size.as_str(),
        None if size.is_working => page::loading(),
        None => page::unreadable(),
    };
    let date = js_sys::Date::new(&(entry.saved as f64).into())
        .to_locale_string(text::language().tag(), &js_sys::Object::new());

    let on_click = |make_job: fn(Entry) -> Job, after: Callback<()>| {
        let entry = entry.clone();
        app.handler(move |app, _: MouseEvent| {
            let after = after.clone();
            app.start(make_job(entry.clone()).on_end(move |outcome| {
                after.emit(());
                Job::report(outcome)
            }));
        })
    };
    let open = on_click(open_job, Callback::noop());
    html! {
        <li>
            <div>
                <p>{ summary }</p>
                if entry.saved > 0 { <p class="muted">{ String::from(date) }</p> }
            </div>
            <div class="buttons">
                <Button label={page::open_entry()} onclick={app.handler(move |app, event| {
                    // Progress and its Cancel button would be out of reach behind the dialog.
                    app.dispatch(Action::CloseDialog);
                    open.emit(event);
                })} />
                <Button label={page::download_entry()} onclick={on_click(download_job, Callback::noop())} />
                <DeleteButton ondelete={on_click(delete_job, ondeleted.clone())} />
            </div>
        </li>
    }
}

fn open_job(entry: Entry) -> Job {
    Job::in_order(async move |state, pace| {
        let read = read_stored_scenario(&entry.document.load().await?, &pace.part(0.0, 0.2)).await?;
        work::open(&state, Arc::new(read.scenario), &pace.part(0.2, 1.0)).await
    })
}

fn download_job(entry: Entry) -> Job {
    Job::in_order(async move |_, _| {
        download_scenario(&entry.document.load().await?);
        Ok(Vec::new())
    })
}

fn delete_job(entry: Entry) -> Job {
    Job::new(Lane::Storage, async move |_, _| {
        Documents::delete(&entry.key, &entry.document).await;
        Ok(Vec::new())
    })
}
