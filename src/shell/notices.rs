//! What floats over the page: progress, notices, whether work is saved, and the ghost of a drag.

use std::rc::Rc;

use gloo_timers::callback::Timeout;
use ringside_state::{Dialog, Notice, NoticeAction, SaveStatus, SaveSubject};
use ringside_teach::text::page;
use yew::prelude::*;

use crate::app::{use_app, use_dispatch, use_live};
use crate::panels::Progress;
use crate::platform::announcer;
use crate::stage::Ghost;
use crate::widgets::{IconButton, Same, icons, use_language, use_lasting};

const NEWS_MILLISECONDS: u32 = 6_000;

#[component]
pub fn Notices() -> Html {
    let (_, state) = use_app();
    html! {
        <aside class="floating">
            <SaveIndicator />
            // The import dialog has its own, since nothing behind a dialog can be clicked.
            if !matches!(state.dialog, Some(Dialog::Import(_))) { <Progress class="notice" /> }
            <div id="notice" role="alert">
                if let Some(notice) = &state.notice { <NoticeBox notice={Same(notice.clone())} /> }
            </div>
            <div id={announcer::REGION_ID} class="unseen" aria-live="polite" />
            <Ghost />
        </aside>
    }
}

#[derive(PartialEq, Properties)]
struct NoticeBoxProps {
    notice: Same<Rc<Notice>>,
}

#[component]
fn NoticeBox(NoticeBoxProps { notice }: &NoticeBoxProps) -> Html {
    let app = use_dispatch();
    let dismisser = app.clone();
    use_effect_with(notice.clone(), |notice| {
        let timer = (!notice.is_error)
            .then(|| Timeout::new(NEWS_MILLISECONDS, move || dismisser.dispatch(NoticeAction::Dismiss)));
        move || drop(timer)
    });
    html! {
        <div class={classes!("notice", notice.is_error.then_some("error"))}>
            <p>{ &notice.message }</p>
            <IconButton icon={icons::CLOSE} label={page::close()}
                onclick={app.on_click(NoticeAction::Dismiss)} />
        </div>
    }
}

/// It stays for as long as a reload would lose something. A click on a failure explains it again.
#[component]
fn SaveIndicator() -> Html {
    use_language();
    let (app, status) = (use_dispatch(), use_live(|state| state.saving.status()));
    let is_slow = use_lasting(status == SaveStatus::Saving);
    let explain = app.handler(|app, _| {
        let state = app.state();
        let failed = SaveSubject::ALL
            .into_iter()
            .find(|&subject| state.saving.status_of(subject) == SaveStatus::Failed);
        failed.into_iter().for_each(|subject| app.dispatch(NoticeAction::Warn(subject.warning().into())));
    });
    match status {
        SaveStatus::Failed => {
            html! {
                <button type="button" class="save-status failed" onclick={explain}>
                    { page::not_saved() }
                </button>
            }
        }
        SaveStatus::Saving if is_slow => html! { <p class="save-status">{ page::saving() }</p> },
        SaveStatus::Saving | SaveStatus::Saved => Html::default(),
    }
}
