//! Reads an answer as people type it, and writes one that reads back the same.

use ringside_core::formats::exercise::half_width;
use ringside_core::scenario::{KeyId, Tag};

use super::answer::{Answer, Form, Offer, Outcome, Pick};
use super::question::Question;
use super::task::Task;
use crate::scene::Item;
use crate::text::{figures, names, practice as text};
use crate::typed;

/// No answer is longer than this, and a hand-in has room for no more.
const MOST_PICKS: usize = 30;
const FILLERS: [&str; 11] =
    ["and", "then", "to", "only", "the", "server", "servers", "node", "nodes", "key", "keys"];
const CHINESE_FILLERS: [&str; 6] = ["服务器", "节点", "然后", "和", "与", "键"];
const NOTHING: [&str; 6] = ["none", "no", "nothing", "无", "没有", "都不"];

/// Why the student is asked again.
#[derive(Clone, Debug, PartialEq)]
pub enum Unclear {
    Empty,
    UnknownName(String),
    Length(usize),
    TooLong,
    NotAnOutcome,
    NotAShare,
    NotACount,
    NotAPosition { last: u64 },
    Occupied(u64),
}

impl Question {
    /// Returns what can be picked. A question that asks for a number offers nothing.
    pub fn offers(&self) -> Vec<Offer> {
        let scenario = &self.model.scenario;
        let key = |id: KeyId| Offer {
            name: scenario.key_name(id),
            number: Some(self.model.key_position(id)),
            item: Some(Item::Key(id)),
        };
        let server = |server: Pick| {
            let (tag, position) = (Tag(server.into()), self.point_of(server).position);
            // In a sorted table, a small number could as well be a row.
            let could_be_row = matches!(self.task, Task::Search) && position < self.newcomer().into();
            let number = Some(position).filter(|_| !self.model.has_virtual_nodes() && !could_be_row);
            Offer { name: tag.to_string(), number, item: Some(Item::Server(tag)) }
        };
        match (&self.task, self.form()) {
            (Task::Quorum(_), _) => Outcome::ALL
                .map(|outcome| Offer { name: outcome.label().into(), number: None, item: None })
                .into(),
            (task, _) if task.asks_for_keys() => scenario.key_ids().map(key).collect(),
            (_, Form::One | Form::Set | Form::Sequence) => (0..self.newcomer()).map(server).collect(),
            _ => Vec::new(),
        }
    }

    /// Tells whether “none” can be the answer.
    pub fn takes_none(&self) -> bool {
        self.task.asks_for_keys()
    }

    pub fn read(&self, typed: &str) -> Result<Answer, Unclear> {
        let whole =
            || typed::number(typed).filter(|number| number.fract() == 0.0 && (0.0..1e9).contains(number));
        match self.form() {
            _ if typed.trim().is_empty() => Err(Unclear::Empty),
            Form::Share => {
                let share = typed::fraction(typed).filter(|share| (0.0..=1.0).contains(share));
                share.map(Answer::share).ok_or(Unclear::NotAShare)
            }
            Form::Count => whole().map(|count| Answer::Number(count as u32)).ok_or(Unclear::NotACount),
            Form::Position => match whole().map(|position| position as u64) {
                Some(position) if self.is_free(position) => Ok(Answer::Number(position as u32)),
                Some(position) if position <= self.model.space().last() => Err(Unclear::Occupied(position)),
                _ => Err(Unclear::NotAPosition { last: self.model.space().last() }),
            },
            _ if matches!(self.task, Task::Quorum(_)) => {
                read_outcome(typed).map(|outcome| Answer::one(outcome as Pick))
            }
            _ => self.complete(self.picks_in(typed)?),
        }
    }

    /// Returns what the field holds after the student has pointed at an offer.
    pub fn with_pick(&self, typed: &str, pick: Pick) -> String {
        let mut picks = self.picks_in(typed).unwrap_or_default();
        match self.form() {
            Form::Set if picks.contains(&pick) => picks.retain(|&other| other != pick),
            Form::Set | Form::Sequence => picks.push(pick),
            _ => picks = vec![pick],
        }
        if picks.is_empty() { String::new() } else { self.written(&Answer::Picks(picks)) }
    }

    /// Returns the offers that a text names so far, even if it is no whole answer yet.
    pub fn picks_so_far(&self, typed: &str) -> Vec<Pick> {
        let read = self.read(typed).ok().filter(|_| self.form() == Form::One);
        read.map_or_else(|| self.picks_in(typed).unwrap_or_default(), |answer| answer.picks().to_vec())
    }

