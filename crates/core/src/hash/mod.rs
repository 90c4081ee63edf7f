//! Hash functions, and the spaces that their values fall in.

mod decade;
mod murmur_wide;
mod space;
mod textbook;
mod twemproxy;
mod wide;

pub use decade::{has_decades, xxh32_decade};
pub use murmur_wide::{CASSANDRA_TOKEN, MURMUR3_64, token_position};
pub use space::{Position, Space};
pub use textbook::*;
pub use twemproxy::{CRC32_15_BITS, LAST_OF_15_BITS, TWEMPROXY};
pub use wide::*;

#[derive(Debug)]
pub struct Hash {
    /// The name that scenarios use.
    pub name: &'static str,
    pub space: Space,
    /// The function takes UTF-8 text.
    pub function: fn(&[u8]) -> Position,
}

impl Hash {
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
