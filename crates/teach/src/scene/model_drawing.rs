//! The questions about a model that only a picture asks.

use ringside_core::analysis::Model;
use ringside_core::placement::{Arcs, Layout, Placement};

/// Past either of these counts, the marks on a ring cannot be told apart without zooming.
const MOST_CLEAR_ARCS: usize = 50;
const MOST_CLEAR_KEYS: usize = 500;

/// With more keys than this, a bin shows a level instead of dots.
pub const MOST_DOTS: usize = 1200;

/// With more keys in sight than this, their names would hide each other.
pub const MOST_NAMED: usize = 24;

pub trait ModelDrawing {
    /// Returns the arcs that colour the band. Where servers have caps, these are only the keys' first choices.
    fn band(&self) -> Option<&Arcs>;

    /// Tells whether the model is drawn as a ring, and not as bins.
    fn is_ring(&self) -> bool;

    /// Tells whether it is a ring with more on it than can be told apart without zooming.
    fn is_crowded(&self) -> bool;

    /// Tells whether it is a ring with so few keys that each is named on it.
    fn names_its_keys(&self) -> bool;
}

impl ModelDrawing for Model {
    fn band(&self) -> Option<&Arcs> {
        let capped = self.ring().filter(|_| self.placement.capacities().is_some());
        match capped.map_or_else(|| self.placement.layout(), Placement::layout) {
            Layout::Arcs(arcs) => Some(arcs),
            _ => None,
        }
    }

    fn is_ring(&self) -> bool {
        self.arcs().is_some() || self.ring().is_some()
    }

    fn names_its_keys(&self) -> bool {
        self.is_ring() && (1..=MOST_NAMED).contains(&self.key_count())
    }

    fn is_crowded(&self) -> bool {
        let marks = self.arcs().map(Arcs::count).or_else(|| self.ring().map(|ring| ring.points.len()));
        marks.is_some_and(|marks| marks > MOST_CLEAR_ARCS || self.key_count() > MOST_CLEAR_KEYS)
    }
}
