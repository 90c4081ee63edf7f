//! Whole numbers as exercises write them.

use crate::hash::LARGEST_RING;
use crate::scenario::{Fault, RING_SIZES};

const RAISED_DIGITS: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];

/// Returns the ASCII form of a full-width character, and any other character as it is.
pub fn half_width(character: char) -> char {
    match character {
        '！'..='～' => char::from((u32::from(character) - u32::from('！')) as u8 + b'!'),
        other => other,
    }
}

/// Reads `512`, `1,000`, `1_000`, `0x1F`, `0b101`, `2^9`, `2**9`, `2⁹` or `90°`.
pub(super) fn read_number(text: &str) -> Option<u64> {
    let text = text.trim_end_matches('°').replace("**", "^").to_ascii_lowercase();
    let text = text.strip_suffix(".0").unwrap_or(&text);
    if let Some((base, exponent)) = text.split_once('^') {
        return base.parse::<u64>().ok()?.checked_pow(exponent.parse().ok()?);
    }
    if let Some(start) = text.find(RAISED_DIGITS) {
        let exponent = text[start..].chars().try_fold(0_u32, |exponent, raised| {
            let digit = RAISED_DIGITS.iter().position(|&digit| digit == raised)?;
            exponent.checked_mul(10)?.checked_add(digit as u32)
        })?;
        return text[..start].parse::<u64>().ok()?.checked_pow(exponent);
    }
    match text.split_at_checked(2) {
        Some(("0x", digits)) => u64::from_str_radix(digits, 16).ok(),
        Some(("0b", digits)) => u64::from_str_radix(digits, 2).ok(),
        _ if is_grouped(text) => text.replace([',', '_', '\''], "").parse().ok(),
        _ => text.parse().ok(),
    }
}

/// Tells whether a text is digits in groups of three, such as `18,358,617`.
pub(super) fn is_grouped(text: &str) -> bool {
    let mut groups = text.split([',', '_', '\'']);
    groups.clone().all(|group| group.bytes().all(|byte| byte.is_ascii_digit()))
        && groups.next().is_some_and(|first| (1..=3).contains(&first.len()) && !first.starts_with('0'))
        && groups.all(|group| group.len() == 3)
}

/// Reads a number of positions, or of bits as in `9 bits`. The largest ring and an empty text give `None`.
pub fn read_ring_size(text: &str) -> Result<Option<u64>, Fault> {
    let plain: String = text.chars().map(half_width).filter(|character| !character.is_whitespace()).collect();
    if plain.is_empty() {
        return Ok(None);
    }
    let size = match ["bits", "bit", "位"].iter().find_map(|unit| plain.strip_suffix(unit)) {
        Some(bits) => read_number(&format!("2^{}", bits.trim_end_matches('-'))),
        None => read_number(&plain),
    };
    match size.filter(|size| RING_SIZES.contains(size)) {
        Some(size) => Ok(Some(size).filter(|&size| size < LARGEST_RING)),
        None => Err(Fault::out_of_range(text.trim(), *RING_SIZES.start(), *RING_SIZES.end())),
    }
}
