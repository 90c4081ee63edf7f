//! How a lookup zooms in by itself on a ring too dense to show its step.

use super::{Moment, Viewport};
use ringside_core::analysis::Model;
use ringside_core::hash::{Position, Space};
use ringside_core::placement::LookupStep;
use ringside_core::placement::OverflowStep;
use ringside_core::placement::SharedStep;

/// With this few points in sight, each has a badge and can be told from its neighbours.
const LEGIBLE_POINTS: f64 = 40.0;
/// A step shorter than this, in turns, cannot be seen.
const LEGIBLE_STEP: f64 = 0.012;
/// Zoomed in, the way to the first owner takes this much of a turn, and that to the last at most `WHOLE_WAY`.
const FIRST_STEP: f64 = 0.11;
const WHOLE_WAY: f64 = 0.38;

pub struct Camera {
    center: Position,
    space: Space,
    /// The zoom at the end of each step.
    zooms: Vec<f64>,
}

impl Camera {
    /// Returns a camera that follows a lookup, or `None` if the lookup can be followed in the viewport as it
    /// is.
    pub fn following(model: &Model, key: Position, steps: &[LookupStep], viewport: Viewport) -> Option<Self> {
        let (space, points) = (model.space(), model.ring()?.points.len() as f64);
        let ahead = |position| space.share(u128::from(space.distance(key, position)) + 1);
        let reached = steps.iter().filter_map(|step| match step {
            LookupStep::Reach { point, .. }
            | LookupStep::PassOver { point, .. }
            | LookupStep::Replica { point, .. } => Some(ahead(point.position)),
            LookupStep::Overflow(OverflowStep::Room { point, .. }) => Some(ahead(point.position)),
            LookupStep::LookBothWays(both) => Some(space.share(u128::from(both.back.max(both.ahead)) + 1)),
            LookupStep::Shared(SharedStep::List { position }) => Some(ahead(*position)),
            _ => None,
        });
        let (first, furthest) = (reached.clone().next()?, reached.fold(0.0, f64::max));
        let back = steps.iter().find_map(|step| match step {
            LookupStep::LookBothWays(both) => Some(both),
            _ => None,
        });
        // Two arrows that are compared need more room than one.
        let least = if back.is_some() { FIRST_STEP / 2.0 } else { LEGIBLE_STEP };
        let is_legible = |zoom: f64| points / zoom <= LEGIBLE_POINTS || first * zoom >= least;
        let shows_back = back
            .is_none_or(|both| viewport.holds(both.before.position, space.share(both.back.into()), space));
        if is_legible(viewport.zoom) && viewport.holds(key, furthest, space) && shows_back {
            return None;
        }
        let closest =
            if is_legible(1.0) { 1.0 } else { (FIRST_STEP / first).min(WHOLE_WAY / furthest).max(1.0) };
        let is_searching = steps.iter().any(|step| matches!(step, LookupStep::Probe { .. }));
        let zoom = |step: &LookupStep| match *step {
            LookupStep::Hash | LookupStep::Reduce => 1.0,
            LookupStep::Land if is_searching => 1.0,
            LookupStep::Probe { low, high, .. } => {
                let apart = |position| ahead(position).min(1.0 - ahead(position));
                (WHOLE_WAY / space.share(space.distance(low, high).into()).max(apart(low)).max(apart(high)))
                    .clamp(1.0, closest)
            }
            _ => closest,
        };
        Some(Self { center: key, space, zooms: steps.iter().map(zoom).collect() })
    }

    pub fn viewport(&self, moment: Moment) -> Viewport {
        let (from, to) = (self.zooms[moment.step.saturating_sub(1)], self.zooms[moment.step]);
        Viewport::new(self.center, from * (to / from).powf(moment.progress(moment.step)), self.space)
    }
}
