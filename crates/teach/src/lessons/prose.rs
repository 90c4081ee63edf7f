//! A lesson's text: `{figure}`, `**bold**`, backticks for code, and a blank line between paragraphs.

use super::{Figure, Readings};
use crate::text::{Language, language};
use ringside_core::scenario::Fault;

/// Either language may be empty, and the other then stands in for it.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Text {
    pub en: String,
    pub zh: String,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Style {
    Plain,
    Bold,
    Code,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Piece {
    Words(String),
    Figure(Figure),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Span {
    pub style: Style,
    pub piece: Piece,
}

/// A plain string stands for both languages.
impl From<&str> for Text {
    fn from(text: &str) -> Self {
        Self { en: text.into(), zh: String::new() }
    }
}

impl Text {
    pub fn is_empty(&self) -> bool {
        self.source().trim().is_empty()
    }

    /// Returns the text in the current language, with its markup.
    pub fn source(&self) -> &str {
        let (wanted, other) = match language() {
            Language::English => (&self.en, &self.zh),
            Language::Chinese => (&self.zh, &self.en),
        };
        if wanted.is_empty() { other } else { wanted }
    }

    /// Returns the paragraphs in the current language.
    pub fn paragraphs(&self) -> Vec<Vec<Span>> {
        parse(self.source()).paragraphs
    }

    /// Returns the text in the current language, with its figures filled in and without markup.
    pub fn filled(&self, readings: &Readings) -> String {
        let written = |span: Span| match span.piece {
            Piece::Words(words) => words,
            Piece::Figure(figure) => readings.written(&figure),
        };
        let paragraphs = self.paragraphs().into_iter().map(|spans| spans.into_iter().map(written).collect());
        paragraphs.collect::<Vec<String>>().join("\n\n")
    }

    /// Returns what stands between backticks, in the current language.
    pub fn code(&self) -> Vec<String> {
        let words = |span: Span| match span.piece {
            Piece::Words(words) if span.style == Style::Code => Some(words),
            _ => None,
        };
        self.paragraphs().into_iter().flatten().filter_map(words).collect()
    }

    /// Returns the figures of both languages.
    pub fn figures(&self) -> Vec<Figure> {
        let mut figures = Vec::new();
        for source in [&self.en, &self.zh] {
            for span in parse(source).paragraphs.into_iter().flatten() {
                if let Piece::Figure(figure) = span.piece {
                    figures.push(figure);
                }
            }
        }
        figures
    }

    /// Refuses braces that name no figure.
    pub fn check(source: &str) -> Result<(), Fault> {
        parse(source).fault.map_or(Ok(()), Err)
    }
}

#[derive(Default)]
struct Parsed {
    paragraphs: Vec<Vec<Span>>,
    /// The first fault. What caused it stays as it was written.
    fault: Option<Fault>,
}

fn parse(source: &str) -> Parsed {
    let (mut parsed, mut paragraph) = (Parsed::default(), String::new());
    for line in source.lines().map(str::trim).chain([""]) {
        if !line.is_empty() {
            paragraph.extend([if paragraph.is_empty() { "" } else { "\n" }, line]);
        } else if !paragraph.is_empty() {
            let spans = spans(&std::mem::take(&mut paragraph), &mut parsed.fault);
            parsed.paragraphs.push(spans);
        }
    }
    parsed
}

/// A mark that is never closed is an ordinary character. So are braces in code that name no figure.
fn spans(mut rest: &str, fault: &mut Option<Fault>) -> Vec<Span> {
    let (mut spans, mut is_bold, mut is_code) = (Vec::new(), false, false);
    while let Some(first) = rest.chars().next() {
        let style = match (is_code, is_bold) {
            (true, _) => Style::Code,
            (_, true) => Style::Bold,
            _ => Style::Plain,
        };
        let after = &rest[first.len_utf8()..];
        let braced = if first == '{' { after.split_once('}') } else { None };
        rest = if first == '`' && (is_code || after.contains('`')) {
            is_code = !is_code;
            after
        } else if !is_code && rest.starts_with("**") && (is_bold || rest[2..].contains("**")) {
            is_bold = !is_bold;
            &rest[2..]
        } else if !is_code && (rest.starts_with("{{") || rest.starts_with("}}")) {
            push(&mut spans, style, first);
            &rest[2..]
        } else {
            match braced.map(|(name, beyond)| (Figure::parse(name), beyond)) {
                Some((Ok(figure), beyond)) => {
                    spans.push(Span { style, piece: Piece::Figure(figure) });
                    beyond
                }
                unknown => {
                    if !is_code && fault.is_none() {
                        *fault = unknown.and_then(|(figure, _)| figure.err());
                    }
                    push(&mut spans, style, first);
                    after
                }
            }
        };
    }
    spans
}

fn push(spans: &mut Vec<Span>, style: Style, character: char) {
    match spans.last_mut() {
        Some(Span { style: last, piece: Piece::Words(words) }) if *last == style => words.push(character),
        _ => spans.push(Span { style, piece: Piece::Words(character.into()) }),
    }
}
