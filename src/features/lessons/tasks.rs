//! A step's goal, and what follows once it is met.
//!
//! Each list of replies is in the page from the start, so that screen readers say what comes into it.

use ringside_state::{LessonAction, OpenStep, Options};
use ringside_teach::lessons::{Control, Controls, FigureKind, Goal};
use ringside_teach::text::lessons as text;
use yew::prelude::*;

use super::controls::SETTINGS;
use super::prediction::Verdict;
use super::prose::{Line, Paragraphs};
use super::reply::{Reply, StepProps};
use crate::app::{use_app, use_live};
use crate::panels::Gauge;
use crate::platform::dom;
use crate::widgets::{Button, Icon, icons};

/// There is room for this many of a goal's figures under a pinned picture.
const MOST_GAUGES: usize = 2;

/// A selector of the part of the step that appeared last.
pub fn latest_part(open: &OpenStep) -> Option<&'static str> {
    Some(match open.step() {
        _ if open.refused.is_some() => ".task.goal",
        // Nothing was asked, so the student may still be reading.
        step if step.goal.is_none() && step.question.is_none() => return None,
        step if open.is_revealed && step.goal.is_none() => ".task.question .replies",
        _ if open.is_revealed => ".seeing",
        _ if open.shows_hint => ".task.goal .hint",
        _ if open.is_past_question() => ".task.goal:not(.met)",
        _ => return None,
    })
}

/// A goal would give its step's question away, and so waits for the answer.
fn due_goal(open: &OpenStep) -> Option<&Goal> {
    let step = open.step();
    step.goal.as_ref().filter(|_| step.question.is_none() || open.is_past_question() || open.met.is_some())
}

/// The figures that the goal tests, as they are now.
#[component]
pub fn GoalGauges(StepProps { open }: &StepProps) -> Html {
    let ((_, state), live) = (use_app(), use_live(|state| state.step().map(|open| open.live.clone())));
    let live = live.unwrap_or_else(|| open.live.clone());
    let conditions = due_goal(open).into_iter().flat_map(|goal| &goal.conditions);

    let shown = conditions.filter(|condition| condition.figure.kind() != FigureKind::Truth).take(MOST_GAUGES);
    html! {
        for condition in shown {
            <Gauge label={condition.figure.label(&state.model().scenario)} value={live.written(&condition.figure)}
                is_met={condition.holds(&live)}
                is_spread={matches!(condition.figure.definition().name, "spread" | "keySpread")} />
        }
    }
}

#[component]
pub fn GoalTask(StepProps { open }: &StepProps) -> Html {
    let (app, state) = use_app();
    let (step, is_met) = (open.step(), open.met.is_some());
    let Some(goal) = due_goal(open) else { return Html::default() };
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
    let (step, is_done) = (open.step(), open.is_revealed);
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
            <Recap open={open.clone()} />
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

/// The lesson in three lines. It opens by itself once the last step is done, or in a lecture by the remote.
#[component]
fn Recap(StepProps { open }: &StepProps) -> Html {
    let (_, state) = use_app();
    let lines = &open.lesson().recap;
    html! {
        if open.is_last() && !lines.is_empty() {
            <details class="recap" open={open.is_revealed && !state.presenting.is_on}>
                <summary>{ text::recap() }</summary>
                <ol class="prose">for line in lines { <li><Line text={line.clone()} /></li> }</ol>
            </details>
        }
    }
}
