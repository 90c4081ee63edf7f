//! A step's question, the ways to answer it, and the verdict.

use ringside_state::{LessonAction, OpenStep};
use ringside_teach::lessons::{Answer, Choice, FigureKind, Given, Question};
use ringside_teach::text::{lessons as text, names};
use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::prose::{Line, Paragraphs};
use super::reply::{Reply, StepProps};
use crate::app::{App, use_app};
use crate::widgets::{Badge, Button, Icon, icons, use_language};

const QUESTION_ID: &str = "step-question";
/// Any further server can still be pointed at in the picture.
const MOST_OFFERED: usize = 16;

#[component]
pub fn Prediction(StepProps { open }: &StepProps) -> Html {
    let (app, _) = use_app();
    let Some(question) = &open.step().question else { return Html::default() };
    html! {
        <div class="task question">
            <h4>{ text::predict() }</h4>
            <div id={QUESTION_ID} class="prose"><Paragraphs text={question.text.clone()} /></div>
            if let Some(answer) = &question.answer {
                if answer.is_pointed_at() { { servers(&app, open, answer) } } else { <NumberField open={open.clone()} /> }
            } else {
                { choices(&app, open, question) }
            }
            <div class="replies" aria-live="polite">
                if open.step().goal.is_none() { <Verdict open={open.clone()} /> }
            </div>
        </div>
    }
}

fn choices(app: &App, open: &OpenStep, question: &Question) -> Html {
    let choice = |(index, choice): (usize, &Choice)| {
        let is_chosen = open.given == Some(Given::Choice(index));
        let (class, mark, spoken) = match (open.is_past_question() && open.is_revealed, choice.correct) {
            (true, true) => ("choice is-right", Some(icons::TICK), text::the_answer()),
            (true, false) if is_chosen => ("choice is-wrong", Some(icons::CLOSE), text::not_the_answer()),
            _ => ("choice", None, ""),
        };
        html! {
            <button type="button" {class} aria-pressed={is_chosen.to_string()} aria-description={spoken}
                onclick={app.on_click(LessonAction::Answer(Given::Choice(index)))}>
                <span class="mark">if let Some(path) = mark { <Icon {path} /> }</span>
                <Line text={choice.text.clone()} />
            </button>
        }
    };
    html! {
        <div class="choices" role="group" aria-labelledby={QUESTION_ID}>
            { for question.choices.iter().enumerate().map(choice) }
        </div>
    }
}

/// The buttons do what pointing at the picture does, for the keyboard and for screen readers.
fn servers(app: &App, open: &OpenStep, answer: &Answer) -> Html {
    let scenario = &open.start.scenario;
    let is_open = !open.is_past_question();
    html! {
        <div class="pointing">
            if is_open {
                <p class="muted">{ if answer.takes_several() { text::point_at_servers() } else { text::point_at_a_server() } }</p>
            }
            <div class="buttons" role="group" aria-labelledby={QUESTION_ID}>
                for (index, server) in (0..).zip(&scenario.servers).take(MOST_OFFERED) {
                    <button type="button" aria-pressed={open.pointed_at.contains(&server.tag).to_string()}
                        aria-label={names::server(scenario, index)} aria-disabled={(!open.takes_answers()).to_string()}
                        onclick={app.on_click(LessonAction::PointAt(server.tag))}>
                        <Badge tag={server.tag} />
                        if !names::beside_badge(server).is_empty() { { names::server(scenario, index) } }
                    </button>
                }
                if is_open && answer.takes_several() {
                    <Button class="leading" label={text::commit()} disabled={open.pointed_at.is_empty()}
                        onclick={app.on_click(LessonAction::Answer(open.pointed_answer()))} />
                }
            </div>
        </div>
    }
}

#[component]
fn NumberField(StepProps { open }: &StepProps) -> Html {
    let ((app, _), input, is_unclear) = (use_app(), use_node_ref(), use_state_eq(|| false));
    let Some(answer) = open.step().answer().cloned() else { return Html::default() };
    let is_fraction = answer.figure.kind() == FigureKind::Fraction;
    let (field, mark_unclear) = (input.clone(), is_unclear.setter());
    // Enter clicks the button too. Unlike a submit event, that also happens in a sandboxed frame.
    let onclick = app.handler(move |app, event: MouseEvent| {
        event.prevent_default();
        let given = field.cast::<HtmlInputElement>().and_then(|field| answer.read(&field.value()));
        mark_unclear.set(given.is_none());
        if let Some(given) = given {
            app.dispatch(LessonAction::Answer(given));
        }
    });
    html! {
        <form class="typing">
            <input ref={input} type="text" aria-labelledby={QUESTION_ID} aria-invalid={is_unclear.to_string()}
                placeholder={if is_fraction { text::type_a_fraction() } else { text::type_a_number() }}
                readonly={!open.takes_answers()} inputmode={(!is_fraction).then_some("decimal")} autocomplete="off" />
            <button class={(!open.is_past_question()).then_some("leading")}
                aria-disabled={(!open.takes_answers()).to_string()} {onclick}>
                if open.given.is_some() { <Icon path={icons::TICK} /> }{ text::commit() }
            </button>
            if *is_unclear { <p class="refusal" role="alert">{ text::not_a_typed_number() }</p> }
        </form>
    }
}

/// Says whether the prediction was right, once the scene has shown it.
#[component]
pub fn Verdict(StepProps { open }: &StepProps) -> Html {
    use_language();
    let Some(question) =
        open.step().question.as_ref().filter(|_| open.is_past_question() && open.is_revealed)
    else {
        return Html::default();
    };
    let readings = open.met.clone().unwrap_or_else(|| open.live.clone());
    let explain = |text| html! { <Paragraphs {text} readings={open.met.clone()} /> };
    let (is_right, about_given, truth, about_truth) = match (&question.answer, &open.given) {
        (Some(answer), given) => {
            let is_right = given.as_ref().map(|given| answer.is_right(given, &readings));
            let mistake =
                given.as_ref().filter(|_| is_right == Some(false)).and_then(|given| answer.mistake(given));
            let truth = html! { { readings.written(&answer.figure) } };
            (is_right, mistake.map(|mistake| mistake.text.clone()), truth, Some(answer.explanation.clone()))
        }
        (None, given) => {
            let chosen =
                if let Some(Given::Choice(index)) = given { question.choices.get(*index) } else { None };
            let correct = chosen
                .filter(|chosen| chosen.correct)
                .or(question.choices.iter().find(|choice| choice.correct));
            let truth = html! { if let Some(correct) = correct { <Line text={correct.text.clone()} /> } };
            let wrong = chosen.filter(|chosen| !chosen.correct).map(|wrong| wrong.explanation.clone());
            (
                chosen.map(|chosen| chosen.correct),
                wrong,
                truth,
                correct.map(|correct| correct.explanation.clone()),
            )
        }
    };
    let (class, verdict) = match is_right {
        Some(true) => ("is-right", text::predicted_right()),
        Some(false) => ("is-wrong", text::predicted_wrong()),
        None => ("is-right", ""),
    };
    // A guess that was near enough still hears the exact figure.
    let tells_truth =
        is_right != Some(true) || question.answer.as_ref().is_some_and(|answer| answer.within.is_some());
    html! {
        <Reply {class} {verdict}>
            { for about_given.map(explain) }
            if tells_truth { <p>{ text::answer_is() }<strong>{ truth }</strong></p> }
            { for about_truth.map(explain) }
        </Reply>
    }
}
