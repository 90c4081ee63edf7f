//! Converts between positions on the ring and spots on the screen.

use std::f64::consts::TAU;

use super::shape::wrapped;
use super::{Surface, Viewport, Xy};
use ringside_core::hash::{Position, Space};

/// On a ring of up to this many positions, the numbers are short enough to be written on it.
const MOST_NUMBERED: u128 = 10_000;

/// More tracks than this would leave no room for the keys.
const MOST_TRACKS: usize = 6;
const TRACK_GAP: f64 = 1.5;

/// Tells whether a ring is drawn as on a blackboard, with numbered ticks and markers.
pub fn is_small(space: Space) -> bool {
    space.size() <= MOST_NUMBERED
}

/// Angles that this returns run from `start` to `start + sweep`, so they can pass 1 or fall below 0.
#[derive(Clone, Copy, Debug)]
pub struct Geometry {
    pub center: Xy,
    /// The radius of the middle of the band.
    pub radius: f64,
    pub band_width: f64,
    /// The number of thin tracks inside the band. Each is for one further copy.
    pub tracks: usize,
    pub space: Space,
    pub viewport: Viewport,
    /// The first and last positions in sight.
    pub first: Position,
    pub last: Position,
    pub start: f64,
    pub sweep: f64,
    /// The angle that one position takes.
    pub pitch: f64,
    /// How far through its own angle a position's mark stands. On a small ring it is at the end, so that an arc
    /// ends at its server. On a large one it is in the middle.
    pub mark_at: f64,
}

impl Geometry {
    pub fn new(surface: &Surface, space: Space) -> Self {
        let side = surface.width.min(surface.height);
        let (margin, band_width) = if side < 480.0 { (35.0, 12.0) } else { (48.0, 18.0) };
        // Markers that show their numbers are taller.
        let margin = if is_small(space) { margin + 13.0 } else { margin };
        let viewport = Viewport::new(surface.viewport.center, surface.viewport.zoom, space);
        let pitch = viewport.zoom / space.size() as f64;
        let whole = Self {
            center: Xy::new(surface.width / 2.0, surface.height / 2.0),
            radius: (side / 2.0 - margin - band_width / 2.0).max(40.0),
            band_width,
            tracks: 0,
            space,
            viewport,
            first: 0,
            last: space.last(),
            start: if is_small(space) { -pitch } else { 0.0 },
            sweep: 1.0,
            pitch,
            mark_at: if is_small(space) { 1.0 } else { 0.5 },
        };
        if !viewport.is_zoomed() {
            return whole;
        }
        let each_side = (viewport.sweep() / pitch / 2.0) as i128;
        let sweep = (2 * each_side + 1) as f64 * pitch;
        Self {
            first: space.step(viewport.center, -each_side),
            last: space.step(viewport.center, each_side),
            start: space.share(viewport.center.into()) - sweep / 2.0,
            sweep,
            ..whole
        }
    }

    /// Makes room for a track for each copy after the first.
    pub fn with_copies(self, copies: usize) -> Self {
        Self { tracks: copies.saturating_sub(1).min(MOST_TRACKS), ..self }
    }

    /// Returns the whole ring in a corner, while this one is zoomed.
    pub fn overview(&self) -> Option<Self> {
        let (radius, band_width) = if self.is_compact() { (19.0, 5.0) } else { (34.0, 7.0) };
        let whole = Self::new(&Surface::default(), self.space);
        self.viewport.is_zoomed().then_some(Self {
            center: Xy::new(radius + 15.0, radius + 15.0),
            radius,
            band_width,
            ..whole
        })
    }

    pub fn is_small(&self) -> bool {
        is_small(self.space)
    }

    pub fn is_compact(&self) -> bool {
        self.band_width < 18.0
    }

    pub fn outer(&self) -> f64 {
        self.radius + self.band_width / 2.0
    }

    /// Returns the radius inside the band and its tracks.
    pub fn inner(&self) -> f64 {
        let (radius, width) = self.track(self.tracks);
        radius - width / 2.0
    }

    /// Returns the middle radius and the width of the track for a copy. Copy 0 has the band itself.
    pub fn track(&self, copy: usize) -> (f64, f64) {
        if copy == 0 {
            return (self.radius, self.band_width);
        }
        let width = self.band_width * if self.tracks > 2 { 0.3 } else { 0.4 };
        (self.radius - self.band_width / 2.0 - copy as f64 * (width + TRACK_GAP) + width / 2.0, width)
    }

    pub fn spot(&self, turn: f64, radius: f64) -> Xy {
        self.center.polar(turn, radius)
    }

    /// Returns the angle of a length along the band.
    pub fn turns(&self, pixels: f64) -> f64 {
        pixels / (TAU * self.radius)
    }

    /// Returns the visible length of the band.
    pub fn pixels(&self) -> f64 {
        self.sweep * TAU * self.radius
    }

    /// Counts the steps clockwise from the first position in sight.
    #[inline(always)]
    pub fn offset(&self, position: Position) -> u64 {
        self.space.distance(self.first, position)
    }

    pub fn shows(&self, position: Position) -> bool {
        self.offset(position) <= self.offset(self.last)
    }

    /// Returns the angle of a position's mark, if it is in sight.
    pub fn turn(&self, position: Position) -> Option<f64> {
        self.shows(position).then(|| self.start + (self.offset(position) as f64 + self.mark_at) * self.pitch)
    }

    /// Does the same as [`Geometry::turn`], but a position out of sight is at the nearer end.
    pub fn nearest_turn(&self, position: Position) -> f64 {
        let is_past_end =
            self.space.distance(self.last, position) < self.space.distance(position, self.first);
        self.turn(position).unwrap_or(if is_past_end { self.start + self.sweep } else { self.start })
    }

    /// Returns the position whose mark is nearest to an angle. In the gap it is the nearer end.
    pub fn position_at(&self, turn: f64) -> Position {
        self.position_under(turn - (self.mark_at - 0.5) * self.pitch)
    }

    /// Returns the position that the band is coloured for at an angle.
    pub fn position_under(&self, turn: f64) -> Position {
        let gap = (1.0 - self.sweep) / 2.0;
        let along = wrapped(turn - self.start + gap) - gap;
        self.position_along(along)
    }

    /// Returns the position at an angle from `start`.
    pub fn position_along(&self, along: f64) -> Position {
        self.space.step(self.first, ((along / self.pitch) as u64).min(self.offset(self.last)).into())
    }

    /// Returns the visible parts of the stretch from `first` clockwise to `last`.
    pub fn spans(&self, first: Position, last: Position) -> Vec<(f64, f64)> {
        let (from, to, end) = (self.offset(first), self.offset(last), self.offset(self.last));
        let pieces = if from <= to { vec![(from, to)] } else { vec![(from, end), (0, to)] };
        let turn = |offset: f64| self.start + offset * self.pitch;
        let visible = pieces.into_iter().filter(|&(from, _)| from <= end);
        visible.map(|(from, to)| (turn(from as f64), turn(to.min(end) as f64 + 1.0))).collect()
    }

    /// Returns how many cells of about this many pixels the visible band makes.
    pub fn cell_count(&self, pixels: f64) -> usize {
        ((self.pixels() / pixels) as usize).max(1)
    }

    /// Returns the angles of one of so many cells. Each laps a little under the next, so no seam shows.
    pub fn cell_span(&self, cell: usize, count: usize) -> (f64, f64) {
        let edge = |cell: usize| self.start + self.sweep * cell as f64 / count as f64;
        (edge(cell), (edge(cell + 1) + self.turns(0.7)).min(edge(count)))
    }
}
