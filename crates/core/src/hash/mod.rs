//! Hash functions, and the spaces that their values fall in.

mod decade;
mod haproxy;
mod murmur2_wide;
mod murmur_wide;
mod nginx;
mod space;
mod textbook;
mod twemproxy;
mod value;
mod whole;
mod wide;

pub use decade::{has_decades, xxh32_decade};
pub use haproxy::{HAPROXY_MAP, HAPROXY_RING, avalanche, reads_addresses};
pub use murmur_wide::{CASSANDRA_TOKEN, MURMUR3_64, token_position};
pub(crate) use murmur2_wide::MURMUR2_64;
pub use nginx::{CRC32_OF_ADDRESS, SHORT_CRC32, SHORT_CRC32_OF_ADDRESS, address_bytes, binary_form};
pub use space::{Position, Space};
pub use textbook::*;
pub use twemproxy::{CRC32_15_BITS, LAST_OF_15_BITS, LIBMEMCACHED, LIBMEMCACHED_WEIGHTED, TWEMPROXY};
pub use value::{HashValue, LARGEST_RING};
pub use whole::{COURSE, MD5_WHOLE, SHA1_WHOLE, SHA256_WHOLE};
pub use wide::*;

#[derive(Debug)]
pub struct Hash {
    /// The name that scenarios use.
    pub name: &'static str,
    pub space: Space,
    /// The function takes UTF-8 text.
    pub function: fn(&[u8]) -> Position,
    /// Where the hash is wider than its space, this gives all of it, and `function` only its last bits.
    pub whole: Option<fn(&[u8]) -> HashValue>,
}

impl Hash {
    pub const fn new(name: &'static str, space: Space, function: fn(&[u8]) -> Position) -> Self {
        Self { name, space, function, whole: None }
    }

    pub fn value(&self, text: &[u8]) -> HashValue {
        self.whole.map_or_else(|| (self.function)(text).into(), |whole| whole(text))
    }

    pub fn of(&self, text: &str) -> Position {
        (self.function)(text.as_bytes())
    }
}

/// Each hash is one static, and systems give one name to different functions.
impl PartialEq for Hash {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other)
    }
}

/// A hash on a ring, which may have fewer positions than the hash has values.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct RingHash {
    pub hash: &'static Hash,
    pub space: Space,
}

impl RingHash {
    /// Tells whether a position is the hash's own result, with no remainder taken.
    pub fn is_unreduced(self) -> bool {
        self.space == self.hash.space
    }

    #[inline]
    pub fn position(self, text: &[u8]) -> Position {
        if self.is_unreduced() { (self.hash.function)(text) } else { self.reduce(self.hash.value(text)) }
    }

    /// Returns a value mod the ring's size, which must be at most [`LARGEST_RING`].
    pub fn reduce(self, value: HashValue) -> Position {
        value.remainder(self.space.last() + 1)
    }
}
