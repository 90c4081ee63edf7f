//! Guesses which encoding a file is in, when the user has not said.

use super::Encoding;

const SAMPLE_BYTES: usize = 1 << 16;

/// A function that decodes GB18030 or Windows-1252, or returns `None` for bytes that are not valid. The
/// browser has the tables.
pub type CodePages<'a> = &'a dyn Fn(Encoding, &[u8]) -> Option<String>;

/// Returns the encoding, and whether it is only a guess.
pub fn guess(bytes: &[u8], pages: CodePages) -> (Encoding, bool) {
    match bytes {
        [0xef, 0xbb, 0xbf, ..] => return (Encoding::Utf8, false),
        [0xff, 0xfe, ..] => return (Encoding::Utf16Le, false),
        [0xfe, 0xff, ..] => return (Encoding::Utf16Be, false),
        _ => {}
    }
    if let Some(encoding) = unmarked_utf16(&bytes[..bytes.len().min(SAMPLE_BYTES)]) {
        return (encoding, true);
    }
    let sample = telling_part(bytes);
    if is_mostly_utf8(sample) {
        // A stray byte is then refused with its line, where a code page would garble all the rest.
        (Encoding::Utf8, false)
    } else if looks_chinese(sample) && pages(Encoding::Gb18030, sample).is_some() {
        (Encoding::Gb18030, true)
    } else {
        (Encoding::Windows1252, true)
    }
}

/// In UTF-16, every ASCII character has a zero on the same side. A Chinese list has at least its line ends.
fn unmarked_utf16(sample: &[u8]) -> Option<Encoding> {
    let units = sample.as_chunks::<2>().0;
    let count = |zero: usize| {
        units.iter().filter(|unit| unit[zero] == 0 && (9..127).contains(&unit[1 - zero])).count()
    };
    let least = units.len().div_ceil(if str::from_utf8(sample).is_ok() { 3 } else { 20 });
    let (little, big) = (count(1), count(0));
    if little >= least && little > 2 * big {
        Some(Encoding::Utf16Le)
    } else {
        (big >= least && big > 2 * little).then_some(Encoding::Utf16Be)
    }
}

/// Returns whole characters, from a little before the first one outside ASCII.
fn telling_part(bytes: &[u8]) -> &[u8] {
    let plain = bytes.chunks(SAMPLE_BYTES / 4).take_while(|chunk| chunk.is_ascii()).count();
    let rest = bytes.get(plain * (SAMPLE_BYTES / 4)..).unwrap_or_default();
    match rest.get(..SAMPLE_BYTES) {
        Some(sample) => &sample[..sample.iter().rposition(|&byte| byte < b'0').unwrap_or(SAMPLE_BYTES)],
        None => rest,
    }
}

fn is_mostly_utf8(sample: &[u8]) -> bool {
    let (mut valid, mut invalid) = (0, 0);
    for chunk in sample.utf8_chunks() {
        valid += chunk.valid().chars().filter(|character| !character.is_ascii()).count();
        invalid += chunk.invalid().len();
    }
    valid >= invalid
}

/// Chinese characters are pairs of high bytes, side by side. Accents come one or two at a time, within words.
fn looks_chinese(sample: &[u8]) -> bool {
    let (mut balance, mut start) = (0, 0);
    let is_letter = |index: usize| sample.get(index).is_some_and(u8::is_ascii_alphabetic);
    while let Some(rest) = sample.get(start..).filter(|rest| !rest.is_empty()) {
        let run = rest.iter().take_while(|byte| !byte.is_ascii()).count();
        let (length, vote) = match (run, rest) {
            (0, _) => (1, 0),
            (1, [0x81..=0x9f, b'0'..=b'9', 0x81..=0xfe, b'0'..=b'9', ..]) => (4, 2),
            (1, _) => (1, -1),
            (2, _) if is_letter(start.wrapping_sub(1)) || is_letter(start + 2) => (2, -1),
            _ => (run, run as isize),
        };
        balance += vote;
        start += length;
    }
    balance > 0
}
