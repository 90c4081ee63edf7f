//! How far a student has got in the built-in lessons.

use super::{MOST_STEPS, VERSION};
use ringside_core::formats::json::{self, Value};
use ringside_core::formats::json_output::on_one_line;
use ringside_core::scenario::{Fault, Problem};
use serde::Serialize;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Progress {
    /// The lesson that was open last comes last.
    visits: Vec<Visit>,
}

/// Steps are counted from 0 here, and from 1 in storage.
#[derive(Clone, Debug, Default, PartialEq)]
struct Visit {
    id: String,
    step: usize,
    /// This has a bit for each step that is done.
    done: u128,
}

#[derive(Serialize)]
struct SavedProgress<'a> {
    version: u64,
    lessons: Vec<SavedVisit<'a>>,
}

#[derive(Serialize)]
struct SavedVisit<'a> {
    id: &'a str,
    step: usize,
    done: Vec<usize>,
}

impl Progress {
    pub fn read(stored: &str) -> Result<Self, Problem> {
        let mut fields = json::parse(stored)?.object()?;
        let version = fields.required("version")?.whole(1, i64::MAX.into())? as u64;
        if version > VERSION {
            return Err(Fault::NewerVersion(version).into());
        }
        let step = |value: &Value| value.whole(1, MOST_STEPS as i128).map(|step| step as usize - 1);
        let mut progress = Self::default();
        for value in fields.required("lessons")?.list()?.values() {
            let mut fields = value.object()?;
            let mut visit =
                Visit { id: fields.required("id")?.text()?, step: step(&fields.required("step")?)?, done: 0 };
            for done in fields.required("done")?.list()?.values() {
                visit.done |= 1 << step(&done)?;
            }
            progress.visits.push(visit);
        }
        Ok(progress)
    }

    pub fn write(&self) -> String {
        let visits = self.visits.iter().map(|visit| {
            let done = (0..MOST_STEPS).filter(|step| visit.done >> step & 1 == 1);
            SavedVisit { id: &visit.id, step: visit.step + 1, done: done.map(|step| step + 1).collect() }
        });
        on_one_line(&SavedProgress { version: VERSION, lessons: visits.collect() })
    }

    /// Notes that a step is open. One that was done stays done.
    pub fn visit(&mut self, id: &str, step: usize, is_done: bool) {
        let done = self.of(id).map_or(0, |visit| visit.done) | u128::from(is_done) << step;
        self.visits.retain(|visit| visit.id != id);
        self.visits.push(Visit { id: id.into(), step, done });
    }

    /// Returns the lesson that was open last.
    pub fn latest(&self) -> Option<&str> {
        self.visits.last().map(|visit| &*visit.id)
    }

    /// Returns the step of a lesson that was open last.
    pub fn step(&self, id: &str) -> Option<usize> {
        self.of(id).map(|visit| visit.step)
    }

    pub fn is_done(&self, id: &str, step: usize) -> bool {
        self.of(id).is_some_and(|visit| visit.done >> step & 1 == 1)
    }

    fn of(&self, id: &str) -> Option<&Visit> {
        self.visits.iter().find(|visit| visit.id == id)
    }
}
