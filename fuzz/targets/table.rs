//! Lists and CSV. The first six bytes make the user's choices, and `0` leaves one to detection.

#![no_main]

use ringside_core::formats::import::{Choices, DecimalMark, Delimiter, Kind, Mode};

fn pick<T: Copy>(byte: u8, options: &[T]) -> Option<T> {
    options.get(usize::from(byte % 16).checked_sub(1)?).copied()
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let Some((&[kind, delimiter, header, column, mark, trim], text)) = bytes.split_first_chunk() else {
        return;
    };
    let choices = Choices {
        kind: Some(if kind & 1 == 0 { Kind::Servers } else { Kind::Keys }),
        mode: if kind & 2 == 0 { Mode::Replace } else { Mode::Add },
        delimiter: pick(delimiter, &Delimiter::ALL),
        header: pick(header, &[false, true]),
        column: pick(column, &[0, 1, 2, 99]),
        amount: pick((column / 16).saturating_sub(3), &[None, Some(0), Some(1), Some(99)]),
        decimal_mark: pick(mark, &[DecimalMark::Point, DecimalMark::Comma]),
        trim: pick(trim, &[false, true]),
        ..Choices::default()
    };
    ringside_fuzz::import(&String::from_utf8_lossy(text), &choices);
});
