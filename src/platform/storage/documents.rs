//! Documents of any length, in a form that fits in Web Storage.

use std::cell::RefCell;

use js_sys::Date;
use ringside_core::scenario::Fault;
use ringside_teach::text::page;
use xxhash_rust::xxh3::xxh3_128;

use super::area::Area;
use super::database;
use crate::platform::dom;

const REFERENCE_PREFIX: &str = "indexeddb:";
/// Web Storage holds about five million characters in all, so a document of more bytes than this goes
/// elsewhere.
const LONGEST_INLINE: usize = 200_000;
/// A document this short would gain too little room by moving.
const SHORTEST_MOVED: usize = 2_000;
/// Tabs cannot see each other's session storage, so each lists in a local item the records that its own refers to.
const CLAIM_PREFIX: &str = "ringside:claim:";
/// Nothing tells that a tab has closed, so its claim and its records are kept for 30 days.
const UNUSED_MILLISECONDS: f64 = 30.0 * 24.0 * 3600.0 * 1000.0;

/// It is the document itself, or a reference to it. A reference is made from the document's hash, so
/// equal documents have equal references.
#[derive(Clone, Debug, PartialEq)]
pub struct StoredText(pub String);

pub struct Documents {
    claim_key: String,
    /// The ids of the records that this tab wrote, and may delete as soon as no item refers to them.
    written: RefCell<Vec<String>>,
}

impl Default for Documents {
    fn default() -> Self {
        Self { claim_key: format!("{CLAIM_PREFIX}{:08x}", dom::random_seed()), written: RefCell::default() }
    }
}

impl StoredText {
    fn reference_to(document: &str) -> Self {
        Self(format!("{REFERENCE_PREFIX}{:032x}", xxh3_128(document.as_bytes())))
    }

    fn id(&self) -> Option<&str> {
        self.0.strip_prefix(REFERENCE_PREFIX)
    }

    pub fn is_inline(&self) -> bool {
        self.id().is_none()
    }

    pub fn is_worth_moving(&self) -> bool {
        self.is_inline() && self.0.len() >= SHORTEST_MOVED
    }

    /// Whether both stand for one document, even if only one of them is a reference.
    pub fn is_same(&self, other: &Self) -> bool {
        match (self.is_inline(), other.is_inline()) {
            (true, false) => Self::reference_to(&self.0) == *other,
            (false, true) => Self::reference_to(&other.0) == *self,
            _ => self == other,
        }
    }

    pub async fn load(&self) -> Result<String, Fault> {
        match self.id() {
            Some(id) => database::get(id).await.ok_or_else(|| Fault::Worded(page::document_missing().into())),
            None => Ok(self.0.clone()),
        }
    }
}

impl Documents {
    /// Where IndexedDB refuses a long document, Web Storage may still have room for it.
    pub async fn store(&self, document: String) -> StoredText {
        let reference =
            if document.len() > LONGEST_INLINE { self.store_in_database(&document).await } else { None };
        reference.unwrap_or(StoredText(document))
    }

    /// Writes an item for a document, and returns what the item holds. If there is no room for the document
    /// itself, there may be for a reference to it.
    pub async fn write(
        &self,
        document: StoredText,
        write_item: &dyn Fn(&StoredText) -> bool,
    ) -> Option<StoredText> {
        if write_item(&document) {
            return Some(document);
        }
        if !document.is_worth_moving() {
            return None;
        }
        self.store_in_database(&document.0).await.filter(write_item)
    }

    pub async fn store_in_database(&self, document: &str) -> Option<StoredText> {
        if self.written.borrow().is_empty() {
            delete_abandoned().await;
        }
        let reference = StoredText::reference_to(document);
        let id = reference.id()?;
        database::put(id, document).await.ok()?;
        self.written.borrow_mut().push(id.to_owned());
        Some(reference)
    }

    /// Keeps other tabs from deleting what this tab's session storage refers to.
    pub fn claim(&self) {
        let items = Area::Session.items("ringside:");
        let ids: Vec<&str> = items
            .iter()
            .filter_map(|(_, item)| item.lines().next_back()?.strip_prefix(REFERENCE_PREFIX))
            .collect();
        let claim = (!ids.is_empty()).then(|| {
            format!(
                "{}
{}",
                Date::now(),
                ids.join(" ")
            )
        });
        Area::Local.set_or_remove(&self.claim_key, claim.as_deref());
    }

    /// Frees the room of the documents that this tab wrote and has since replaced.
    pub async fn delete_replaced(&self) {
        self.claim();
        let used = delete_unused(self.written.take()).await;
        self.written.borrow_mut().extend(used);
    }

    /// Removes an item of local storage at the user's wish, and its document unless another item holds that.
    pub async fn delete(key: &str, document: &StoredText) {
        Area::Local.remove(key);
        if let Some(id) = document.id().filter(|_| !is_in_an_item(&document.0)) {
            database::delete(id).await;
        }
    }
}

fn is_in_an_item(reference: &str) -> bool {
    let mut items = [Area::Local, Area::Session].into_iter().flat_map(|area| area.items("ringside:"));
    items.any(|(_, item)| item.ends_with(reference))
}

/// Returns the ids that are still in use.
async fn delete_unused(ids: Vec<String>) -> Vec<String> {
    let mut used = Vec::new();
    for id in ids {
        if is_in_an_item(&id) || Area::Local.items(CLAIM_PREFIX).iter().any(|(_, claim)| claim.contains(&id))
        {
            used.push(id);
        } else {
            database::delete(&id).await;
        }
    }
    used
}

async fn delete_abandoned() {
    let long_ago = Date::now() - UNUSED_MILLISECONDS;
    for (key, claim) in Area::Local.items(CLAIM_PREFIX) {
        if claim.lines().next().and_then(|time| time.parse::<f64>().ok()).is_none_or(|time| time < long_ago) {
            Area::Local.remove(&key);
        }
    }
    delete_unused(database::ids_saved_before(long_ago).await).await;
}
