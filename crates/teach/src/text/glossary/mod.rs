//! The glossary, and finding its terms in a sentence.

mod terms;

use std::ops::Range;

pub use terms::TERMS;

use super::{Language, language};

phrases! {
    title => "Glossary", "术语表";
    open => "Glossary…", "术语表…";
}

pub struct Term {
    pub id: &'static str,
    english: Entry,
    chinese: Entry,
}

pub struct Entry {
    pub name: &'static str,
    pub meaning: &'static str,
    /// These words lead to the entry from a text. Words as common as “key” would only clutter it.
    linked: &'static [&'static str],
}

impl Term {
    pub fn entry(&self) -> &Entry {
        self.entry_in(language())
    }

    pub fn entry_in(&self, language: Language) -> &Entry {
        match language {
            Language::English => &self.english,
            Language::Chinese => &self.chinese,
        }
    }
}

/// Returns the first term in a text, and the bytes that name it. Of two that start together, the longer wins.
pub fn first_term(text: &str) -> Option<(Range<usize>, &'static Term)> {
    let lower = text.to_ascii_lowercase();
    let places = TERMS.iter().flat_map(|term| {
        term.entry().linked.iter().filter_map(|words| place_of(words, &lower)).map(move |place| (place, term))
    });
    places.min_by_key(|(place, _)| (place.start, usize::MAX - place.end))
}

/// An English term counts only as whole words, in the singular or the plural.
fn place_of(words: &str, text: &str) -> Option<Range<usize>> {
    let is_letter = |character: char| character.is_ascii_alphanumeric();
    text.match_indices(&words.to_ascii_lowercase()).find_map(|(start, found)| {
        let ending = text[start + found.len()..].split(|character| !is_letter(character)).next()?;
        let is_whole = !text[..start].ends_with(is_letter) && ["", "s", "es"].contains(&ending);
        let end = start + found.len();
        if words.is_ascii() { is_whole.then_some(start..end + ending.len()) } else { Some(start..end) }
    })
}

#[cfg(test)]
#[test]
fn a_term_is_found_as_whole_words() {
    let found = |text: &'static str| first_term(text).map(|(place, term)| (&text[place], term.id));
    assert_eq!(found("Virtual nodes help balance."), Some(("Virtual nodes", "virtual-node")));
    assert_eq!(found("A search on a track, with cache misses"), Some(("cache misses", "miss")));
    assert_eq!(found("A sloppy quorum"), Some(("sloppy quorum", "sloppy-quorum")));
    assert_eq!(found("Archives are unbalanced"), None);
    super::set_language(Language::Chinese);
    assert_eq!(found("这叫作缓存雪崩。"), Some(("缓存雪崩", "avalanche")));
}
