//! CSV that a spreadsheet opens as it was meant.

use std::fmt::{Display, Write};

/// Excel shows larger numbers as 1.23E+11, and from 16 digits turns the last ones to zeros.
const MOST_PLAIN_NUMBER: u128 = 99_999_999_999;
/// Excel's limit for a text within a formula.
const MOST_FORMULA_CHARS: usize = 255;
const PIECE_BYTES: usize = 1 << 20;

const FORMULA_STARTS: [char; 8] = ['=', '+', '-', '@', '＝', '＋', '－', '＠'];
const MONTHS: &str = "january february march april may june july august september october november december";
/// Truth values in the commonest languages of Excel, and its errors.
const VALUES: &str = "true false wahr falsch vrai faux verdadero verdadeiro vero falso waar onwaar \
    #n/a #div/0! #name? #null! #num! #ref! #value! #spill! #calc!";

pub struct Csv {
    text: String,
    separator: char,
    is_row_open: bool,
}

impl Csv {
    pub fn new(columns: &[&str]) -> Self {
        // Without the byte-order mark, Excel reads UTF-8 as the system's code page.
        Self::headed("\u{feff}", ',', columns)
    }

    /// A spreadsheet splits pasted text at tabs.
    pub fn for_pasting(columns: &[&str]) -> Self {
        Self::headed("", '\t', columns)
    }

    fn headed(start: &str, separator: char, columns: &[&str]) -> Self {
        let mut csv = Self { text: start.into(), separator, is_row_open: false };
        for column in columns {
            csv.text(column);
        }
        csv.end_row();
        csv
    }

    /// Text that a spreadsheet would take for a number or a date is written as a formula that gives it back.
    /// Text that it would run as a formula gets a leading apostrophe.
    pub fn text(&mut self, text: &str) -> &mut Self {
        let fits_formula =
            || text.encode_utf16().count() <= MOST_FORMULA_CHARS && !text.contains(char::is_control);
        let is_a_value = is_value(text);
        if is_a_value && fits_formula() {
            return self.as_formula(&text);
        }
        // A text's own apostrophes are passed over, so that a reader can always take one off.
        let bare = text.trim_start_matches('\'');
        let is_bare_value = if bare.len() == text.len() { is_a_value } else { is_value(bare) };
        let guard = if is_bare_value || runs(bare) { "'" } else { "" };
        if text.contains([',', ';', '"', '\n', '\r', '\t']) || text.trim() != text {
            self.cell(&format_args!("\"{guard}{}\"", text.replace('"', "\"\"")))
        } else {
            self.cell(&format_args!("{guard}{text}"))
        }
    }

    /// Writes a number, or an empty cell if it is not finite.
    pub fn number(&mut self, number: f64) -> &mut Self {
        if number.is_finite() { self.cell(&number) } else { self.blanks(1) }
    }

    /// A number that is too long for a spreadsheet is written as a formula that gives its digits as text.
    pub fn whole(&mut self, number: i128) -> &mut Self {
        if number.unsigned_abs() > MOST_PLAIN_NUMBER { self.as_formula(&number) } else { self.cell(&number) }
    }

    pub fn blanks(&mut self, count: usize) -> &mut Self {
        (0..count).fold(self, |csv, _| csv.cell(&""))
    }

    pub fn end_row(&mut self) {
        self.text.push_str("\r\n");
        self.is_row_open = false;
    }

    /// Delivers what is written so far, once that is a large piece.
    pub fn deliver_if_large(&mut self, deliver: &mut dyn FnMut(String)) {
        if self.text.len() >= PIECE_BYTES {
            deliver(self.take());
        }
    }

    /// Returns what is written so far, and goes on empty.
    pub fn take(&mut self) -> String {
        std::mem::take(&mut self.text)
    }

    pub fn finish(self) -> String {
        self.text
    }

    fn as_formula(&mut self, text: &dyn Display) -> &mut Self {
        self.cell(&format_args!("\"=\"\"{text}\"\"\""))
    }

    fn cell(&mut self, cell: &dyn Display) -> &mut Self {
        if std::mem::replace(&mut self.is_row_open, true) {
            self.text.push(self.separator);
        }
        // Writing to a String cannot fail.
        _ = write!(self.text, "{cell}");
        self
    }
}

/// Returns the text that [`Csv::text`] was given, if it put a guard on the cell.
pub(super) fn unguarded(cell: &str) -> Option<&str> {
    let bare = cell.trim_start_matches('\'');
    let formula = || cell.strip_prefix("=\"")?.strip_suffix('"');
    cell.strip_prefix('\'').filter(|_| is_value(bare) || runs(bare)).or_else(formula)
}

/// No value has a quotation mark, which could also end a formula's text early.
fn is_value(text: &str) -> bool {
    !text.contains('"') && looks_like_a_value(text.trim())
}

fn runs(text: &str) -> bool {
    text.starts_with(['\t', '\r']) || text.trim_start().starts_with(FORMULA_STARTS)
}

/// Tells whether a spreadsheet might read a text as a number, a date, a time, a truth value or an error. Its
/// rules depend on its region, so this errs towards yes.
fn looks_like_a_value(text: &str) -> bool {
    if !text.contains(char::is_numeric) {
        let could_be =
            text.len() > 3 && text.starts_with(['t', 'f', 'w', 'v', 'o', 'T', 'F', 'W', 'V', 'O', '#']);
        return could_be && VALUES.split(' ').any(|value| value.eq_ignore_ascii_case(text));
    }
    let is_month = |word: &str| {
        word.len() >= 3
            && MONTHS
                .split(' ')
                .any(|month| month.get(..word.len()).is_some_and(|start| start.eq_ignore_ascii_case(word)))
    };
    let is_unit = |word: &str| {
        ["e", "t", "z", "a", "p", "am", "pm"].iter().any(|unit| unit.eq_ignore_ascii_case(word))
            || word.chars().all(|character| "年月日时分秒上下午".contains(character))
    };
    let mut words = text.split(|character: char| !character.is_alphabetic());
    // The first word is empty unless the text starts with a letter, as "e1" does and no number does.
    let starts_well = words
        .next()
        .is_some_and(|word| !word.is_ascii() && is_unit(word) || word.is_empty() || is_month(word));
    starts_well
        && !text.starts_with(['=', '@'])
        && words.all(|word| is_unit(word) || is_month(word))
        && !is_address(text)
}

/// Tells whether a text is an address such as 10.0.0.1:11211. But where a dot groups digits, 192.168.100.200
/// is a number.
fn is_address(text: &str) -> bool {
    text.bytes().all(|byte| byte.is_ascii_digit() || b".:".contains(&byte))
        && text.split('.').count() == 4
        && (text.contains(':') || text.split('.').skip(1).any(|group| group.len() < 3))
}
