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
    let mut entries = Vec::new();
    for cell in paired_cells(words::lines(text, most))? {
        read_cell(&cell, &mut entries)?;
    }
    for name in entries.iter().filter_map(|entry| entry.name.as_ref()) {
        Limit::NameBytes.check(name.len() as u64).map_err(Mistake::Other)?;
    }
    if entries.len() > MOST_ENTRIES { Err(Mistake::TooMany) } else { Ok(entries) }
}

/// Pairs names with numbers where they are laid out in two columns or two rows.
fn paired_cells(mut lines: Vec<Line>) -> Result<Vec<Cell>, Mistake> {
    if lines.len() > 1 {
        lines.retain(|line| !line.iter().flatten().all(is_heading));
    }
    let starts_with_pair = |line: &&Line| line.get(..2).and_then(row).is_some();
    let rows = lines.iter().filter(starts_with_pair).count();
    if rows >= 2 && rows * 2 > lines.len() {
        // A title or a third column would otherwise become entries.
        return lines
            .iter()
            .map(|line| row(line).or_else(|| lone_entry(line)).ok_or_else(|| no_row(line)))
            .collect();
    }
    let without_heading = |line: &Line| line[usize::from(line[0].iter().all(is_heading))..].to_vec();
    let across = match &lines[..] {
        [names, values] if names.len() == values.len() && names.len() > 1 => without_heading(names)
            .iter()
            .zip(without_heading(values))
            .map(|(name, value)| pair(name, &value))
            .collect(),
        _ => None,
    };
    Ok(across.unwrap_or_else(|| lines.concat()))
}

fn row(cells: &[Cell]) -> Option<Cell> {
    let [first, second] = cells else { return None };
    pair(first, second).or_else(|| pair(second, first))
}

fn pair(name: &Cell, value: &Cell) -> Option<Cell> {
    let is_name = !name.contains(&Word::Link) && !matches!(&name[..], [one] if is_number(one));
    let is_value = matches!(&value[..], [one] if looks_numeric(one.text()));
    (is_name && is_value).then(|| [name, &[Word::Link][..], value].concat())
}

/// Returns an entry such as `400` or `D=400`, typed under a pasted table.
fn lone_entry(line: &Line) -> Option<Cell> {
    let [cell] = &line[..] else { return None };
    (cell.len() <= 3 && cell.last().is_some_and(is_number)).then(|| cell.clone())
}

fn no_row(line: &Line) -> Mistake {
    Mistake::NoRow(excerpt(&line.iter().flatten().map(Word::text).collect::<Vec<_>>().join(" ")))
}

/// A spreadsheet may put its headings in quotation marks.
fn is_heading(word: &Word) -> bool {
    *word == Word::Link || is_filler(&Word::Bare(word.text().into()))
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
