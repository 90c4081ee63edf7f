//! The twelve key hashes of twemproxy, as it computes them on x86, where a `char` is signed.

use super::{CRC32, Hash, MD5, Position, hash32};

pub static TWEMPROXY: [&Hash; 12] = [
    &FNV1A_64,
    &FNV1_64,
    &FNV1A_32,
    &FNV1_32,
    &MD5,
    &ONE_AT_A_TIME,
    &CRC32A,
    &CRC32_15_BITS,
    &CRC16,
    &MURMUR,
    &HSIEH,
    &JENKINS,
];

/// twemproxy took its hashes from libmemcached, whose default is the first of these.
pub static LIBMEMCACHED: [&Hash; 9] =
    [&ONE_AT_A_TIME, &MD5, &FNV1A_64, &FNV1_64, &FNV1A_32, &FNV1_32, &MURMUR, &JENKINS, &CRC32_15_BITS];
/// Weighted ketama hashes keys with MD5, unless it was turned on by a server's weight.
pub static LIBMEMCACHED_WEIGHTED: [&Hash; 8] =
    [&MD5, &ONE_AT_A_TIME, &FNV1A_64, &FNV1_64, &FNV1A_32, &FNV1_32, &MURMUR, &JENKINS];

/// These are the start and the prime. Of the 64-bit pair, only the low halves reach the result.
const FNV_32: (u32, u32) = (2_166_136_261, 16_777_619);
const FNV_64: (u32, u32) = (0x8422_2325, 0x1b3);

static FNV1A_64: Hash = hash32("fnv1a_64", |text| fnv1a(text, FNV_64));
static FNV1_64: Hash = hash32("fnv1_64", |text| fnv1(text, FNV_64));
static FNV1A_32: Hash = hash32("fnv1a_32", |text| fnv1a(text, FNV_32));
static FNV1_32: Hash = hash32("fnv1_32", |text| fnv1(text, FNV_32));
static ONE_AT_A_TIME: Hash = hash32("one_at_a_time", one_at_a_time);
static CRC32A: Hash = hash32("crc32a", |text| (CRC32.function)(text));
static CRC16: Hash = hash32("crc16", unmasked_crc16);
static MURMUR: Hash = hash32("murmur", murmur2);
static HSIEH: Hash = hash32("hsieh", super_fast_hash);
static JENKINS: Hash = hash32("jenkins", lookup3);

/// The values of this CRC-32 stop here, though the points fill 32 bits.
pub const LAST_OF_15_BITS: Position = 0x7fff;
pub static CRC32_15_BITS: Hash = hash32("crc32", |text| (CRC32.function)(text) >> 16 & LAST_OF_15_BITS);

fn signed(byte: u8) -> u32 {
    byte as i8 as u32
}

/// Reads up to four bytes.
fn little_endian(bytes: &[u8]) -> u32 {
    bytes.iter().rev().fold(0, |word, &byte| word << 8 | u32::from(byte))
}

fn fnv1a(text: &[u8], (start, prime): (u32, u32)) -> Position {
    text.iter().fold(start, |hash, &byte| (hash ^ signed(byte)).wrapping_mul(prime)).into()
}

fn fnv1(text: &[u8], (start, prime): (u32, u32)) -> Position {
    text.iter().fold(start, |hash, &byte| hash.wrapping_mul(prime) ^ signed(byte)).into()
}

fn one_at_a_time(text: &[u8]) -> Position {
    let stir = |hash: u32, up: u32, down: u32| {
        let hash = hash.wrapping_add(hash << up);
        hash ^ hash >> down
    };
    let hash =
        stir(text.iter().fold(0u32, |hash, &byte| stir(hash.wrapping_add(signed(byte)), 10, 6)), 3, 11);
    hash.wrapping_add(hash << 15).into()
}

/// Computes CRC-16/XMODEM, keeping the bits that it shifts out.
fn unmasked_crc16(text: &[u8]) -> Position {
    let entry = |byte: u8| (0..8).fold(u16::from(byte) << 8, |bits, _| (bits << 1) ^ ((bits >> 15) * 0x1021));
    text.iter().fold(0u32, |hash, &byte| hash << 8 ^ u32::from(entry((hash >> 8) as u8 ^ byte))).into()
}

fn murmur2(text: &[u8]) -> Position {
    let scramble = |word: u32| word.wrapping_mul(0x5bd1_e995);
    let length = text.len() as u32;
    let hash = text.chunks(4).fold(length.wrapping_mul(0xdead_beef) ^ length, |hash, chunk| {
        let word = little_endian(chunk);
        if chunk.len() < 4 {
            return scramble(hash ^ word);
        }
        let word = scramble(word);
        scramble(hash) ^ scramble(word ^ word >> 24)
    });
    let hash = scramble(hash ^ hash >> 13);
    (hash ^ hash >> 15).into()
}

/// Computes Paul Hsieh's hash, but starts from 0 instead of the length.
fn super_fast_hash(text: &[u8]) -> Position {
    let stir = |hash: u32, up: u32, extra: u32, down: u32| {
        let hash = hash ^ hash << up ^ extra;
        hash.wrapping_add(hash >> down)
    };
    let hash = text.chunks(4).fold(0u32, |hash, chunk| {
        let word = little_endian(chunk);
        let hash = hash.wrapping_add(word & 0xffff);
        match *chunk {
            [_] => stir(hash, 10, 0, 1),
            [_, _] => stir(hash, 11, 0, 17),
            [_, _, last] => stir(hash, 16, signed(last) << 18, 11),
            _ => stir(hash, 16, word >> 16 << 11, 11),
        }
    });
    [(3, 5), (4, 17), (25, 6)].into_iter().fold(hash, |hash, (up, down)| stir(hash, up, 0, down)).into()
}

/// Computes Bob Jenkins's `hashlittle`, with seed 13. Each round works on the next of three words.
fn lookup3(text: &[u8]) -> Position {
    let mut words = [(text.len() as u32).wrapping_add(0xdead_beef + 13); 3];
    for (index, block) in text.chunks(12).enumerate() {
        for (word, chunk) in words.iter_mut().zip(block.chunks(4)) {
            *word = word.wrapping_add(little_endian(chunk));
        }
        let [mut a, mut b, mut c] = words;
        if (index + 1) * 12 >= text.len() {
            for turn in [14, 11, 25, 16, 4, 14, 24] {
                (a, b, c) = (b, (c ^ b).wrapping_sub(b.rotate_left(turn)), a);
            }
            return b.into();
        }
        for turn in [4, 6, 8, 16, 19, 4] {
            (a, b, c) = (b, c.wrapping_add(b), a.wrapping_sub(c) ^ c.rotate_left(turn));
        }
        words = [a, b, c];
    }
    words[2].into()
}
