use std::cell::Cell;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Language {
    English,
    Chinese,
}

thread_local! {
    static CURRENT: Cell<Language> = const { Cell::new(Language::English) };
}

impl Language {
    /// Reads a tag such as `en` or `zh-CN`.
    pub fn parse(tag: &str) -> Option<Self> {
        match tag.split(['-', '_']).next()?.to_ascii_lowercase().as_str() {
            "en" => Some(Self::English),
            "zh" => Some(Self::Chinese),
            _ => None,
        }
    }

    pub fn tag(self) -> &'static str {
        match self {
            Self::English => "en",
            Self::Chinese => "zh-CN",
        }
    }

    pub fn other(self) -> Self {
        match self {
            Self::English => Self::Chinese,
            Self::Chinese => Self::English,
        }
    }
}

pub fn language() -> Language {
    CURRENT.get()
}

pub fn set_language(language: Language) {
    CURRENT.set(language);
}

pub fn pick(english: &'static str, chinese: &'static str) -> &'static str {
    match language() {
        Language::English => english,
        Language::Chinese => chinese,
    }
}

/// Joins whole sentences, leaving out empty ones.
pub fn sentences(parts: &[&str]) -> String {
    parts.iter().copied().filter(|part| !part.is_empty()).collect::<Vec<_>>().join(pick(" ", ""))
}

/// Joins the items of a list within a sentence.
pub fn series(items: &[String]) -> String {
    items.join(pick(", ", "、"))
}

/// Joins names as a sentence would: A, B and C.
pub fn conjunction(names: &[String]) -> String {
    match names {
        [first @ .., last] if !first.is_empty() => [&series(first), pick(" and ", " 和 "), last].concat(),
        _ => series(names),
    }
}

/// Joins clauses into one sentence.
pub fn clauses(parts: &[String]) -> String {
    parts.join(pick(", ", "，")) + pick(".", "。")
}
