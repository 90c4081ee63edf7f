//! A student's homework: their id, and the questions in any order.

use ringside_teach::homework::{Assignment, HandIn, StudentId};
use ringside_teach::practice::Answer;
use ringside_teach::text::homework as text;
use yew::prelude::*;

use super::handing_in::HandingIn;
use super::link::title_or_default;
use super::one_question::OneQuestion;
use super::sheet::HEADING_ID;
use crate::platform::dom;
use crate::platform::storage::Area;
use crate::widgets::{Button, input_value, use_language};

/// Under this key is the id that was used last. Each student's work is stored as their hand-in code.
fn storage_key(assignment: &Assignment) -> String {
    format!("ringside:homework:{}", assignment.code())
}

fn work_key(assignment: &Assignment, student: &StudentId) -> String {
    format!("{}:{}", storage_key(assignment), student.identity())
}

fn stored_work(assignment: &Assignment, student: StudentId) -> HandIn {
    let stored = Area::Local.get(&work_key(assignment, &student)).and_then(|code| HandIn::read(&code).ok());
    let answers = stored.filter(|stored| stored.assignment == *assignment).map(|stored| stored.answers);
    let blank = HandIn::blank(assignment.clone(), student);
    answers.map_or(blank.clone(), |answers| HandIn { answers, ..blank })
}

#[derive(PartialEq, Properties)]
pub struct WorkProps {
    pub assignment: Assignment,
    pub title: AttrValue,
}

#[component]
pub fn Work(WorkProps { assignment, title }: &WorkProps) -> Html {
    use_language();
    let key = storage_key(assignment);
    let student = use_state(|| Area::Local.get(&key).and_then(|id| StudentId::new(&id)));
    let setter = student.setter();
    let onchange = Callback::from(move |student: Option<StudentId>| {
        Area::Local.set_or_remove(&key, student.as_ref().map(StudentId::as_str));
        setter.set(student);
    });
    let title = AttrValue::from(title_or_default(title).to_owned());
    match (*student).clone() {
        Some(student) => {
            html! { <Questions assignment={assignment.clone()} {student} {title} onleave={onchange.reform(|_| None)} /> }
        }
        None => html! { <IdForm count={assignment.count()} {title} onbegin={onchange.reform(Some)} /> },
    }
}

#[derive(PartialEq, Properties)]
struct IdFormProps {
    title: AttrValue,
    count: usize,
    onbegin: Callback<StudentId>,
}

#[component]
fn IdForm(IdFormProps { title, count, onbegin }: &IdFormProps) -> Html {
    use_language();
    let (typed, is_refused) = (use_state(String::new), use_state(|| false));
    let (id, onbegin, refuse, set_typed) =
        (StudentId::new(&typed), onbegin.clone(), is_refused.setter(), typed.setter());
    let onclick = move |event: MouseEvent| {
        event.prevent_default();
        id.clone().map_or_else(|| refuse.set(true), |id| onbegin.emit(id));
    };
    html! {
        <form class="stack column">
            <h2>{ title }</h2>
            <p class="lede">{ text::id_explained(count) }</p>
            <label class="field">
                <span>{ text::student_id() }</span>
                <input type="text" value={typed.to_string()} autocomplete="off" autocapitalize="off" spellcheck="false"
                    oninput={move |event: InputEvent| set_typed.set(input_value(&event))} />
            </label>
            if *is_refused { <p class="refusal" role="alert">{ text::needs_an_id(&StudentId::MOST_CHARACTERS) }</p> }
            <div class="buttons"><button class="leading" {onclick}>{ text::begin() }</button></div>
        </form>
    }
}

#[derive(PartialEq, Properties)]
struct QuestionsProps {
    assignment: Assignment,
    student: StudentId,
    title: AttrValue,
    onleave: Callback<MouseEvent>,
}

#[component]
fn Questions(QuestionsProps { assignment, student, title, onleave }: &QuestionsProps) -> Html {
    use_language();
    let (work, is_stored) = (use_state(|| stored_work(assignment, student.clone())), use_state_eq(|| true));
    // The place after the last question is for handing in.
    let place = use_state(|| work.answers.iter().position(Option::is_none).unwrap_or(assignment.count()));
    use_effect_with(*place, |_| dom::focus_and_scroll_to(HEADING_ID));
    let (nth, count, set_place) = (*place, assignment.count(), place.setter());
    let go = Callback::from(move |nth| set_place.set(nth));
    let (answered, was_stored) = (work.clone(), is_stored.clone());
    let onanswer = move |answer: Option<Answer>| {
        // Another tab may have answered other questions meanwhile.
        let stored = stored_work(&answered.assignment, answered.student.clone());
        let mut work = if *was_stored { stored } else { (*answered).clone() };
        work.answers[nth] = answer;
        was_stored.set(Area::Local.set(&work_key(&work.assignment, &work.student), &work.code()));
        answered.set(work);
    };
    let tab = |(other, answer): (usize, &Option<Answer>)| {
        let label = if answer.is_some() {
            text::question_answered(&(other + 1))
        } else {
            text::question(&(other + 1))
        };
        html! {
            <button type="button" class={answer.is_some().then_some("answered")} aria-label={label}
                aria-current={(other == nth).then_some("step")} onclick={go.reform(move |_| other)}>{ other + 1 }</button>
        }
    };
    html! {
        <>
            <div class="toolbar choosing">
                <p class="student"><strong>{ title }</strong>{ " · " }{ text::working_as(&student.as_str()) }</p>
                <Button class="quiet" label={text::not_you()} onclick={onleave} />
            </div>
            <div class="buttons places">
                { for work.answers.iter().enumerate().map(tab) }
                <button type="button" aria-current={(nth == count).then_some("step")} onclick={go.reform(move |_| count)}>{ text::hand_in() }</button>
            </div>
            <div class="attempt">
                if !*is_stored { <p class="refusal" role="alert">{ text::not_stored() }</p> }
                if let Some(&id) = assignment.questions(student).get(nth) {
                    <OneQuestion key={nth} {id} heading={text::question_of(&(nth + 1), &count)} given={work.answers[nth].clone()}
                        {onanswer} onnext={go.reform(move |()| nth + 1)} is_last={nth + 1 == count} />
                } else {
                    <HandingIn work={(*work).clone()} />
                }
            </div>
        </>
    }
}
