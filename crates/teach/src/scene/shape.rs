//! Drawing as plain data. Lengths are CSS pixels. Angles are turns, clockwise from the top.

use std::f64::consts::TAU;

use super::Color;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Xy {
    pub x: f64,
    pub y: f64,
}

impl Xy {
    pub const fn new(x: f64, y: f64) -> Self {
        Self { x, y }
    }

    pub fn shifted(self, x: f64, y: f64) -> Self {
        Self::new(self.x + x, self.y + y)
    }

    /// Returns the spot at a distance from this one, in the direction of an angle.
    pub fn polar(self, turn: f64, distance: f64) -> Self {
        self.shifted(distance * (turn * TAU).sin(), -distance * (turn * TAU).cos())
    }

    pub fn distance(self, other: Self) -> f64 {
        ((other.x - self.x).powi(2) + (other.y - self.y).powi(2)).sqrt()
    }

    /// Returns the direction of another spot, in 0..1.
    pub fn turn_to(self, other: Self) -> f64 {
        wrapped(f64::atan2(other.x - self.x, self.y - other.y) / TAU)
    }

    pub fn toward(self, other: Self, fraction: f64) -> Self {
        self.shifted((other.x - self.x) * fraction, (other.y - self.y) * fraction)
    }
}

/// Returns the same angle in 0..1.
pub fn wrapped(turn: f64) -> f64 {
    turn - turn.floor()
}

/// Returns the same angle in -0.5..0.5.
pub fn shortest(turn: f64) -> f64 {
    turn - turn.round()
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Rect {
    pub left: f64,
    pub top: f64,
    pub width: f64,
    pub height: f64,
}

impl Rect {
    pub fn around(center: Xy, width: f64, height: f64) -> Self {
        Self { left: center.x - width / 2.0, top: center.y - height / 2.0, width, height }
    }

    pub fn center(self) -> Xy {
        self.at(0.5, 0.5)
    }

    /// Returns the spot at fractions of the width and height.
    pub fn at(self, across: f64, down: f64) -> Xy {
        Xy::new(self.left + across * self.width, self.top + down * self.height)
    }

    pub fn grown(self, margin: f64) -> Self {
        Self::around(
            self.center(),
            (self.width + 2.0 * margin).max(0.0),
            (self.height + 2.0 * margin).max(0.0),
        )
    }

    pub fn overlaps(self, other: Self) -> bool {
        Self::around(self.center(), self.width + other.width, self.height + other.height)
            .contains(other.center())
    }

    pub fn contains(self, spot: Xy) -> bool {
        (0.0..=self.width).contains(&(spot.x - self.left))
            && (0.0..=self.height).contains(&(spot.y - self.top))
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Align {
    Left,
    Center,
    Right,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Shape {
    /// A stroke along a circle, clockwise.
    Arc {
        center: Xy,
        radius: f64,
        from: f64,
        to: f64,
        width: f64,
        color: Color,
    },
    Line {
        through: Vec<Xy>,
        width: f64,
        color: Color,
    },
    Disc {
        center: Xy,
        radius: f64,
        color: Color,
    },
    Polygon {
        corners: Vec<Xy>,
        color: Color,
    },
    /// The box is filled, or outlined if `outline` is a width.
    Box {
        rect: Rect,
        rounding: f64,
        outline: Option<f64>,
        color: Color,
    },
    /// The text is centred vertically on `at`.
    Text {
        at: Xy,
        text: String,
        size: f64,
        bold: bool,
        align: Align,
        color: Color,
    },
}
