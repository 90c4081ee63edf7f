//! Whether a reload would lose anything.

use ringside_teach::text::{editor, page, plan};

/// The things that are saved, each apart from the others.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum SaveSubject {
    Work,
    Baseline,
    Draft,
}

/// A later variant is more serious.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum SaveStatus {
    #[default]
    Saved,
    Saving,
    /// The last save that ended was refused. This holds until one succeeds.
    Failed,
}

/// A save hands this back as it ends, which tells it from one that was asked for later.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct SaveTicket {
    pub subject: SaveSubject,
    number: u32,
}

#[derive(Clone, Default)]
pub struct Saving {
    /// Each subject has its status and the number of its latest ticket.
    subjects: [(SaveStatus, u32); SaveSubject::ALL.len()],
}

impl SaveSubject {
    pub const ALL: [Self; 3] = [Self::Work, Self::Baseline, Self::Draft];

    /// Says what a failure to save it means, and what to do.
    pub fn warning(self) -> &'static str {
        match self {
            Self::Work => page::storage_refused(),
            Self::Baseline => plan::not_stored(),
            Self::Draft => editor::not_stored(),
        }
    }
}

impl Saving {
    pub fn status_of(&self, subject: SaveSubject) -> SaveStatus {
        self.subjects[subject as usize].0
    }

    /// The most serious status of any subject.
    pub fn status(&self) -> SaveStatus {
        self.subjects.iter().map(|(status, _)| *status).max().unwrap_or_default()
    }

    pub(crate) fn begin(&mut self, subject: SaveSubject) -> SaveTicket {
        let (status, number) = &mut self.subjects[subject as usize];
        *status = SaveStatus::Saving.max(*status);
        *number += 1;
        SaveTicket { subject, number: *number }
    }

    pub fn is_latest(&self, ticket: SaveTicket) -> bool {
        self.subjects[ticket.subject as usize].1 == ticket.number
    }

    pub(crate) fn end(&mut self, ticket: SaveTicket, is_stored: bool) {
        if self.is_latest(ticket) {
            self.subjects[ticket.subject as usize].0 =
                if is_stored { SaveStatus::Saved } else { SaveStatus::Failed };
        }
    }

    /// The user has let go of the subject, so there is nothing left to save.
    pub(crate) fn forget(&mut self, subject: SaveSubject) {
        let ticket = self.begin(subject);
        self.end(ticket, true);
    }
}
