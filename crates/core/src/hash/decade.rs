//! XXH32 of ten texts that differ only in a last digit, for little more than the price of one.
//!
//! The last byte enters XXH32 in its last round, and that round and the final mixing can be undone.
//! So the hash of the text that ends in 0 gives the state that the other nine share.

use super::Position;

const PRIMES: [u32; 5] = [0x9e37_79b1, 0x85eb_ca77, 0xc2b2_ae3d, 0x27d4_eb2f, 0x1656_67b1];

/// The last round computes `(state + digit * step).rotate_left(rotation) * factor`.
struct LastRound {
    step: u32,
    rotation: u32,
    factor: u32,
    inverse: u32,
}

const OF_A_BYTE: LastRound =
    LastRound { step: PRIMES[4], rotation: 11, factor: PRIMES[0], inverse: inverse(PRIMES[0]) };
const OF_A_WORD: LastRound =
    LastRound { step: PRIMES[2] << 24, rotation: 17, factor: PRIMES[3], inverse: inverse(PRIMES[3]) };

/// Tells whether [`xxh32_decade`] applies. Otherwise the last byte is in a 16-byte stripe.
#[inline]
pub fn has_decades(text_length: usize) -> bool {
    text_length & 15 != 0
}

/// Fills in the nine hashes that follow the first.
pub fn xxh32_decade(hashes: &mut [Position; 10], text_length: usize) {
    let round = if text_length & 3 == 0 { OF_A_WORD } else { OF_A_BYTE };
    let state = unmix(hashes[0] as u32).wrapping_mul(round.inverse).rotate_right(round.rotation);
    hashes[1] = round.hash(state, 1);
    fill_from_two(hashes, state, &round);
}

impl LastRound {
    #[inline]
    fn hash(&self, state: u32, digit: u32) -> Position {
        let state = state.wrapping_add(self.step.wrapping_mul(digit));
        mix(state.rotate_left(self.rotation).wrapping_mul(self.factor)).into()
    }
}

#[cfg(not(target_arch = "wasm32"))]
fn fill_from_two(hashes: &mut [Position; 10], state: u32, round: &LastRound) {
    for (digit, hash) in (2..).zip(&mut hashes[2..]) {
        *hash = round.hash(state, digit);
    }
}

/// Does the work of [`LastRound::hash`], four digits at a time.
#[cfg(target_arch = "wasm32")]
#[target_feature(enable = "simd128")]
fn fill_from_two(hashes: &mut [Position; 10], state: u32, round: &LastRound) {
    use std::arch::wasm32::*;
    for half in 0..2 {
        let first = 2 + 4 * half;
        let digits = u32x4_add(u32x4_splat(first as u32), u32x4(0, 1, 2, 3));
        let mut four = u32x4_add(u32x4_splat(state), u32x4_mul(digits, u32x4_splat(round.step)));
        four = v128_or(u32x4_shl(four, round.rotation), u32x4_shr(four, 32 - round.rotation));
        four = u32x4_mul(four, u32x4_splat(round.factor));
        four = u32x4_mul(v128_xor(four, u32x4_shr(four, 15)), u32x4_splat(PRIMES[1]));
        four = u32x4_mul(v128_xor(four, u32x4_shr(four, 13)), u32x4_splat(PRIMES[2]));
        four = v128_xor(four, u32x4_shr(four, 16));
        hashes[first] = u32x4_extract_lane::<0>(four).into();
        hashes[first + 1] = u32x4_extract_lane::<1>(four).into();
        hashes[first + 2] = u32x4_extract_lane::<2>(four).into();
        hashes[first + 3] = u32x4_extract_lane::<3>(four).into();
    }
}

#[inline]
fn mix(mut hash: u32) -> u32 {
    hash = (hash ^ hash >> 15).wrapping_mul(PRIMES[1]);
    hash = (hash ^ hash >> 13).wrapping_mul(PRIMES[2]);
    hash ^ hash >> 16
}

#[inline]
fn unmix(mut hash: u32) -> u32 {
    hash = (hash ^ hash >> 16).wrapping_mul(const { inverse(PRIMES[2]) });
    hash = (hash ^ hash >> 13 ^ hash >> 26).wrapping_mul(const { inverse(PRIMES[1]) });
    hash ^ hash >> 15 ^ hash >> 30
}

/// Odd numbers form a group of order 2^31 modulo 2^32.
const fn inverse(odd: u32) -> u32 {
    odd.wrapping_pow((1 << 31) - 1)
}
