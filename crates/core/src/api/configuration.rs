//! Reads a configuration as the page's import does, but refuses where the page would let a user choose.

use super::error::{Cause, Error};
use crate::formats::import::{self, Choices, Kind, Note, Refusal, Section};
use crate::pace::finish;
use crate::scenario::Scenario;
use crate::scenario::limits::Limit;

/// Returns the section of this name or, without a name, the only one that hashes.
pub fn read(text: &str, name: Option<&str>) -> Result<Scenario, Error> {
    let mut sections = sections(text)?;
    let names = |sections: &[Section]| {
        sections.iter().map(|section| section.name.clone()).filter(|name| !name.is_empty()).collect()
    };
    if let Some(name) = name {
        let missing = Cause::NoSuchSection { wanted: name.to_owned(), found: names(&sections) };
        sections.retain(|section| section.name == name);
        if sections.is_empty() {
            return Err(Error::new(missing));
        }
    } else if sections.iter().any(Section::may_be_meant) {
        sections.retain(Section::may_be_meant);
    } else {
        // The refusal of the first one says why there is no ring.
        sections.truncate(1);
    }
    match <[Section; 1]>::try_from(sections) {
        Ok([section]) => section.scenario.map_err(Error::from_refusal),
        Err(sections) => Err(Error::new(Cause::SeveralSections(names(&sections)))),
    }
}

fn sections(text: &str) -> Result<Vec<Section>, Error> {
    Limit::FileBytes.check(text.len() as u64).map_err(|fault| Error::from_problem(fault.into()))?;
    let reading =
        finish(async |pace| import::read(text, &Choices::default(), &Scenario::default(), pace).await);
    match (reading.settled.kind, reading.preview) {
        (None, Err(refusal @ Refusal { cause: Note::Config(_), .. })) => Err(Error::from_refusal(refusal)),
        (None | Some(Kind::Servers | Kind::Keys | Kind::Scenario), _) => {
            Err(Error::new(Cause::UnknownFormat))
        }
        (Some(_), preview) => Ok(preview.map_err(Error::from_refusal)?.sections),
    }
}
