//! The largest input that Ringside accepts. Each is checked before anything of that size is allocated.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Limit {
    Servers,
    Points,
    GeneratedKeys,
    ListedKeys,
    NameBytes,
    FileBytes,
    /// Events, and the names and keys in them. With the servers, these must fit a server index.
    History,
}

impl Limit {
    pub const fn most(self) -> u64 {
        match self {
            Self::Servers => 10_000,
            Self::Points => 2_000_000,
            Self::GeneratedKeys => 10_000_000,
            Self::ListedKeys => 1_000_000,
            Self::NameBytes => 1_024,
            Self::FileBytes => 64 << 20,
            Self::History => 50_000,
        }
    }
}
