//! The first half of MurmurHash3 x64 128, seed 0. No crate has Cassandra's variant of it.

use super::{Hash, Position, Space};

const MULTIPLIERS: [u64; 2] = [0x87c3_7b91_1142_53d5, 0x4cf5_ad43_2745_937f];

pub static MURMUR3_64: Hash = Hash::new("murmur3-64", Space::of_bits(64), |text| first_half(text, u64::from));

/// Java's bytes are signed, and Cassandra widens those of the tail without masking them.
pub static CASSANDRA_TOKEN: Hash = Hash::new("murmur3-token", Space::of_bits(64).with_sign(true), |text| {
    match first_half(text, |byte| byte as i8 as u64) as i64 {
        // The lowest token is reserved.
        i64::MIN => token_position(i64::MAX),
        token => token_position(token),
    }
});

/// Positions count up from the lowest token.
pub fn token_position(token: i64) -> Position {
    token.wrapping_sub(i64::MIN) as Position
}

fn first_half(text: &[u8], widen: fn(u8) -> u64) -> u64 {
    let [one, other] = MULTIPLIERS;
    let mix_low = |word: u64| word.wrapping_mul(one).rotate_left(31).wrapping_mul(other);
    let mix_high = |word: u64| word.wrapping_mul(other).rotate_left(33).wrapping_mul(one);
    let (blocks, tail) = text.as_chunks::<16>();
    let (mut low, mut high) = (0u64, 0u64);
    for &block in blocks {
        let block = u128::from_le_bytes(block);
        low = (low ^ mix_low(block as u64)).rotate_left(27).wrapping_add(high);
        low = low.wrapping_mul(5).wrapping_add(0x52dc_e729);
        high = (high ^ mix_high((block >> 64) as u64)).rotate_left(31).wrapping_add(low);
        high = high.wrapping_mul(5).wrapping_add(0x3849_5ab5);
    }
    let mut words = [0; 2];
    for (place, &byte) in tail.iter().enumerate() {
        words[place / 8] ^= widen(byte) << (place % 8 * 8);
    }
    low ^= mix_low(words[0]) ^ text.len() as u64;
    high ^= mix_high(words[1]) ^ text.len() as u64;
    low = low.wrapping_add(high);
    avalanche(low).wrapping_add(avalanche(high.wrapping_add(low)))
}

fn avalanche(mut word: u64) -> u64 {
    word = (word ^ (word >> 33)).wrapping_mul(0xff51_afd7_ed55_8ccd);
    word = (word ^ (word >> 33)).wrapping_mul(0xc4ce_b9fe_1a85_ec53);
    word ^ (word >> 33)
}
