use super::{DecimalMark, Delimiter, Encoding, Finding, Kind, Role};
use crate::scenario::{Fault, Problem};

/// What a remark or a refusal says. ringside-teach puts it into words.
///
/// A note may quote names and numbers, but never a whole line, which could hold a password.
#[derive(Clone, Debug, PartialEq)]
pub enum Note {
    Problem(Box<Problem>),
    Config(Finding),

    EncodingGuessed(Encoding),
    KindByLooks(Kind),
    /// A shell prompt or a code fence.
    Frame,
    FrameAtEnd,
    Title,
    NoBreakSpaces,
    /// The list is as a tool prints it, and is unwrapped.
    Shape(Delimiter),
    LoneHeader,
    /// `number` counts from 1, and a column without a role is ignored.
    Column {
        number: usize,
        label: String,
        role: Option<Role>,
    },
    SecondColumn(Kind),
    /// `more` later lines are odd in the same way.
    Odd {
        irregularity: Irregularity,
        more: usize,
    },
    UnknownField(String),
    KeysUnpinned,
    /// Every second item of a reply is a number, and may be a score.
    Scores,
    /// Listed servers have no tokens, so Cassandra's are drawn.
    DrawnTokens,

    NotEncoded(Encoding),
    NotText,
    Workbook,
    ZeroByte,
    UnknownFormat,
    /// Something else stands among the items of an array, a reply or a count.
    NotAnItem,
    OpenBracket,
    BadEscape,
    /// psql has continued a cell on the next line.
    WrappedCell,
    /// kubectl has printed only the first endpoints.
    CutShort,
    SeveralServices,
    NoRows,
    NoNames,
    OpenQuote,
    StrayQuote,
    /// A row is more than a name and a number, and no header explains it.
    Unlabelled,
    /// A row has more cells than the header, which has this many.
    MoreCells(usize),
    NotANumber(String),
    EitherMark(String),
    PortOrWeight(String),
    BadRequests(String),
    UnseenInName,
}

/// What may be remarked on in any number of a list's rows.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Irregularity {
    Comment,
    Total,
    Password,
    Login,
    AlreadyThere,
    /// A query, a footer or a cursor.
    Outside,
    NoRequest,
    NoEndpoints,
    Bullet,
    Escaped,
    /// An export's guard against spreadsheets.
    Guarded,
    NotAComment,
    NotATotal,
    NoAmount,
    Mark(DecimalMark),
    SpansLines,
    Quoted,
    Unsplit,
    Padded,
    Trimmed,
    Unseen,
    Repeated,
}

impl Irregularity {
    pub fn bearing(self) -> Bearing {
        match self {
            Self::Comment
            | Self::Total
            | Self::Password
            | Self::Login
            | Self::AlreadyThere
            | Self::Outside
            | Self::NoRequest
            | Self::NoEndpoints => Bearing::Ignored,
            Self::Escaped | Self::Guarded => Bearing::Understood,
            _ => Bearing::Assumed,
        }
    }
}

impl From<Finding> for Note {
    fn from(finding: Finding) -> Self {
        Self::Config(finding)
    }
}

impl From<Fault> for Note {
    fn from(fault: Fault) -> Self {
        Problem::from(fault).into()
    }
}

impl From<Problem> for Note {
    fn from(problem: Problem) -> Self {
        Self::Problem(Box::new(problem))
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Bearing {
    Understood,
    /// The text does not say, and Ringside chose.
    Assumed,
    Ignored,
}
