//! What a step asks and answers: predict, act, see.

use std::sync::Arc;

use yew::prelude::*;

use super::prose;
use ringside_teach::lessons::{Choice, Control, Controls, Goal, Link, Question, Readings};
use ringside_teach::text::lessons as text;
use crate::web::app::app;
use crate::web::lesson_player::{self, Session};
use crate::web::views::icons;
use crate::web::views::widgets::{block, button, icon, on_click, when, words};

const QUESTION_ID: &str = "step-question";

/// A selector of the part that appeared last, or nothing.
pub fn latest(session: &Session) -> &'static str {
    match session.step() {
        _ if session.refused.get().is_some() => ".task.goal",
        step if session.is_done() && step.goal.is_none() => ".task.question .replies",
        _ if session.is_done() => ".seeing",
        _ if session.shows_hint.get() => ".task.goal .hint",
        _ if session.is_past_question() => ".task.goal:not(.met)",
        _ => "",
    }
}

pub fn question(session: &Arc<Session>) -> Html {
    let Some(question) = &session.step().question else { return Html::default() };
    let (chosen, has_goal) = (session.choice.get(), session.step().goal.is_some());
    // With a goal, the scene gives the answer first.
    let is_revealed = session.is_past_question() && session.is_done();
    let choice = |(index, choice): (usize, &Choice)| {
        let (session, is_chosen) = (session.clone(), chosen == Some(index));
        let (class, mark, spoken) = match (is_revealed, choice.correct) {
            (true, true) => ("choice is-right", icon(icons::TICK), text::the_answer()),
            (true, false) if is_chosen => ("choice is-wrong", icon(icons::CLOSE), text::not_the_answer()),
            _ => ("choice", Html::default(), ""),
        };
        html! {
            <button type="button" {class} aria-pressed={is_chosen.to_string()} aria-description={spoken} onclick={on_click(move || session.choose(index))}>
                { block("span", "mark", [mark]) }{ prose::line(&choice.text) }
            </button>
        }
    };
    html! {
        <div class="task question">
            { words("h4", "", text::predict()) }
            <div id={QUESTION_ID} class="prose">{ prose::paragraphs(&question.text, None) }</div>
            <div class="choices" role="group" aria-labelledby={QUESTION_ID}>{ for question.choices.iter().enumerate().map(choice) }</div>
            { replies(vec![when(!has_goal, || verdict(session, question))]) }
        </div>
    }
}

/// On the student's prediction.
fn verdict(session: &Session, question: &Question) -> Html {
    let chosen = session.choice.get().map(|index| &question.choices[index]);
    let met = session.met.get();
    let explanation = |choice: &Choice| prose::paragraphs(&choice.explanation, met.as_deref());
    if let Some(chosen) = chosen.filter(|chosen| chosen.correct) {
        return reply("reply is-right", text::predicted_right(), [explanation(chosen)].into());
    }
    let answer = question.choices.iter().find(|choice| choice.correct).map(|correct| {
        let named = [text::answer_is().into(), block("strong", "", [prose::line(&correct.text)])];
        Html::from_iter([block("p", "", named), explanation(correct)])
    });
    let Some(chosen) = chosen else {
        return when(session.is_past_question(), || {
            reply("reply is-right", "", answer.into_iter().collect())
        });
    };
    reply("reply is-wrong", text::predicted_wrong(), vec![explanation(chosen), answer.unwrap_or_default()])
}

pub fn goal(session: &Arc<Session>) -> Html {
    let (step, is_met) = (session.step(), session.met.get().is_some());
    let Some(goal) = &step.goal else { return Html::default() };
    let is_due = step.question.is_none() || session.is_past_question() || is_met;
    let shows_hint = session.shows_hint.get() && !is_met;
    let heading = [
        if session.is_challenge() { text::challenge() } else { text::try_it() }.into(),
        when(is_met, || block("span", "tick", [icon(icons::TICK), text::done().into()])),
    ];
    let (checked, hinted) = (session.clone(), session.clone());
    let class = if is_met { "" } else { "leading" };
    let buttons = [
        when(session.is_challenge(), || {
            button(class, text::check(), on_click(move || checked.clone().check()))
        }),
        when(!goal.hint.is_empty() && !is_met, || {
            html! { <button type="button" aria-expanded={shows_hint.to_string()} onclick={on_click(move || hinted.toggle_hint())}>{ text::hint() }</button> }
        }),
        when(!is_met, || way_to_controls(step.controls)),
    ];
    let answers = vec![
        when(shows_hint, || block("div", "reply hint prose", [prose::paragraphs(&goal.hint, None)])),
        session.refused.get().map(|readings| refusal(goal, &readings)).unwrap_or_default(),
    ];
    let parts = [
        block("h4", "", heading),
        block("div", "prose", [prose::paragraphs(&goal.text, None)]),
        block("div", "buttons", buttons),
        replies(answers),
    ];
    when(is_due, || block("div", if is_met { "task goal met" } else { "task goal" }, parts))
}

/// In one column, the controls lie below the picture and out of sight. Elsewhere the style hides this.
fn way_to_controls(controls: Controls) -> Html {
    let section = if controls.has_any(&super::SETTINGS) {
        ".lesson .settings"
    } else if controls.has(Control::Servers) && controls.has_any(&[Control::Fail, Control::Weight]) {
        ".lesson .servers"
    } else {
        return Html::default();
    };
    html! {
        <button type="button" class="to-controls" onclick={on_click(move || _ = super::panel::reveal(section))}>{ text::to_controls() }{ icon(icons::DOWN) }</button>
    }
}

fn refusal(goal: &Goal, readings: &Readings) -> Html {
    let mistake = goal.mistake(readings).map(|mistake| prose::paragraphs(&mistake.text, Some(readings)));
    let shortfall = goal.unmet(readings).map(|unmet| unmet.shortfall(readings, &app().model.get().scenario));
    let parts = vec![mistake.unwrap_or_default(), words("p", "shortfall", &shortfall.unwrap_or_default())];
    reply("reply is-wrong", text::not_yet(), parts)
}

pub fn outcome(session: &Session) -> Html {
    let (step, is_done) = (session.step(), session.is_done());
    let held_back = step.question.as_ref().filter(|_| is_done && step.goal.is_some());
    let seen = prose::paragraphs(&step.outcome, session.met.get().as_deref());
    let outcome = if is_done && session.is_challenge() {
        reply("reply is-right outcome", text::solved(), vec![seen])
    } else {
        let has_task = step.goal.is_some() || step.question.is_some();
        let parts = [when(has_task, || words("h4", "", text::see())), block("div", "prose", [seen])];
        when(is_done && !step.outcome.is_empty(), || block("div", "task outcome", parts))
    };
    let verdict = held_back.map(|question| verdict(session, question)).unwrap_or_default();
    let links = block("div", "links", step.links.iter().map(link).collect::<Vec<_>>());
    block("div", "seeing", [replies(vec![outcome, verdict]), links])
}

fn link(link: &Link) -> Html {
    let options = link.options.clone();
    html! {
        <button type="button" class="quiet" onclick={on_click(move || lesson_player::show_view(&options))}>{ prose::line(&link.text) }{ icon(icons::STEP_FORWARD) }</button>
    }
}

/// It is in the page from the start, so that screen readers say what comes into it.
fn replies(children: Vec<Html>) -> Html {
    html! { <div class="replies" aria-live="polite">{ for children }</div> }
}

fn reply(class: &'static str, heading: &str, body: Vec<Html>) -> Html {
    block("div", class, [words("p", "verdict", heading), block("div", "prose", body)])
}
