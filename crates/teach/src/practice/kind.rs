//! What names a question: its kind, and a seed, which also gives its level.

use std::fmt;

use crate::text::practice as text;

/// JavaScript's numbers are exact up to here.
pub const MOST_SEED: u64 = (1 << 53) - 1;

/// Links and hand-ins store a kind by its place, so a new one goes last.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Kind {
    Owner,
    Join,
    Failure,
    Modulo,
    Share,
    Place,
    Weights,
    Replicas,
    Lost,
    Search,
    Fingers,
    Route,
    Quorum,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Level {
    Easy,
    Medium,
    Hard,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct QuestionId {
    pub kind: Kind,
    pub seed: u64,
}

impl Kind {
    pub const ALL: [Self; 13] = [
        Self::Owner,
        Self::Join,
        Self::Failure,
        Self::Modulo,
        Self::Share,
        Self::Place,
        Self::Weights,
        Self::Replicas,
        Self::Lost,
        Self::Search,
        Self::Fingers,
        Self::Route,
        Self::Quorum,
    ];

    /// Its name in a link, in storage and in the page API.
    pub fn id(self) -> &'static str {
        match self {
            Self::Owner => "owner",
            Self::Join => "join",
            Self::Failure => "failure",
            Self::Modulo => "modulo",
            Self::Share => "share",
            Self::Place => "place",
            Self::Weights => "weights",
            Self::Replicas => "replicas",
            Self::Lost => "lost",
            Self::Search => "search",
            Self::Fingers => "fingers",
            Self::Route => "route",
            Self::Quorum => "quorum",
        }
    }

    pub fn parse(id: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|kind| kind.id() == id)
    }

    pub fn label(self) -> &'static str {
        match self {
            Self::Owner => text::owner(),
            Self::Join => text::join(),
            Self::Failure => text::failure(),
            Self::Modulo => text::modulo(),
            Self::Share => text::share(),
            Self::Place => text::place(),
            Self::Weights => text::weights(),
            Self::Replicas => text::replicas(),
            Self::Lost => text::lost(),
            Self::Search => text::search(),
            Self::Fingers => text::fingers(),
            Self::Route => text::route(),
            Self::Quorum => text::quorum(),
        }
    }
}

impl Level {
    pub const ALL: [Self; 3] = [Self::Easy, Self::Medium, Self::Hard];

    pub fn label(self) -> &'static str {
        self.pick([text::easy(), text::medium(), text::hard()])
    }

    /// Returns this level's value, of one for each.
    pub fn pick<T: Copy>(self, values: [T; 3]) -> T {
        values[self as usize]
    }
}

impl QuestionId {
    /// Any number gives a question of the level.
    pub fn at_level(kind: Kind, level: Level, number: u32) -> Self {
        Self { kind, seed: 3 * u64::from(number) + level as u64 }
    }

    pub fn level(self) -> Level {
        Level::ALL[(self.seed % 3) as usize]
    }

    /// Reads `owner-17`.
    pub fn parse(text: &str) -> Option<Self> {
        let (kind, seed) = text.split_once('-')?;
        Some(Self { kind: Kind::parse(kind)?, seed: seed.parse().ok().filter(|&seed| seed <= MOST_SEED)? })
    }
}

impl fmt::Display for QuestionId {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        write!(formatter, "{}-{}", self.kind.id(), self.seed)
    }
}
