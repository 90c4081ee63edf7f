//! Looks up many keys one by one. The page never needs this, since it keeps its keys sorted.

use std::sync::Arc;

use super::Model;
use crate::placement::{ArcIndex, Query};
use crate::scenario::{NOBODY, ServerIndex};

pub struct Locator {
    pub model: Arc<Model>,
    /// There is an index where a key's hash and a ring's arcs alone decide its first owner.
    index: Option<ArcIndex>,
}

impl Locator {
    pub fn new(model: Arc<Model>) -> Self {
        let is_plain = model.ring().is_some()
            && model.placement.shared_ring().is_none()
            && model.keys.pinned.is_empty()
            && model.scenario.datacenter_replicas.is_empty();
        Self { index: model.arcs().filter(|_| is_plain).map(ArcIndex::new), model }
    }

    /// Returns the first owner that [`Model::locate`] gives, or [`NOBODY`].
    #[inline]
    pub fn owner(&self, key: &str) -> ServerIndex {
        match &self.index {
            Some(index) => index.owner_at(self.model.keys.hasher.of(key.as_bytes())),
            None => self.searched_owners(key).first().copied().unwrap_or(NOBODY),
        }
    }

    /// Returns the names of the owners that [`Model::locate`] gives.
    pub fn owner_names(&self, key: &str) -> impl Iterator<Item = &str> {
        let (only, several) = if self.model.copies_per_key() == 1 {
            (self.owner(key), Vec::new())
        } else {
            (NOBODY, self.searched_owners(key))
        };
        [only].into_iter().chain(several).filter_map(|owner| self.name(owner))
    }

    pub fn name(&self, server: ServerIndex) -> Option<&str> {
        self.model.scenario.server_name(server)
    }

    #[inline(never)]
    fn searched_owners(&self, key: &str) -> Vec<ServerIndex> {
        let (id, position) = self.model.keys.find(&self.model.scenario, key);
        self.model.placement.owners(&Query { position, id, name: Some(key) })
    }
}
