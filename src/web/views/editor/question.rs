//! A step's prediction.

use yew::prelude::*;

use super::fields::{add_button, edits_step, id_of, line, part, prose, remove_button};
use super::step::without;
use ringside_teach::lessons::draft::Field;
use ringside_teach::lessons::{Choice, MOST_ITEMS, Question};
use ringside_teach::text::editor as text;
use crate::web::authoring::{self, Desk};
use crate::web::views::widgets::{block, disclosure, on_click, when, words};

pub fn view(desk: &Desk) -> Html {
    let Some(question) = &desk.draft.current().question else {
        return add_button(text::add_question(), on_click(add));
    };
    let count = question.choices.len();
    let another = move || {
        change(&|choices| choices.push(Choice::default()));
        super::focus_soon(id_of(Field::Choice(count)));
    };
    let explanation = |index| prose(desk, Field::Explanation(index), &text::explanation(&(index + 1)));
    let is_unfinished =
        question.text.is_empty() || question.choices.iter().any(|choice| choice.text.is_empty());
    let children = vec![
        prose(desk, Field::Question, text::question()),
        (0..count).map(|index| choice(desk, question, index)).collect(),
        when(count < MOST_ITEMS, || add_button(text::add_choice(), on_click(another))),
        when(is_unfinished, || words("p", "muted", text::question_unfinished())),
        disclosure(text::explanations(), (0..count).map(explanation).collect()),
    ];
    let remove = remove_button(text::remove_question(), true, Field::Caption, |step| step.question = None);
    part(text::prediction(), remove, children)
}

fn add() {
    let choices = vec![Choice { correct: true, ..Choice::default() }, Choice::default()];
    authoring::edit_step(&|step| {
        step.question = Some(Question { choices: choices.clone(), ..Question::default() })
    });
    super::focus_soon(id_of(Field::Question));
}

fn change(change: &dyn Fn(&mut Vec<Choice>)) {
    authoring::edit_step(&|step| step.question.iter_mut().for_each(|question| change(&mut question.choices)));
}

fn choice(desk: &Desk, question: &Question, index: usize) -> Html {
    let number = index + 1;
    let mark = edits_step(move |step| {
        let choices = step.question.iter_mut().flat_map(|question| question.choices.iter_mut().enumerate());
        choices.for_each(|(other, choice)| choice.correct = other == index);
    });
    // There are always two choices, and one that is right.
    let can_go =
        question.choices.len() > 2 && without(&question.choices, index).iter().any(|other| other.correct);
    let remove = remove_button(&text::remove_choice(&number), can_go, Field::Question, move |step| {
        step.question.iter_mut().for_each(|question| question.choices = without(&question.choices, index))
    });
    let right = html! {
        <button type="button" aria-pressed={question.choices[index].correct.to_string()} aria-label={text::is_right(&number)} onclick={mark}>
            { text::right() }
        </button>
    };
    block("div", "choice-row", [line(desk, Field::Choice(index), &text::choice(&number)), right, remove])
}
