//! How a student has done in each kind of question, and which kind comes next.

use std::collections::BTreeMap;

use ringside_core::formats::json;
use ringside_core::formats::json_output::on_one_line;
use ringside_core::scenario::{Fault, Problem};
use serde::Serialize;

use super::kind::Kind;

const VERSION: u64 = 1;
/// Only so many of the latest answers say how well a kind is known.
const REMEMBERED: usize = 5;

/// Kinds go by their ids, so that those of a later release are kept.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Record(BTreeMap<String, Tally>);

#[derive(Clone, Debug, Default, PartialEq, Serialize)]
pub struct Tally {
    pub tried: u32,
    pub right: u32,
    /// The newest comes last.
    pub latest: Vec<bool>,
}

#[derive(Serialize)]
struct SavedRecord<'a> {
    version: u64,
    kinds: &'a BTreeMap<String, Tally>,
}

impl Record {
    pub fn read(stored: &str) -> Result<Self, Problem> {
        let mut fields = json::parse(stored)?.object()?;
        let version = fields.required("version")?.whole(1, i64::MAX.into())? as u64;
        if version > VERSION {
            return Err(Fault::NewerVersion(version).into());
        }
        let mut record = Self::default();
        for (kind, value) in fields.required("kinds")?.object()?.rest() {
            let mut fields = value.object()?;
            let (tried, right) =
                (fields.required("tried")?.unsigned()?, fields.required("right")?.unsigned()?);
            let latest = fields.required("latest")?.list()?;
            let latest =
                latest.values().take(REMEMBERED).map(|value| value.boolean()).collect::<Result<_, _>>()?;
            record.0.insert(kind.into(), Tally { tried, right, latest });
        }
        Ok(record)
    }

    pub fn write(&self) -> String {
        on_one_line(&SavedRecord { version: VERSION, kinds: &self.0 })
    }

    pub fn of(&self, kind: Kind) -> Tally {
        self.0.get(kind.id()).cloned().unwrap_or_default()
    }

    pub fn note(&mut self, kind: Kind, is_right: bool) {
        let tally = self.0.entry(kind.id().into()).or_default();
        (tally.tried, tally.right) =
            (tally.tried.saturating_add(1), tally.right.saturating_add(is_right.into()));
        tally.latest.push(is_right);
        tally.latest.drain(..tally.latest.len().saturating_sub(REMEMBERED));
    }

    /// Chooses a kind by a random number. It is never the last one again, and a first visit begins with owners.
    pub fn next_kind(&self, last: Option<Kind>, number: u32) -> Kind {
        if self.0.is_empty() && last.is_none() {
            return Kind::Owner;
        }
        let others = Kind::ALL.into_iter().filter(|&kind| Some(kind) != last);
        let tickets: Vec<Kind> =
            others.flat_map(|kind| std::iter::repeat_n(kind, self.of(kind).tickets())).collect();
        tickets[number as usize % tickets.len()]
    }
}

impl Tally {
    /// A kind that is mastered has one ticket, a new one three, and one that is always missed nine.
    fn tickets(&self) -> usize {
        let wrong = self.latest.iter().filter(|is_right| !**is_right).count();
        (8 * wrong).checked_div(self.latest.len()).map_or(3, |extra| 1 + extra)
    }
}
