//! What reading a text gives.

use super::{Choices, Note, Preview, Refusal, Remarks, Section};
use crate::scenario::Scenario;

pub struct Reading {
    /// What was chosen or detected. `None` is a choice that does not arise.
    pub settled: Choices,
    /// The cells of a table's header.
    pub columns: Vec<String>,
    /// The remarks that hold even if the text is refused.
    pub remarks: Remarks,
    pub preview: Result<Preview, Refusal>,
}

impl Reading {
    pub fn refused(refusal: Refusal, settled: Choices) -> Self {
        Self { settled, columns: Vec::new(), remarks: Remarks::default(), preview: Err(refusal) }
    }

    pub fn section(&self) -> Option<&Section> {
        self.preview.as_ref().ok()?.sections.get(self.settled.section?)
    }

    /// Returns what the page would show.
    pub fn scenario(&self) -> Result<&Scenario, &Refusal> {
        let section = self.preview.as_ref()?.sections.get(self.settled.section.unwrap_or(0));
        section.ok_or(&Refusal { line: 0, cause: Note::NoRows })?.scenario.as_ref()
    }
}
