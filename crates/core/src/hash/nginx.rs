//! The hashes of nginx's `hash` directive. Without `consistent`, it keeps 15 bits of CRC-32.

use std::net::IpAddr;

use super::{CRC32, CRC32_15_BITS, Hash, Space, hash32};

pub static CRC32_OF_ADDRESS: Hash = hash32("crc32-address", |text| (CRC32.function)(&binary_form(text)));
pub static SHORT_CRC32: Hash = Hash::new("crc15", Space::of_bits(15), |text| (CRC32_15_BITS.function)(text));
pub static SHORT_CRC32_OF_ADDRESS: Hash =
    Hash::new("crc15-address", Space::of_bits(15), |text| (CRC32_15_BITS.function)(&binary_form(text)));

/// Returns the 4 or 16 bytes of an IP address in network order, as `$binary_remote_addr` holds them.
pub fn address_bytes(text: &[u8]) -> Option<Vec<u8>> {
    Some(match str::from_utf8(text).ok()?.parse().ok()? {
        IpAddr::V4(address) => address.octets().into(),
        IpAddr::V6(address) => address.octets().into(),
    })
}

/// Returns an address as its bytes, and any other text as it is.
pub fn binary_form(text: &[u8]) -> Vec<u8> {
    address_bytes(text).unwrap_or_else(|| text.into())
}
