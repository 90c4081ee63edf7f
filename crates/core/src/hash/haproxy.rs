//! The functions of HAProxy's `hash-type`, each with and without `avalanche`.

use std::net::IpAddr;

use super::textbook::hash32;
use super::{CRC32, Hash};

static SDBM: Hash = hash32("sdbm", |text| sdbm(text).into());
static SDBM_MIXED: Hash = hash32("sdbm-avalanche", |text| avalanche(sdbm(text)).into());
static DJB2: Hash = hash32("djb2", |text| djb2(text).into());
static DJB2_MIXED: Hash = hash32("djb2-avalanche", |text| avalanche(djb2(text)).into());
static WT6: Hash = hash32("wt6", |text| wt6(text).into());
static WT6_MIXED: Hash = hash32("wt6-avalanche", |text| avalanche(wt6(text)).into());
static CRC32_MIXED: Hash = hash32("crc32-avalanche", |text| avalanche((CRC32.function)(text) as u32).into());
static SOURCE: Hash = hash32("source", |text| source(text).into());
static SOURCE_MIXED: Hash = hash32("source-avalanche", |text| avalanche(source(text)).into());

/// The first is what `hash-type consistent` means by itself.
pub static HAPROXY_RING: [&Hash; 10] = with_defaults(&SDBM_MIXED, &SDBM);
/// The first is what `hash-type map-based` means by itself.
pub static HAPROXY_MAP: [&Hash; 10] = with_defaults(&SDBM, &SDBM_MIXED);

const fn with_defaults(first: &'static Hash, second: &'static Hash) -> [&'static Hash; 10] {
    [first, second, &DJB2, &DJB2_MIXED, &WT6, &WT6_MIXED, &CRC32, &CRC32_MIXED, &SOURCE, &SOURCE_MIXED]
}

/// Bob Jenkins's integer hash, times a prime. No two numbers give the same result.
pub fn avalanche(mut value: u32) -> u32 {
    value = value.wrapping_add(0x7ed5_5d16).wrapping_add(value << 12);
    value = (value ^ 0xc761_c23c) ^ (value >> 19);
    value = value.wrapping_add(0x1656_67b1).wrapping_add(value << 5);
    value = value.wrapping_add(0xd3a2_646c) ^ (value << 9);
    value = value.wrapping_add(0xfd70_46c5).wrapping_add(value << 3);
    value = (value ^ 0xb55a_4f09) ^ (value >> 16);
    value.wrapping_mul(3_221_225_473)
}

fn polynomial(text: &[u8], start: u32, factor: u32) -> u32 {
    text.iter().fold(start, |hash, &byte| hash.wrapping_mul(factor).wrapping_add(byte.into()))
}

fn sdbm(text: &[u8]) -> u32 {
    polynomial(text, 0, 65_599)
}

fn djb2(text: &[u8]) -> u32 {
    polynomial(text, 5_381, 33)
}

fn wt6(text: &[u8]) -> u32 {
    let (mut one, mut other, mut turns) = (0xa53c_965a_u32, 0x5ca6_953a_u32, (6, 18));
    for byte in text.iter().copied().map(u32::from) {
        (one, other) =
            ((!other.wrapping_add(byte)).rotate_left(turns.0), (!(one ^ byte)).rotate_left(turns.1));
        let folded = ((one >> 16) ^ other) & 0xffff;
        turns = (folded & 31, folded >> 11);
    }
    one ^ other
}

/// Tells whether the hash is one of `balance source`, which reads a key as an address.
pub fn reads_addresses(hash: &Hash) -> bool {
    *hash == SOURCE || *hash == SOURCE_MIXED
}

/// XORs an address's 32-bit words. HAProxy never meets other text here, which gets `sdbm` so that it has a place.
fn source(text: &[u8]) -> u32 {
    match str::from_utf8(text).ok().and_then(|text| text.parse().ok()) {
        Some(IpAddr::V4(address)) => address.to_bits(),
        Some(IpAddr::V6(address)) => {
            (0..4).fold(0, |hash, word| hash ^ (address.to_bits() >> (32 * word)) as u32)
        }
        None => sdbm(text),
    }
}
