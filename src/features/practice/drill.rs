//! Endless questions, each marked at once.

use std::rc::Rc;

use ringside_state::{NavigationAction, NoticeAction};
use ringside_teach::practice::{Answer, Kind, Level, Mark, Question, QuestionId};
use ringside_teach::text::practice as text;
use yew::prelude::*;

use super::field::AnswerField;
use super::picture::OpenPicture;
use super::progress::{ProgressByKind, use_record};
use super::sheet::{HEADING_ID, Marked, Statement, VERDICT_ID};
use crate::app::{App, use_app};
use crate::platform::dom;
use crate::widgets::{Button, Same, Select, Toggle, use_language};

const QUESTION_OPTION: &str = "question";
/// With this, every question is of one kind.
const TOPIC_OPTION: &str = "topic";

#[component]
pub fn Drill() -> Html {
    let ((app, state), (record, note)) = (use_app(), use_record());
    let (topic, linked) =
        (state.options.get(TOPIC_OPTION).and_then(Kind::parse), state.options.get(QUESTION_OPTION));
    let draw = |topic: Option<Kind>, last: Option<Kind>, level: Level| {
        QuestionId::at_level(
            topic.unwrap_or_else(|| record.next_kind(last, dom::random_seed())),
            level,
            dom::random_seed(),
        )
    };
    let first = use_memo((), |()| draw(topic, None, Level::Easy));
    let id = linked.and_then(QuestionId::parse).unwrap_or(*first);
    // The address names the question, so that a reload or a link brings the same one back.
    let (addressed, is_unknown) =
        (app.clone(), linked.is_some_and(|linked| QuestionId::parse(linked).is_none()));
    use_effect_with(linked.and_then(QuestionId::parse), move |linked| {
        if is_unknown {
            addressed.dispatch(NoticeAction::Tell(text::no_such_question().into()));
        }
        if linked.is_none() {
            ask(&addressed, topic, id);
        }
    });

    let (level, any) = (id.level(), draw(None, Some(id.kind), id.level()));
    let of_kind = move |kind: Option<Kind>| {
        kind.map_or(any, |kind| QuestionId::at_level(kind, level, dom::random_seed()))
    };
    let choose = app.handler(move |app, topic: Option<Kind>| ask(app, topic, of_kind(topic)));
    let level_toggle = |other: Level| {
        let onclick = app
            .handler(move |app, _| ask(app, topic, QuestionId::at_level(id.kind, other, dom::random_seed())));
        html! { <Toggle label={other.label()} is_pressed={other == level} {onclick} /> }
    };
    let topics: Vec<String> =
        std::iter::once(text::mixed()).chain(Kind::ALL.map(Kind::label)).map(Into::into).collect();
    let wants_focus = use_mut_ref(|| false);
    let asked = wants_focus.clone();
    use_effect_with(id, move |_| {
        if asked.take() {
            dom::focus_and_scroll_to(HEADING_ID);
        }
    });
    let begin = choose.reform(move |topic| {
        wants_focus.replace(true);
        topic
    });
    html! {
        <>
            <div class="toolbar choosing">
                <Select is_bare=true label={text::topic()} options={topics} chosen={topic.map_or(0, |kind| kind as usize + 1)}
                    onchange={choose.reform(|index: usize| index.checked_sub(1).map(|index| Kind::ALL[index]))} />
                <div class="segments" role="group" aria-label={text::level()}>{ for Level::ALL.map(level_toggle) }</div>
            </div>
            <div class="attempt">
                <Attempt key={id.to_string()} {id} onmarked={note.reform(move |is_right| (id.kind, is_right))}
                    onnext={begin.reform(move |_| topic)} />
            </div>
            <ProgressByKind record={record.clone()} onchoose={begin.reform(Some)} />
        </>
    }
}

fn ask(app: &App, topic: Option<Kind>, id: QuestionId) {
    app.dispatch(NavigationAction::SetOption(TOPIC_OPTION, topic.map(Kind::id).unwrap_or_default().into()));
    app.dispatch(NavigationAction::SetOption(QUESTION_OPTION, id.to_string()));
}

#[derive(PartialEq, Properties)]
struct AttemptProps {
    id: QuestionId,
    onmarked: Callback<bool>,
    onnext: Callback<MouseEvent>,
}

/// How the student has ended a question.
#[derive(Clone, PartialEq)]
struct Ending {
    given: Option<Answer>,
}

#[component]
fn Attempt(AttemptProps { id, onmarked, onnext }: &AttemptProps) -> Html {
    use_language();
    let question: Same<Rc<Question>> = Same(use_memo(*id, |&id| Question::new(id)));
    let (typed, unclear, ending) =
        (use_state(AttrValue::default), use_state(|| None), use_state(|| None::<Ending>));
    use_effect_with(ending.is_some(), |&has_ended| {
        if has_ended {
            dom::focus_and_scroll_to(VERDICT_ID);
        }
    });
    let heading = format!("{} · {}", id.kind.label(), id.level().label());
    if let Some(Ending { given }) = (*ending).clone() {
        return html! {
            <Marked {heading} {question} {given}>
                <div class="buttons"><Button class="leading" label={text::next()} onclick={onnext} /></div>
            </Marked>
        };
    }
    let (marked, onmarked) = (question.clone(), onmarked.clone());
    let end = Callback::from(move |given: Option<Answer>| {
        onmarked.emit(given.as_ref().is_some_and(|given| marked.mark(given) == Mark::Right));
        ending.set(Some(Ending { given }));
    });
    let (set_typed, set_unclear) = (typed.setter(), unclear.setter());
    let ontype = Callback::from(move |typed: String| {
        set_typed.set(typed.into());
        set_unclear.set(None);
    });
    let (read, submit, set_unclear) = (question.read(&typed), end.clone(), unclear.setter());
    let onsubmit = move |()| match read.clone() {
        Ok(given) => submit.emit(Some(given)),
        Err(unclear) => set_unclear.set(Some(unclear)),
    };
    html! {
        <section class="question-sheet">
            <div class="stack">
                <Statement {heading} question={question.clone()} />
                <AnswerField question={question.clone()} typed={(*typed).clone()} unclear={(*unclear).clone()}
                    ontype={&ontype} submit={text::check()} {onsubmit}>
                    <Button class="quiet" label={text::give_up()} onclick={end.reform(|_| None)} />
                </AnswerField>
            </div>
            <OpenPicture {question} typed={(*typed).clone()} {ontype} />
        </section>
    }
}
