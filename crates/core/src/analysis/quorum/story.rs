//! What a user chooses: the quorum, and the events.

pub const MOST_COPIES: usize = 5;
/// Only so many servers after the holders take part, so that all fit in one picture.
pub const MOST_STAND_INS: usize = 3;
pub const MOST_EVENTS: usize = 60;

/// A place in the key's preference list, from 0. The first N are the holders, and the rest can stand in.
pub type Rank = usize;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Quorum {
    /// N, the number of holders.
    pub copies: usize,
    /// R, the answers that a read waits for.
    pub reads: usize,
    /// W, the confirmations that a write waits for.
    pub writes: usize,
    /// Whether the next servers clockwise stand in for holders that are down.
    pub is_sloppy: bool,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Event {
    Write,
    /// The listed servers answer first. The others follow in the worst order: the oldest version first.
    Read(Vec<Rank>),
    Fail(Rank),
    Restore(Rank),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Story {
    pub quorum: Quorum,
    pub events: Vec<Event>,
}

/// Why a story cannot be played.
#[derive(Clone, Debug, PartialEq)]
pub enum Refusal {
    NoReplicas,
    ReadsAboveCopies(Quorum),
    WritesAboveCopies(Quorum),
    TooFewServers {
        copies: usize,
        servers: usize,
    },
    /// The event, counted from 0, names a rank that the preference list does not reach.
    NoSuchServer {
        event: usize,
        rank: Rank,
    },
    BadNumber {
        option: &'static str,
        found: String,
    },
    BadSwitch {
        option: &'static str,
        found: String,
    },
    BadEvent {
        option: &'static str,
        event: usize,
        found: String,
    },
    TooManyEvents {
        option: &'static str,
    },
}

impl Quorum {
    /// Returns the strict quorum in which reads and writes each wait for more than half of the holders.
    pub fn majority(copies: usize) -> Self {
        Self { copies, reads: copies / 2 + 1, writes: copies / 2 + 1, is_sloppy: false }
    }

    /// Returns how many holders any R and any W of them must have in common.
    pub fn overlap(self) -> usize {
        (self.reads + self.writes).saturating_sub(self.copies)
    }
}

impl Event {
    pub fn ranks(&self) -> &[Rank] {
        match self {
            Self::Write => &[],
            Self::Read(first) => first,
            Self::Fail(rank) | Self::Restore(rank) => std::slice::from_ref(rank),
        }
    }
}

impl Story {
    /// Checks the story against a preference list of so many servers.
    pub(super) fn check(&self, servers: usize) -> Result<(), Refusal> {
        let Quorum { copies, reads, writes, .. } = self.quorum;
        if copies > servers {
            return Err(Refusal::TooFewServers { copies, servers });
        }
        if reads > copies {
            return Err(Refusal::ReadsAboveCopies(self.quorum));
        }
        if writes > copies {
            return Err(Refusal::WritesAboveCopies(self.quorum));
        }
        for (index, event) in self.events.iter().enumerate() {
            if let Some(&rank) = event.ranks().iter().find(|&&rank| rank >= servers) {
                return Err(Refusal::NoSuchServer { event: index, rank });
            }
        }
        Ok(())
    }

    /// Returns how much of the preference list can take part.
    pub fn reach(&self) -> usize {
        let named = self.events.iter().flat_map(Event::ranks).max().map_or(0, |rank| rank + 1);
        let stand_ins = if self.quorum.is_sloppy { MOST_STAND_INS } else { 0 };
        named.max(self.quorum.copies + stand_ins)
    }
}
