//! Numbers as people type them.

use ringside_core::formats::parse_decimal;
use ringside_core::scenario::limits::Limit;
use ringside_core::scenario::{Expected, Fault};

/// Beyond this a number is rounded, and a refusal would quote one that nobody typed.
const LARGEST_EXACT: f64 = (1u64 << f64::MANTISSA_DIGITS) as f64;

pub fn parse_number(text: &str) -> Option<f64> {
    parse_decimal(&without_grouping(text))
}

/// Reads `100000`, `100,000` or `1e5`.
pub fn parse_count(text: &str, least: u32, limit: Limit) -> Result<u32, Fault> {
    let number = parse_number(text)
        .filter(|number| number.fract() == 0.0 && (f64::from(least)..=LARGEST_EXACT).contains(number));
    let expected = Expected::WholeNumber { least: least.into(), most: limit.most().into() };
    let count = number.ok_or_else(|| Fault::Unexpected { expected, found: text.to_owned() })? as u64;
    limit.check(count).map(|()| count as u32)
}

/// Commas are dropped only between groups of three, so that `1,5` is not read as 15, nor `0,500` as 500.
pub fn without_grouping(text: &str) -> String {
    let text = text.trim();
    let is_group = |group: &str| group.len() == 3 && group.bytes().all(|byte| byte.is_ascii_digit());
    let is_grouped = !text.starts_with(['0', ',']) && text.split(',').skip(1).all(is_group);
    if is_grouped { text.replace(',', "") } else { text.to_owned() }
}
