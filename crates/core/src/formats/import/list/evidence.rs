//! Whether a text is a list at all. Any text has lines, so it takes a header, the shape of a tool's output, or
//! rows that look like names.

use super::heading::is_pair;
use super::row::{self, Row};
use super::server_names::is_like_a_server;
use super::shape::Shape;
use super::shapes::bullets;
use super::table::Table;
use super::{Kind, looks};
use crate::formats::import::head;

/// What starts a statement or a command, and hardly a key.
const STATEMENTS: &str = "import from def class fn func function let var const pub use using package return if elif for \
    while echo export sudo cd cat curl git apt apt-get npm pip docker kubectl SELECT FROM WHERE INSERT CREATE \
    UPDATE RUN COPY CMD WORKDIR ENV EXPOSE at";
const LEVELS: [&str; 7] = ["TRACE", "DEBUG", "INFO", "WARN", "WARNING", "ERROR", "FATAL"];
const SWITCHES: [&str; 6] = ["yes", "no", "on", "off", "true", "false"];

pub fn is_a_list(text: &str, table: &Table) -> bool {
    let has_header = table.header.is_some() && (table.titles.len() <= 3 || table.labels.len() > 1);
    let first_lines = || head(text, 1 << 16).lines().take(400);
    if text.starts_with("#!/") || matches!(table.shape, Shape::Drawn(_)) && is_document(first_lines()) {
        return false;
    } else if table.shape.is_all_data() || table.shape.marks_header() || has_header && table.titles.is_empty()
    {
        return true;
    }
    // What is mostly titles has only been left with a few lines that pass for names.
    if !has_header && table.titles.len() > table.sample.len().max(1) {
        return false;
    }
    // Under a header, it is what stands above it that may be something else.
    let (rows, excused) = if has_header { (&table.titles, 3) } else { (&table.sample, 1) };
    let mut lines: Vec<&str> = rows.iter().map(|row| judged(row, &table.shape)).collect();
    if !has_header && looks::kind_of(table, 0) == Kind::Keys {
        // The sample has no `#port=80`, which would be read as a key.
        lines.extend(
            first_lines()
                .filter(|line| !row::is_comment(line, true))
                .filter_map(|line| line.strip_prefix('#')),
        );
    }
    let others = lines.iter().filter(|line| !is_like_a_name(line) || is_setting(line, &lines)).count();
    if others <= excused { has_header || others * 2 <= lines.len() } else { others * 10 < lines.len() * 3 }
}

/// Tells whether a drawn table only stands among paragraphs.
fn is_document<'a>(lines: impl Iterator<Item = &'a str>) -> bool {
    let outside = lines.filter(|line| !line.starts_with([' ', '#']) && !line.contains(['|', '│']));
    outside.filter(|line| is_prose(line, &Vec::from_iter(line.split_whitespace()))).count() > 2
}

fn judged<'a>(row: &'a Row, shape: &Shape) -> &'a str {
    let is_tabular = !matches!(shape, Shape::Separated(_))
        || row.text.trim().contains('\t')
        || row.text.starts_with('"') && row.filled() == 1;
    if is_pair(row) || is_tabular {
        row.cell(0).trim()
    } else {
        // A row of a table may end in empty cells.
        let text = bullets::strip(row.text).filter(|_| shape.has_bullets()).unwrap_or(row.text).trim();
        if row.filled() == 1 && !text.contains([' ', '(']) { row.cell(0).trim() } else { text }
    }
}

fn is_like_a_name(line: &str) -> bool {
    let words: Vec<&str> = line.split_whitespace().collect();
    !(is_syntax(line)
        || is_command(line, &words)
        || is_prose(line, &words)
        || is_logged(&words)
        || is_directive(&words)
        || is_account(line))
}

/// Recognises the punctuation of code, markup, YAML and ini files.
fn is_syntax(line: &str) -> bool {
    let is_section = line.starts_with('[') && line.ends_with(']') && !line.contains(':');
    is_section
        || line.starts_with(['<', ';'])
        || ["- ", "* ", "/*", "-- ", "@@", "%"].iter().any(|start| line.starts_with(start))
        || line.ends_with([':', ';', '{', '[', '(', '\\'])
        || line.chars().all(|letter| "{}[](),-".contains(letter)) && !line.is_empty()
        || [": ", " = ", " := ", " => ", " -> ", "(\"", "('", "()", "   "]
            .iter()
            .any(|sign| line.contains(sign))
}

