use std::sync::Arc;

use super::Model;
use crate::scenario::{Key, NOBODY, Scenario, Server, ServerIndex};

/// What an edit did, read from its two scenarios, so that undo and `load` are described like any other.
/// Indices are in the later scenario, except a leaver's.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Cause {
    Joined(ServerIndex),
    Left(ServerIndex),
    Failed(ServerIndex),
    Restored(ServerIndex),
    Renamed(ServerIndex),
    Reweighted(ServerIndex),
    /// The server moved to another datacenter or rack.
    Relocated(ServerIndex),
    PointMoved(ServerIndex),
    PointsChanged(ServerIndex),
    /// The server's range starts elsewhere.
    BoundaryMoved(ServerIndex),
    BoundariesMoved,
    ServersChanged,
    Scheme,
    Hash,
    RingSize,
    Vnodes,
    Labels,
    Replicas,
    KeyMoved,
    Keys,
    /// Several of the above happened at once.
    Replaced,
}

impl Cause {
    /// Only models know where ranges start, since a scenario may leave that to its keys.
    pub fn between_models(before: &Model, after: &Model) -> Self {
        let [old, new] = [before, after].map(|model| {
            let mut scenario = (*model.scenario).clone();
            scenario.forget_range_starts();
            scenario
        });
        let cause = Self::between(&old, &new);
        let Some((old_ranges, new_ranges)) =
            before.ranges().zip(after.ranges()).filter(|_| old.same_as(&new))
        else {
            return cause;
        };
        let starts = (0..).zip(old_ranges.starts.iter().zip(&new_ranges.starts));
        let mut moved = starts.filter(|(_, (old, new))| old != new);
        match (moved.next(), moved.next()) {
            (Some((server, _)), None) => Self::BoundaryMoved(server),
            (Some(_), Some(_)) => Self::BoundariesMoved,
            (None, _) => cause,
        }
    }

    pub fn between(before: &Scenario, after: &Scenario) -> Self {
        let is_other_scheme = before.scheme != after.scheme || before.modes != after.modes;
        // Pins follow the ring into a new space, which is no edit of their own.
        let may_rescale = before.hash != after.hash || before.ring_size != after.ring_size || is_other_scheme;
        if may_rescale && (before.has_pins() || after.has_pins()) {
            let (mut before, mut after) = (before.clone(), after.clone());
            before.move_pins(&|_| None);
            after.move_pins(&|_| None);
            return Self::between(&before, &after);
        }
        let labels = before.label != after.label || before.server_point != after.server_point;
        let settings = [
            (is_other_scheme || before.parameters != after.parameters, Self::Scheme),
            (labels, Self::Labels),
            (before.hash != after.hash || before.hash_tag != after.hash_tag, Self::Hash),
            (before.ring_size != after.ring_size, Self::RingSize),
            (before.vnodes != after.vnodes, Self::Vnodes),
            (before.replicas != after.replicas, Self::Replicas),
            (before.datacenter_replicas != after.datacenter_replicas, Self::Replicas),
        ];
        let setting = settings.into_iter().find(|(changed, _)| *changed).map(|(_, cause)| cause);
        match (setting, Self::among_servers(before, after), Self::among_keys(before, after)) {
            (Some(cause), None, None) | (None, Some(cause), None) | (None, None, Some(cause)) => cause,
            _ => Self::Replaced,
        }
    }

    /// Tells whether the set of live servers changed, which is what hash mod N can be compared on.
    pub fn changes_membership(self) -> bool {
        matches!(
            self,
            Self::Joined(_) | Self::Left(_) | Self::Failed(_) | Self::Restored(_) | Self::ServersChanged
        )
    }

    fn among_keys(before: &Scenario, after: &Scenario) -> Option<Self> {
        let (old, new) = (&before.generated, &after.generated);
        let same_list = Arc::ptr_eq(&before.keys, &after.keys) || before.keys == after.keys;
        if same_list && old == new {
            return None;
        }
        let alike =
            |old: &Key, new: &Key| old.name == new.name && old.weight == new.weight && old.hash == new.hash;
        let only_pins = old.has_same_names(new)
            && (old.count, &old.removed, before.keys.len()) == (new.count, &new.removed, after.keys.len())
            && (same_list || before.keys.iter().zip(after.keys.iter()).all(|(old, new)| alike(old, new)));
        Some(if only_pins { Self::KeyMoved } else { Self::Keys })
    }

    fn among_servers(before: &Scenario, after: &Scenario) -> Option<Self> {
        if before.servers == after.servers {
            return None;
        }
        let leavers = (0..)
            .zip(before.counterparts(after))
            .filter(|(_, new)| *new == NOBODY)
            .map(|(old, _)| Self::Left(old));
        let others =
            (0..).zip(after.counterparts(before)).filter_map(|(new, old)| match before.server(old) {
                Some(earlier) => Self::in_server(earlier, after.server(new)?, new),
                None => Some(Self::Joined(new)),
            });
        let mut causes = leavers.chain(others);
        Some(causes.next().filter(|_| causes.next().is_none()).unwrap_or(Self::ServersChanged))
    }

    fn in_server(old: &Server, new: &Server, index: ServerIndex) -> Option<Self> {
        let only_pins = *old == Server { pins: old.pins.clone(), ..new.clone() };
        let candidates = [
            (old.down && !new.down, Self::Restored(index)),
            (!old.down && new.down, Self::Failed(index)),
            (old.name != new.name, Self::Renamed(index)),
            (old.weight != new.weight, Self::Reweighted(index)),
            (old.datacenter != new.datacenter || old.rack != new.rack, Self::Relocated(index)),
            (only_pins && old != new, Self::PointMoved(index)),
            (old != new, Self::PointsChanged(index)),
        ];
        candidates.into_iter().find(|(applies, _)| *applies).map(|(_, cause)| cause)
    }
}