    pub fn written(&self, answer: &Answer) -> String {
        match (answer, answer.fraction()) {
            (_, Some(share)) if self.form() == Form::Share => {
                figures::with_percent_sign(&figures::rounded(share * 100.0))
            }
            (Answer::Number(number), _) => number.to_string(),
            (Answer::Picks(picks), _) if picks.is_empty() => text::none().into(),
            (Answer::Picks(picks), _) => {
                let offers = self.offers();
                let name = |&pick: &Pick| offers.get(usize::from(pick)).map_or("?", |offer| &offer.name);
                picks.iter().map(name).collect::<Vec<_>>().join(", ")
            }
        }
    }

    fn picks_in(&self, typed: &str) -> Result<Vec<Pick>, Unclear> {
        let plain = CHINESE_FILLERS.iter().fold(plain(typed), |text, filler| text.replace(filler, " "));
        let words = plain.split(|character: char| !character.is_alphanumeric());
        let words: Vec<&str> = words.filter(|word| !word.is_empty() && !FILLERS.contains(word)).collect();
        let offers = self.offers();
        let offered = |word: &str| {
            let number = word.trim_start_matches(['n', 'k']).parse().ok();
            let is_it = |offer: &Offer| {
                offer.name.eq_ignore_ascii_case(word) || number.is_some() && offer.number == number
            };
            offers.iter().position(is_it).map(|pick| pick as Pick)
        };
        // Servers' letters may be run together, as in “ACB”.
        let picks_of = |word: &&str| {
            let letters = || {
                word.chars()
                    .map(|letter| offered(&letter.to_string()).filter(|_| letter.is_alphabetic()))
                    .collect()
            };
            offered(word)
                .map(|pick| vec![pick])
                .or_else(letters)
                .ok_or_else(|| Unclear::UnknownName((*word).into()))
        };
        match words[..] {
            [] => Err(Unclear::Empty),
            [word] if self.takes_none() && NOTHING.contains(&word) => Ok(Vec::new()),
            _ => Ok(words.iter().map(picks_of).collect::<Result<Vec<Vec<Pick>>, _>>()?.concat()),
        }
    }

    fn complete(&self, mut picks: Vec<Pick>) -> Result<Answer, Unclear> {
        let length = self.answer.picks().len();
        match self.task {
            _ if picks.len() >= MOST_PICKS => return Err(Unclear::TooLong),
            Task::Owner | Task::Fingers(_) if picks.len() != length => return Err(Unclear::Length(length)),
            // Whether a route begins with its start is only a convention.
            Task::Route(start) if picks[0] != start => picks.insert(0, start),
            _ => {}
        }
        Ok(Answer::Picks(picks))
    }
}

impl Unclear {
    pub fn message(&self) -> String {
        match self {
            Self::Empty => text::answer_first().into(),
            Self::UnknownName(word) => text::unknown_name(&names::brief_key(word)),
            Self::Length(1) => text::name_one().into(),
            Self::Length(count) => text::name_so_many(count),
            Self::TooLong => text::too_long().into(),
            Self::NotAnOutcome => text::not_an_outcome().into(),
            Self::NotAShare => text::not_a_share().into(),
            Self::NotACount => text::not_a_count().into(),
            Self::NotAPosition { last } => text::not_a_position(last),
            Self::Occupied(position) => text::occupied(position),
        }
    }
}

fn plain(typed: &str) -> String {
    typed.chars().map(half_width).collect::<String>().to_lowercase()
}

fn read_outcome(typed: &str) -> Result<Outcome, Unclear> {
    let typed = plain(typed);
    let has = |words: &[&str]| words.iter().any(|word| typed.contains(word));
    let is_refused = has(&["refus", "fail", "reject", "拒", "失败"]);
    let said = [
        is_refused && has(&["writ", "写"]),
        is_refused && has(&["read", "读"]),
        has(&["stale", "old", "旧", "过期"]),
        has(&["fresh", "new", "latest", "新"]),
    ];
    let mut outcomes = Outcome::ALL.into_iter().filter(|&outcome| said[outcome as usize]);
    match (outcomes.next(), outcomes.next()) {
        (Some(outcome), None) if !has(&["not", "n't", "n’t", "不", "没"]) => Ok(outcome),
        _ => Err(Unclear::NotAnOutcome),
    }
}
