use super::shape::shortest;
use ringside_core::hash::{Position, Space};

/// At the closest zoom, a full turn would hold this many positions.
const FEWEST_POSITIONS: f64 = 16.0;

/// The part of the ring that is shown. Zoomed in, the ring opens into a horseshoe whose middle,
/// `center`, stays at its true angle.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Viewport {
    pub center: Position,
    /// A zoom of 1 shows the whole ring.
    pub zoom: f64,
}

impl Default for Viewport {
    fn default() -> Self {
        Self::WHOLE
    }
}

impl Viewport {
    pub const WHOLE: Self = Self { center: 0, zoom: 1.0 };

    pub fn new(center: Position, zoom: f64, space: Space) -> Self {
        let zoom = zoom.min(space.size() as f64 / FEWEST_POSITIONS);
        if zoom > 1.001 { Self { center: center.min(space.last()), zoom } } else { Self::WHOLE }
    }

    pub fn is_zoomed(self) -> bool {
        self.zoom > 1.0
    }

    /// Tells whether a position, and a share of the ring clockwise from it, are in sight.
    pub fn holds(self, position: Position, share: f64, space: Space) -> bool {
        let (ahead, behind) = (space.distance(self.center, position), space.distance(position, self.center));
        let offset = if ahead <= behind { space.share(ahead.into()) } else { -space.share(behind.into()) };
        !self.is_zoomed() || offset.abs().max(offset + share) * self.zoom < self.sweep() / 2.0
    }

    /// Returns a viewport that is zoomed so that a position is drawn at an angle, or as near to it as the
    /// horseshoe allows.
    pub fn anchored(position: Position, turn: f64, zoom: f64, space: Space) -> Self {
        let centered = Self::new(position, zoom, space);
        if !centered.is_zoomed() {
            return centered;
        }
        // Moving the middle by d moves the position by d(zoom - 1), since the middle keeps its true angle.
        let reach = 0.97 * centered.sweep() / 2.0 / centered.zoom;
        let offset =
            (shortest(turn - space.share(position.into())) / (centered.zoom - 1.0)).clamp(-reach, reach);
        Self { center: space.step(position, -(offset * space.size() as f64).round() as i128), ..centered }
    }

    /// Returns the viewport moved clockwise by an angle as it is drawn.
    pub fn panned(self, turns: f64, space: Space) -> Self {
        Self::new(
            space.step(self.center, (turns * space.size() as f64 / self.zoom).round() as i128),
            self.zoom,
            space,
        )
    }

    /// Returns how much of a turn is drawn. The gap opens gradually.
    pub fn sweep(self) -> f64 {
        (1.0 - (self.zoom - 1.0) * 0.2).max(0.9)
    }
}

/// The size of the canvas on which a picture is drawn, and the part of the ring that it shows.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Surface {
    pub width: f64,
    pub height: f64,
    pub viewport: Viewport,
}
