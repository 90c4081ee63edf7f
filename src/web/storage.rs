//! Work that survives a reload. docs/scenario.md has the format.
//!
//! Each piece of work is one entry on a shelf in `localStorage`. A tab overwrites an entry only while
//! it is still as that tab last saw it, and otherwise starts a new one. The tab also keeps a copy in
//! `sessionStorage`, so that a reload shows its own work whatever other tabs did.

use std::cell::{Cell, RefCell};

use web_sys::Storage;

use super::app::app;
use super::{browser, embed, jobs};
use ringside_core::formats::write_scenario;
use ringside_core::pace::Pace;
use ringside_core::scenario::Scenario;
use ringside_teach::text;

const WORK_PREFIX: &str = "ringside:work:";
const TAB_KEY: &str = "ringside:tab";
/// Browsers allow about five million characters, which more keys than this would never fit in.
pub const MOST_LISTED_KEYS: usize = 300_000;

/// Stored as the time, a newline, and the scenario's JSON.
#[derive(Clone, PartialEq)]
pub struct Entry {
    pub key: String,
    /// Milliseconds since 1970.
    pub saved: u64,
    pub document: String,
}

thread_local! {
    /// The key and time of the entry that this tab continues.
    static OURS: RefCell<Option<(String, u64)>> = const { RefCell::new(None) };
    static HAS_WARNED: Cell<bool> = const { Cell::new(false) };
}

impl Entry {
    /// What has no time is still an entry, so that it is kept and can be downloaded.
    fn parse(key: &str, stored: &str) -> Self {
        let timed =
            stored.split_once('\n').and_then(|(saved, document)| Some((saved.parse().ok()?, document)));
        let (saved, document) = timed.unwrap_or((0, stored));
        Self { key: key.to_owned(), saved, document: document.to_owned() }
    }

    pub fn is_ours(&self) -> bool {
        OURS.with_borrow(|ours| {
            ours.as_ref().is_some_and(|(key, saved)| *key == self.key && *saved == self.saved)
        })
    }
}

/// An embedded page has no storage, so it can neither show nor disturb the visitor's own work.
fn local() -> Option<Storage> {
    (!embed::is_on()).then(|| browser::window().local_storage().ok()?)?
}

pub fn session() -> Option<Storage> {
    (!embed::is_on()).then(|| browser::window().session_storage().ok()?)?
}

pub fn preference(key: &str) -> Option<String> {
    local()?.get_item(key).ok()?
}

pub fn set_preference(key: &str, value: Option<&str>) {
    if let Some(storage) = local() {
        _ = value.map_or_else(|| storage.remove_item(key), |value| storage.set_item(key, value));
    }
}

/// The latest first.
pub fn shelf() -> Vec<Entry> {
    entries(WORK_PREFIX)
}

pub fn entries(prefix: &str) -> Vec<Entry> {
    let Some(storage) = local() else { return Vec::new() };
    let keys = (0..storage.length().unwrap_or(0))
        .filter_map(|index| storage.key(index).ok()?)
        .filter(|key| key.starts_with(prefix));
    let mut entries: Vec<Entry> = Vec::new();
    for entry in keys.filter_map(|key| Some(Entry::parse(&key, &storage.get_item(&key).ok()??))) {
        entries.insert(entries.partition_point(|other| other.saved > entry.saved), entry);
    }
    entries
}

pub fn delete(key: &str) {
    set_preference(key, None);
}

/// This tab's own work, or else the latest of any tab's.
pub fn latest() -> Option<Entry> {
    let own = session().and_then(|storage| storage.get_item(TAB_KEY).ok()?);
    let own = own
        .as_deref()
        .and_then(|stored| stored.split_once('\n'))
        .map(|(key, stored)| Entry::parse(key, stored));
    own.or_else(|| shelf().into_iter().next())
}

/// Later saves continue this entry.
pub fn continue_with(entry: &Entry) {
    OURS.set(Some((entry.key.clone(), entry.saved)));
    if let Some(storage) = session()
        && storage.set_item(TAB_KEY, &format!("{}\n{}\n{}", entry.key, entry.saved, entry.document)).is_err()
    {
        // A stale copy would hide the shelf's.
        _ = storage.remove_item(TAB_KEY);
    }
}

/// Puts an entry that only this tab has on the shelf, before the tab's copy is replaced.
pub fn keep(entry: &Entry) {
    if shelf().iter().all(|other| other.document != entry.document) {
        set_preference(&new_key(), Some(&format!("{}\n{}", entry.saved, entry.document)));
    }
}

/// Puts the work on screen on the shelf: its save may be waiting, or another tab may have taken its entry.
pub async fn shelve(pace: &Pace) {
    let scenario = app().model.get().scenario.clone();
    if scenario.keys.len() > MOST_LISTED_KEYS || scenario.same_as(&Scenario::opening()) {
        return;
    }
    let document = write_scenario(&scenario, pace).await;
    if shelf().iter().all(|entry| entry.document != document) {
        write(document);
    }
}

/// The next save starts a new entry, and the present one stays as it is.
pub fn branch() {
    OURS.set(None);
}

/// A lesson's scene is not the student's work, and is not saved.
pub fn save() {
    if super::lesson::is_open() {
        return;
    }
    let scenario = app().model.get().scenario.clone();
    jobs::in_background("save", async move |pace| {
        let is_kept = scenario.keys.len() <= MOST_LISTED_KEYS
            && write(write_scenario(&scenario, &pace).await).is_some();
        if !HAS_WARNED.replace(!is_kept) && !is_kept && !embed::is_on() {
            app().warn(text::page::storage_refused());
        }
        Ok(())
    });
}

fn write(document: String) -> Option<()> {
    let shelf = shelf();
    let continued = shelf
        .iter()
        .find(|entry| entry.is_ours())
        .or_else(|| shelf.iter().find(|entry| entry.document == document));
    let saved =
        (js_sys::Date::now() as u64).max(shelf.first().map_or(0, |latest| latest.saved.saturating_add(1)));
    let entry = Entry { key: continued.map_or_else(new_key, |entry| entry.key.clone()), saved, document };
    let written = local()
        .and_then(|storage| storage.set_item(&entry.key, &format!("{saved}\n{}", entry.document)).ok());
    // After a refusal the shelf still has the earlier time, and this tab may try that entry again.
    continue_with(&Entry {
        saved: continued.filter(|_| written.is_none()).map_or(saved, |old| old.saved),
        ..entry
    });
    written
}

fn new_key() -> String {
    format!("{WORK_PREFIX}{:08x}", browser::random_seed())
}
