//! What redis-cli prints to a terminal: `1) "user:1001"`.

use super::escapes::{self, Hex};
use crate::formats::import::list::row::{self, Row};
use crate::formats::import::{Irregularity, Note};

pub fn fits(lines: &[&str]) -> bool {
    let is_item = |line: &&str| item(line).is_some_and(|item| item.starts_with('"'));
    lines.iter().any(is_item) && lines.iter().all(|line| item(line).is_some() || is_aside(line))
}

/// `following` is the text after this line.
pub fn cut<'a>(line: &'a str, following: &str, row: &mut Row<'a>) -> Result<(), Note> {
    let item = item(line);
    if item.map_or(is_aside(line), |item| item.starts_with("(empty") || is_cursor(line, following)) {
        row.remark = Some(Irregularity::Outside);
        return Ok(());
    }
    let (escaped, after) =
        escapes::split_quoted(item.filter(|item| item.starts_with('"')).ok_or(Note::NotAnItem)?)?;
    if !row::is_blank(after) {
        return Err(Note::NotAnItem);
    }
    row.remark = escaped.contains('\\').then_some(Irregularity::Escaped);
    row.push(escapes::unescape(escaped, Hex::Byte)?);
    Ok(())
}

/// Returns a line without its numbers. The first key of SCAN's reply has two.
fn item(line: &str) -> Option<&str> {
    let rest = unnumbered(line)?;
    Some(unnumbered(rest).unwrap_or(rest))
}

fn unnumbered(line: &str) -> Option<&str> {
    row::split_number(line.trim_ascii_start())?.1.strip_prefix(") ")
}

/// SCAN replies with a cursor, and then with a list of keys.
fn is_cursor(line: &str, following: &str) -> bool {
    line.starts_with("1) ")
        && following
            .strip_prefix("2) ")
            .is_some_and(|list| list.starts_with("(empty") || unnumbered(list).is_some())
}

/// Recognises the prompt between two commands, and the time that a slow one took.
fn is_aside(line: &str) -> bool {
    line.starts_with('(') || line.split(' ').next().is_some_and(|prompt| prompt.ends_with('>'))
}
