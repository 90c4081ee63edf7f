//! The lesson panel: where the student is, the step's text, and the ways on.

use std::sync::Arc;

use js_sys::{Function, JSON, Reflect};
use yew::prelude::*;

use super::{cue, prose, tasks};
use ringside_teach::text::lessons as text;
use crate::web::lesson_player::{self, Session, Source, progress};
use crate::web::views::component::{Part, component};
use crate::web::views::widgets::{block, icon, icon_button, on_click, when, words};
use crate::web::views::{icons, player};
use crate::web::{browser, embed, live};

const TITLE_ID: &str = "step-title";

pub fn view(session: Arc<Session>) -> Html {
    component(move |part| {
        let step = session.step();
        let (number, count) = (session.index + 1, session.lesson().steps.len());
        let place = ringside_teach::text::controls::step_of(&number, &count);
        after_render(part, session.clone(), place.clone());
        let title = if step.title.is_empty() { place.clone().into() } else { prose::line(&step.title) };
        let telling = [
            html! { <h3 id={TITLE_ID} tabindex="-1">{ title }</h3> },
            block("div", "prose", [prose::paragraphs(&step.text, None)]),
            tasks::question(&session),
            tasks::goal(&session),
        ];
        // The key starts each step scrolled to its top.
        let body = html! {
            <div class="lesson-body" key={session.serial}>
                { block("div", "telling", telling) }{ tasks::outcome(&session) }
            </div>
        };
        html! {
            <section class="lesson-panel" aria-label={text::lesson()}>
                { head(&session) }{ Html::from_iter([body]) }{ foot(&session) }
            </section>
        }
    })
}

/// Announces a new step, and brings into view whatever has just appeared in this one.
fn after_render(part: &Part, session: Arc<Session>, place: String) {
    let seen = part.state::<Arc<std::cell::Cell<Option<(u32, &'static str)>>>>().get();
    part.after_render(move |_| {
        prose::fill();
        let (readings, step, latest) = (session.live.get(), session.step(), tasks::latest(&session));
        let title = session.lesson().title.filled(&readings);
        browser::document().set_title(&format!("{title} · {place} · Ringside"));
        match seen.replace(Some((session.serial, latest))) {
            Some((serial, shown)) if serial == session.serial => {
                if shown != latest && !latest.is_empty() {
                    reveal(latest);
                }
            }
            _ => {
                player::clear_lookup();
                live::announce(&text::step_announced(
                    &place,
                    &step.title.filled(&readings),
                    &step.text.filled(&readings),
                ));
                if session.is_by_request {
                    browser::window().scroll_to_with_x_and_y(0.0, 0.0);
                    browser::focus(TITLE_ID);
                }
                if step.lookup.is_some() {
                    cue::hold_until_in_sight();
                }
            }
        }
    });
}

pub fn reveal(selector: &str) -> Option<()> {
    let element = browser::elements(selector).pop()?;
    let scroll = Function::from(Reflect::get(&element, &"scrollIntoView".into()).ok()?);
    scroll.call1(&element, &JSON::parse(r#"{"block": "nearest"}"#).ok()?).ok().map(drop)
}

fn head(session: &Session) -> Html {
    let (lesson, progress) = (session.lesson(), progress::of(&session.source));
    let dot = |index: usize| {
        let is_done = progress.is_done(&lesson.id, index);
        let label =
            AttrValue::from(if is_done { text::step_done(&(index + 1)) } else { text::step(&(index + 1)) });
        html! {
            <button type="button" class={if is_done { "done" } else { "" }} aria-label={&label} title={&label}
                aria-current={(index == session.index).then_some("step")} onclick={on_click(move || lesson_player::go(move |_| Some(index)))} />
        }
    };
    let number =
        session.source.place().map(|place| words("span", "number", &text::lesson_number(&(place + 1))));
    let title = [number.unwrap_or_default(), prose::line(&lesson.title)];
    let tools = [
        html! { <div class="dots" role="group" aria-label={text::steps()}>{ for (0..lesson.steps.len()).map(dot) }</div> },
        icon_button(icons::REPLAY, text::start_again(), true, on_click(|| lesson_player::go(Some))),
        when(!embed::is_on(), || {
            icon_button(icons::LINK, text::copy_step_link(), true, on_click(lesson_player::copy_link))
        }),
    ];
    let close = when(!embed::is_on(), || {
        icon_button(icons::CLOSE, text::leave(), true, on_click(lesson_player::close))
    });
    let to_editor = when(lesson_player::is_preview(session), || {
        html! { <button type="button" class="to-editor" onclick={on_click(lesson_player::close)}>{ icon(icons::STEP_BACK) }{ ringside_teach::text::editor::back_to_editor() }</button> }
    });
    block(
        "div",
        "lesson-head",
        [to_editor, block("div", "heading", [block("h2", "", title), close]), block("div", "heading", tools)],
    )
}

fn foot(session: &Session) -> Html {
    let is_last = session.index + 1 == session.lesson().steps.len();
    let following = session.source.place().and_then(|place| Source::course().get(place + 1).cloned());
    let (label, onclick) = match following {
        _ if !is_last => (text::next(), on_click(lesson_player::next)),
        Some(source) => {
            (text::next_lesson(), on_click(move || lesson_player::open_built_in(source.clone(), 0)))
        }
        None => (text::finish(), on_click(lesson_player::close)),
    };
    let back = html! {
        <button type="button" class="quiet back" onclick={on_click(lesson_player::previous)}>{ icon(icons::STEP_BACK) }{ text::back() }</button>
    };
    // It is never locked, but stands out only once there is nothing left to do.
    let next = html! {
        <button type="button" class={if session.is_done() { "next leading" } else { "next" }} {onclick}>{ label }{ icon(icons::STEP_FORWARD) }</button>
    };
    block("div", "lesson-foot", [when(session.index > 0, || back), next])
}
