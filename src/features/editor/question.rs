//! A step's prediction.

use ringside_state::{Dialog, FigureUse};
use ringside_teach::lessons::draft::Field;
use ringside_teach::lessons::{Answer, Choice, FigureKind, MOST_ITEMS, Question, Step};
use ringside_teach::text::editor as text;
use ringside_teach::typed;
use yew::prelude::*;

use super::fields::{AddButton, LineField, Part, ProseField, on_add, on_remove};
use super::form::{Form, edit_step, remove_at, use_form};
use crate::app::App;
use crate::widgets::{Button, Checkbox, Disclosure, IconButton, icons, input_value};

#[component]
pub fn QuestionForm() -> Html {
    let (app, Form { editor, .. }) = use_form();
    let Some(question) = &editor.draft.current().question else {
        return html! {
            <AddButton label={text::add_question()} onclick={on_add(&app, Field::Question, add_question)} />
        };
    };
    let count = question.choices.len();
    let is_unfinished =
        question.text.is_empty() || question.choices.iter().any(|choice| choice.text.is_empty());
    let add_choice = on_add(&app, Field::Choice(count), |step| {
        change_choices(step, |choices| choices.push(Choice::default()))
    });
    let hide = app.handler(|app, hides| change_question(app, |question| question.hides_owners = Some(hides)));
    html! {
        <Part title={text::prediction()} remove_label={text::remove_question()}
            onremove={on_remove(&app, Field::Caption, |step| step.question = None)}>
            <ProseField field={Field::Question} label={text::question()} />
            if let Some(answer) = &question.answer {
                { answer_fields(&app, answer) }
            } else {
                for index in 0..count { { choice_row(&app, question, index) } }
                if count < MOST_ITEMS { <AddButton label={text::add_choice()} onclick={add_choice} /> }
                if is_unfinished { <p class="muted">{ text::question_unfinished() }</p> }
                <Disclosure label={text::explanations()}>
                    for index in 0..count {
                        <ProseField field={Field::Explanation(index)} label={text::explanation(&(index + 1))} />
                    }
                </Disclosure>
                <Button label={text::answered_by_scene()} onclick={app.on_click(Dialog::Figures(FigureUse::Answer))} />
            }
            <Checkbox label={text::hide_owners()} checked={editor.draft.current().hides_owners()} onchange={hide} />
        </Part>
    }
}

fn answer_fields(app: &App, answer: &Answer) -> Html {
    let kind = answer.figure.kind();
    let set_within = app.handler(move |app, event: Event| {
        let read = if kind == FigureKind::Fraction { typed::fraction } else { typed::number };
        let within = read(&input_value(&event)).map(f64::abs);
        change_question(app, |question| question.answer.iter_mut().for_each(|answer| answer.within = within));
    });
    let to_choices = app.handler(|app, _| {
        change_question(app, |question| (question.choices, question.answer) = (two_choices(), None))
    });
    html! {
        <>
            <p>{ text::answer_is_figure(&answer.figure.label(&app.state().model().scenario)) }</p>
            if !answer.is_pointed_at() {
                <label class="field inline">
                    <span>{ text::within() }</span>
                    <input type="text" value={answer.within.map(|within| kind.written(within)).unwrap_or_default()}
                        onchange={set_within} autocomplete="off" />
                </label>
            }
            <ProseField field={Field::AnswerExplanation} label={text::answer_explanation()} />
            <Button label={text::answered_by_choices()} onclick={to_choices} />
        </>
    }
}

fn two_choices() -> Vec<Choice> {
    vec![Choice { correct: true, ..Choice::default() }, Choice::default()]
}

fn add_question(step: &mut Step) {
    step.question = Some(Question { choices: two_choices(), ..Question::default() });
}

fn change_question(app: &App, change: impl FnOnce(&mut Question)) {
    edit_step(app, |step| step.question.as_mut().map_or((), change));
}

fn change_choices(step: &mut Step, change: impl FnOnce(&mut Vec<Choice>)) {
    if let Some(question) = &mut step.question {
        change(&mut question.choices);
    }
}

fn choice_row(app: &App, question: &Question, index: usize) -> Html {
    let mark_right = move |choices: &mut Vec<Choice>| {
        for (other, choice) in choices.iter_mut().enumerate() {
            choice.correct = other == index;
        }
    };
    let onclick = app.handler(move |app, _| edit_step(app, |step| change_choices(step, mark_right)));
    // There are always two choices, and one that is right.
    let other_is_right =
        question.choices.iter().enumerate().any(|(other, choice)| other != index && choice.correct);
    let remove = on_remove(app, Field::Question, move |step| {
        change_choices(step, |choices| remove_at(choices, index))
    });
    html! {
        <div class="choice-row">
            <LineField field={Field::Choice(index)} label={text::choice(&(index + 1))} />
            <button type="button" aria-pressed={question.choices[index].correct.to_string()}
                aria-label={text::is_right(&(index + 1))}
                {onclick}>
                { text::right() }
            </button>
            <IconButton icon={icons::BIN} label={text::remove_choice(&(index + 1))}
                disabled={question.choices.len() <= 2 || !other_is_right} onclick={remove} />
        </div>
    }
}
