//! A step's goal, with its hint and its likely mistakes.

use ringside_state::{ConditionList, Dialog, FigureUse};
use ringside_teach::lessons::draft::Field;
use ringside_teach::lessons::{MOST_ITEMS, Mistake, Step};
use ringside_teach::text::editor as text;
use yew::prelude::*;

use super::conditions::Conditions;
use super::fields::{AddButton, Part, ProseField, on_add, on_remove};
use super::form::{Form, ReadFrom, remove_at, use_form, use_readings};

#[component]
pub fn GoalForm() -> Html {
    let (app, Form { editor, .. }) = use_form();
    let draft = &editor.draft;
    let Some(goal) = &draft.current().goal else {
        return html! {
            <AddButton label={text::add_goal()} onclick={app.on_click(Dialog::Figures(FigureUse::NewGoal))} />
        };
    };
    let count = goal.mistakes.len();
    let add_mistake = on_add(&app, Field::Mistake(count), |step| {
        change_mistakes(step, |mistakes| mistakes.push(Mistake::default()))
    });
    let remove_mistake = |index| {
        on_remove(&app, Field::Hint, move |step| change_mistakes(step, |mistakes| remove_at(mistakes, index)))
    };
    html! {
        <Part title={text::goal()} remove_label={text::remove_goal()}
            onremove={on_remove(&app, Field::Caption, |step| step.goal = None)}>
            <ProseField field={Field::Goal} label={text::task()} />
            <Conditions list={ConditionList::Goal} conditions={goal.conditions.clone()} />
            <OpeningCheck />
            <ProseField field={Field::Hint} label={text::hint()} />
            for (index, mistake) in goal.mistakes.iter().enumerate() {
                <Part title={text::mistake(&(index + 1))} remove_label={text::remove_mistake(&(index + 1))}
                    onremove={remove_mistake(index)}>
                    <ProseField field={Field::Mistake(index)} label={text::mistake_text()} />
                    <p class="muted">
                        { if mistake.conditions.is_empty() { text::any_mistake() } else { text::shown_when() } }
                    </p>
                    <Conditions list={ConditionList::Mistake(index)}
                        conditions={mistake.conditions.clone()} />
                </Part>
            }
            if count < MOST_ITEMS { <AddButton label={text::add_mistake()} onclick={add_mistake} /> }
            if count > 0 && !draft.lesson.is_challenge(draft.step) {
                <p class="muted">{ text::only_the_last() }</p>
            }
        </Part>
    }
}

/// Warns of a goal that is met before the student has done anything.
#[component]
fn OpeningCheck() -> Html {
    let (_, Form { editor, .. }) = use_form();
    let step = editor.draft.current();
    let readings = use_readings(&editor, step.figures(), ReadFrom::StepAsItOpens);
    html! {
        if step.goal.as_ref().is_some_and(|goal| goal.is_met(&readings)) {
            <p class="refusal">{ text::already_met() }</p>
        } else {
            <p class="muted">{ text::try_it() }</p>
        }
    }
}

fn change_mistakes(step: &mut Step, change: impl FnOnce(&mut Vec<Mistake>)) {
    if let Some(goal) = &mut step.goal {
        change(&mut goal.mistakes);
    }
}
