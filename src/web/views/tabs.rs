//! The list of views.

use yew::prelude::*;

use super::sandbox;
use super::widgets::{block, button, on_click, when, words};
use ringside_teach::text::{compare, experiments, page, plan, problem, traffic};
use crate::web::app::app;
use crate::web::{baseline, browser, drag, extras, lesson, options, study};

const OPTION: &str = "view";
pub const SANDBOX: &str = "";
pub const LESSONS: &str = "lessons";
pub const PLAN: &str = "plan";

pub struct Tab {
    /// As in a link. The sandbox's is empty.
    pub id: &'static str,
    pub label: fn() -> &'static str,
    /// `None` until it has been downloaded.
    view: fn() -> Option<&'static View>,
}

pub struct View {
    pub render: fn() -> Html,
    /// Called in each frame, for what does not go through Yew.
    pub paint: fn(),
}

static ALL: &[Tab] = &[
    Tab { id: SANDBOX, label: page::sandbox, view: sandbox_or_step },
    Tab { id: LESSONS, label: page::lessons, view: || Some(&extras::get()?.lessons.list) },
    Tab { id: "compare", label: compare::tab, view: || Some(&extras::get()?.compare) },
    Tab { id: "experiments", label: experiments::tab, view: || Some(&extras::get()?.experiments) },
    Tab { id: "traffic", label: traffic::tab, view: || Some(&extras::get()?.traffic) },
    Tab { id: PLAN, label: plan::tab, view: || Some(&extras::get()?.plan.view) },
];

fn sandbox_or_step() -> Option<&'static View> {
    (!lesson::is_awaited()).then(|| lesson::player().map_or(&sandbox::VIEW, |player| &player.step))
}

impl Tab {
    pub fn view(&self) -> &'static View {
        (self.view)().unwrap_or(&View { render: awaited, paint: || () })
    }
}

/// Stands in for a part that has not been downloaded.
pub fn awaited() -> Html {
    let has_failed = extras::has_failed();
    let parts = [
        words("p", "", if has_failed { problem::not_downloaded() } else { page::loading() }),
        when(has_failed, || button("", page::try_again(), on_click(extras::try_again))),
    ];
    block("div", "placeholder", parts)
}

fn offered() -> impl Iterator<Item = &'static Tab> {
    ALL.iter().filter(|tab| tab.id != PLAN || baseline::is_held())
}

pub fn current() -> &'static Tab {
    let id = options::get(OPTION).unwrap_or_default();
    offered().find(|tab| tab.id == id).unwrap_or(&ALL[0])
}

/// A tab shows the student's own scenario, so it ends a lesson.
pub fn open(id: &str) {
    if let Some(player) = lesson::player() {
        return (player.leave_for)(id);
    }
    put_down();
    options::set(OPTION, id);
}

/// Lets go of whatever the view on the page has in hand.
pub fn put_down() {
    drag::cancel();
    study::forget(None);
    app().select(None);
}

fn entitle(tab: &Tab) {
    let title = match tab.id {
        // The lesson's panel gives the title.
        SANDBOX if lesson::is_open() => return,
        SANDBOX => page::title().into(),
        _ => page::title_of(&(tab.label)()),
    };
    if browser::document().title() != title {
        browser::document().set_title(&title);
    }
}

pub fn view() -> Html {
    entitle(current());
    let shown = if lesson::is_open() { LESSONS } else { current().id };
    let link = |tab: &'static Tab| {
        html! { <button type="button" aria-current={(tab.id == shown).then_some("page")} onclick={on_click(move || open(tab.id))}>{ (tab.label)() }</button> }
    };
    html! { <nav aria-label={page::views()}>{ for offered().map(link) }</nav> }
}
