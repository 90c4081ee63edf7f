//! The ten hashes of 32 bits that the textbook schemes offer.

use std::hash::Hasher;

use md5::{Digest, Md5};
use sha1::Sha1;

use super::{Hash, Position, Space};

const FNV_OFFSET: u32 = 2_166_136_261;
const FNV_PRIME: u32 = 16_777_619;

pub static TEXTBOOK: [&Hash; 10] =
    [&XXH32, &XXH3, &MURMUR3, &METRO, &MD5, &SHA1, &CRC32, &FNV1A, &FNV32_MIXED, &JAVA_HASHCODE];

pub const fn hash32(name: &'static str, function: fn(&[u8]) -> Position) -> Hash {
    Hash::new(name, Space::of_bits(32), function)
}

pub static XXH32: Hash = hash32("xxh32", |text| xxhash_rust::xxh32::xxh32(text, 0).into());

pub static XXH3: Hash = hash32("xxh3", |text| low_half(xxhash_rust::xxh3::xxh3_64(text)));

// Reading from a slice cannot fail.
pub static MURMUR3: Hash =
    hash32("murmur3", |mut text| murmur3::murmur3_32(&mut text, 0).unwrap_or(0).into());

pub static METRO: Hash = hash32("metro", |text| {
    let mut hasher = metrohash::MetroHash64::with_seed(0);
    hasher.write(text);
    low_half(hasher.finish())
});

pub static MD5: Hash = hash32("md5", |text| low_half(md5(text) as u64));

pub static SHA1: Hash = hash32("sha1", |text| {
    let digest = Sha1::digest(text);
    u32::from_be_bytes([digest[0], digest[1], digest[2], digest[3]]).into()
});

pub static CRC32: Hash = hash32("crc32", |text| {
    static IEEE: crc::Crc<u32> = crc::Crc::<u32>::new(&crc::CRC_32_ISO_HDLC);
    IEEE.checksum(text).into()
});

pub static FNV1A: Hash =
    hash32("fnv1a", |text| text.iter().fold(FNV_OFFSET, |hash, &byte| fnv1a_step(hash, byte.into())).into());

/// The FNV1_32_HASH of Java tutorials. Its absolute value halves the space.
pub static FNV32_MIXED: Hash = Hash::new("fnv32-mixed", Space::of_bits(31), |text| {
    let mut hash = fold_utf16(text, FNV_OFFSET, fnv1a_step) as i32;
    hash = hash.wrapping_add(hash << 13);
    hash ^= hash >> 7;
    hash = hash.wrapping_add(hash << 3);
    // This clears the sign bit, so the last step cannot give -2^31, whose absolute value overflows.
    hash ^= hash >> 17;
    hash.wrapping_add(hash << 5).unsigned_abs().into()
});

pub static JAVA_HASHCODE: Hash = hash32("java-hashcode", |text| {
    fold_utf16(text, 0, |hash, unit| hash.wrapping_mul(31).wrapping_add(unit)).into()
});

/// Returns the digest as a little-endian number.
pub fn md5(text: &[u8]) -> u128 {
    u128::from_le_bytes(Md5::digest(text).into())
}

fn low_half(value: u64) -> Position {
    value & 0xffff_ffff
}

fn fnv1a_step(hash: u32, unit: u32) -> u32 {
    (hash ^ unit).wrapping_mul(FNV_PRIME)
}

/// Java hashes a string's UTF-16 units, not its bytes.
fn fold_utf16(text: &[u8], start: u32, step: impl Fn(u32, u32) -> u32) -> u32 {
    String::from_utf8_lossy(text).encode_utf16().fold(start, |hash, unit| step(hash, unit.into()))
}
