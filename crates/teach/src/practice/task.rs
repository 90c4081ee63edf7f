//! What a question asks about its scene.

use ringside_core::analysis::quorum::Story;
use ringside_core::hash::Position;
use ringside_core::scenario::Scenario;

use super::answer::{Answer, Form, Pick};
use super::slip::Slip;

/// A task about one key is about the scene's first.
#[derive(Clone, Debug)]
pub enum Task {
    Owner,
    Holders,
    Search,
    Moves(Edit),
    Lost(Vec<Pick>),
    Share(Pick),
    /// A newcomer must take these keys and no others. It does so from `first` to `last`.
    TakeKeys {
        keys: Vec<Pick>,
        first: Position,
        last: Position,
    },
    /// A newcomer must take so many positions from the donor. It does so only `at` one place.
    TakePositions {
        donor: Pick,
        count: u64,
        at: Position,
    },
    PointCount,
    FairShare(Pick),
    /// A server of this weight joins.
    NewcomersShare(u32),
    Fingers(Pick),
    Route(Pick),
    Quorum(Story),
}

#[derive(Clone, Debug)]
pub enum Edit {
    /// Under hash mod N, the newcomer has no positions.
    Join(Vec<Position>),
    Fail(Pick),
    LastLeaves,
}

/// A question as it is drawn, before the model has answered it.
pub struct Draft {
    pub scenario: Scenario,
    pub task: Task,
    /// Where two slips give one answer, the first is named.
    pub slips: Vec<(Slip, Answer)>,
}

impl Task {
    pub fn form(&self) -> Form {
        match self {
            Self::Owner | Self::Quorum(_) => Form::One,
            Self::Holders | Self::Moves(_) | Self::Lost(_) => Form::Set,
            Self::Search | Self::Fingers(_) | Self::Route(_) => Form::Sequence,
            Self::Share(_) | Self::FairShare(_) | Self::NewcomersShare(_) => Form::Share,
            Self::PointCount => Form::Count,
            Self::TakeKeys { .. } | Self::TakePositions { .. } => Form::Position,
        }
    }

    pub fn asks_for_keys(&self) -> bool {
        matches!(self, Self::Moves(_) | Self::Lost(_))
    }
}
