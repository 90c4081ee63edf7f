//! A result that a view works out from the current scenario, in the background, and keeps until the
//! scenario or its settings change.

use std::any::Any;
use std::cell::RefCell;
use std::sync::{Arc, Weak};

use super::app::app;
use super::jobs;
use ringside_core::analysis::Model;
use ringside_core::pace::{Pace, Work};
use ringside_core::scenario::Problem;

type Finding = Result<Arc<dyn Any>, Problem>;

pub struct Study<T> {
    pub name: &'static str,
    /// While a newer one is worked out, the earlier one. Showing it keeps the page from jumping.
    pub latest: Option<Arc<T>>,
    /// Whether `latest` is what the current work has [`publish`]ed so far.
    pub is_partial: bool,
    pub is_working: bool,
    /// Why there is no current result: it was cancelled or refused.
    pub stopped: Option<Problem>,
}

#[derive(Clone)]
struct Entry {
    name: &'static str,
    model: Weak<Model>,
    settings: String,
    latest: Option<Arc<dyn Any>>,
    is_partial: bool,
    is_working: bool,
    stopped: Option<Problem>,
}

thread_local! {
    static ENTRIES: RefCell<Vec<Entry>> = const { RefCell::new(Vec::new()) };
}

/// Call it while rendering. `settings` is anything else that the result depends on.
pub fn study<T: 'static>(
    name: &'static str,
    settings: &str,
    work: impl AsyncFnOnce(Arc<Model>, Pace) -> Result<T, Problem> + 'static,
) -> Study<T> {
    let start = move |model, pace| -> Work<'static, Finding> {
        Box::pin(async move { Ok(Arc::new(work(model, pace).await?) as Arc<dyn Any>) })
    };
    let Entry { latest, is_partial, is_working, stopped, .. } = current(name, settings, Box::new(start));
    Study { name, latest: latest.and_then(|latest| latest.downcast().ok()), is_partial, is_working, stopped }
}

/// For a study's work to show what it has so far, which must be of the type of its result.
pub fn publish(name: &str, so_far: Arc<dyn Any>) {
    update(name, &|entry| (entry.latest, entry.is_partial) = (Some(so_far.clone()), true));
    app().render();
}

/// Drops one study, so that the next render starts it again, or all of them.
pub fn forget(name: Option<&'static str>) {
    let forgotten: Vec<Entry> = ENTRIES.with_borrow_mut(|entries| {
        entries.extract_if(.., |entry| name.is_none_or(|name| name == entry.name)).collect()
    });
    forgotten.iter().for_each(|entry| jobs::stop(entry.name));
}

fn find(name: &str) -> Option<Entry> {
    ENTRIES.with_borrow(|entries| entries.iter().find(|entry| entry.name == name).cloned())
}

fn update(name: &str, change: &dyn Fn(&mut Entry)) {
    ENTRIES.with_borrow_mut(|entries| entries.iter_mut().filter(|entry| entry.name == name).for_each(change));
}

fn current(
    name: &'static str,
    settings: &str,
    start: Box<dyn FnOnce(Arc<Model>, Pace) -> Work<'static, Finding>>,
) -> Entry {
    let (model, earlier) = (app().model.get(), find(name));
    if let Some(entry) = earlier
        .clone()
        .filter(|entry| entry.model.ptr_eq(&Arc::downgrade(&model)) && entry.settings == settings)
    {
        return entry;
    }
    forget(Some(name));
    let latest = earlier.and_then(|entry| entry.latest);
    let entry = Entry {
        name,
        model: Arc::downgrade(&model),
        settings: settings.to_owned(),
        latest,
        is_partial: false,
        is_working: true,
        stopped: None,
    };
    ENTRIES.with_borrow_mut(|entries| entries.push(entry.clone()));
    let work = async move |pace| {
        start(model, pace).await.map(|found| {
            update(name, &|entry| (entry.latest, entry.is_partial) = (Some(found.clone()), false))
        })
    };
    jobs::in_background_then(name, work, move |outcome| {
        update(name, &|entry| (entry.is_working, entry.stopped) = (false, outcome.clone().err()));
        app().render();
    });
    find(name).unwrap_or(entry)
}
