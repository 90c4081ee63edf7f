//! Bytes as a code that survives chat, e-mail and spreadsheets: capitals and digits, with a checksum.

use data_encoding::BASE32_NOPAD;
use ringside_core::hash::CRC32;

/// A code begins with two letters for its kind, and then this version.
const VERSION: char = '1';

/// Why a code cannot be read.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Unsealed {
    Damaged,
    Newer,
}

fn checksum(bytes: &[u8]) -> [u8; 4] {
    ((CRC32.function)(bytes) as u32).to_be_bytes()
}

pub fn seal(kind: &str, bytes: &[u8]) -> String {
    format!("{kind}{VERSION}{}", BASE32_NOPAD.encode(&[bytes, &checksum(bytes)].concat()))
}

pub fn unseal(kind: &str, code: &str) -> Result<Vec<u8>, Unsealed> {
    let code = code.to_ascii_uppercase();
    let rest = code.strip_prefix(kind).ok_or(Unsealed::Damaged)?;
    let (version, body) = rest.split_at_checked(1).ok_or(Unsealed::Damaged)?;
    let sealed = BASE32_NOPAD.decode(body.as_bytes()).map_err(|_| Unsealed::Damaged)?;
    match sealed.split_last_chunk() {
        Some((bytes, sum)) if *sum == checksum(bytes) && version.starts_with(VERSION) => Ok(bytes.to_vec()),
        Some((bytes, sum)) if *sum == checksum(bytes) => Err(Unsealed::Newer),
        _ => Err(Unsealed::Damaged),
    }
}
