//! Who owns a key, and by what steps. Each scheme is one file in `schemes`, behind [`Placement`].

mod arc_index;
mod arcs;
mod buckets;
mod copy_rule;
mod fingers;
mod key_index;
mod key_table;
mod mode;
mod name_order;
mod nearest;
mod numbered;
mod parameter;
mod point_ring;
mod quirk;
mod range_starts;
mod replication;
mod ring_building;
mod ring_lookup;
pub(crate) mod scan;
mod scheme;
mod scheme_id;
pub mod schemes;
mod slot_table;
mod sort;
mod sorted;
mod step;

pub use arc_index::ArcIndex;
pub use arcs::{Arcs, RingArc};
pub(crate) use copy_rule::Chooser;
pub use copy_rule::{CopyRule, Quota, Site};
pub use fingers::{Finger, Route};
pub use key_index::{KeyHasher, KeyIndex};
pub use mode::Mode;
pub(crate) use mode::mode;
pub use name_order::NameOrder;
pub use numbered::NumberedPoints;
pub use parameter::Parameter;
pub use point_ring::{Point, PointRecipe, PointRing};
pub use quirk::{Quirk, Tie};
pub use replication::{HolderWalk, Replication};
pub use scheme::{Build, Scheme, Setting, check_whole_weights};
pub use scheme_id::SchemeId;
pub use slot_table::SlotTable;
pub use sorted::Sorted;
pub use step::{
    ChordStep, Claimant, DirectoryStep, Hop, LookupStep, Neighbours, OverflowStep, PartitionStep, Probe,
    ProbeStep, RangeStep, Retry, Search, SharedStep, SkipReason, Turn,
};

use crate::hash::Position;
use crate::scenario::{KeyId, NOBODY, ServerIndex};

/// One scenario's servers, arranged by one scheme.
pub trait Placement: std::any::Any + Send + Sync {
    fn layout(&self) -> Layout<'_>;

    /// Returns the first owner, or [`NOBODY`]. Only a scheme whose layout is [`Layout::PerKey`] needs to
    /// override this.
    fn first_owner(&self, key: &Query) -> ServerIndex {
        match self.layout() {
            Layout::Arcs(arcs) => arcs.owner_at(key.position),
            Layout::Remainders(table) if !table.is_empty() => {
                table[(key.position % table.len() as u64) as usize]
            }
            _ => NOBODY,
        }
    }

    /// Returns the servers that hold a copy, first owner first.
    fn owners(&self, key: &Query) -> Vec<ServerIndex> {
        Some(self.first_owner(key)).filter(|&owner| owner != NOBODY).into_iter().collect()
    }

    /// Returns the steps that a lookup takes once the key is hashed.
    fn steps(&self, key: &Query, search: Search) -> Vec<LookupStep>;

    /// Counts the comparisons, table reads or further hashes that real code needs for this lookup.
    fn effort(&self, key: &Query) -> usize {
        self.steps(key, Search::Binary)
            .iter()
            .filter(|step| matches!(step, LookupStep::Probe { .. }))
            .count()
            .max(1)
    }

    /// Returns the way to walk over all holders, where copies go to the next servers clockwise.
    fn replication(&self) -> Option<Replication<'_>> {
        None
    }

    /// Returns the points, where the scheme has them.
    fn ring(&self) -> Option<&PointRing> {
        None
    }

    /// Returns the points, where some that are equal divide their arc's keys among their servers. The layout
    /// then does not give every key's owner.
    fn shared_ring(&self) -> Option<&PointRing> {
        None
    }

    /// Returns the most keys that each server may hold, where the scheme sets a cap.
    fn capacities(&self) -> Option<&[u32]> {
        None
    }

    /// Returns one arc for each partition, where the space is cut into equal ones.
    fn partitions(&self) -> Option<&Arcs> {
        None
    }

    /// Returns the server of each slot, where servers share a table of slots by weight.
    fn slots(&self) -> Option<&[ServerIndex]> {
        None
    }

    /// Returns the bytes that a client must keep in memory to do lookups, in the most compact plain form.
    fn bytes(&self) -> usize;
}

/// How the first owner follows from a key's position. The more it says, the faster and more exact
/// the analysis can be.
#[derive(Clone, Copy)]
pub enum Layout<'a> {
    Arcs(&'a Arcs),
    /// The owner is `table[position mod length]`.
    Remainders(&'a [ServerIndex]),
    /// Positions say nothing simple. This is the owner of each slot of the key index.
    PerKey(&'a [ServerIndex]),
}

/// A key that is being looked up.
pub struct Query<'a> {
    pub position: Position,
    /// The id is `None` for a key that is not in the scenario.
    pub id: Option<KeyId>,
    /// The name is needed only where there is no id.
    pub name: Option<&'a str>,
}
