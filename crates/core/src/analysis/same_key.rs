//! Finds one key in two models, whose ids for it may differ.

use std::sync::Arc;

use super::Model;
use crate::hash::Position;
use crate::placement::KeyIndex;
use crate::scenario::KeyId;

/// Returns the id and position in `other` of one of `model`'s keys. Its `position`, if known, may save
/// hashing it.
pub(super) fn same_key(
    model: &Model,
    id: KeyId,
    position: Option<Position>,
    other: &Model,
) -> Option<(KeyId, Position)> {
    let (ours, theirs) = (&model.scenario, &other.scenario);
    let same_id = if id.is_listed() {
        Arc::ptr_eq(&ours.keys, &theirs.keys)
            || ours.listed_key(id).map(|key| &key.name) == theirs.listed_key(id).map(|key| &key.name)
    } else {
        ours.generated.has_same_names(&theirs.generated)
    };
    if same_id && theirs.has_key(id) {
        let unpinned = |model: &Model| {
            model.keys.pinned.is_empty() || model.keys.hasher.given_position(&model.scenario, id).is_none()
        };
        let known =
            position.filter(|_| model.keys.hasher == other.keys.hasher && unpinned(model) && unpinned(other));
        return Some((id, known.unwrap_or_else(|| other.key_position(id))));
    }
    if same_id && theirs.keys.is_empty() {
        return None;
    }
    let name = ours.key_name(id);
    let find = |keys: &KeyIndex, listed: bool| {
        if listed { keys.find_listed(&name) } else { keys.find_generated(&name) }
    };
    // A name can be both listed and generated. Each copy pairs with its own kind first, and only once.
    let other_kind =
        || find(&other.keys, !id.is_listed()).filter(|_| find(&model.keys, !id.is_listed()).is_none());
    let other_id = find(&other.keys, id.is_listed()).or_else(other_kind)?;
    let pin = other.keys.hasher.given_position(theirs, other_id);
    Some((other_id, pin.unwrap_or_else(|| other.keys.hasher.of(name.as_bytes()))))
}
