use super::limits::Limit;

/// A wrong value is quoted up to this many characters.
const QUOTED_CHARS: usize = 40;

/// Returns the start of a user's text, for a message. The text may be megabytes long.
pub fn excerpt(text: &str) -> String {
    text.chars().take(QUOTED_CHARS).collect()
}

/// The reason why input was refused, and where.
#[derive(Clone, Debug, PartialEq)]
pub struct Problem {
    /// A path into the scenario, such as `servers[2].weight`. It is empty for the input as a whole.
    pub place: String,
    pub fault: Fault,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Fault {
    /// `found` is unknown where reading stopped at the limit, or the number is too large to count.
    PastLimit {
        limit: Limit,
        found: Option<u64>,
    },
    EmptyName,
    DuplicateServer(String),
    DuplicateId(u32),
    DuplicateKey(String),
    /// Two Chord servers have one id.
    SharedId {
        names: [String; 2],
        id: u64,
    },
    /// Two servers' ranges start at one text.
    SharedStart {
        names: [String; 2],
        start: String,
    },
    BadWeight(String),
    LacksCounter(String),
    Missing,
    /// A history takes away a server or a key that it does not have by then.
    NotThere(String),
    OutOfOrder,
    /// A stated table gives this slot to no master, or to several.
    NotOneMaster {
        slot: usize,
    },
    MisplacedSlots,
    Unexpected {
        expected: Expected,
        found: String,
    },
    Unknown {
        found: String,
        known: Vec<&'static str>,
    },
    NotJson {
        line: usize,
        column: usize,
        cut_off: bool,
    },
    NotText {
        byte: usize,
    },
    NewerVersion(u64),
    BrokenLink,
    /// The edit concerns something that an earlier edit removed.
    Gone,

    /// A caller has put the cause into words itself.
    Worded(String),
    Cancelled,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Expected {
    Object,
    List,
    Text,
    Boolean,
    Number,
    WholeNumber {
        least: i128,
        most: i128,
    },
    NumberWithin {
        least: f64,
        most: f64,
    },
    /// The fields hold the nearest prime on each side of what was found.
    Prime {
        below: u32,
        above: u32,
    },
    /// The fields hold the nearest power of two on each side of what was found.
    PowerOfTwo {
        below: u64,
        above: u64,
    },
    Tag,
    HashTag,
    SlotRanges,
}

impl Fault {
    pub fn at(self, place: impl Into<String>) -> Problem {
        Problem { place: place.into(), fault: self }
    }

    pub fn out_of_range(found: impl ToString, least: impl Into<i128>, most: impl Into<i128>) -> Self {
        let expected = Expected::WholeNumber { least: least.into(), most: most.into() };
        Self::Unexpected { expected, found: excerpt(&found.to_string()) }
    }
}

impl From<Fault> for Problem {
    fn from(fault: Fault) -> Self {
        fault.at("")
    }
}

impl Limit {
    pub fn check(self, found: u64) -> Result<(), Fault> {
        if found > self.most() {
            // Counts saturate at this, so from here on the number may not be the user's.
            let found = Some(found).filter(|&found| found < u32::MAX.into());
            Err(Fault::PastLimit { limit: self, found })
        } else {
            Ok(())
        }
    }
}

pub(super) fn check_name(name: &str) -> Result<(), Fault> {
    if name.is_empty() { Err(Fault::EmptyName) } else { Limit::NameBytes.check(name.len() as u64) }
}
