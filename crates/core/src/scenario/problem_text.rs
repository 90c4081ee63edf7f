//! The English wording of refusals, for the library and for the page.

use std::fmt;

use super::limits::Limit;
use super::{Expected, Fault, Problem};
use crate::wording::{grouped, past_limit, quoted};

impl std::error::Error for Problem {}

impl fmt::Display for Problem {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        if !self.place.is_empty() {
            write!(formatter, "{}: ", self.place)?;
        }
        self.fault.fmt(formatter)
    }
}

impl fmt::Display for Fault {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let text: String = match self {
            Self::PastLimit { limit, found: None } => format!("The limit is {limit}."),
            Self::PastLimit { limit, found: Some(found) } => {
                past_limit(&limit.to_string(), &grouped((*found).into()))
            }
            Self::EmptyName => "A name cannot be empty.".into(),
            Self::DuplicateId(id) => format!("Another server already has the id {id}."),
            Self::DuplicateServer(name) => {
                format!("There is already a server called {name}.", name = quoted(name))
            }
            Self::DuplicateKey(name) => format!("There is already a key called {name}.", name = quoted(name)),
            Self::SharedId { names: [first, second], id } => format!(
                "{first} and {second} both have the id {id}. Under Chord, each server needs its own.",
                first = quoted(first),
                second = quoted(second),
                id = grouped((*id).into())
            ),
            Self::SharedStart { names: [first, second], start } => format!(
                "The ranges of {first} and {second} both start at {start}. Each range needs its own start.",
                first = quoted(first),
                second = quoted(second),
                start = quoted(start)
            ),
            Self::BadWeight(found) => format!(
                "A weight must be a number above 0 (from 1e-12 to 1e15), not {found}.",
                found = quoted(found)
            ),
            Self::LacksCounter(found) => format!(
                "{found} needs {{i}} in it, or every text made from it would be the same.",
                found = quoted(found)
            ),
            Self::NotThere(name) => {
                format!("At that point in the history there is no {name} to remove.", name = quoted(name))
            }
            Self::NotOneMaster { slot } => format!("Slot {slot} must have exactly one master."),
            Self::MisplacedSlots => {
                "Only the first event may have slots, with one text for each server that joins.".into()
            }
            Self::OutOfOrder => "Each number must be larger than the one before.".into(),
            Self::Missing => "This field is required.".into(),
            Self::Unexpected { expected, found } => {
                let shown = quoted(found.trim_matches('"'));
                // Otherwise `"true"` would be refused for not being true.
                let is_misquoted =
                    found.starts_with('"') && matches!(expected, Expected::Boolean | Expected::Number);
                format!(
                    "Expected {expected}, but found {found}.",
                    found = if is_misquoted { format!("the text {shown}") } else { shown }
                )
            }
            Self::Unknown { found, known } => {
                format!("{found} is not one of: {known}.", found = quoted(found), known = known.join(", "))
            }
            Self::NotJson { line, cut_off: true, .. } => format!("The JSON is cut off at line {line}."),
            Self::NotJson { line, column, .. } => {
                format!("This is not valid JSON: see line {line}, column {column}.")
            }
            Self::NotText { byte } => format!(
                "This is not a text file in a known encoding: see byte {byte}.",
                byte = grouped(*byte as i128)
            ),
            Self::NewerVersion(found) => {
                format!("This was saved by a newer Ringside, in version {found} of the format.")
            }
            Self::BrokenLink => "This link is cut off or damaged. Ask for the whole link again.".into(),
            Self::Gone => "That is no longer on the ring.".into(),
            Self::Worded(message) => message.clone(),
            Self::Cancelled => "The work was cancelled.".into(),
        };
        formatter.write_str(&text)
    }
}

impl fmt::Display for Limit {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let most = grouped(self.most().into());
        let text: String = match self {
            Self::Servers => format!("{most} servers"),
            Self::Points => format!("{most} virtual nodes"),
            Self::GeneratedKeys => format!("{most} generated keys"),
            Self::ListedKeys => format!("{most} listed keys"),
            Self::NameBytes => format!("{most} bytes a name"),
            Self::History => format!("{most} entries of history (choosing another scheme clears it)"),
            Self::FileBytes => format!("64 MB ({most} bytes) a file or link"),
        };
        formatter.write_str(&text)
    }
}

impl fmt::Display for Expected {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let text: String = match self {
            Self::Object => "an object".into(),
            Self::List => "a list".into(),
            Self::Text => "a text".into(),
            Self::Boolean => "true or false".into(),
            Self::Number => "a number".into(),
            Self::WholeNumber { least, most } => {
                format!(
                    "a whole number from {least} to {most}",
                    least = grouped(*least),
                    most = grouped(*most)
                )
            }
            Self::NumberWithin { least, most } => format!("a number from {least} to {most}"),
            Self::Prime { below, above } => format!("a prime, such as {below} or {above}"),
            Self::PowerOfTwo { below, above } => format!(
                "a power of two for Chord, such as {below} or {above}",
                below = grouped((*below).into()),
                above = grouped((*above).into())
            ),
            Self::Tag => "one to four capital letters".into(),
            Self::SlotRanges => "slots from 0 to 16383, such as 0-819 4096".into(),
            Self::HashTag => "two ASCII characters, an opening and a closing one".into(),
        };
        formatter.write_str(&text)
    }
}
