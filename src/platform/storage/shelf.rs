//! The user's scenarios: the one that this tab continues, and earlier work.
//!
//! Each is one entry in local storage. A tab overwrites an entry only while it is still as that tab
//! last saw it, and otherwise starts a new one. The tab also keeps a copy in session storage, so that
//! a reload shows its own work whatever other tabs did.

use std::cell::RefCell;
use std::rc::Rc;

use super::area::Area;
use super::documents::{Documents, StoredText};
use crate::platform::dom;

const ENTRY_PREFIX: &str = "ringside:work:";
const TAB_KEY: &str = "ringside:tab";
/// Past this many bytes, older entries move to IndexedDB. That leaves room for new work, lessons and
/// progress.
const MOST_INLINE_BYTES: usize = 1_000_000;

/// It is stored as the time, a newline, and the scenario.
#[derive(Clone, PartialEq)]
pub struct Entry {
    pub key: String,
    /// The time is in milliseconds since 1970.
    pub saved: u64,
    pub document: StoredText,
}

#[derive(Default)]
pub struct Shelf {
    pub documents: Rc<Documents>,
    /// The key and time of the entry that this tab continues.
    continued: RefCell<Option<(String, u64)>>,
}

impl Entry {
    /// What has no time is still an entry, so that it is kept and can be downloaded.
    fn parse(key: &str, item: &str) -> Self {
        let timed = item.split_once('\n').and_then(|(saved, document)| Some((saved.parse().ok()?, document)));
        let (saved, document) = timed.unwrap_or((0, item));
        Self { key: key.to_owned(), saved, document: StoredText(document.to_owned()) }
    }

    fn item(&self) -> String {
        format!("{}\n{}", self.saved, self.document.0)
    }

    fn write(&self) -> bool {
        Area::Local.set(&self.key, &self.item())
    }
}

impl Shelf {
    /// The latest entry comes first.
    pub fn entries() -> Vec<Entry> {
        let items = Area::Local.items(ENTRY_PREFIX);
        let mut entries: Vec<Entry> = items.iter().map(|(key, item)| Entry::parse(key, item)).collect();
        entries.sort_unstable_by_key(|entry| std::cmp::Reverse(entry.saved));
        entries
    }

    /// What a tab may open with: its own work, and then the latest of any tab's.
    pub fn candidates() -> Vec<Entry> {
        let own = Area::Session.get(TAB_KEY);
        let own =
            own.as_deref().and_then(|copy| copy.split_once('\n')).map(|(key, item)| Entry::parse(key, item));
        own.into_iter().chain(Self::entries().into_iter().next()).collect()
    }

    pub fn is_continued(&self, entry: &Entry) -> bool {
        self.continued
            .borrow()
            .as_ref()
            .is_some_and(|(key, saved)| *key == entry.key && *saved == entry.saved)
    }

    /// Later saves continue this entry.
    pub fn continue_with(&self, entry: &Entry) {
        self.continued.replace(Some((entry.key.clone(), entry.saved)));
        if !Area::Session.set(TAB_KEY, &format!("{}\n{}", entry.key, entry.item())) {
            // A stale copy would hide the entry itself.
            Area::Session.remove(TAB_KEY);
        }
        self.documents.claim();
    }

    /// The next save starts a new entry, and the present one stays as it is.
    pub fn start_new_entry(&self) {
        self.continued.take();
    }

    pub fn has(document: &StoredText) -> bool {
        Self::entries().iter().any(|entry| entry.document.is_same(document))
    }

    /// Saves this tab's work, and says whether the browser took it.
    pub async fn save(&self, document: StoredText) -> bool {
        self.write(document, &|document| self.write_own(document)).await
    }

    /// Adds earlier work that is not there yet, and says whether it now is.
    pub async fn add(&self, document: StoredText, saved: u64) -> bool {
        let write_entry =
            |document: &StoredText| Entry { key: new_key(), saved, document: document.clone() }.write();
        Self::has(&document) || self.write(document, &write_entry).await
    }

    /// Whether only this tab has an entry as it is, because local storage refused it.
    pub fn lacks(entry: &Entry) -> bool {
        let stored = Self::entries().into_iter().find(|stored| stored.key == entry.key);
        stored.is_none_or(|stored| stored.saved == entry.saved && !stored.document.is_same(&entry.document))
    }

    /// Keeps local storage roomy, and frees what saves have replaced.
    pub async fn tidy(&self) {
        self.move_old_entries(MOST_INLINE_BYTES).await;
        self.documents.delete_replaced().await;
    }

    async fn write(&self, document: StoredText, write_item: &dyn Fn(&StoredText) -> bool) -> bool {
        if write_item(&document) {
            return true;
        }
        self.move_old_entries(0).await;
        self.documents.write(document, write_item).await.is_some()
    }

    fn write_own(&self, document: &StoredText) -> bool {
        let entries = Self::entries();
        let continued = entries.iter().find(|entry| self.is_continued(entry));
        let replaced = continued.or_else(|| entries.iter().find(|entry| entry.document.is_same(document)));
        let after_latest = entries.first().map_or(0, |latest| latest.saved.saturating_add(1));
        let mut entry = Entry {
            key: replaced.map_or_else(new_key, |entry| entry.key.clone()),
            saved: (js_sys::Date::now() as u64).max(after_latest),
            document: document.clone(),
        };
        let is_written = entry.write();
        // After a refusal the entry still has its earlier time, and this tab may try it again.
        if let Some(replaced) = replaced.filter(|_| !is_written) {
            entry.saved = replaced.saved;
        }
        self.continue_with(&entry);
        is_written
    }

    /// Moves entries to IndexedDB, all but the latest that fit in `room` bytes.
    async fn move_old_entries(&self, room: usize) {
        let mut used = 0;
        for entry in Self::entries().into_iter().filter(|entry| entry.document.is_inline()) {
            used += entry.document.0.len();
            if used <= room || (self.is_continued(&entry) && !entry.document.is_worth_moving()) {
                continue;
            }
            let Some(document) = self.documents.store_in_database(&entry.document.0).await else { break };
            // Another tab may have written to the entry meanwhile.
            if Area::Local.get(&entry.key).is_some_and(|item| Entry::parse(&entry.key, &item) == entry) {
                Entry { document, ..entry }.write();
            }
        }
    }
}

fn new_key() -> String {
    format!("{ENTRY_PREFIX}{:08x}", dom::random_seed())
}
