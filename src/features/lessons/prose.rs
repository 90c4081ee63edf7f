//! A lesson's text as elements. It is never parsed as HTML.

use std::rc::Rc;

use ringside_teach::lessons::{Figure, Piece, Readings, Span, Style, Text};
use yew::prelude::*;

use crate::app::{use_app, use_live};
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
    html! {
        for spans in text.paragraphs() {
            <p>for span in &spans { { element(span, readings.as_deref()) } }</p>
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
                for span in spans { { element(span, readings.as_deref()) } }
            }
        </span>
    }
}

fn element(span: &Span, readings: Option<&Readings>) -> Html {
    let content = match (&span.piece, readings) {
        // A line does not break before a percent sign.
        (Piece::Words(words), _) => html! { <Unbroken text={words.replace(" %", "\u{a0}%")} /> },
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
