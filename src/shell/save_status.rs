use ringside_state::{NoticeAction, SaveStatus, SaveSubject};
use ringside_teach::text::page;
use yew::prelude::*;

use crate::app::{App, use_dispatch, use_live};
use crate::widgets::{use_language, use_lasting};

/// It shows for as long as a reload would lose something.
#[component]
pub fn SaveIndicator() -> Html {
    use_language();
    let (app, status) = (use_dispatch(), use_live(|state| state.saving.status()));
    let is_slow = use_lasting(status == SaveStatus::Saving);
    html! {
        if status == SaveStatus::Failed {
            <aside class="save-status failed" aria-label={page::not_saved()}>
                <button type="button" onclick={app.handler(explain)}>{ page::not_saved() }</button>
            </aside>
        } else if is_slow {
            <aside class="save-status saving" aria-label={page::saving()}>{ page::saving() }</aside>
        }
    }
}

/// Says again what could not be saved, and what to do.
fn explain(app: &App, _: MouseEvent) {
    let state = app.state();
    let has_failed = |subject: &SaveSubject| state.saving.status_of(*subject) == SaveStatus::Failed;
    if let Some(subject) = SaveSubject::ALL.into_iter().find(has_failed) {
        app.dispatch(NoticeAction::Warn(subject.warning().into()));
    }
}
