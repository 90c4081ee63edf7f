//! What is done to every text before it is read. Lines keep their numbers.

use super::sample::{NO_BREAK_SPACE, head};
use super::{Note, Remarks};
use crate::formats::starts_like_a_scenario;
use crate::pace::Pace;

const PIECE_BYTES: usize = 1 << 16;
/// Prompts and fences are looked for within this many lines of each end.
const FRAME_LINES: usize = 12;

/// Returns the text without a byte-order mark, and with `\n` alone at the end of every line, the last one
/// too.
pub async fn with_plain_lines(text: &str, pace: &Pace) -> String {
    let mut rest = text.trim_start_matches('\u{feff}');
    let mut plain = String::with_capacity(rest.len() + 1);
    while !rest.is_empty() {
        let piece = head(rest, PIECE_BYTES);
        rest = &rest[piece.len()..];
        if piece.ends_with('\r') {
            rest = rest.strip_prefix('\n').unwrap_or(rest);
        }
        for (index, part) in piece.split('\r').enumerate() {
            if index > 0 && !part.starts_with('\n') {
                plain.push('\n');
            }
            plain.push_str(part);
        }
        pace.tick(text.len() - rest.len(), text.len()).await;
    }
    if !plain.ends_with('\n') {
        plain.push('\n');
    }
    plain
}

/// Empties the shell prompts and code fences that were copied along at the start and at the end.
pub fn remove_frame(text: &mut String, remarks: &mut Remarks) {
    let (mut start, mut lines, mut passed) = (0, 0, 0);
    for (index, line) in text.split_inclusive('\n').take(FRAME_LINES).enumerate() {
        passed += line.len();
        if is_frame(line) {
            remarks.ignored(index + 1, Note::Frame);
            (start, lines) = (passed, index + 1);
        } else if !line.trim().is_empty() && !line.starts_with("Last login: ") {
            break;
        }
    }
    let body = &text[start..];
    let after: Vec<&str> = body
        .split_inclusive('\n')
        .rev()
        .take(FRAME_LINES)
        .take_while(|line| is_frame(line) || line.trim().is_empty())
        .collect();
    if let Some(outermost) = after.iter().rposition(|line| is_frame(line)) {
        remarks.ignored(0, Note::FrameAtEnd);
        text.truncate(text.len() - after[..=outermost].iter().map(|line| line.len()).sum::<usize>());
    }
    if start > 0 {
        text.replace_range(..start, &"\n".repeat(lines));
    }
}

/// Empties a title or comments above a scenario, for which JSON has no place.
pub fn remove_scenario_title(text: &mut String, remarks: &mut Remarks) {
    let sample = head(text, PIECE_BYTES);
    let Some(brace) = sample.find(['{', '[']) else { return };
    let start = sample[..brace].rfind('\n').map_or(0, |end| end + 1);
    let (above, rest) = sample.split_at(start);
    let lines = above.matches('\n').count();
    if lines <= FRAME_LINES && starts_like_a_scenario(rest.as_bytes()) {
        for (line, _) in (1..).zip(above.lines()).filter(|(_, title)| !title.trim().is_empty()) {
            remarks.ignored(line, Note::Title);
        }
        text.replace_range(..start, &"\n".repeat(lines));
    }
}

/// Replaces the no-break spaces of a configuration that was copied from a web page. In a list, such a space
/// may be part of a key.
pub fn replace_no_break_spaces(text: &mut String, remarks: &mut Remarks) {
    if let Some(first) = head(text, 16 * PIECE_BYTES).find(NO_BREAK_SPACE) {
        remarks.assumed(text[..first].matches('\n').count() + 1, Note::NoBreakSpaces);
        *text = text.replace(NO_BREAK_SPACE, " ");
    }
}

/// Recognises a shell's prompt and a code fence.
pub fn is_frame(line: &str) -> bool {
    let line = head(line, 200).trim();
    // Conda and virtual environments put their name in front.
    let line = line.strip_prefix('(').and_then(|rest| rest.split_once(") ")).map_or(line, |(_, rest)| rest);
    let is_windows = |line: &str| line.get(1..3) == Some(":\\") && line.contains('>');
    let mut words = line.split(' ');
    let first = words.next().unwrap_or_default();
    let names_a_login = first.contains('@') && !first.contains([',', ';', '\t']);
    let is_client = first
        .strip_suffix('>')
        .and_then(|address| address.rsplit_once(':'))
        .is_some_and(|(_, port)| port.parse::<u16>().is_ok());
    line.starts_with("```")
        || line.starts_with("~~~")
        || matches!(first, "$" | "%" | ">" | "❯" | "➜")
        || (first.starts_with("PS") && (first == "PS>" || line.starts_with("PS /") && line.contains('>')))
        || is_windows(line.trim_start_matches("PS "))
        || is_client
        || ((first.starts_with('~') || first.starts_with("bash-"))
            && first.ends_with(['$', '#'])
            && !line.ends_with(';'))
        || (names_a_login && first.ends_with(['$', '#']))
        || (names_a_login
            && words.take(2).any(|word| {
                word.ends_with("]#")
                    || word.ends_with(['$', '%']) && !word.starts_with(|first: char| first.is_ascii_digit())
            }))
}

pub fn indentation(line: &str) -> usize {
    line.len() - line.trim_start_matches([' ', '\t']).len()
}

/// Tells whether a line is a template's own, such as a loop, and so could add or remove other lines.
pub fn is_template_statement(line: &str) -> bool {
    let (line, marks) = (line.trim(), [("{{", "}}"), ("{%", "%}"), ("<%", "%>"), ("%{", "}")]);
    marks.iter().any(|(opening, closing)| line.starts_with(opening) && line.ends_with(closing))
}
