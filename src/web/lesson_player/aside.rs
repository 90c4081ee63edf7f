//! The student's own work, while a lesson has the page. Its save, if one is waiting, still goes ahead.

use std::cell::RefCell;
use std::sync::Arc;

use ringside_core::analysis::{Change, Measure, Model};
use ringside_core::placement::Search;
use ringside_core::scenario::History;
use ringside_teach::scene::Viewport;
use crate::web::app::app;
use crate::web::views::tabs;
use crate::web::{editing, zoom};

/// What a lesson replaces.
#[derive(Default)]
pub struct Work {
    pub history: History,
    pub change: Option<Arc<Change>>,
    pub viewport: Viewport,
    pub measure: Measure,
    pub search: Search,
}

struct Aside {
    model: Arc<Model>,
    work: Work,
    options: String,
}

thread_local! {
    static ASIDE: RefCell<Option<Aside>> = const { RefCell::new(None) };
}

/// Puts a step's scene on the page. What it replaces is set aside, unless that is another step's.
pub fn replace_with(model: Arc<Model>, work: Work, options: String) {
    let (model, work) = exchange(model, work);
    ASIDE.with_borrow_mut(|aside| _ = aside.get_or_insert(Aside { model, work, options }));
}

pub fn bring_back() {
    if let Some(aside) = ASIDE.take() {
        exchange(aside.model, aside.work);
    }
}

/// The view and its settings, as they were before the lesson.
pub fn options() -> String {
    ASIDE.with_borrow(|aside| aside.as_ref().map(|aside| aside.options.clone())).unwrap_or_default()
}

fn exchange(model: Arc<Model>, work: Work) -> (Arc<Model>, Work) {
    let app = app();
    tabs::put_down();
    editing::end_preview();
    zoom::keep();
    let (earlier, change) = (app.model.get(), app.change.get());
    app.model.set(model);
    app.change.set(work.change);
    app.hover.set(None);
    app.notice.set(None);
    let replaced = Work {
        history: app.history.replace(work.history),
        change,
        viewport: app.viewport.replace(work.viewport),
        measure: app.measure.replace(work.measure),
        search: app.search.replace(work.search),
    };
    (earlier, replaced)
}
