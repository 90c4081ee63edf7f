//! The list of schemes. Code that differs by scheme matches on [`SchemeId`], so that an omission fails to compile.

use std::fmt;
use std::sync::Arc;

/// Declares the enum together with its list and its names, so that the three cannot disagree.
macro_rules! scheme_ids {
    ($($variant:ident = $name:literal,)+) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        pub enum SchemeId {
            $($variant,)+
        }

        impl SchemeId {
            /// The textbook schemes come first, and then the real systems.
            pub const ALL: &[Self] = &[$(Self::$variant,)+];

            /// Returns the name that scenarios and links use.
            pub fn as_str(self) -> &'static str {
                match self {
                    $(Self::$variant => $name,)+
                }
            }
        }
    };
}

scheme_ids! {
    Ring = "ring",
    Modulo = "modulo",
    Directory = "directory",
    Jump = "jump",
    Rendezvous = "rendezvous",
    Maglev = "maglev",
    MultiProbe = "multi-probe",
    BoundedLoads = "bounded-loads",
    Dynamo = "dynamo",
    Chord = "chord",
    Range = "range",
    Libmemcached = "libmemcached",
    Twemproxy = "twemproxy",
    Nginx = "nginx",
    Haproxy = "haproxy",
    Groupcache = "groupcache",
    GoZero = "go-zero",
    Discord = "discord",
    EnvoyRing = "envoy-ring",
    Cassandra = "cassandra",
    RedisCluster = "redis-cluster",
}

impl SchemeId {
    pub fn parse(name: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|id| id.as_str() == name)
    }
}

impl fmt::Display for SchemeId {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(self.as_str())
    }
}

/// A scenario holds its scheme as text, since a file may name one that does not exist.
impl From<SchemeId> for Arc<str> {
    fn from(id: SchemeId) -> Self {
        id.as_str().into()
    }
}
