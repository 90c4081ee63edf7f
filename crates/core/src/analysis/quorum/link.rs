//! A story as the options of a link. Ranks are counted from 1 there.

use super::{Event, MOST_COPIES, MOST_EVENTS, MOST_STAND_INS, Quorum, Rank, Refusal, Story};
use crate::scenario::excerpt;

pub const KEY_OPTION: &str = "quorum-key";
const COPIES: &str = "quorum-n";
const READS: &str = "quorum-r";
const WRITES: &str = "quorum-w";
const SLOPPY: &str = "quorum-sloppy";
const EVENTS: &str = "quorum-story";

impl Story {
    /// Where the link is silent, N is `usual_copies`, and R and W are majorities.
    pub fn from_options<'a>(
        get: impl Fn(&str) -> Option<&'a str>,
        usual_copies: usize,
    ) -> Result<Self, Refusal> {
        let number = |option, usual| match get(option) {
            None => Ok(usual),
            Some(text) => {
                count(text, MOST_COPIES).ok_or_else(|| Refusal::BadNumber { option, found: excerpt(text) })
            }
        };
        let usual = Quorum::majority(number(COPIES, usual_copies)?);
        let is_sloppy = match get(SLOPPY) {
            None | Some("0") => false,
            Some("1") => true,
            Some(text) => return Err(Refusal::BadSwitch { option: SLOPPY, found: excerpt(text) }),
        };
        let (reads, writes) = (number(READS, usual.reads)?, number(WRITES, usual.writes)?);
        let mut events = Vec::new();
        for (index, word) in get(EVENTS).unwrap_or_default().split_terminator('.').enumerate() {
            if index == MOST_EVENTS {
                return Err(Refusal::TooManyEvents { option: EVENTS });
            }
            let refusal = || Refusal::BadEvent { option: EVENTS, event: index, found: excerpt(word) };
            events.push(read_event(word).ok_or_else(refusal)?);
        }
        Ok(Self { quorum: Quorum { reads, writes, is_sloppy, ..usual }, events })
    }

    /// An empty value stands for an option that is left out.
    pub fn options(&self) -> [(&'static str, String); 5] {
        let words: Vec<String> = self.events.iter().map(write_event).collect();
        [
            (COPIES, self.quorum.copies.to_string()),
            (READS, self.quorum.reads.to_string()),
            (WRITES, self.quorum.writes.to_string()),
            (SLOPPY, if self.quorum.is_sloppy { "1" } else { "" }.to_owned()),
            (EVENTS, words.join(".")),
        ]
    }
}

fn count(text: &str, most: usize) -> Option<usize> {
    text.parse().ok().filter(|number| (1..=most).contains(number))
}

fn read_event(word: &str) -> Option<Event> {
    let mut parts = word.split('-');
    let verb = parts.next()?;
    let ranks: Vec<Rank> =
        parts.map(|part| Some(count(part, MOST_COPIES + MOST_STAND_INS)? - 1)).collect::<Option<_>>()?;
    match (verb, ranks.as_slice()) {
        ("write", []) => Some(Event::Write),
        ("read", _) => Some(Event::Read(ranks)),
        ("fail", &[rank]) => Some(Event::Fail(rank)),
        ("restore", &[rank]) => Some(Event::Restore(rank)),
        _ => None,
    }
}

fn write_event(event: &Event) -> String {
    let verb = match event {
        Event::Write => "write",
        Event::Read(_) => "read",
        Event::Fail(_) => "fail",
        Event::Restore(_) => "restore",
    };
    event.ranks().iter().fold(verb.to_owned(), |word, rank| format!("{word}-{}", rank + 1))
}
