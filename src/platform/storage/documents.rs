//! Documents of any length, in a form that fits in Web Storage.

use std::cell::RefCell;

use js_sys::Date;
use ringside_core::scenario::Fault;
use ringside_teach::text::page;
use xxhash_rust::xxh3::xxh3_128;

use super::area::Area;
use super::database;

const REFERENCE_PREFIX: &str = "indexeddb:";
/// Web Storage holds about five million characters in all, so a document of more bytes than this goes
/// elsewhere.
const LONGEST_INLINE: usize = 200_000;
/// Another tab's own items cannot be seen from here, so what only they may refer to is kept for 30 days.
const UNUSED_MILLISECONDS: f64 = 30.0 * 24.0 * 3600.0 * 1000.0;

/// It is the document itself, or a reference to it. A reference is made from the document's hash, so
/// equal documents have equal references.
#[derive(Clone, Debug, PartialEq)]
pub struct StoredText(pub String);

#[derive(Default)]
pub struct Documents {
    /// The ids of the records that this tab wrote, and may delete as soon as no item refers to them.
    written: RefCell<Vec<String>>,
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

    pub async fn store_in_database(&self, document: &str) -> Option<StoredText> {
        if self.written.borrow().is_empty() {
            delete_unused(database::ids_saved_before(Date::now() - UNUSED_MILLISECONDS).await).await;
        }
        let reference = StoredText::reference_to(document);
        let id = reference.id()?;
        database::put(id, document).await.ok()?;
        self.written.borrow_mut().push(id.to_owned());
        Some(reference)
    }

    /// Frees the room of the documents that this tab wrote and has since replaced.
    pub async fn delete_replaced(&self) {
        let used = delete_unused(self.written.take()).await;
        self.written.borrow_mut().extend(used);
    }

    /// Removes an item of local storage, and its document if nothing else refers to that.
    pub async fn delete(key: &str, document: &StoredText) {
        Area::Local.remove(key);
        delete_unused(document.id().map(str::to_owned).into_iter().collect()).await;
    }
}

/// Returns the ids that are still in use.
async fn delete_unused(ids: Vec<String>) -> Vec<String> {
    let mut used = Vec::new();
    for id in ids {
        let mut items = [Area::Local, Area::Session].into_iter().flat_map(|area| area.items("ringside:"));
        if items.any(|(_, value)| value.ends_with(&id)) {
            used.push(id);
        } else {
            database::delete(&id).await;
        }
    }
    used
}
