//! The lookup field and the controls of the animation.

use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::icons;
use super::widgets::{action_button, block, checkbox, choice, icon, icon_button, on_click, when};
use ringside_core::analysis::Model;
use ringside_teach::lessons::Control;
use ringside_core::placement::Search;
use ringside_core::scenario::Fault;
use ringside_core::scenario::limits::Limit;
use ringside_teach::text::{controls, figures, problem};
use crate::web::app::app;
use crate::web::{actions, browser, lesson, live, playback};

const SPEEDS: [f64; 5] = [0.25, 0.5, 1.0, 2.0, 4.0];

pub fn view(model: &Model) -> Html {
    let switch = when(model.band().and(model.ring()).is_some() && lesson::shows(Control::Search), || {
        checkbox(
            controls::binary_search(),
            app().search.get() == Search::Binary,
            Callback::from(use_binary_search),
        )
    });
    block(
        "section",
        "player",
        [block("div", "seek", [when(lesson::shows(Control::Lookup), lookup_form), switch]), transport()],
    )
}

fn use_binary_search(is_binary: bool) {
    app().search.set(if is_binary { Search::Binary } else { Search::Walk });
    playback::sought_key().map_or_else(|| app().render(), playback::look_up);
}

fn lookup_field() -> Option<HtmlInputElement> {
    browser::element("lookup").map(wasm_bindgen::JsCast::unchecked_into)
}

pub fn clear_lookup() {
    if let Some(field) = lookup_field() {
        field.set_value("");
    }
}

fn lookup_form() -> Html {
    // Enter clicks the button too. Unlike a submit event, that also happens in a sandboxed frame.
    let onclick = Callback::from(|event: MouseEvent| {
        event.prevent_default();
        let Some(name) = lookup_field().map(|field| field.value()) else { return };
        match if name.is_empty() { Err(Fault::EmptyName) } else { Limit::NameBytes.check(name.len() as u64) }
        {
            Ok(()) => playback::look_up(app().model.get().locate(&name)),
            Err(fault) => app().tell(&problem::placed(&controls::lookup(), &problem::cause(&fault))),
        }
    });
    html! {
        <form class="search">
            <input id="lookup" data-testid="lookup-input" type="text" aria-label={controls::lookup()} placeholder={controls::lookup_placeholder()}
                autocomplete="off" autocapitalize="off" spellcheck="false" enterkeyhint="go" />
            <button class="quiet square" aria-label={ringside_teach::text::inspector::look_up()} {onclick}>{ icon(icons::SEARCH) }</button>
        </form>
    }
}

pub fn transport() -> Html {
    let shown = app().playback.get();
    let play_icon =
        if shown.as_ref().is_some_and(|playback| playback.is_playing()) { icons::PAUSE } else { icons::PLAY };
    let oninput = Callback::from(|event: InputEvent| {
        playback::scrub(
            event.target_unchecked_into::<HtmlInputElement>().value_as_number() / live::SCRUB_STEPS,
        )
    });
    let speeds = SPEEDS.iter().map(|&speed| figures::rounded(speed) + "×").collect();
    let speed = SPEEDS.iter().position(|&speed| speed == app().speed.get()).unwrap_or(0);
    let set_speed = Callback::from(|index: usize| {
        app().speed.set(SPEEDS[index]);
        app().render();
    });
    html! {
        <div class="transport" role="group" aria-label={controls::playback()}>
            { action_button(&actions::REPLAY) }
            { action_button(&actions::STEP_BACK) }
            { icon_button(play_icon, (actions::PLAY.label)(), shown.is_some(), on_click(actions::PLAY.run)) }
            { action_button(&actions::STEP_FORWARD) }
            { action_button(&actions::SKIP) }
            <input id="scrub" type="range" min="0" max={live::SCRUB_STEPS.to_string()} aria-label={controls::timeline()} disabled={shown.is_none()} {oninput} />
            { choice("bare", controls::speed(), speeds, speed, set_speed) }
        </div>
    }
}
