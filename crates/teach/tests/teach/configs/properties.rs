//! Random clusters, written out as each system would have them.

use super::*;
use ringside_teach::text::{Language, set_language};
use ringside_test_support::for_seeds;

#[test]
fn damaged_text_is_read_or_refused_at_a_line_that_it_has() {
    let marks: Vec<char> = "{}[]:;,#\"'\\\n\t -&*|@$0é键".chars().collect();
    for_seeds(600, |random| {
        set_language([Language::English, Language::Chinese][random.below(2)]);
        let mut letters: Vec<char> = written(KINDS[random.below(5)], 3, random).0.chars().collect();
        for _ in 0..=random.below(4) {
            let start = random.below(letters.len());
            let end = letters.len().min(start + random.below(6));
            letters.splice(start..end, [marks[random.below(marks.len())]]);
        }
        let text: String = letters.into_iter().collect();
        for refusal in KINDS.into_iter().filter_map(|kind| first_scenario(kind, &text).err()) {
            assert!(refusal.line <= text.lines().count() + 1, "{refusal:?} in {text}");
            assert!(!ringside_teach::text::import_notes::note(&refusal.cause).contains(SECRET), "{text}");
        }
    });
}
