//! What floats over the page: progress, notices and the ghost of a drag.

use std::rc::Rc;

use gloo_timers::callback::Timeout;
use ringside_state::{Dialog, Notice, NoticeAction};
use ringside_teach::text::page;
use yew::prelude::*;

use crate::app::{use_app, use_dispatch};
use crate::panels::Progress;
use crate::platform::announcer;
use crate::stage::Ghost;
use crate::widgets::{IconButton, Same, icons};

const NEWS_MILLISECONDS: u32 = 6_000;

#[component]
pub fn Notices() -> Html {
    let (_, state) = use_app();
    html! {
        <aside class="floating">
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
