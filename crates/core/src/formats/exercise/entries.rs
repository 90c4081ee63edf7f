//! Reads a list of servers or keys: names, numbers, and names with numbers.

use super::number::read_number;
use super::refusal::Mistake;
use super::words::{self, Cell, Line, Word, is_filler};
use crate::scenario::excerpt;
use crate::scenario::limits::Limit;

/// A longer list is no exercise, and is better imported.
pub const MOST_ENTRIES: usize = 1_000;
pub const MOST_BYTES: usize = 100 * MOST_ENTRIES;

/// An entry has a name, a number, or both.
#[derive(Clone, Debug, PartialEq)]
pub struct Entry {
    pub name: Option<String>,
    pub number: Option<u64>,
    /// A name in quotation marks is only a name, even if it looks like `N8`.
    pub is_quoted: bool,
}

impl Entry {
    fn new(name: Option<&Word>, number: Option<u64>) -> Self {
        let is_quoted = matches!(name, Some(Word::Quoted(_)));
        Self { name: name.map(|name| name.text().into()), number, is_quoted }
    }
}

/// `most` is the largest number that makes sense. It only helps to tell a list from a grouped number.
pub fn read(text: &str, most: u64) -> Result<Vec<Entry>, Mistake> {
    if text.len() > MOST_BYTES {
        return Err(Mistake::TooMany);
    }
    let mut lines = words::lines(text, most);
    lines.retain(|line| !line.iter().flatten().all(|word| is_filler(word) || *word == Word::Link));
    let mut entries = Vec::new();
    for cell in table(&lines).unwrap_or_else(|| lines.concat()) {
        read_cell(&cell, &mut entries)?;
    }
    for name in entries.iter().filter_map(|entry| entry.name.as_ref()) {
        Limit::NameBytes.check(name.len() as u64).map_err(Mistake::Other)?;
    }
    if entries.len() > MOST_ENTRIES { Err(Mistake::TooMany) } else { Ok(entries) }
}

/// Pairs names with numbers where they are laid out in two columns or two rows.
fn table(lines: &[Line]) -> Option<Vec<Cell>> {
    let is_name = |cell: &Cell| !cell.contains(&Word::Link) && !matches!(&cell[..], [one] if is_number(one));
    let is_value = |cell: &Cell| matches!(&cell[..], [one] if looks_numeric(one.text()));
    let pair = |(name, value): (&Cell, &Cell)| {
        (is_name(name) && is_value(value)).then(|| [name, &[Word::Link][..], value].concat())
    };
    let row = |line: &Line| if let [name, value] = &line[..] { pair((name, value)) } else { None };
    let without_heading = |line: &Line| line[usize::from(line[0].iter().all(is_filler))..].to_vec();
    match lines {
        [] | [_] => None,
        _ if lines.iter().all(|line| row(line).is_some()) => lines.iter().map(row).collect(),
        [names, values] if names.len() == values.len() && names.len() > 1 => {
            without_heading(names).iter().zip(&without_heading(values)).map(pair).collect()
        }
        _ => None,
    }
}

fn read_cell(mut cell: &[Word], entries: &mut Vec<Entry>) -> Result<(), Mistake> {
    // A label such as `Servers:` comes before the list.
    if let [label, Word::Link, rest @ ..] = cell
        && is_filler(label)
    {
        cell = rest;
    }
    // A name may have spaces where nothing else shares its cell: `Server 1 = 100`.
    if let [name @ .., Word::Link, value] = cell
        && name.len() > 1
        && !name.contains(&Word::Link)
        && !is_number(&name[0])
        && !["and", "和"].contains(&name[0].text())
    {
        let name = Word::Quoted(name.iter().map(Word::text).collect::<Vec<_>>().join(" "));
        entries.push(Entry::new(Some(&name), Some(number_of(value)?)));
        return Ok(());
    }
    let words: Vec<&Word> = cell.iter().filter(|word| !is_filler(word)).collect();
    let mut rest = &words[..];
    loop {
        let (entry, after) = match rest {
            [] => return Ok(()),
            [Word::Link, after @ ..] => {
                return Err(Mistake::NoName(
                    after.first().map_or(String::new(), |word| excerpt(word.text())),
                ));
            }
            [name, Word::Link] | [name, Word::Link, Word::Link, ..] => {
                return Err(Mistake::NoNumber(excerpt(name.text())));
            }
            [name, Word::Link, value, after @ ..] => (Entry::new(Some(name), Some(number_of(value)?)), after),
            [value, after @ ..] if is_number(value) => (Entry::new(None, Some(number_of(value)?)), after),
            [name, value, after @ ..] if is_number(value) && after.first() != Some(&&Word::Link) => {
                (Entry::new(Some(name), Some(number_of(value)?)), after)
            }
            [name, after @ ..] => (Entry::new(Some(name), None), after),
        };
        entries.push(entry);
        rest = after;
    }
}

fn is_number(word: &Word) -> bool {
    matches!(word, Word::Bare(text) if looks_numeric(text))
}

/// `-5` and `1.5` were meant as numbers, so they are refused and not hashed. `10.0.0.1` is a name.
fn looks_numeric(text: &str) -> bool {
    let digits = text.trim_start_matches(['-', '+', '−', '.']);
    let is_decimal =
        digits.chars().all(|character| character.is_numeric() || ".,_'^*°%eE+-".contains(character));
    digits.starts_with(char::is_numeric)
        && (is_decimal || digits.starts_with("0x") || read_number(digits).is_some())
        && digits.matches('.').count() != 3
}

fn number_of(word: &Word) -> Result<u64, Mistake> {
    match word.text() {
        // This is what is left of `1 000`, or of `1,000` in a list with no spaces.
        "000" => Err(Mistake::SplitNumber),
        text => read_number(text).ok_or_else(|| Mistake::NotWhole(excerpt(text))),
    }
}
