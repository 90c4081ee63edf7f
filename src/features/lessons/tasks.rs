//! What a step asks and answers: predict, act, see.
//!
//! Each list of replies is in the page from the start, so that screen readers say what comes into it.

use std::rc::Rc;

use ringside_state::{LessonAction, OpenStep, Options};
use ringside_teach::lessons::{Choice, Control, Controls};
use ringside_teach::text::lessons as text;
use yew::prelude::*;

use super::controls::SETTINGS;
use super::prose::{Line, Paragraphs};
use crate::app::use_app;
use crate::platform::dom;
use crate::widgets::{Button, Icon, Same, icons, use_language};

const QUESTION_ID: &str = "step-question";

#[derive(PartialEq, Properties)]
pub struct StepProps {
    pub open: Same<Rc<OpenStep>>,
}

/// A selector of the part of the step that appeared last.
pub fn latest_part(open: &OpenStep) -> Option<&'static str> {
    Some(match open.step() {
        _ if open.refused.is_some() => ".task.goal",
        step if open.is_done() && step.goal.is_none() => ".task.question .replies",
        _ if open.is_done() => ".seeing",
        _ if open.shows_hint => ".task.goal .hint",
        _ if open.is_past_question() => ".task.goal:not(.met)",
        _ => return None,
    })
}

#[component]
pub fn Prediction(StepProps { open }: &StepProps) -> Html {
    let (app, _) = use_app();
    let Some(question) = &open.step().question else { return Html::default() };
    // With a goal, the scene gives the answer first.
    let is_revealed = open.is_past_question() && open.is_done();
    let choice = |(index, choice): (usize, &Choice)| {
        let is_chosen = open.choice == Some(index);
        let (class, mark, spoken) = match (is_revealed, choice.correct) {
            (true, true) => ("choice is-right", Some(icons::TICK), text::the_answer()),
            (true, false) if is_chosen => ("choice is-wrong", Some(icons::CLOSE), text::not_the_answer()),
            _ => ("choice", None, ""),
        };
        html! {
            <button type="button" {class} aria-pressed={is_chosen.to_string()} aria-description={spoken}
                onclick={app.on_click(LessonAction::Choose(index))}>
                <span class="mark">if let Some(path) = mark { <Icon {path} /> }</span>
                <Line text={choice.text.clone()} />
            </button>
        }
    };
    html! {
        <div class="task question">
            <h4>{ text::predict() }</h4>
            <div id={QUESTION_ID} class="prose"><Paragraphs text={question.text.clone()} /></div>
            <div class="choices" role="group" aria-labelledby={QUESTION_ID}>
                { for question.choices.iter().enumerate().map(choice) }
            </div>
            <div class="replies" aria-live="polite">
                if open.step().goal.is_none() { <Verdict open={open.clone()} /> }
            </div>
        </div>
    }
}

/// Says whether the student's prediction was right, once there is one or the presenter has gone on.
#[component]
fn Verdict(StepProps { open }: &StepProps) -> Html {
    use_language();
    let Some(question) = open.step().question.as_ref().filter(|_| open.is_past_question()) else {
        return Html::default();
    };
    let chosen = open.choice.map(|index| &question.choices[index]);
    let (class, verdict) = match chosen {
        Some(chosen) if chosen.correct => ("is-right", text::predicted_right()),
        Some(_) => ("is-wrong", text::predicted_wrong()),
        None => ("is-right", ""),
    };
    let missed = question
        .choices
        .iter()
        .find(|choice| choice.correct)
        .filter(|_| !chosen.is_some_and(|chosen| chosen.correct));
    html! {
        <Reply {class} {verdict}>
            if let Some(chosen) = chosen {
                <Paragraphs text={chosen.explanation.clone()} readings={open.met.clone()} />
            }
            if let Some(correct) = missed {
                <p>{ text::answer_is() }<strong><Line text={correct.text.clone()} /></strong></p>
                <Paragraphs text={correct.explanation.clone()} readings={open.met.clone()} />
            }
        </Reply>
    }
}

