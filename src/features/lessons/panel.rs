//! The lesson panel: where the student is, the step's text, and the ways on.

use ringside_state::{
    Action, AfterLesson, LessonAction, NavigationAction, NoticeAction, OpenStep, Options, StepChoice,
};
use ringside_teach::lessons::BUILT_IN;
use ringside_teach::text::{controls, editor, lessons as text, page};
use wasm_bindgen::JsCast;
use web_sys::HtmlElement;
use yew::prelude::*;

use super::prediction::Prediction;
use super::prose::{Line, Paragraphs};
use super::reply::StepProps;
use super::tasks::{self, GoalTask, Outcome};
use super::{cue, lecture};
use crate::app::{App, lesson_address, sharing, use_app};
use crate::platform::dom;
use crate::widgets::{Icon, IconButton, icons};

const TITLE_ID: &str = "step-title";

#[component]
pub fn LessonPanel(StepProps { open }: &StepProps) -> Html {
    use_app();
    use_effect_with(
        page::title_of(&format!("{} · {}", open.lesson().title.filled(&open.live), place_of(open))),
        |title| {
            dom::set_title(title);
        },
    );
    html! {
        <section class="lesson-panel" aria-label={text::lesson()}>
            <Head open={open.clone()} />
            // The key starts each step afresh, scrolled to its top.
            <Body key={open.serial} open={open.clone()} />
            <Foot open={open.clone()} />
        </section>
    }
}

fn place_of(open: &OpenStep) -> String {
    controls::step_of(&(open.index + 1), &open.lesson().steps.len())
}

/// The button that has the focus is about to go, so the focus moves to the tab first.
fn close(app: &App, _: MouseEvent) {
    if let Some(tab) = dom::elements("nav [aria-current]").pop() {
        _ = tab.unchecked_into::<HtmlElement>().focus();
    }
    app.dispatch(Action::in_turn(NavigationAction::LeaveLesson(AfterLesson::WhereItBegan)));
}

#[component]
fn Body(StepProps { open }: &StepProps) -> Html {
    let (app, _) = use_app();
    let opened = open.clone();
    use_effect_with((), move |()| {
        let (step, readings) = (opened.step(), &opened.live);
        let news = text::step_announced(
            &place_of(&opened),
            &step.title.filled(readings),
            &step.text.filled(readings),
        );
        app.dispatch(NoticeAction::Announce(news));
        if opened.is_by_request {
            dom::window().scroll_to_with_x_and_y(0.0, 0.0);
            dom::focus(TITLE_ID);
        }
        let cue = step.lookup.as_ref().and_then(|_| cue::hold_until_in_sight(&app));
        move || drop(cue)
    });
    // Whatever appears after the step has opened is brought into view.
    let has_rendered = use_mut_ref(|| false);
    use_effect_with(tasks::latest_part(open), move |latest| {
        if let (true, Some(selector)) = (has_rendered.replace(true), latest) {
            dom::reveal(selector);
        }
    });
    let step = open.step();
    html! {
        <div class="lesson-body">
            <div class="telling">
                <h3 id={TITLE_ID} tabindex="-1">
                    if step.title.is_empty() { { place_of(open) } } else { <Line text={step.title.clone()} /> }
                </h3>
                <div class="prose"><Paragraphs text={step.text.clone()} /></div>
                <Prediction open={open.clone()} />
                <GoalTask open={open.clone()} />
            </div>
            <Outcome open={open.clone()} />
        </div>
    }
}

#[component]
fn Head(StepProps { open }: &StepProps) -> Html {
    let (app, state) = use_app();
    let (lesson, progress) = (open.lesson(), state.lessons.progress_in(&open.source));
    let is_from_sandbox = state.lessons.own_work.as_ref().is_some_and(|work| work.options.is_empty());
    let is_preview = open.source.place().is_none() && state.editor.key().is_some() && is_from_sandbox;
    let linked = open.clone();
    let copy_link = app.handler(move |app, _: MouseEvent| {
        sharing::copy_link(
            app,
            lesson_address::link(&linked.source, linked.index, &Options::default()),
            text::step_link_copied(),
        );
    });
    let dot = |index: usize| {
        let is_done = progress.is_done(&lesson.id, index);
        let label =
            AttrValue::from(if is_done { text::step_done(&(index + 1)) } else { text::step(&(index + 1)) });
        html! {
            <button type="button" class={is_done.then_some("done")} aria-label={&label} title={&label}
                aria-current={(index == open.index).then_some("step")}
                onclick={app.on_click(LessonAction::Go(StepChoice::At(index)))} />
        }
    };
    html! {
        <div class="lesson-head">
            if is_preview {
                <button type="button" class="to-editor" onclick={app.handler(close)}>
                    <Icon path={icons::STEP_BACK} />{ editor::back_to_editor() }
                </button>
            }
            <div class="heading">
                <h2>
                    if let Some(place) = open.source.place() {
                        <span class="number">{ text::lesson_number(&(place + 1)) }</span>
                    }
                    <Line text={lesson.title.clone()} />
                </h2>
                if !state.is_embedded {
                    <IconButton icon={icons::CLOSE} label={text::leave()} onclick={app.handler(close)} />
                }
            </div>
            <div class="heading">
                <div class="dots" role="group" aria-label={text::steps()}>
                    { for (0..lesson.steps.len()).map(dot) }
                </div>
                <IconButton icon={icons::REPLAY} label={text::start_again()}
                    onclick={app.on_click(LessonAction::Go(StepChoice::Again))} />
                if !state.is_embedded {
                    <IconButton icon={icons::LINK} label={text::copy_step_link()} onclick={copy_link} />
                }
            </div>
        </div>
    }
}

#[component]
fn Foot(StepProps { open }: &StepProps) -> Html {
    let (app, _) = use_app();
    let label = match open.source.place() {
        _ if !open.is_last() => text::next(),
        Some(place) if place + 1 < BUILT_IN.len() => text::next_lesson(),
        _ => text::finish(),
    };
    let left = open.clone();
    let onclick = app.handler(move |app, event| {
        lecture::onward(&left).map_or_else(|| close(app, event), |next| app.dispatch(next))
    });
    html! {
        <div class="lesson-foot">
            if open.index > 0 {
                <button type="button" class="quiet back"
                    onclick={app.on_click(LessonAction::Go(StepChoice::Previous))}>
                    <Icon path={icons::STEP_BACK} />{ text::back() }
                </button>
            }
            // It is never locked, but stands out only once there is nothing left to do.
            <button type="button" class={classes!("next", open.is_revealed.then_some("leading"))} {onclick}>
                { label }<Icon path={icons::STEP_FORWARD} />
            </button>
        </div>
    }
}
