//! Tells a list of items from a row of a table, and from a sentence.

use super::items::QUOTES;
use crate::formats::import::list::server_names::is_like_a_server;
use crate::formats::import::list::{amount, header};

pub fn fits(lines: &[&str], mark: char) -> bool {
    let Some((last, others)) = lines.split_last() else { return false };
    if let Some(opened) = lines[0].trim().strip_prefix('[') {
        return is_array(opened.trim_start(), others.is_empty());
    }
    let items: Vec<&str> = lines
        .iter()
        .flat_map(|line| line.split(mark))
        .map(str::trim)
        .filter(|item| !item.is_empty())
        .collect();
    let count =
        |test: &dyn Fn(&str) -> bool| items.iter().filter(|item| test(item.trim_matches(QUOTES))).count();
    let (servers, numbers) = (count(&is_like_a_server), count(&|item| amount::read(item).is_some()));
    let is_quoted = items.iter().all(|item| item.starts_with(QUOTES) && item.ends_with(QUOTES));
    let goes_on = |line: &&str| line.trim_end().ends_with(mark);
    // Rows of a table may all end in an empty cell.
    let is_one_list = others.iter().all(goes_on)
        && (others.is_empty() || !goes_on(last) || is_quoted && items.len() == lines.len());
    let are_alike = match mark {
        ' ' | ';' => servers == items.len(),
        // What follows an address may be its weight or its password.
        _ if is_quoted => numbers == 0 || numbers == items.len(),
        _ => {
            (servers == 0 || servers == items.len())
                && (numbers == 0 || numbers == items.len() && numbers > 2)
        }
    };
    let is_phrase = |item: &str| {
        item.split(' ').count() > 2
            || item.ends_with(['.', '。', '!', '?'])
            || item.contains(['=', '('])
            || item.contains(": ")
    };
    is_one_list
        && (items.len() > 1 || is_quoted && goes_on(last))
        && are_alike
        && (is_quoted || count(&is_phrase) == 0)
        && (count(&|item| header::role(item).is_some()) == 0 || servers == items.len() && items.len() > 2)
}

/// Tells an array from `[section]` and from `[12:00:01] started`, by what follows its bracket.
fn is_array(opened: &str, is_one_line: bool) -> bool {
    let (inside, after) = opened.split_once(']').unwrap_or((opened, ""));
    let is_numbers = inside.bytes().all(|byte| b"0123456789.,- ".contains(&byte));
    let is_whole = is_one_line && after.is_empty();
    opened.trim_start_matches(['[', '(', 'b', 'u']).starts_with(QUOTES)
        || opened.starts_with('{')
        || opened.is_empty()
        || is_numbers && (is_whole || !opened.contains(']'))
        || is_whole && inside.contains(',')
}
