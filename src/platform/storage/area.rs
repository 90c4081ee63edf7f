//! Web Storage, which may be full or blocked.

use web_sys::Storage;

use crate::platform::{address, dom};

#[derive(Clone, Copy)]
pub enum Area {
    /// Every tab shares this one.
    Local,
    /// This one is the tab's own.
    Session,
}

impl Area {
    pub fn get(self, key: &str) -> Option<String> {
        self.storage()?.get_item(key).ok()?
    }

    /// Says whether the browser took it.
    pub fn set(self, key: &str, value: &str) -> bool {
        self.storage().is_some_and(|storage| storage.set_item(key, value).is_ok())
    }

    pub fn remove(self, key: &str) {
        if let Some(storage) = self.storage() {
            _ = storage.remove_item(key);
        }
    }

    pub fn set_or_remove(self, key: &str, value: Option<&str>) {
        match value {
            Some(value) => _ = self.set(key, value),
            None => self.remove(key),
        }
    }

    /// The key and value of every item whose key starts with a prefix.
    pub fn items(self, prefix: &str) -> Vec<(String, String)> {
        let Some(storage) = self.storage() else { return Vec::new() };
        (0..storage.length().unwrap_or(0))
            .filter_map(|index| storage.key(index).ok()?)
            .filter(|key| key.starts_with(prefix))
            .filter_map(|key| storage.get_item(&key).ok()?.map(|value| (key, value)))
            .collect()
    }

    /// An embedded page has no storage, so it can neither show nor disturb the visitor's own work.
    fn storage(self) -> Option<Storage> {
        match self {
            _ if address::is_embedded() => None,
            Self::Local => dom::window().local_storage().ok()?,
            Self::Session => dom::window().session_storage().ok()?,
        }
    }
}
