//! Reads a configuration as the page's import does, but refuses where the page would let a user choose.

use super::error::{Cause, Error};
use crate::formats::import::{self, Choices, Kind, Note, Preview, Refusal, Section};
use crate::pace::finish;
use crate::scenario::Scenario;
use crate::scenario::limits::Limit;

/// Returns the section of this name or, without a name, the only one that hashes.
pub fn read(text: &str, name: Option<&str>) -> Result<Scenario, Error> {
    let preview = preview(text)?;
    let chosen = match name {
        Some(name) => preview.sections.iter().filter(|section| section.name == name).collect(),
        None => preview.likely_sections(),
    };
    match (&chosen[..], name) {
        ([only], _) => only.scenario.clone().map_err(Error::from_refusal),
        ([], Some(name)) => {
            Err(Error::new(Cause::NoSuchSection { wanted: name.to_owned(), found: names(&preview.sections) }))
        }
        _ => Err(Error::new(Cause::SeveralSections(names(chosen)))),
    }
}

fn names<'a>(sections: impl IntoIterator<Item = &'a Section>) -> Vec<String> {
    sections.into_iter().map(|section| section.name.clone()).filter(|name| !name.is_empty()).collect()
}

fn preview(text: &str) -> Result<Preview, Error> {
    Limit::FileBytes.check(text.len() as u64).map_err(|fault| Error::from_problem(fault.into()))?;
    let reading =
        finish(async |pace| import::read(text, &Choices::default(), &Scenario::default(), pace).await);
    match (reading.settled.kind, reading.preview) {
        (None, Err(refusal @ Refusal { cause: Note::Config(_), .. })) => Err(Error::from_refusal(refusal)),
        (None | Some(Kind::Servers | Kind::Keys | Kind::Scenario), _) => {
            Err(Error::new(Cause::UnknownFormat))
        }
        (Some(_), preview) => preview.map_err(Error::from_refusal),
    }
}
