//! Weights and request counts, as people and spreadsheets write them.

use super::DecimalMark;

const LONGEST: usize = 64;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Amount {
    /// A number, with the decimal mark that its spelling shows.
    Plain(f64, Option<DecimalMark>),
    /// A number such as `1,234` or `1.234`. It holds the value if the decimal mark is a point, and the value
    /// if it is a comma.
    Either(f64, f64),
}

pub fn read(cell: &str) -> Option<Amount> {
    let cell = Some(cell.trim()).filter(|cell| cell.len() <= LONGEST)?;
    if let Ok(whole) = cell.parse::<u32>() {
        return Some(Amount::Plain(whole.into(), None));
    }
    // Only with three digits after it could a point mark thousands.
    let is_digits = |text: &str| !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit());
    let point = cell.bytes().position(|byte| byte == b'.').map(|at| (&cell[..at], &cell[at + 1..]));
    if point.is_some_and(|(whole, fraction)| is_digits(whole) && is_digits(fraction) && fraction.len() != 3) {
        return Some(Amount::Plain(cell.parse().ok()?, Some(DecimalMark::Point)));
    }
    // `192.168.100.101` is an address, though its dots stand where thousands would be marked.
    if cell.split('.').count() == 4 && cell.split('.').all(is_octet) {
        return None;
    }
    let narrow = |character: char| match character {
        '！'..='～' => char::from((character as u32 - 0xfee0) as u8),
        '\u{a0}' | '\u{202f}' | '\u{2009}' | '\'' | '’' => ' ',
        _ => character,
    };
    let text: String = cell.chars().map(narrow).collect();
    match (with_marks(&text, '.', ','), with_marks(&text, ',', '.')) {
        (Some(point), Some(comma)) if point == comma => Some(Amount::Plain(point, None)),
        (Some(point), Some(comma)) => Some(Amount::Either(point, comma)),
        (Some(point), None) => Some(Amount::Plain(point, Some(DecimalMark::Point))),
        (None, comma) => comma.map(|comma| Amount::Plain(comma, Some(DecimalMark::Comma))),
    }
}

fn is_octet(text: &str) -> bool {
    text.parse::<u8>().is_ok() && !text.starts_with('0')
}

fn with_marks(text: &str, decimal: char, thousands: char) -> Option<f64> {
    let (whole, fraction) = text.split_once(decimal).unwrap_or((text, ""));
    let groups: Vec<&str> = whole.split([thousands, ' ']).collect();
    let is_digits = |group: &str| group.bytes().all(|byte| byte.is_ascii_digit());
    let (first, later) = groups.split_first()?;
    let is_grouped = (1..=3).contains(&first.len())
        && !first.starts_with('0')
        && later.iter().all(|group| group.len() == 3 && is_digits(group));
    if !later.is_empty() && !is_grouped {
        return None;
    }
    let point = if fraction.is_empty() { "" } else { "." };
    crate::formats::parse_decimal(&[&groups.concat(), point, fraction].concat())
}

/// Returns the mark that some of the cells give away and none contradicts.
pub fn decimal_mark(cells: &[&str]) -> Option<DecimalMark> {
    let mut marks = cells.iter().filter_map(|cell| match read(cell)? {
        Amount::Plain(_, mark) => mark,
        Amount::Either(..) => None,
    });
    marks.next().filter(|&first| marks.all(|mark| mark == first))
}
