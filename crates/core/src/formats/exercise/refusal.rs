//! Why a typed exercise was refused.

use crate::scenario::Fault;

#[derive(Clone, Debug, PartialEq)]
pub struct Rejection {
    pub field: ExercisePart,
    pub mistake: Mistake,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ExercisePart {
    RingSize,
    Servers,
    Keys,
    Replicas,
}

/// Each text is the item that is at fault, cut short if it is long.
#[derive(Clone, Debug, PartialEq)]
pub enum Mistake {
    NotWhole(String),
    /// A separator has cut a number's thousands off.
    SplitNumber,
    /// A line of a table is not one name and one number.
    NoRow(String),
    NoName(String),
    NoNumber(String),
    /// A range has an equals sign and nothing after it.
    NoStart(String),
    Outside {
        name: Option<String>,
        position: u64,
        size: u64,
    },
    /// A Chord server is listed twice.
    SecondId(String),
    TooMany,
    Other(Fault),
}

impl Mistake {
    pub(super) fn at(self, field: ExercisePart) -> Rejection {
        Rejection { field, mistake: self }
    }
}
