//! Breaks sentences into lines, which SVG does not do.

/// No line may start with one of these.
const CLOSING: &str = "，。、；：！？）”’…%";
/// No line may end with one of these.
const OPENING: &str = "（“‘";

/// Breaks a text into as few lines as fit the width, and then makes them as even as can be.
pub fn balanced(text: &str, width: f64, measure: &dyn Fn(&str) -> f64) -> Vec<String> {
    let widest_word = words(text).into_iter().map(|word| measure(word.trim_end())).fold(0.0, f64::max);
    let mut best = wrapped(text, width, measure);
    let mut narrower = width * 0.95;
    while best.len() > 1 && narrower > widest_word {
        let lines = wrapped(text, narrower, measure);
        if lines.len() > best.len() {
            break;
        }
        (best, narrower) = (lines, narrower * 0.95);
    }
    best
}

/// A word is cut only if it is wider than a line.
pub fn wrapped(text: &str, width: f64, measure: &dyn Fn(&str) -> f64) -> Vec<String> {
    let fits = |text: &str| measure(text.trim_end()) <= width;
    let mut lines: Vec<String> = Vec::new();
    for word in words(text) {
        let is_cut = !fits(word);
        for piece in word.split_inclusive(|_| is_cut) {
            match lines.last_mut() {
                Some(line) if fits(&format!("{line}{piece}")) => *line += piece,
                _ => lines.push(piece.into()),
            }
        }
    }
    lines.iter().map(|line| line.trim_end().into()).collect()
}

/// Returns the words, each with the spaces after it. A Chinese character is a word.
fn words(text: &str) -> Vec<&str> {
    let is_chinese = |character| matches!(character, '\u{2e80}'..='\u{9fff}' | '\u{ff00}'..='\u{ffef}');
    let (mut words, mut start) = (Vec::new(), 0);
    for ((at, next), last) in text.char_indices().skip(1).zip(text.chars()) {
        let is_bound = next == ' ' || CLOSING.contains(next) || OPENING.contains(last);
        if !is_bound && (last == ' ' || is_chinese(last) || is_chinese(next)) {
            words.push(&text[start..at]);
            start = at;
        }
    }
    words.extend(text.get(start..).filter(|rest| !rest.is_empty()));
    words
}
