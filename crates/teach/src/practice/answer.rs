//! What an answer can be.

use crate::scene::Item;
use crate::text::practice as text;

/// A place among what a question offers. Servers are offered in order of tag, and keys as they are listed.
pub type Pick = u8;

/// A share is kept in hundredths of a percent.
const WHOLE_SHARE: f64 = 10_000.0;

#[derive(Clone, Debug, PartialEq)]
pub enum Answer {
    Picks(Vec<Pick>),
    Number(u32),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Form {
    One,
    /// The order does not matter.
    Set,
    /// The order matters, and a name may come twice.
    Sequence,
    Share,
    Count,
    Position,
}

/// A server, a key or an outcome that can be named or pointed at.
#[derive(Clone, Debug, PartialEq)]
pub struct Offer {
    pub name: String,
    /// Its position or hash, where typing that can only mean this offer.
    pub number: Option<u64>,
    pub item: Option<Item>,
}

/// How a write and the read after it end.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Outcome {
    WriteRefused,
    ReadRefused,
    Stale,
    Fresh,
}

impl Answer {
    pub fn one(pick: Pick) -> Self {
        Self::Picks(vec![pick])
    }

    pub fn share(fraction: f64) -> Self {
        Self::Number((fraction * WHOLE_SHARE).round() as u32)
    }

    /// Returns a share as a fraction of 1.
    pub fn fraction(&self) -> Option<f64> {
        if let Self::Number(parts) = self { Some(f64::from(*parts) / WHOLE_SHARE) } else { None }
    }

    pub fn picks(&self) -> &[Pick] {
        if let Self::Picks(picks) = self { picks } else { &[] }
    }
}

impl FromIterator<Pick> for Answer {
    fn from_iter<Picks: IntoIterator<Item = Pick>>(picks: Picks) -> Self {
        Self::Picks(picks.into_iter().collect())
    }
}

impl Form {
    /// Tells whether two answers say the same. A share is asked for to the nearest percent.
    pub fn equates(self, one: &Answer, other: &Answer) -> bool {
        match (self, one, other) {
            (Self::Share, Answer::Number(one), Answer::Number(other)) => one.abs_diff(*other) <= 50,
            (Self::Set, Answer::Picks(one), Answer::Picks(other)) => {
                one.iter().all(|pick| other.contains(pick)) && other.iter().all(|pick| one.contains(pick))
            }
            _ => one == other,
        }
    }
}

impl Outcome {
    pub const ALL: [Self; 4] = [Self::WriteRefused, Self::ReadRefused, Self::Stale, Self::Fresh];

    /// Its name in the page API.
    pub fn id(self) -> &'static str {
        ["write-refused", "read-refused", "stale", "fresh"][self as usize]
    }

    pub fn label(self) -> &'static str {
        [text::write_refused(), text::read_refused(), text::old_value(), text::new_value()][self as usize]
    }
}
