//! What a reader makes of a text. Lines count from 1, and line 0 is the text as a whole.

use super::Bearing;
use super::Note;
use crate::scenario::Scenario;

/// This many remarks of each bearing are listed. The rest are only counted.
const MOST_REMARKS: usize = 40;

#[derive(Clone, Debug, Default)]
pub struct Preview {
    /// There is at least one section.
    pub sections: Vec<Section>,
    /// The remarks about what lies outside every section.
    pub remarks: Remarks,
}

/// An upstream, a pool, or the whole of a text that has no such parts.
#[derive(Clone, Debug)]
pub struct Section {
    /// The name is empty where the text has no named parts.
    pub name: String,
    pub line: usize,
    /// From a configuration, this has the scheme, its settings and the servers, with [`Tag::UNSET`] and no
    /// keys. The importer keeps the keys that are on the page, and validates the result.
    ///
    /// [`Tag::UNSET`]: crate::scenario::Tag::UNSET
    pub scenario: Result<Scenario, Refusal>,
    pub remarks: Remarks,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Refusal {
    pub line: usize,
    pub cause: Note,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Remark {
    pub bearing: Bearing,
    pub line: usize,
    pub note: Note,
}

#[derive(Clone, Debug, Default)]
pub struct Remarks {
    pub listed: Vec<Remark>,
    /// The number of remarks by bearing, including those that were too many to list.
    pub counts: [usize; 3],
}

impl Preview {
    /// Makes a preview for a text without named parts.
    pub fn single(scenario: Scenario, remarks: Remarks) -> Self {
        let section = Section { name: String::new(), line: 0, scenario: Ok(scenario), remarks };
        Self { sections: vec![section], remarks: Remarks::default() }
    }

    /// Gives every line another number.
    pub(super) fn renumber(&mut self, renumbered: &dyn Fn(usize) -> usize) {
        let mut lines: Vec<&mut usize> =
            self.remarks.listed.iter_mut().map(|remark| &mut remark.line).collect();
        for Section { line, scenario, remarks, .. } in &mut self.sections {
            lines.push(line);
            lines.extend(scenario.as_mut().err().map(|refusal| &mut refusal.line));
            lines.extend(remarks.listed.iter_mut().map(|remark| &mut remark.line));
        }
        lines.into_iter().for_each(|line| *line = renumbered(*line));
    }
}

impl Refusal {
    pub fn at(line: usize, cause: impl Into<Note>) -> Self {
        Self { line, cause: cause.into() }
    }
}

impl Remarks {
    pub fn understood(&mut self, line: usize, note: impl Into<Note>) {
        self.add(Bearing::Understood, line, note.into());
    }

    pub fn assumed(&mut self, line: usize, note: impl Into<Note>) {
        self.add(Bearing::Assumed, line, note.into());
    }

    pub fn ignored(&mut self, line: usize, note: impl Into<Note>) {
        self.add(Bearing::Ignored, line, note.into());
    }

    /// Adds a remark about the whole text, which is listed first however many others there are.
    pub fn add_first(&mut self, bearing: Bearing, note: impl Into<Note>) {
        self.counts[bearing as usize] += 1;
        self.listed.insert(0, Remark { bearing, line: 0, note: note.into() });
    }

    pub(super) fn append(&mut self, mut other: Self) {
        for Remark { bearing, line, note } in other.listed {
            other.counts[bearing as usize] -= 1;
            self.add(bearing, line, note);
        }
        self.counts.iter_mut().zip(other.counts).for_each(|(count, unlisted)| *count += unlisted);
    }

    pub fn add(&mut self, bearing: Bearing, line: usize, note: Note) {
        self.counts[bearing as usize] += 1;
        if self.counts[bearing as usize] <= MOST_REMARKS {
            self.listed.push(Remark { bearing, line, note });
        }
    }
}
