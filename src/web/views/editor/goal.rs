//! A step's goal, with its hint and its likely mistakes.

use std::sync::Arc;

use yew::prelude::*;

use super::conditions::{self, Owner};
use super::fields::{add_button, id_of, part, prose, remove_button};
use super::figures;
use super::step::without;
use ringside_teach::lessons::draft::Field;
use ringside_teach::lessons::{Goal, MOST_ITEMS, Mistake};
use ringside_teach::text::editor as text;
use crate::web::authoring::{self, Desk};
use crate::web::views::widgets::{on_click, when, words};

pub fn view(desk: &Desk) -> Html {
    let draft = &desk.draft;
    let Some(goal) = &draft.current().goal else { return add_button(text::add_goal(), on_click(add)) };
    let count = goal.mistakes.len();
    let mistake = |(index, mistake): (usize, &Mistake)| {
        let remove = remove_button(&text::remove_mistake(&(index + 1)), true, Field::Hint, move |step| {
            step.goal.iter_mut().for_each(|goal| goal.mistakes = without(&goal.mistakes, index))
        });
        let children = vec![
            prose(desk, Field::Mistake(index), text::mistake_text()),
            words(
                "p",
                "muted",
                if mistake.conditions.is_empty() { text::any_mistake() } else { text::shown_when() },
            ),
            conditions::list(draft, Owner::Mistake(index), &mistake.conditions),
        ];
        part(&text::mistake(&(index + 1)), remove, children)
    };
    let another = move || {
        authoring::edit_step(&|step| {
            step.goal.iter_mut().for_each(|goal| goal.mistakes.push(Mistake::default()))
        });
        super::focus_soon(id_of(Field::Mistake(count)));
    };
    let children = vec![
        prose(desk, Field::Goal, text::task()),
        conditions::list(draft, Owner::Goal, &goal.conditions),
        if figures::is_met_at_start(draft) {
            words("p", "refusal", text::already_met())
        } else {
            words("p", "muted", text::try_it())
        },
        prose(desk, Field::Hint, text::hint()),
        goal.mistakes.iter().enumerate().map(mistake).collect(),
        when(count < MOST_ITEMS, || add_button(text::add_mistake(), on_click(another))),
        when(count > 0 && !draft.lesson.is_challenge(draft.step), || {
            words("p", "muted", text::only_the_last())
        }),
    ];
    part(
        text::goal(),
        remove_button(text::remove_goal(), true, Field::Caption, |step| step.goal = None),
        children,
    )
}

/// A goal begins with its first condition, since it cannot be without one.
fn add() {
    let begin = |figure, now| {
        let goal = Goal { conditions: vec![conditions::suggested(figure, now)], ..Goal::default() };
        authoring::edit_step(&|step| step.goal = Some(goal.clone()));
        super::focus_soon(id_of(Field::Goal));
    };
    figures::ask(true, Arc::new(begin));
}