fn is_command(line: &str, words: &[&str]) -> bool {
    let is_option =
        |word: &&str| word.starts_with('-') && word.trim_start_matches('-').starts_with(char::is_alphabetic);
    let is_statement = words.len() > 1 && STATEMENTS.split_whitespace().any(|word| word == words[0]);
    is_statement
        || words.len() > 1 && words.iter().any(is_option)
        || [" | ", " && ", " > ", "$(", " $"].iter().any(|sign| line.contains(sign))
}

/// A title or a search query may be a key. A sentence is longer, or has its punctuation.
fn is_prose(line: &str, words: &[&str]) -> bool {
    let is_punctuated = line.ends_with('.') || line.contains(". ") || line.contains(", ");
    words.len() >= 11
        || words.len() >= 7 && is_punctuated
        || words.len() >= 4 && line.ends_with('.')
        || line.contains('。')
        || line.contains('，') && line.chars().count() > 30
}

fn is_logged(words: &[&str]) -> bool {
    let is_time = |word: &&str| {
        word.as_bytes().windows(8).any(|time| {
            time.iter()
                .enumerate()
                .all(|(index, byte)| if index % 3 == 2 { *byte == b':' } else { byte.is_ascii_digit() })
        })
    };
    let is_level = |word: &&str| LEVELS.contains(&word.trim_matches(['[', ']', ':']));
    words.len() > 2 && words.iter().take(words.len().min(6) - 1).any(|word| is_time(word) || is_level(word))
}

/// Recognises `bind 127.0.0.1`, `daemonize yes`, `maxmemory 2gb`, and a line of /etc/hosts.
fn is_directive(words: &[&str]) -> bool {
    let [name, values @ ..] = words else { return false };
    let is_address = |word: &str| word.contains(['.', ':']) && is_like_a_server(word);
    let is_measure = |word: &str| {
        let unit = word.trim_start_matches(|letter: char| letter.is_ascii_digit());
        unit.len() < word.len() && matches!(unit, "ms" | "s" | "kb" | "mb" | "gb")
    };
    let is_value = |word: &&str| {
        SWITCHES.contains(word) && values.len() == 1
            || word.starts_with(['/', '~'])
            || is_address(word)
            || is_measure(word)
    };
    // `GET /index.html` is a key.
    is_identifier(name) && name.contains(char::is_lowercase) && values.iter().any(is_value)
        || !values.is_empty() && is_address(name)
}

/// Recognises a line of /etc/passwd or /etc/shadow.
fn is_account(line: &str) -> bool {
    let is_number = |field: &str| field.parse::<i64>().is_ok();
    match Vec::from_iter(line.splitn(10, ':'))[..] {
        [_, _, user, group, _, home, _] => is_number(user) && is_number(group) && home.starts_with('/'),
        [_, password, changed, _, _, _, _, _, ""] => {
            password.starts_with(['$', '*', '!']) && is_number(changed)
        }
        _ => false,
    }
}

/// Recognises `port=80`. Keys such as `user=1` and `user=2` differ from settings in that their names repeat.
fn is_setting(line: &str, lines: &[&str]) -> bool {
    let Some((name, value)) = line.split_once('=') else { return false };
    let is_repeated = || {
        lines.iter().filter(|other| other.split_once('=').is_some_and(|(other, _)| other == name)).count() > 1
    };
    // Base64 ends in `=`.
    let is_padding = value.bytes().all(|byte| byte == b'=') && name.contains(char::is_lowercase);
    is_identifier(name) && !is_padding && !is_repeated()
}

fn is_identifier(word: &str) -> bool {
    word.starts_with(|first: char| first.is_ascii_alphabetic() || first == '_')
        && word.bytes().all(|byte| byte.is_ascii_alphanumeric() || b"_-.".contains(&byte))
}
