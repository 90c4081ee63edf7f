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

    pub fn check(self, found: u64) -> Result<(), super::Fault> {
        if found > self.most() {
            // Counts saturate at this, so from here on the number may not be the user's.
            let found = Some(found).filter(|&found| found < u32::MAX.into());
            Err(super::Fault::PastLimit { limit: self, found })
        } else {
            Ok(())
        }
    }
}
