//! Copying the key table, and downloading it.

use ringside_core::analysis::key_rows::KeyRows;
use ringside_core::formats::key_csv;
use ringside_state::{Job, NoticeAction, State};
use ringside_teach::text::{figures, key_table as text, page};
use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

use crate::app::{App, use_dispatch};
use crate::platform::clipboard;
use crate::platform::files::GrowingFile;
use crate::widgets::{Icon, icons, use_language};

/// Browsers allow copying only during the click, so it cannot be a job that pauses.
const MOST_COPIED_ROWS: usize = 10_000;

#[derive(PartialEq, Properties)]
pub struct ExportButtonsProps {
    pub is_moved_only: bool,
}

#[component]
pub fn ExportButtons(&ExportButtonsProps { is_moved_only }: &ExportButtonsProps) -> Html {
    use_language();
    let app = use_dispatch();
    html! {
        <>
            <button type="button" onclick={app.handler(move |app, _| copy(app, is_moved_only))}>
                <Icon path={icons::PASTE} />{ text::copy() }
            </button>
            <button type="button" aria-label={page::download_csv()} title={page::download_csv()}
                onclick={app.handler(move |app, _| download(app, is_moved_only))}>
                <Icon path={icons::DOWNLOAD} />{ "CSV" }
            </button>
        </>
    }
}

fn rows_of(state: &State, is_moved_only: bool) -> KeyRows {
    KeyRows::new(state.model(), state.document.last_change.as_ref(), is_moved_only)
}

fn copy(app: &App, is_moved_only: bool) {
    let (app, rows) = (app.clone(), rows_of(&app.state(), is_moved_only));
    let writing = clipboard::write(&key_csv::for_pasting(&rows, MOST_COPIED_ROWS));
    spawn_local(async move {
        app.dispatch(match writing.await {
            false => NoticeAction::Warn(text::not_copied().into()),
            true if rows.count() <= MOST_COPIED_ROWS => NoticeAction::Tell(text::copied().into()),
            true => NoticeAction::Tell(text::start_copied(&figures::count(MOST_COPIED_ROWS))),
        });
    });
}

fn download(app: &App, is_moved_only: bool) {
    app.start(Job::in_order(async move |state, pace| {
        let (rows, file) = (rows_of(&state, is_moved_only), GrowingFile::default());
        key_csv::write(&rows, &mut |piece| file.add(&piece), &pace).await;
        let warning = file.download_csv("ringside-keys.csv", rows.count());
        Ok(warning.map(|warning| NoticeAction::Warn(warning).into()).into_iter().collect())
    }));
}
