//! A lesson's text as elements. It is never parsed as HTML.

use std::rc::Rc;

use ringside_teach::lessons::{Figure, Piece, Readings, Span, Style, Text};
use ringside_teach::text::glossary;
use yew::prelude::*;

use crate::app::{use_app, use_live};
use crate::panels::Term;
use crate::widgets::{Same, Unbroken, use_language};

#[derive(PartialEq, Properties)]
pub struct ProseProps {
    pub text: Text,
    /// Without these, the figures follow the scene.
    #[prop_or_default]
    pub readings: Option<Rc<Readings>>,
}

#[component]
pub fn Paragraphs(ProseProps { text, readings }: &ProseProps) -> Html {
    use_language();
    let mut linked = Vec::new();
    html! {
        for spans in text.paragraphs() {
            <p>for span in &spans { { element(span, readings.as_deref(), Some(&mut linked)) } }</p>
        }
    }
}

/// In a heading or a button, paragraphs run on.
#[component]
pub fn Line(ProseProps { text, readings }: &ProseProps) -> Html {
    use_language();
    html! {
        <span>
            for (index, spans) in text.paragraphs().iter().enumerate() {
                if index > 0 { { " " } }
                for span in spans { { element(span, readings.as_deref(), None) } }
            }
        </span>
    }
}

/// With a list of the terms that are `linked` so far, each further term leads to the glossary.
fn element(span: &Span, readings: Option<&Readings>, linked: Option<&mut Vec<&'static str>>) -> Html {
    let content = match (&span.piece, readings) {
        (Piece::Words(words), _) => match linked.filter(|_| span.style != Style::Code) {
            Some(linked) => with_terms(words, linked),
            None => plain(words),
        },
        (Piece::Figure(figure), Some(readings)) => {
            html! { <span class="reading">{ readings.written(figure) }</span> }
        }
        (Piece::Figure(figure), None) => html! { <LiveFigure figure={figure.clone()} /> },
    };
    match span.style {
        Style::Plain => content,
        Style::Bold => html! { <strong>{ content }</strong> },
        Style::Code => html! { <code>{ content }</code> },
    }
}

fn with_terms(mut rest: &str, linked: &mut Vec<&'static str>) -> Html {
    let mut parts = Vec::new();
    while let Some((place, term)) = glossary::first_term(rest) {
        if linked.contains(&term.id) {
            parts.push(plain(&rest[..place.end]));
        } else {
            linked.push(term.id);
            parts.push(plain(&rest[..place.start]));
            parts.push(
                html! { <Term id={term.id} hint={term.entry().meaning}>{ &rest[place.clone()] }</Term> },
            );
        }
        rest = &rest[place.end..];
    }
    parts.into_iter().chain([plain(rest)]).collect()
}

/// A line does not break before a percent sign.
fn plain(words: &str) -> Html {
    html! { <Unbroken text={words.replace(" %", "\u{a0}%")} /> }
}

#[derive(PartialEq, Properties)]
struct LiveFigureProps {
    figure: Figure,
}

#[component]
fn LiveFigure(LiveFigureProps { figure }: &LiveFigureProps) -> Html {
    // Reading the state renders a new step's figures at once, and not only in the next frame.
    use_app();
    let readings = use_live(|state| state.step().map(|open| Same(open.live.clone())));
    let written = readings.map(|readings| readings.written(figure)).unwrap_or_default();
    html! { <span class="reading" data-figure={figure.to_string()}><Unbroken text={written} /></span> }
}
