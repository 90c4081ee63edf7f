//! Writes numbers and names within the English of errors. The page's sentences use the same forms.

/// A name may be a kilobyte long. A sentence shows this many characters of it.
pub const SHOWN_CHARS: usize = 32;

/// Puts a comma between each three digits.
pub fn grouped(number: i128) -> String {
    let digits = number.unsigned_abs().to_string();
    let mut text = String::from(if number < 0 { "-" } else { "" });
    for (index, digit) in digits.chars().enumerate() {
        if index > 0 && (digits.len() - index).is_multiple_of(3) {
            text.push(',');
        }
        text.push(digit);
    }
    text
}

/// Cuts a text in the middle, since similar names usually differ at one end.
pub fn shortened(text: &str, most: usize) -> String {
    let length = text.chars().count();
    if length <= most {
        return text.to_owned();
    }
    let head = most / 2;
    let tail = text.chars().skip(length - most.saturating_sub(head + 1));
    text.chars().take(head).chain(['…']).chain(tail).collect()
}

/// Quotes a name, and shortens it if it is long.
pub fn quoted(name: &str) -> String {
    format!("“{}”", shortened(name, SHOWN_CHARS))
}

pub fn past_limit(most: &str, found: &str) -> String {
    format!("The limit is {most}, and this has {found}.")
}
