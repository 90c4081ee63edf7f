//! Chooses among sections where no user can: in the library and the command.

use super::{Finding, HaproxyFinding, LibmemcachedFinding, Note, Preview, Section};
use crate::placement::schemes::libmemcached::Distribution;

impl Preview {
    /// Returns the sections that a reader may mean who names none. If nothing here hashes, that is the first, whose
    /// refusal says why.
    pub fn likely_sections(&self) -> Vec<&Section> {
        let likely: Vec<&Section> = self.sections.iter().filter(|section| section.may_be_meant()).collect();
        if likely.is_empty() { self.sections.iter().take(1).collect() } else { likely }
    }
}

impl Section {
    /// Only an upstream that uses no hash at all is passed over. One with a mistake in it may be the one that is meant.
    fn may_be_meant(&self) -> bool {
        let Err(refusal) = &self.scenario else { return !is_other_guess(self) };
        !matches!(
            refusal.cause,
            Note::Config(
                Finding::RoundRobin
                    | Finding::Unsupported("least_conn" | "least_time" | "random" | "fair")
                    | Finding::Haproxy(HaproxyFinding::NoBalance | HaproxyFinding::NoHashing(_))
            )
        )
    }
}

/// A bare libmemcached list is offered under each distribution, and means weighted ketama unless one is named.
fn is_other_guess(section: &Section) -> bool {
    section.remarks.listed.iter().any(|remark| match remark.note {
        Note::Config(Finding::Libmemcached(LibmemcachedFinding::Unstated(guess))) => {
            guess != Distribution::WeightedKetama
        }
        _ => false,
    })
}
