//! A lesson's text as elements. It is never parsed as HTML.

use yew::prelude::*;

use ringside_teach::lessons::{Figure, Piece, Readings, Span, Style, Text};
use crate::web::views::widgets::{block, words};
use crate::web::{browser, lesson_player};

const LONGEST_WHOLE: usize = 22;

/// Paragraphs. Without readings, the figures follow the scene.
pub fn paragraphs(text: &Text, readings: Option<&Readings>) -> Html {
    text.paragraphs().iter().map(|spans| block("p", "", elements(spans, readings))).collect()
}

/// For a heading or a button, where paragraphs run on.
pub fn line(text: &Text) -> Html {
    let paragraphs: Vec<Vec<Html>> = text.paragraphs().iter().map(|spans| elements(spans, None)).collect();
    block("span", "", paragraphs.join(&Html::from(" ")))
}

fn elements(spans: &[Span], readings: Option<&Readings>) -> Vec<Html> {
    let element = |span: &Span| {
        let content = match (&span.piece, readings) {
            (Piece::Words(text), _) => unbroken(text),
            (Piece::Figure(figure), Some(readings)) => words("span", "reading", &readings.written(figure)),
            (Piece::Figure(figure), None) => {
                html! { <span class="reading" data-figure={figure.to_string()} /> }
            }
        };
        match span.style {
            Style::Plain => content,
            Style::Bold => block("strong", "", [content]),
            Style::Code => block("code", "", [content]),
        }
    };
    spans.iter().map(element).collect()
}

/// A line breaks neither at the hyphen of a name like `cache-a`, nor before a percent sign.
fn unbroken(text: &str) -> Html {
    let (text, is_gap) = (text.replace(" %", "\u{a0}%"), |character: char| !character.is_ascii_graphic());
    let (mut parts, mut plain) = (Vec::new(), String::new());
    for piece in text.split_inclusive(is_gap) {
        let word = piece.trim_end_matches(is_gap);
        if word.contains('-') && word.len() <= LONGEST_WHOLE {
            parts.extend([std::mem::take(&mut plain).into(), words("span", "whole", word)]);
            plain.push_str(&piece[word.len()..]);
        } else {
            plain.push_str(piece);
        }
    }
    parts.into_iter().chain([plain.into()]).collect()
}

/// Writes the figures that follow the scene straight into the page, since drags do not go through Yew.
pub fn fill() {
    let Some(readings) = lesson_player::session().map(|session| session.live.get()) else { return };
    for element in browser::elements("[data-figure]") {
        if let Some(figure) = element.get_attribute("data-figure").and_then(|name| Figure::parse(&name).ok())
        {
            browser::set_prose(&element, &readings.written(&figure));
        }
    }
}
