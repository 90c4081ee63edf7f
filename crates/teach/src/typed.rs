//! Numbers as students type them: `12`, `1,000`, `25%`, `1/4`, `0,25`, and full-width digits.

use ringside_core::formats::exercise::half_width;
use ringside_core::formats::parse_decimal;

/// Reads a number. A percentage is read as a fraction of 1.
pub fn number(text: &str) -> Option<f64> {
    let text: String = text.chars().map(half_width).filter(|character| !character.is_whitespace()).collect();
    let text = text.replace('。', ".");
    let number = match (text.strip_suffix('%'), text.split_once('/')) {
        (Some(percent), _) => decimal(percent)? / 100.0,
        (None, Some((above, below))) => decimal(above)? / decimal(below)?,
        (None, None) => decimal(text.trim_end_matches(['×', 'x']))?,
    };
    number.is_finite().then_some(number)
}

/// Reads a part of a whole. A bare number above 1 can only be meant as a percentage.
pub fn fraction(text: &str) -> Option<f64> {
    let is_bare = !text.chars().map(half_width).any(|character| character == '%' || character == '/');
    number(text).map(|number| if is_bare && number > 1.0 { number / 100.0 } else { number })
}

/// Commas between groups of three digits are dropped. Any other single comma is a decimal point.
fn decimal(text: &str) -> Option<f64> {
    let whole = text.split('.').next()?;
    let is_grouped = !whole.starts_with(['0', ',']) && whole.split(',').skip(1).all(|group| group.len() == 3);
    parse_decimal(&text.replace(',', if is_grouped && !text[whole.len()..].contains(',') { "" } else { "." }))
}

#[cfg(test)]
#[test]
fn numbers_are_read_as_people_write_them() {
    for quarter in ["25%", "25 %", "1/4", "1 / 4", "0,25", "0.25", ".25", "0,250", "２５％", "０．２５", "25"]
    {
        assert_eq!(fraction(quarter), Some(0.25), "{quarter}");
    }
    assert_eq!(
        ["1,000", "1 000", "12,5", "1,234.5", "2×"].map(number),
        [1000.0, 1000.0, 12.5, 1234.5, 2.0].map(Some)
    );
    assert_eq!(["", "a", "1/0", "1,2,3", "%", "NaN", "1e999"].map(number), [None; 7]);
}
