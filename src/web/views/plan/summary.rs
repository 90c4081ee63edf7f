//! The total in the sandbox. It follows a drag, so its sentence does not go through Yew.

use std::cell::RefCell;
use std::sync::{Arc, Weak};

use yew::prelude::*;

use ringside_core::analysis::Model;
use ringside_teach::text::{page, plan as text, problem};
use crate::web::app::app;
use crate::web::views::figure::run_again;
use crate::web::views::widgets::{block, button, icon_button, on_click, when, words};
use crate::web::views::{icons, tabs};
use crate::web::{baseline, browser, frame, jobs};

const ID: &str = "plan-total";
const PREVIEW_JOB: &str = "plan preview";

thread_local! {
    /// For the edits made.
    static TOTAL: RefCell<String> = const { RefCell::new(String::new()) };
    /// With the edit in hand too, once that is worked out.
    static PREVIEWED_TOTAL: RefCell<Option<String>> = const { RefCell::new(None) };
    static PREVIEWED: RefCell<Weak<Model>> = const { RefCell::new(Weak::new()) };
}

pub fn view() -> Html {
    let study = super::current_plan();
    TOTAL.set(match (&study.stopped, &study.latest) {
        (Some(refusal), _) => text::no_total(&problem::message(refusal)),
        (None, Some(plan)) if !study.is_working => text::summary(plan),
        _ => page::working().into(),
    });
    let close = icon_button(icons::CLOSE, text::drop_baseline(), true, on_click(baseline::drop_it));
    let buttons = [
        button("", text::details(), on_click(|| tabs::open(tabs::PLAN))),
        when(study.stopped.is_some(), || run_again(baseline::STUDY)),
    ];
    let parts = [
        block("div", "heading", [words("h2", "", text::since_baseline()), close]),
        html! { <p id={ID} /> },
        block("div", "buttons", buttons),
    ];
    block("section", "planning", parts)
}

pub fn paint() {
    let previewed = app().preview.get().map(|preview| preview.change.after.clone());
    let latest = previewed.as_ref().map(Arc::downgrade).unwrap_or_default();
    if !PREVIEWED.replace(latest.clone()).ptr_eq(&latest) {
        follow(previewed);
    }
    if let Some(element) = browser::element(ID) {
        let total =
            PREVIEWED_TOTAL.with_borrow(Clone::clone).unwrap_or_else(|| TOTAL.with_borrow(Clone::clone));
        browser::set_prose(&element, &total);
    }
}

fn follow(previewed: Option<Arc<Model>>) {
    let Some(model) = previewed else {
        PREVIEWED_TOTAL.set(None);
        return jobs::stop(PREVIEW_JOB);
    };
    jobs::in_background(PREVIEW_JOB, async move |pace| {
        PREVIEWED_TOTAL.set(Some(text::summary(&baseline::plan_for(model, pace).await?)));
        frame::request();
        Ok(())
    });
}
