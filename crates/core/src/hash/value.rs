//! A hash as one number, before it is reduced to a position.

use std::fmt;

/// The largest divisor that [`HashValue::remainder`] takes, and so the most positions that a ring may be given.
pub const LARGEST_RING: u64 = 1 << 32;

/// An unsigned number of up to 256 bits. Its digits are in base 2^32, the most significant first.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct HashValue([u32; 8]);

impl HashValue {
    /// Reads up to 32 bytes, as Python's `int.from_bytes(digest, "big")` does.
    pub fn from_big_endian(digest: &[u8]) -> Self {
        let mut padded = [0; 32];
        padded[32 - digest.len()..].copy_from_slice(digest);
        let (words, _) = padded.as_chunks();
        Self(std::array::from_fn(|index| u32::from_be_bytes(words[index])))
    }

    /// The divisor must be from 1 to [`LARGEST_RING`].
    pub fn remainder(self, divisor: u64) -> u64 {
        self.divided_by(divisor).1
    }

    /// Returns the quotient and the remainder, by long division.
    fn divided_by(mut self, divisor: u64) -> (Self, u64) {
        let mut remainder = 0;
        for digit in &mut self.0 {
            let dividend = remainder << 32 | u64::from(*digit);
            (*digit, remainder) = ((dividend / divisor) as u32, dividend % divisor);
        }
        (self, remainder)
    }
}

impl From<u64> for HashValue {
    fn from(number: u64) -> Self {
        Self::from_big_endian(&number.to_be_bytes())
    }
}

/// A value displays in decimal.
impl fmt::Display for HashValue {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (quotient, last_digits) = self.divided_by(1_000_000_000);
        if quotient == Self::default() {
            write!(formatter, "{last_digits}")
        } else {
            write!(formatter, "{quotient}{last_digits:09}")
        }
    }
}
