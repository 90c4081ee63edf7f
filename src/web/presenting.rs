//! Presenter mode: the whole screen, an enlarged page, and the keys of a presentation remote.

use std::cell::Cell;

use js_sys::{Function, Promise, Reflect};
use wasm_bindgen::prelude::*;
use web_sys::{Element, KeyboardEvent};

use super::app::app;
use super::{browser, drag, extras, live, magnification, playback, preferences};
use ringside_teach::text::presenting as text;

const FORWARD_KEYS: &[&str] = &["PageDown", "ArrowRight", "ArrowDown"];
const BACK_KEYS: &[&str] = &["PageUp", "ArrowLeft", "ArrowUp"];
const BLANK_KEYS: &[&str] = &["b", "B", "."];
const TEXT_FIELDS: &str = "input[type=text], input[type=search], textarea";

thread_local! {
    static IS_ON: Cell<bool> = const { Cell::new(false) };
    static IS_BLANK: Cell<bool> = const { Cell::new(false) };
    static SHOWS_CONTROLS: Cell<bool> = const { Cell::new(false) };
    /// Whether Tab put the focus where it is. An item that was only clicked leaves the arrows to the remote.
    static WAS_TABBED_TO: Cell<bool> = const { Cell::new(false) };
}

pub fn start() {
    let window = browser::window();
    // Before the ring or a row sees the key.
    let listener = browser::function(|event| event.dyn_ref().map_or((), on_key));
    _ = window.add_event_listener_with_callback_and_bool("keydown", &listener, true);
    browser::listen(&window, "pointerdown", |_| WAS_TABBED_TO.set(false));
    browser::listen(&window, "resize", |_| magnification::fit(is_on()));
    // In full screen the browser keeps Esc for itself.
    browser::listen(&browser::document(), "fullscreenchange", |_| {
        if is_on() && !is_full_screen() {
            end();
        }
    });
}

pub fn is_on() -> bool {
    IS_ON.get()
}

pub fn is_blank() -> bool {
    IS_BLANK.get()
}

pub fn shows_controls() -> bool {
    SHOWS_CONTROLS.get()
}

pub fn begin() {
    if let Some(page) = browser::document().document_element() {
        ask(&page, "requestFullscreen");
    }
    // So that the remote's first press does not wait for the download.
    extras::get();
    turn(true, text::begun());
}

pub fn end() {
    if is_full_screen() {
        ask(&browser::document(), "exitFullscreen");
    }
    turn(false, text::ended());
}

pub fn begin_or_end() {
    if is_on() { end() } else { begin() }
}

pub fn switch_controls() {
    SHOWS_CONTROLS.set(!shows_controls());
    show();
}

pub fn set_blank(is_blank: bool) {
    IS_BLANK.set(is_blank);
    if is_blank && app().playback.get().is_some_and(|playback| playback.is_playing()) {
        playback::play_or_pause();
    }
    app().render();
}

fn turn(is_on: bool, news: &str) {
    drag::cancel();
    IS_ON.set(is_on);
    IS_BLANK.set(false);
    SHOWS_CONTROLS.set(false);
    WAS_TABBED_TO.set(false);
    live::announce(news);
    show();
}

fn show() {
    if let Some(page) = browser::document().document_element() {
        let mode = if shows_controls() { "controls" } else { "bare" };
        browser::set_attribute(&page, "data-presenting", is_on().then_some(mode));
    }
    magnification::fit(is_on());
    app().render();
}

fn is_full_screen() -> bool {
    browser::document().fullscreen_element().is_some()
}

/// Where the method is missing, as on an iPhone, or refused, as in a frame, the window has to do.
fn ask(target: &JsValue, method: &str) {
    let method = Reflect::get(target, &method.into()).and_then(JsCast::dyn_into::<Function>);
    if let Ok(answer) = method.and_then(|method| method.call0(target)) {
        wasm_bindgen_futures::spawn_local(async move {
            _ = wasm_bindgen_futures::JsFuture::from(Promise::resolve(&answer)).await;
        });
    }
}

fn on_key(event: &KeyboardEvent) {
    if event.ctrl_key() || event.meta_key() || event.alt_key() {
        return;
    }
    if let Some(action) = action_of(event) {
        event.prevent_default();
        event.stop_propagation();
        // A button held a moment too long must not skip ahead.
        if !event.repeat() {
            action();
        }
    }
}

fn action_of(event: &KeyboardEvent) -> Option<fn()> {
    let target = event.target().and_then(|target| target.dyn_into::<Element>().ok());
    let is_within =
        |selector| target.as_ref().is_some_and(|it| it.closest(selector).is_ok_and(|it| it.is_some()));
    let key = event.key();
    let is_for_control = if key.starts_with("Arrow") {
        is_within("input:not([type=checkbox]), textarea, select")
            || WAS_TABBED_TO.get() && is_within("#ring, .list, .scrolls")
    } else if key.starts_with("Page") {
        is_within("textarea")
    } else {
        is_within(TEXT_FIELDS)
    };
    match key.as_str() {
        "F5" if event.shift_key() => Some(begin_or_end),
        "F5" => Some(begin),
        "Shift" => None,
        _ if is_blank() => Some(|| set_blank(false)),
        "Tab" => {
            WAS_TABBED_TO.set(true);
            None
        }
        _ if !is_on() || is_for_control || app().dialog.get().is_some() || drag::is_pressed() => None,
        "Escape" if app().preview.get().is_none() && browser::elements("#menu:popover-open").is_empty() => {
            Some(end)
        }
        key if FORWARD_KEYS.contains(&key) => Some(|| extras::then(|extras| (extras.remote)(true))),
        key if BACK_KEYS.contains(&key) => Some(|| extras::then(|extras| (extras.remote)(false))),
        key if BLANK_KEYS.contains(&key) && preferences::has_character_shortcuts() => {
            Some(|| set_blank(true))
        }
        _ => None,
    }
}
