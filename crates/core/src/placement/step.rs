//! The steps of a lookup under every scheme, as data.

use std::sync::Arc;

use super::Point;
use crate::hash::Position;
use crate::scenario::{KeyId, ServerIndex};

/// The way in which a lookup on a ring finds the next point.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Search {
    #[default]
    Walk,
    /// Real code uses a binary search.
    Binary,
    /// Under Chord, the lookup begins at this server.
    From(ServerIndex),
}

/// One step of a lookup. ringside-teach draws it and narrates it.
#[derive(Clone, Debug, PartialEq)]
pub enum LookupStep {
    Hash,
    /// The hash is divided by the ring's size, and the remainder is the position.
    Reduce,
    /// The key takes its position on the ring.
    Land,
    /// The lookup goes clockwise from the key to the next point.
    Walk {
        from: Position,
        to: Position,
    },
    /// One comparison of a binary search, among the `left` points from `low` to `high`.
    Probe {
        low: Position,
        high: Position,
        left: usize,
        at: Position,
        passed: bool,
    },
    /// The lookup reaches the first point at or after the key. `rivals` more share its position.
    Reach {
        point: Point,
        wrapped: bool,
        rivals: usize,
    },
    /// The lookup goes on clockwise to a live server's point. It passes `dead` points of servers that are
    /// down, of which `from` is the first.
    PassOver {
        from: Point,
        point: Point,
        dead: usize,
        /// The real system would have stopped looking before it got there.
        gives_up: bool,
    },
    /// The lookup measures the way to the point on each side of the key.
    LookBothWays(Neighbours),
    TakeNearer(Neighbours),
    /// The lookup goes from a point to the server that it stands for.
    Resolve {
        point: Point,
    },
    /// The lookup goes on clockwise to the server for copy number `copy`, past points that cannot take it.
    Replica {
        from: Position,
        point: Point,
        copy: usize,
        skipped: usize,
    },
    /// The lookup goes on clockwise to a point whose server may not take a copy.
    Refuse {
        from: Position,
        point: Point,
        refusal: SkipReason,
    },
    Chord(ChordStep),
    Shared(SharedStep),
    MultiProbe(ProbeStep),
    Overflow(OverflowStep),
    Partition(PartitionStep),
    Directory(DirectoryStep),
    Range(RangeStep),
    TooFewServers {
        wanted: usize,
        found: usize,
    },
    Remainder {
        divisor: usize,
        remainder: usize,
    },
    /// The key jumps from one bucket to a later one, which may be past the last.
    Jump {
        from: usize,
        to: u64,
        buckets: usize,
    },
    /// Every live server scores the key.
    Score {
        servers: usize,
        is_weighted: bool,
    },
    Highest {
        server: ServerIndex,
        score: f64,
    },
    /// One turn in the filling of Maglev's table.
    Claim(Turn),
    /// The turns that bring the table from one count of taken slots to another.
    Fill {
        from: usize,
        to: usize,
    },
    Read {
        slot: usize,
        slots: usize,
    },
    Retry(Retry),
    /// The answer of a scheme that has no points.
    Own {
        server: ServerIndex,
    },
    NoServer,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum ChordStep {
    /// The lookup begins at this server.
    Ask {
        point: Point,
    },
    Hop(Hop),
    /// The key lies between a server and its successor, which is therefore the owner.
    Answer {
        from: Point,
        owner: Point,
    },
}

/// The points on either side of a key, and how far each is from it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Neighbours {
    pub before: Point,
    /// The first point at or after the key.
    pub after: Point,
    pub back: u64,
    pub ahead: u64,
}

impl Neighbours {
    /// Tells whether the key goes anticlockwise, as it does from exactly halfway.
    pub fn is_behind(self) -> bool {
        self.back <= self.ahead
    }

    pub fn nearer(self) -> Point {
        if self.is_behind() { self.before } else { self.after }
    }
}

/// A server passes a lookup on to the highest of its fingers that lies before the key.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Hop {
    pub from: Point,
    /// The row of `from`'s table, counted from 1.
    pub finger: u32,
    pub to: Point,
}

#[derive(Clone, Debug, PartialEq)]
pub enum OverflowStep {
    /// The key arrives, and `held` says how many keys each server had then.
    Arrive { held: Arc<[u32]> },
    /// The point's server was full.
    Full { point: Point },
    /// The key goes on clockwise to the next point, or past `skipped` more of full servers.
    Pass { from: Position, point: Point, skipped: usize },
    /// The point's server had room.
    Room { point: Point, held: u32 },
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum DirectoryStep {
    /// The key's row is found by its name.
    Find { id: KeyId },
    /// A key that never arrived has no row.
    Miss,
    /// The key would be dealt to the server whose turn it is.
    Deal { server: ServerIndex },
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum PartitionStep {
    /// The partition follows from the position by arithmetic.
    Divide { partition: usize },
    /// The table of owners is read.
    Read { partition: usize, server: ServerIndex },
    /// The lookup goes on from one partition to the next whose owner has no copy yet.
    Replica { from: usize, partition: usize, server: ServerIndex, copy: usize, skipped: usize },
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum SharedStep {
    /// The point that was reached has a list of servers.
    List { position: Position },
    /// The second hash picks place `nth` of the list.
    Pick { hash: u64, nth: usize, point: Point },
}

/// A live server, and the order in which it wants the slots.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Claimant {
    pub server: ServerIndex,
    pub offset: usize,
    pub skip: usize,
    /// The server's weight as a fraction of all weights.
    pub weight: f64,
}

/// One server's taking of one slot.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Turn {
    /// Turns are counted from 0.
    pub number: usize,
    pub claimant: Claimant,
    /// The slot that the server tried first.
    pub wanted: usize,
    /// The number of slots that it found taken.
    pub refused: usize,
    pub slot: usize,
}

/// A position that a key tries, and the next point clockwise.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Probe {
    pub from: Position,
    pub point: Point,
    pub distance: u64,
}

#[derive(Clone, Debug, PartialEq)]
pub enum ProbeStep {
    /// Every probe lands, `stride` on from the one before.
    Scatter {
        stride: u64,
        probes: Arc<[Probe]>,
    },
    /// Probes `first..end` go clockwise to a point. `best` is the shortest of them.
    Measure {
        first: usize,
        end: usize,
        best: Probe,
    },
    Win {
        nth: usize,
        probe: Probe,
    },
}

/// The reason why a node that has no copy is not given one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SkipReason {
    /// The keyspace keeps nothing in its datacenter.
    NoCopies,
    DatacenterFull,
    RackUsed,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum RangeStep {
    /// The key is taken as it is, without a hash.
    Take,
    /// The key is compared with the start of range `at`, which leaves the ranges `first..end`.
    Compare { at: usize, is_before: bool, first: usize, end: usize },
}

/// The slot `from` is a dead server's, so nginx hashes the key again with `number` in front.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Retry {
    pub number: usize,
    pub from: usize,
    pub added: u64,
    /// The sum of the key's hashes so far, whose remainder is `slot`.
    pub sum: u64,
    pub slot: usize,
    /// That slot is dead too, and nginx tries no other.
    pub gives_up: bool,
}
