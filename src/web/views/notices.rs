//! What floats over the page: notices, progress, and the ghost of a drag.

use yew::prelude::*;

use super::icons;
use super::widgets::{block, button, icon_button, on_click, when, words};
use ringside_core::scenario::Fault;
use ringside_teach::text::{page, problem};
use crate::web::app::app;
use crate::web::{importing, jobs};

pub fn view() -> Html {
    let notice = app().notice.get().map(|notice| {
        let close = icon_button(icons::CLOSE, page::close(), true, on_click(|| app().dismiss_notice()));
        block(
            "div",
            if notice.is_error { "notice error" } else { "notice" },
            [words("p", "", &notice.message), close],
        )
    });
    html! {
        <aside class="floating">
            { when(!importing::is_open(), || progress("notice")) }
            <div id="notice" role="alert">{ notice }</div>
            <div id="announcer" class="unseen" aria-live="polite" />
            <div id="ghost" aria-hidden="true" />
        </aside>
    }
}

/// `jobs` shows and fills it. The import dialog takes it in, since nothing behind a dialog can be clicked.
pub fn progress(class: &'static str) -> Html {
    html! {
        <div id="working" {class}>
            { words("p", "", page::working()) }
            <progress id="progress" max="100" aria-label={page::working()} />
            { button("", page::cancel(), on_click(jobs::cancel)) }
        </div>
    }
}

/// Why input was refused, beside where it was typed.
///
/// Not an `Option`: a child that comes and goes makes Yew rebuild the field, which loses its text and focus.
pub fn refusal(fault: Option<&Fault>) -> Html {
    fault.map_or_else(
        Html::default,
        |fault| html! { <p class="refusal" role="alert">{ problem::cause(fault) }</p> },
    )
}
