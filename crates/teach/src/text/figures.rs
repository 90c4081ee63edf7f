//! Numbers and counted things.

use super::pick;
use ringside_core::hash::{HashValue, Position, Space};
pub use ringside_core::wording::grouped;

pub fn count(number: usize) -> String {
    grouped(number as i128)
}

/// Writes a number rounded to so many decimal places.
pub fn decimal(number: f64, places: u32) -> String {
    if !number.is_finite() {
        return "–".into();
    }
    let unit = 10i128.pow(places);
    let scaled = (number.abs() * unit as f64).round() as i128;
    let sign = if number < 0.0 && scaled > 0 { "-" } else { "" };
    let fraction = (unit + scaled % unit).to_string();
    format!("{sign}{}{}{}", grouped(scaled / unit), if places > 0 { "." } else { "" }, &fraction[1..])
}

/// Writes a number with only the places that it needs, up to six.
pub fn rounded(number: f64) -> String {
    decimal(number, 6).trim_end_matches('0').trim_end_matches('.').to_owned()
}

/// Writes a percentage with enough places that a small share does not read as none.
pub fn percent(fraction: f64) -> String {
    let value = fraction * 100.0;
    let number = match value.abs() {
        0.0 => "0".into(),
        ..0.0005 => "<0.001".into(),
        ..0.1 => decimal(value, 3),
        ..2.0 => decimal(value, 2),
        _ if value == 100.0 => "100".into(),
        _ => decimal(value, 1),
    };
    with_percent_sign(&number)
}

pub fn with_percent_sign(number: &str) -> String {
    format!("{number}{}", pick("\u{a0}%", "%"))
}

pub fn times(ratio: f64) -> String {
    format!("{}×", decimal(ratio, 2))
}

/// There is a prefix for each power of a thousand.
pub const PREFIXES: [&str; 7] = ["", "k", "M", "G", "T", "P", "E"];

/// Writes two or three figures and a prefix: 2.5, 40k, 120M.
pub fn brief(number: f64) -> String {
    let (mut scaled, mut thousands) = (number, 0);
    while scaled >= 999.5 && thousands + 1 < PREFIXES.len() {
        (scaled, thousands) = (scaled / 1e3, thousands + 1);
    }
    rounded(if scaled < 10.0 { (scaled * 10.0).round() / 10.0 } else { scaled.round() }) + PREFIXES[thousands]
}

/// Writes a weight as a factor, rounded only where it would be long: ×0.25, ≈0.3, ≈120k.
pub fn weight(weight: f64) -> String {
    let exact = rounded(weight);
    if exact.len() <= 5 && ringside_core::formats::parse_decimal(&exact) == Some(weight) {
        format!("×{exact}")
    } else {
        format!("≈{}", brief(weight))
    }
}

pub fn position(space: Space, position: Position) -> String {
    grouped(space.value(position))
}

/// Writes a hash in decimal. A whole digest keeps only its first and last digits.
pub fn hash(value: HashValue) -> String {
    let digits = value.to_string();
    match digits.parse::<u64>() {
        Ok(number) => grouped(number.into()),
        Err(_) => format!("{}…{}", &digits[..6], &digits[digits.len() - 6..]),
    }
}

/// Writes the number of positions, as a power of two where that is easier to read.
pub fn ring_size(space: Space) -> String {
    let is_large_power = space.size().is_power_of_two() && space.bits() > 16;
    if is_large_power { power_of_two(space.bits()) } else { grouped(space.size() as i128) }
}

pub fn hexadecimal(space: Space, position: Position) -> String {
    let bits = space.value(position) as u64 & space.last();
    format!("0x{bits:0width$X}", width = space.bits().div_ceil(4) as usize)
}

pub fn power_of_two(exponent: u32) -> String {
    const RAISED: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];
    std::iter::once('2')
        .chain(exponent.to_string().bytes().map(|digit| RAISED[usize::from(digit - b'0')]))
        .collect()
}

pub fn bytes(bytes: usize) -> String {
    match bytes {
        ..1_000 => format!("{bytes}\u{a0}B"),
        1_000..1_000_000 => format!("{}\u{a0}kB", decimal(bytes as f64 / 1e3, 1)),
        _ => format!("{}\u{a0}MB", decimal(bytes as f64 / 1e6, 1)),
    }
}

pub fn counted(number: usize, one: &'static str, many: &'static str, chinese: &'static str) -> String {
    format!("{} {}", count(number), pick(if number == 1 { one } else { many }, chinese))
}

pub fn keys(number: usize) -> String {
    counted(number, "key", "keys", "个键")
}

pub fn servers(number: usize) -> String {
    counted(number, "server", "servers", "台服务器")
}

pub fn points(number: usize) -> String {
    counted(number, "virtual node", "virtual nodes", "个虚拟节点")
}

pub fn arcs(number: usize) -> String {
    counted(number, "arc", "arcs", "段弧")
}
