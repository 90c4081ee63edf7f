//! Cuts a typed list into lines, cells and words.

use super::number::{half_width, is_grouped};

const QUOTES: [(char, char); 5] = [('"', '"'), ('\'', '\''), ('“', '”'), ('‘', '’'), ('「', '」')];
/// Each of these joins a name to its number. The longer ones come first.
const LINKS: [&str; 7] = ["=>", "->", "=", "→", "↦", "：", "＝"];

/// These words come with a list that is copied from a sentence or a table, and name nothing in it.
const FILLERS: &str = "and at on is has server servers node nodes key keys name names id ids position positions \
    hash hashes value values 和 及 在 服务器 节点 键 名称 位置 哈希 哈希值";

#[derive(Clone, Debug, PartialEq)]
pub enum Word {
    Bare(String),
    Quoted(String),
    /// An equals sign, or something that means the same.
    Link,
}

impl Word {
    pub fn text(&self) -> &str {
        match self {
            Self::Bare(text) | Self::Quoted(text) => text,
            Self::Link => "=",
        }
    }
}

/// What stands between two commas, semicolons or tabs.
pub type Cell = Vec<Word>;
pub type Line = Vec<Cell>;

/// Returns the lines that have any words. `most` is the largest number that the list may hold.
pub fn lines(text: &str, most: u64) -> Vec<Line> {
    let text = text.replace(['\u{feff}', '\u{200b}', '\0'], "");
    let is_one_run = !text.trim().contains(|character: char| !character.is_ascii_digit() && character != ',');
    let lines = text
        .split(['\n', '\r'])
        .filter(|line| !line.starts_with("```"))
        .map(|line| cells(line, most, is_one_run));
    lines.filter(|line| !line.is_empty()).collect()
}

fn cells(line: &str, most: u64, is_one_run: bool) -> Line {
    let (mut cells, mut cell, mut rest) = (Vec::new(), Vec::new(), line);
    while let Some(first) = rest.chars().next() {
        if let Some(after) = after_link(rest) {
            cell.push(Word::Link);
            rest = after;
        } else if let Some((name, after)) = quoted(rest) {
            cell.extend((!name.is_empty()).then(|| Word::Quoted(name.into())));
            rest = after;
        } else if ends_cell(first) || ends_word(first) {
            if ends_cell(first) && cell.last() != Some(&Word::Link) {
                cells.push(std::mem::take(&mut cell));
            }
            rest = &rest[first.len_utf8()..];
        } else {
            let is_value = matches!(&cell[..], [.., name, Word::Link] if !is_filler(name));
            let length = grouped_length(rest)
                .filter(|&length| is_value || !is_list(&rest[..length], most, is_one_run))
                .unwrap_or_else(|| word_length(rest));
            let word: String =
                rest[..length].chars().map(half_width).filter(|&c| !c.is_whitespace()).collect();
            rest = &rest[length..];
            // `hash(apple) = 5` is about the apple, and a sentence's full stop is no part of its last word.
            let is_call = rest.starts_with(['(', '（']) && ["h", "hash"].contains(&&*word.to_lowercase());
            let word = word.trim_end_matches('.');
            // Dashes and bullets only lay a list out.
            let is_layout = word.chars().all(|character| "-–—•*".contains(character));
            cell.extend((!is_call && !is_layout).then(|| Word::Bare(word.into())));
            // A colon with no space is part of a name like `user:7`, but not of `A:100` or `S1:100`.
            if let Some(after) = rest.strip_prefix(':') {
                cell.push(Word::Link);
                rest = after;
            }
        }
    }
    cells.push(cell);
    cells.retain(|cell| !cell.is_empty());
    cells
}

/// Returns the ways in which a name might be written, the plainest first.
pub fn spellings(name: &str, needs_quotes: bool) -> impl Iterator<Item = String> {
    // A stray quotation mark could pair up with one in a later name, and `>` with an `=` before it.
    let needs_quotes =
        needs_quotes || name.starts_with('>') || QUOTES.iter().any(|&(open, _)| name.contains(open));
    let usable = QUOTES.iter().filter(|(_, close)| !name.contains(*close));
    let quoted: Vec<String> = usable.map(|(open, close)| format!("{open}{name}{close}")).collect();
    (!needs_quotes).then(|| name.to_owned()).into_iter().chain(quoted)
}

pub fn is_filler(word: &Word) -> bool {
    matches!(word, Word::Bare(text) if FILLERS.split(' ').any(|filler| filler.eq_ignore_ascii_case(text)))
}

fn ends_cell(character: char) -> bool {
    ",;\t|、。".contains(half_width(character))
}

fn ends_word(character: char) -> bool {
    character.is_whitespace() || character.is_control() || "()[]{}".contains(half_width(character))
}

fn after_link(text: &str) -> Option<&str> {
    LINKS.iter().chain(&[":"]).find_map(|link| text.strip_prefix(link))
}

fn quoted(text: &str) -> Option<(&str, &str)> {
    QUOTES.iter().find_map(|&(open, close)| text.strip_prefix(open)?.split_once(close))
}

/// Returns how many bytes the first word takes, which is at least one character.
fn word_length(text: &str) -> usize {
    let ends_at = |&(index, character): &(usize, char)| match character {
        ':' => is_short_name(&text[..index]) || !text[index + 1..].starts_with(char::is_alphanumeric),
        _ => ends_cell(character) || ends_word(character) || after_link(&text[index..]).is_some(),
    };
    text.char_indices().skip(1).find(ends_at).map_or(text.len(), |(index, _)| index)
}

fn is_short_name(name: &str) -> bool {
    let mut characters = name.chars();
    characters.next().is_some_and(char::is_alphabetic) && characters.all(|digit| digit.is_ascii_digit())
}

/// Returns the length of a number at the start whose thousands are set off by commas or fixed spaces.
fn grouped_length(text: &str) -> Option<usize> {
    const MARKS: [char; 4] = [',', '\u{a0}', '\u{2009}', '\u{202f}'];
    // A longer run is no 64-bit number, and looking further would make a long list slow.
    let run = text.chars().take(40).take_while(|c| c.is_ascii_digit() || MARKS.contains(c));
    let run = text[..run.map(char::len_utf8).sum()].trim_end_matches(MARKS);
    let is_whole_word = !text[run.len()..].starts_with(|next: char| next.is_alphanumeric() || next == '.');
    let ends_sentence = text[run.len()..].trim() == ".";
    let is_number = run.contains(MARKS) && is_grouped(&run.replace(MARKS, ","));
    (is_number && (is_whole_word || ends_sentence)).then_some(run.len())
}

/// Tells `100,300` from `1,000`. It is a list if it is all that was typed, or too large to be one number.
fn is_list(run: &str, most: u64, is_one_run: bool) -> bool {
    let is_too_large = !run.replace(',', "").parse().is_ok_and(|number: u64| number <= most);
    run.contains(',') && !run.contains(",0") && (is_one_run || (is_too_large && run.find(',') == Some(3)))
}
