//! The start of a text, from which its kind is told.

const MOST_BYTES: usize = 1 << 18;
pub const MOST_LINES: usize = 4_000;

pub const NO_BREAK_SPACE: char = '\u{a0}';

/// Returns at most `bytes` from the start.
pub fn head(text: &str, bytes: usize) -> &str {
    (0..=bytes.min(text.len())).rev().find_map(|end| text.get(..end)).unwrap_or_default()
}

pub fn of(text: &str) -> String {
    head(text, MOST_BYTES).replace(NO_BREAK_SPACE, " ")
}

/// Returns the lines trimmed, and without blank ones and comments.
pub fn lines(sample: &str) -> Vec<&str> {
    sample
        .lines()
        .map(str::trim)
        .filter(|line| !line.is_empty() && !line.starts_with('#'))
        .take(MOST_LINES)
        .collect()
}

/// Tells whether a line has this name as a field of YAML or JSON, in any case. `host:1` is not a field.
pub fn has_field(line: &str, name: &str) -> bool {
    line.match_indices(':').any(|(colon, _)| {
        let before = line[..colon].trim_end();
        let word = before.trim_end_matches(['"', '\'']);
        let is_field =
            word.len() < before.len() || line[colon + 1..].chars().next().is_none_or(char::is_whitespace);
        let start = word.len().saturating_sub(name.len());
        is_field
            && word.get(start..).is_some_and(|last| last.eq_ignore_ascii_case(name))
            && !word[..start]
                .ends_with(|letter: char| letter.is_alphanumeric() || letter == '_' || letter == ':')
    })
}
