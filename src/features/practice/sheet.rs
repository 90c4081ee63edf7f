//! A question's words, and an answer to it with its verdict and solution.

use std::rc::Rc;

use ringside_teach::practice::{Answer, Mark, Question};
use ringside_teach::text::practice as text;
use yew::prelude::*;

use super::picture::SolutionPicture;
use crate::widgets::{Icon, Same, icons, use_language};

/// The focus goes here when another question opens.
pub const HEADING_ID: &str = "question-heading";
/// The focus goes here when an answer is marked.
pub const VERDICT_ID: &str = "verdict";

#[derive(PartialEq, Properties)]
pub struct StatementProps {
    pub heading: AttrValue,
    pub question: Same<Rc<Question>>,
}

#[component]
pub fn Statement(StatementProps { heading, question }: &StatementProps) -> Html {
    use_language();
    html! {
        <div class="stack tight statement">
            <h2 id={HEADING_ID} tabindex="-1">{ heading }</h2>
            for given in question.givens() { <p>{ given }</p> }
            <p class="prompt">{ question.prompt() }</p>
        </div>
    }
}

#[derive(PartialEq, Properties)]
pub struct MarkedProps {
    pub heading: AttrValue,
    pub question: Same<Rc<Question>>,
    pub given: Option<Answer>,
    /// These go under the verdict.
    #[prop_or_default]
    pub children: Html,
}

#[component]
pub fn Marked(MarkedProps { heading, question, given, children }: &MarkedProps) -> Html {
    use_language();
    let solution = use_memo(question.clone(), |question| question.solution());
    let mark = given.as_ref().map(|given| question.mark(given));
    html! {
        <section class="question-sheet">
            <div class="stack">
                <Statement {heading} question={question.clone()} />
                <div id={VERDICT_ID} tabindex="-1"
                    class={classes!("stack", "tight", "marked", mark.map(|mark| if mark == Mark::Right { "is-right" } else { "is-wrong" }))}>
                    if let Some((mark, given)) = mark.zip(given.as_ref()) {
                        <h3>
                            <Icon path={if mark == Mark::Right { icons::TICK } else { icons::CLOSE }} />
                            { if mark == Mark::Right { text::right() } else { text::wrong() } }
                        </h3>
                        if mark != Mark::Right { <p>{ text::answer_given(&question.written(given)) }</p> }
                        if let Mark::Wrong(Some(slip)) = mark { <p>{ slip.words().1 }</p> }
                    } else {
                        <p>{ text::not_answered() }</p>
                    }
                    <p><strong>{ text::answer_is(&question.right_answers()) }</strong></p>
                </div>
                { children.clone() }
                <ul class="working" aria-label={text::working()}>for line in question.working() { <li>{ line }</li> }</ul>
            </div>
            <SolutionPicture solution={Same(solution)} label={text::picture()} />
        </section>
    }
}
