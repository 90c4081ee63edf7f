//! The import dialog: the text on one side, and on the other what Ringside makes of it.

mod corrections;
mod preview;
mod source;

use std::sync::Arc;

use wasm_bindgen::JsCast;
use web_sys::HtmlDialogElement;
use yew::prelude::*;

use super::component::{Part, State, component};
use super::notices;
use super::widgets::{block, button, on_click, words};
use ringside_core::scenario::Problem;
use ringside_teach::text::{import, page, problem};
use crate::web::app::{app, report};
use crate::web::import_source::{self, Examined};
use crate::web::importing::{self, Draft, Source};
use crate::web::{browser, jobs, study};

const STUDY: &str = "import";

#[derive(Clone, Default)]
struct Status {
    /// The revision that was accepted, and how that ended, if it has.
    accepted: Option<(u32, Option<Problem>)>,
    lifetime: Arc<Lifetime>,
}

/// What was read goes when the dialog does.
#[derive(Default)]
struct Lifetime;

impl Drop for Lifetime {
    fn drop(&mut self) {
        study::forget(Some(STUDY));
    }
}

pub fn view(draft: Draft) -> Html {
    component(move |part| dialog(part, &draft))
}

fn dialog(part: &Part, draft: &Draft) -> Html {
    let status: State<Status> = part.state();
    part.after_render(|is_first| {
        if is_first {
            browser::focus(source::TEXT_ID);
        }
    });
    let Draft { source, choices, revision } = draft.clone();
    let is_empty = matches!(&source, Source::Text(text) if text.length() == 0);
    let studied = study::study(STUDY, &revision.to_string(), async move |model, pace| {
        Ok(import_source::examine(&source, &choices, &model.scenario, &pace).await)
    });
    let accepted =
        status.get().accepted.filter(|(accepted, _)| *accepted == revision).map(|(_, ending)| ending);
    let is_busy = studied.is_working || accepted == Some(None);
    let examined = studied.latest.filter(|_| !is_empty && studied.stopped.is_none());
    let findings = match &examined {
        Some(examined) => vec![corrections::view(draft, &examined.reading), preview::view(examined)],
        None if is_empty => vec![preview::kinds()],
        None if studied.is_working => vec![words("p", "muted", page::loading())],
        None => vec![button("", page::try_again(), source::revising(draft))],
    };
    let refusal =
        examined.as_ref().and_then(|examined| examined.reading.scenario().err().map(|refusal| refusal.line));
    let usable = examined.clone().filter(|_| refusal.is_none() && !is_busy);
    let message = match accepted.flatten().or(studied.stopped) {
        Some(stopped) => html! { <p class="refusal" role="alert">{ problem::message(&stopped) }</p> },
        None => words("p", "muted", import::privacy()),
    };
    let disabled = usable.is_none();
    let onclick =
        on_click(move || usable.iter().for_each(|examined| accept(examined.clone(), revision, &status)));
    html! {
        <div class="import">
            { source::view(draft, examined.as_deref(), refusal) }
            <section class="findings" aria-label={import::preview()} aria-busy={is_busy.to_string()} tabindex="0">{ for findings }</section>
            { block("footer", "", [
                notices::progress("working"),
                message,
                html! { <button type="button" class="accept" {disabled} {onclick}>{ import::accept() }</button> },
            ]) }
        </div>
    }
}

/// The dialog stays until the edit is made, so that a refusal or a cancel loses nothing.
fn accept(examined: Arc<Examined>, revision: u32, status: &State<Status>) {
    let status = status.clone();
    let set = move |ending| {
        status.set(Status { accepted: Some((revision, ending)), lifetime: status.get().lifetime })
    };
    set(None);
    jobs::in_order(
        async move |pace| import_source::apply(&examined.reading, &pace).await,
        move |outcome| match outcome {
            _ if !importing::is_open() => report(outcome),
            Ok(()) => close(),
            Err(refusal) => set(Some(refusal)),
        },
    );
}

fn close() {
    // Closing it the browser's way returns the focus to where it was.
    browser::elements("dialog").iter().for_each(|dialog| dialog.unchecked_ref::<HtmlDialogElement>().close());
    app().open_dialog(None);
}
