use super::Placement;
use crate::scenario::{KeyId, ServerIndex};

/// A way in which a real system departs from the textbook, where it has an effect in the current scenario. A
/// scheme reports its own; `analysis` adds those that show in the keys or in an edit.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Quirk {
    /// This many positions have several points each.
    Collisions { positions: usize, tie: Tie },
    /// Rounding leaves each of so many equal servers fewer points than the 160 that were meant.
    FewerPoints { servers: usize, points: u32 },
    /// This many servers are too light to get a point. `server` is the first.
    NoPoints { server: ServerIndex, servers: usize },
    /// This many servers have a weight above the 100 that counts. `server` is the first.
    CappedWeight { server: ServerIndex, servers: usize },
    /// Servers that are down keep so many points, which lookups pass over. `server` is the first.
    DeadKeepsPoints { server: ServerIndex, servers: usize, points: usize },
    /// This many servers have a weight that is tiny as a percentage. `server` is the first.
    SmallWeight { server: ServerIndex, servers: usize },
    /// go-zero's `Remove` can delete the points of a server with a similar name.
    HarmfulRemove,
    /// With so few hosts healthy, Envoy would ignore health.
    PanicMode { up: usize, servers: usize },
    /// This many servers have stored tokens, which the point count does not change.
    StoredTokens { servers: usize },
    /// This many servers have tokens that were drawn at random, where Cassandra would choose even ones.
    RandomTokens { servers: usize },
    /// This many servers can hold no copy. `server` is the first.
    NoCopies { server: ServerIndex, servers: usize },
    /// Some datacenter has fewer nodes than copies.
    MissingCopies { asked: usize, placed: usize },
    /// Rebalancing has left the masters more than one range of slots each.
    ScatteredSlots { ranges: usize, masters: usize },
    /// This many masters are down, and shown as removed.
    NoFailover { servers: usize },
    /// Keys in this share of the space meet so many dead points that nginx gives up on the ring.
    RoundRobin { share: f64 },
    /// This many keys meet so many dead slots that nginx gives up on its table.
    RetriesRunOut { keys: usize },
    /// nginx hashes clients' addresses, but this key is none.
    NotAnAddress { key: KeyId },
    /// Nothing says which of libmemcached's distributions the client uses.
    AssumedKetama,
    /// The key hash reaches only the start of the ring, where `server` has this share of the keys.
    NarrowHash { server: ServerIndex, share: f64 },
    /// Keys lie on only `arcs` arcs, where keys that scatter would lie on `expected`.
    Clumping { arcs: usize, expected: usize },
    /// Servers that are down are still the first owners of so many keys. `server` is the first.
    DeadKeepsKeys { server: ServerIndex, servers: usize, keys: usize },
    /// Some server's number, and so its points, would change if an earlier one were removed.
    NumberedByPlace,
    /// This many backups are up, and get no keys. `server` is the first.
    IdleBackups { server: ServerIndex, servers: usize },
    /// The hash reads keys as IP addresses, and some are not.
    KeysAreNotAddresses,
    /// The last edit moved keys between servers that it did not touch.
    MovedBetweenStayers { keys: usize },
    /// The scenario sets another point count than the system's default.
    UnusualCount { points: u32, usual: u32 },
    /// This many points and keys were placed, added or removed by hand.
    HandMade { count: usize },
}

/// What a system does with points that share a position.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Tie {
    FirstListed,
    LastListed,
    /// The shorter name wins, then the bytewise lower.
    ShortestName,
    /// All are kept, and a second hash of the key picks among them.
    SecondHash,
    Undetermined,
    /// The system refuses the second server.
    Forbidden,
}

impl Quirk {
    pub fn collisions(placement: &dyn Placement, tie: Tie) -> Option<Self> {
        let positions = placement.ring()?.collisions.len();
        (positions > 0).then_some(Self::Collisions { positions, tie })
    }
}
