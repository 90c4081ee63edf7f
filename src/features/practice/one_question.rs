//! One question of a student's homework.

use std::rc::Rc;

use ringside_teach::practice::{Answer, Question, QuestionId, Unclear};
use ringside_teach::text::{homework as text, practice};
use yew::prelude::*;

use super::field::AnswerField;
use super::picture::OpenPicture;
use super::sheet::Statement;
use crate::widgets::{Same, use_language};

#[derive(PartialEq, Properties)]
pub struct OneQuestionProps {
    pub id: QuestionId,
    pub heading: AttrValue,
    pub given: Option<Answer>,
    pub is_last: bool,
    pub onanswer: Callback<Option<Answer>>,
    pub onnext: Callback<()>,
}

/// Whatever can be read is saved as it is typed. Nothing is marked.
#[component]
pub fn OneQuestion(
    OneQuestionProps { id, heading, given, is_last, onanswer, onnext }: &OneQuestionProps,
) -> Html {
    use_language();
    let question: Same<Rc<Question>> = Same(use_memo(*id, |&id| Question::new(id)));
    let written = given.as_ref().map(|given| question.written(given));
    let (typed, unclear) =
        (use_state(|| AttrValue::from(written.clone().unwrap_or_default())), use_state(|| None));
    let (read, onanswer, set_typed, set_unclear) =
        (question.clone(), onanswer.clone(), typed.setter(), unclear.setter());
    let ontype = Callback::from(move |typed: String| {
        onanswer.emit(read.read(&typed).ok());
        set_typed.set(typed.into());
        set_unclear.set(None);
    });
    let (read, onnext, set_unclear) = (question.read(&typed), onnext.clone(), unclear.setter());
    let onsubmit = move |()| match read.clone() {
        Ok(_) | Err(Unclear::Empty) => onnext.emit(()),
        Err(unclear) => set_unclear.set(Some(unclear)),
    };
    html! {
        <section class="question-sheet">
            <div class="stack">
                <Statement {heading} question={question.clone()} />
                <AnswerField question={question.clone()} typed={(*typed).clone()} unclear={(*unclear).clone()} ontype={&ontype}
                    submit={if *is_last { text::finish() } else { practice::next() }} {onsubmit}>
                    if let Some(written) = written { <p class="muted recorded">{ text::recorded(&written) }</p> }
                </AnswerField>
            </div>
            <OpenPicture {question} typed={(*typed).clone()} {ontype} />
        </section>
    }
}
