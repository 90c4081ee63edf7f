//! Chooses among sections where no user can: in the library and the command.

use super::{Finding, HaproxyFinding, LibmemcachedFinding, Note, Section};
use crate::placement::schemes::libmemcached::Distribution;

impl Section {
    /// Only an upstream that uses no hash at all is passed over. One with a mistake in it may be the one that is meant.
    pub fn may_be_meant(&self) -> bool {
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