#[component]
pub fn GoalTask(StepProps { open }: &StepProps) -> Html {
    let (app, state) = use_app();
    let (step, is_met) = (open.step(), open.met.is_some());
    let is_due = step.question.is_none() || open.is_past_question() || is_met;
    let Some(goal) = step.goal.as_ref().filter(|_| is_due) else { return Html::default() };
    let shows_hint = open.shows_hint && !is_met;
    let shortfall =
        |readings| goal.unmet(readings).map(|unmet| unmet.shortfall(readings, &state.model().scenario));
    html! {
        <div class={classes!("task", "goal", is_met.then_some("met"))}>
            <h4>
                { if open.is_challenge() { text::challenge() } else { text::try_it() } }
                if is_met { <span class="tick"><Icon path={icons::TICK} />{ text::done() }</span> }
            </h4>
            <div class="prose"><Paragraphs text={goal.text.clone()} /></div>
            <div class="buttons">
                if open.is_challenge() {
                    <Button class={(!is_met).then_some("leading")} label={text::check()}
                        onclick={app.on_click(LessonAction::Check)} />
                }
                if !goal.hint.is_empty() && !is_met {
                    <button type="button" aria-expanded={shows_hint.to_string()}
                        onclick={app.on_click(LessonAction::ToggleHint)}>
                        { text::hint() }
                    </button>
                }
                if let Some(section) = section_of(step.controls).filter(|_| !is_met) {
                    <button type="button" class="to-controls" onclick={move |_| dom::reveal(section)}>
                        { text::to_controls() }<Icon path={icons::DOWN} />
                    </button>
                }
            </div>
            <div class="replies" aria-live="polite">
                if shows_hint { <div class="reply hint prose"><Paragraphs text={goal.hint.clone()} /></div> }
                if let Some(readings) = &open.refused {
                    <Reply class="is-wrong" verdict={text::not_yet()}>
                        if let Some(mistake) = goal.mistake(readings) {
                            <Paragraphs text={mistake.text.clone()} readings={readings.clone()} />
                        }
                        <p class="shortfall">{ shortfall(readings) }</p>
                    </Reply>
                }
            </div>
        </div>
    }
}

/// In one column, a goal's controls lie below the picture and out of sight, so a button leads to their
/// section.
fn section_of(controls: Controls) -> Option<&'static str> {
    if controls.has_any(&SETTINGS) {
        return Some(".lesson .settings");
    }
    (controls.has(Control::Servers) && controls.has_any(&[Control::Fail, Control::Weight]))
        .then_some(".lesson .servers")
}

#[component]
pub fn Outcome(StepProps { open }: &StepProps) -> Html {
    let (app, _) = use_app();
    let (step, is_done) = (open.step(), open.is_done());
    let seen = html! { <Paragraphs text={step.outcome.clone()} readings={open.met.clone()} /> };
    html! {
        <div class="seeing">
            <div class="replies" aria-live="polite">
                if is_done && open.is_challenge() {
                    <Reply class="is-right outcome" verdict={text::solved()}>{ seen }</Reply>
                } else if is_done && !step.outcome.is_empty() {
                    <div class="task outcome">
                        if step.goal.is_some() || step.question.is_some() { <h4>{ text::see() }</h4> }
                        <div class="prose">{ seen }</div>
                    </div>
                }
                if is_done && step.goal.is_some() { <Verdict open={open.clone()} /> }
            </div>
            <div class="links">
                for link in &step.links {
                    <button type="button" class="quiet"
                        onclick={app.on_click(LessonAction::ShowView(Options::parse(&link.options)))}>
                        <Line text={link.text.clone()} /><Icon path={icons::STEP_FORWARD} />
                    </button>
                }
            </div>
        </div>
    }
}

#[derive(PartialEq, Properties)]
struct ReplyProps {
    class: &'static str,
    verdict: &'static str,
    children: Html,
}

#[component]
fn Reply(ReplyProps { class, verdict, children }: &ReplyProps) -> Html {
    html! {
        <div class={classes!("reply", *class)}>
            <p class="verdict">{ *verdict }</p>
            <div class="prose">{ children.clone() }</div>
        </div>
    }
}
