use super::Point;
use super::schemes::bounded_loads::OverflowStep;
use super::schemes::directory::DirectoryStep;
use super::schemes::dynamo::PartitionStep;
use super::schemes::go_zero::SharedStep;
use super::schemes::maglev::Turn;
use super::schemes::multi_probe::ProbeStep;
use super::schemes::topology::SkipReason;
use crate::hash::Position;
use crate::scenario::ServerIndex;

/// How a lookup on a ring finds the next point.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Search {
    #[default]
    Walk,
    /// What real code does.
    Binary,
}

/// One beat of a lookup. `scene` draws it and `text` narrates it.
#[derive(Clone, Debug, PartialEq)]
pub enum LookupStep {
    Hash,
    /// The key takes its position on the ring.
    Land,
    /// Clockwise from the key to the next point.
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
    /// The first point at or after the key. `rivals` more share its position.
    Reach {
        point: Point,
        wrapped: bool,
        rivals: usize,
    },
    /// On clockwise to a live server's point, past `dead` of servers that are down, `from` the first.
    PassOver {
        from: Point,
        point: Point,
        dead: usize,
        /// The real system would have stopped looking before it got there.
        gives_up: bool,
    },
    /// From a point to the server that it stands for.
    Resolve {
        point: Point,
    },
    /// On clockwise to the server for copy number `copy`, past points that cannot take it.
    Replica {
        from: Position,
        point: Point,
        copy: usize,
        skipped: usize,
    },
    /// On clockwise to a point whose server may not take a copy.
    Refuse {
        from: Position,
        point: Point,
        refusal: SkipReason,
    },
    Shared(SharedStep),
    MultiProbe(ProbeStep),
    Overflow(OverflowStep),
    Partition(PartitionStep),
    Directory(DirectoryStep),
    TooFewServers {
        wanted: usize,
        found: usize,
    },
    Remainder {
        divisor: usize,
        remainder: usize,
    },
    /// From one bucket to a later one, which may be past the last.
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
    /// The turns that bring it from one count of taken slots to another.
    Fill {
        from: usize,
        to: usize,
    },
    Read {
        slot: usize,
        slots: usize,
    },
    /// The answer of a scheme that has no points.
    Own {
        server: ServerIndex,
    },
    NoServer,
}
