//! Hashes that keep all 64 bits.

pub use xxhash_rust::xxh64::xxh64;

use super::{Hash, Space, md5};

pub static XXH64: Hash = Hash::new("xxh64", Space::of_bits(64), |text| xxh64(text, 0));

/// The digest's last eight bytes, little-endian.
pub static MD5_64: Hash = Hash::new("md5-64", Space::of_bits(64), |text| (md5(text) >> 64) as u64);
