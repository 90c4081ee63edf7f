//! The stories that are one click away.

use super::Event::{Fail, Read, Restore, Write};
use super::{Quorum, Story};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Example {
    HolderDown,
    StaleRead,
    Overlap,
    Hint,
}

impl Example {
    pub const ALL: [Self; 4] = [Self::HolderDown, Self::StaleRead, Self::Overlap, Self::Hint];

    pub fn story(self) -> Story {
        let majority = Quorum::majority(3);
        let missed_write = vec![Fail(2), Write, Restore(2), Read(Vec::new())];
        let (quorum, events) = match self {
            Self::HolderDown => (majority, vec![Fail(2), Write, Fail(1), Write]),
            Self::StaleRead => (Quorum { reads: 1, ..majority }, missed_write),
            Self::Overlap => (majority, missed_write),
            Self::Hint => (Quorum { reads: 1, writes: 3, is_sloppy: true, ..majority }, missed_write),
        };
        Story { quorum, events }
    }
}
