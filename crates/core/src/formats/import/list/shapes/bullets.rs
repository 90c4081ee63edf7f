//! Lists with a bullet or a number in front of each line.

use crate::formats::import::list::{header, row};

const BULLETS: [char; 9] = ['-', '*', '+', '•', '◦', '‣', '▪', '·', '–'];
const MOST_TITLES: usize = 2;

pub fn fits(lines: &[&str]) -> bool {
    let titles = lines.iter().take_while(|line| strip(line).is_none()).count();
    let (titles, items) = lines.split_at(titles);
    // An outline has more than one level. Numbers may be lined up on the right.
    let indent = |line: &str| line.find(BULLETS).filter(|&start| row::is_blank(&line[..start]));
    !items.is_empty()
        && titles.len() <= MOST_TITLES.min(items.len())
        && titles.iter().all(|line| header::is_title(line))
        && items.iter().all(|line| strip(line).is_some())
        && items.iter().skip(1).all(|line| indent(line) == indent(items[1]))
}

/// Returns a text without its bullet or number, if it has one.
pub fn strip(text: &str) -> Option<&str> {
    let text = text.trim_start_matches([' ', '\t']);
    let rest = match row::split_number(text) {
        Some((_, rest)) if rest.starts_with('、') => return rest.strip_prefix('、').map(unpadded),
        Some((_, rest)) => rest.strip_prefix(['.', ')'])?,
        None => text.strip_prefix(BULLETS)?,
    };
    rest.strip_prefix([' ', '\t']).map(unpadded)
}

fn unpadded(text: &str) -> &str {
    text.trim_start_matches([' ', '\t'])
}
