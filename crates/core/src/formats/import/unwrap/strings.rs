//! Texts that are held in quotes, by a shell command, JSON, YAML or a program.

use super::part::{Found, Holder, Line, Part};

const QUOTES: [&str; 5] = ["\"\"\"", "'''", "\"", "'", "`"];

/// The quotes that have been sought to the end of the text in vain. Seeking them again would take quadratic time.
#[derive(Default)]
pub struct Unclosed(Vec<&'static str>);

/// Reads a run of commands that each add a line to one file: `echo "server a;" >> file`.
pub fn echoed_lines(lines: &[Line]) -> Option<Found> {
    let (_, file) = echoed(lines.first()?.1)?;
    let (mut part, mut length) = (Part::within(Some(Holder::Command)), 0);
    for &(number, line) in lines {
        let Some((text, _)) = echoed(line).filter(|(_, other)| *other == file) else { break };
        part.push((number, &unescaped(text)));
        length += 1;
    }
    Some((part, length))
}

/// Returns what a command writes, and the file that it writes to.
fn echoed(line: &str) -> Option<(&str, &str)> {
    let (command, file) = line.trim().trim_end_matches(['\\', '&', ';', ' ']).rsplit_once('>')?;
    let argument = command.split_once("echo ")?.1.trim_start_matches("-e ").trim_end_matches(['>', ' ']);
    let quote = argument.chars().next().filter(|first| "\"'".contains(*first))?;
    Some((argument[1..].strip_suffix(quote)?, file.trim()))
}

/// Reads the first string that opens on the first line and could hold a file.
pub fn quoted(lines: &[Line], unclosed: &mut Unclosed) -> Option<Found> {
    let (number, mut rest) = *lines.first()?;
    loop {
        let (before, from_quote) = rest.split_at(rest.find(['"', '\'', '`'])?);
        if before.trim_start().starts_with('#') || before.contains(" #") || before.contains("// ") {
            return None;
        }
        let quote = QUOTES.into_iter().find(|quote| from_quote.starts_with(quote))?;
        rest = &from_quote[quote.len()..];
        // An apostrophe opens nothing.
        if quote == "'" && before.ends_with(char::is_alphanumeric) {
            continue;
        }
        let pieces = match end_of_string(rest, quote) {
            Some(end) if could_hold_a_file(&rest[..end]) => Some(vec![(number, &rest[..end])]),
            Some(end) => {
                rest = &rest[end + quote.len()..];
                continue;
            }
            None if unclosed.0.contains(&quote) => return None,
            None => up_to(quote, &lines[1..]).map(|later| [vec![(number, rest)], later].concat()),
        };
        unclosed.0.extend(pieces.is_none().then_some(quote));
        return pieces.map(|pieces| (decoded(&pieces, before.ends_with(": ")), pieces.len()));
    }
}

/// A file has several lines, unless it is nginx's.
fn could_hold_a_file(string: &str) -> bool {
    string.contains("\\n") || string.contains("upstream ") && string.contains(';')
}

fn up_to<'a>(quote: &str, lines: &[Line<'a>]) -> Option<Vec<Line<'a>>> {
    let (index, end) =
        lines.iter().enumerate().find_map(|(index, (_, line))| Some((index, end_of_string(line, quote)?)))?;
    let (number, last) = lines[index];
    Some([&lines[..index], &[(number, &last[..end])]].concat())
}

fn end_of_string(text: &str, quote: &str) -> Option<usize> {
    text.match_indices(quote).map(|(end, _)| end).find(|&end| !ends_in_an_escape(&text[..end]))
}

fn ends_in_an_escape(text: &str) -> bool {
    text.bytes().rev().take_while(|&byte| byte == b'\\').count() % 2 == 1
}

/// Where a string writes its line breaks as `\n`, the real ones only fold it.
fn decoded(pieces: &[Line], is_yaml_value: bool) -> Part {
    let is_folded = pieces.iter().any(|(_, piece)| piece.contains("\\n"))
        && (is_yaml_value || pieces.iter().any(|(_, piece)| ends_in_an_escape(piece)));
    let (mut part, mut origin, mut open) = (Part::within(Some(Holder::QuotedString)), 0, String::new());
    for (index, &(number, piece)) in pieces.iter().enumerate() {
        let piece = if is_folded && is_yaml_value && index > 0 { piece.trim_start() } else { piece };
        let ending = match (is_folded, ends_in_an_escape(piece)) {
            (false, _) => "\n",
            (true, true) => "",
            (true, false) => " ",
        };
        for fragment in (unescaped(piece) + ending).split_inclusive('\n') {
            if open.trim().is_empty() {
                origin = number;
            }
            open.push_str(fragment);
            if let Some(line) = open.strip_suffix('\n') {
                part.push((origin, line));
                open.clear();
            }
        }
    }
    part.push((origin, &open));
    part
}

fn unescaped(text: &str) -> String {
    let (mut plain, mut letters) = (String::with_capacity(text.len()), text.chars());
    while let Some(letter) = letters.next() {
        if letter != '\\' {
            plain.push(letter);
            continue;
        }
        let code =
            letters.as_str().strip_prefix('u').and_then(|rest| u32::from_str_radix(rest.get(..4)?, 16).ok());
        match (code.and_then(char::from_u32).filter(|letter| !letter.is_control()), letters.next()) {
            (Some(letter), _) => {
                plain.push(letter);
                letters.nth(3);
            }
            (_, Some('n')) => plain.push('\n'),
            (_, Some('t')) => plain.push('\t'),
            (_, Some('r') | None) => {}
            (_, Some(same @ ('\\' | '"' | '\'' | '$' | ' ' | '/' | '`'))) => plain.push(same),
            (_, Some(other)) => plain.extend(['\\', other]),
        }
    }
    plain
}
