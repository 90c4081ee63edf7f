//! What a figure comes to, and how that is written.

use crate::text::{self, figures, lessons, names};
use ringside_core::hash::{Position, Space};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FigureKind {
    Count,
    /// A number from 0 to 1, which is written as a percentage.
    Fraction,
    Ratio,
    Bytes,
    /// The value is 1 for yes, and 0 for no.
    Truth,
    Position,
    /// The names of servers. No condition can test them.
    Names,
}

#[derive(Clone, Debug, PartialEq)]
pub enum FigureValue {
    Number(f64),
    Position(Space, Position),
    Names(Vec<String>),
}

impl FigureKind {
    pub fn written(self, number: f64) -> String {
        match self {
            Self::Fraction => figures::percent(number),
            Self::Ratio => figures::times(number),
            Self::Bytes => figures::bytes(number as usize),
            Self::Truth => if number > 0.0 { lessons::yes() } else { lessons::no() }.into(),
            Self::Count | Self::Position | Self::Names => figures::rounded(number),
        }
    }

    /// Writes a number with more places, where [`FigureKind::written`] would round it to the very bound that
    /// it misses.
    pub fn written_finely(self, number: f64) -> String {
        match self {
            Self::Fraction => figures::with_percent_sign(&figures::rounded(number * 100.0)),
            _ => figures::rounded(number),
        }
    }
}

impl FigureValue {
    pub fn number(&self) -> Option<f64> {
        match self {
            Self::Number(number) => Some(*number),
            Self::Position(space, position) => Some(space.value(*position) as f64),
            Self::Names(_) => None,
        }
    }

    pub fn written(&self, kind: FigureKind) -> String {
        match self {
            Self::Number(number) => kind.written(*number),
            Self::Position(space, position) => figures::position(*space, *position),
            Self::Names(servers) if servers.is_empty() => names::nobody().into(),
            Self::Names(servers) => text::series(servers),
        }
    }
}
