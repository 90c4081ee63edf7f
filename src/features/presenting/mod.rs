//! Presenter mode: the whole screen, an enlarged page, and the keys of a presentation remote.

mod keys;
mod remote;

use ringside_state::PresentingAction;
use ringside_teach::text::presenting as text;
use yew::prelude::*;

use crate::app::use_app;
use crate::platform::events::listen;
use crate::platform::{dom, full_screen, magnification};
use crate::widgets::{Icon, icons};

/// Keeps the page in step with presenter mode, and covers it while the screen is blanked.
#[component]
pub fn Presenter() -> Html {
    let (app, state) = use_app();
    keys::use_presenter_keys();
    use_effect_with((app.clone(), state.presenting), |(app, presenting)| {
        let mode = if presenting.shows_controls { "controls" } else { "bare" };
        dom::set_attribute(&dom::root(), "data-presenting", presenting.is_on.then_some(mode));
        magnification::fit(presenting.is_on);
        let app = app.clone();
        let listeners = presenting.is_on.then(|| {
            // In full screen the browser keeps Esc for itself.
            let on_leaving = listen(&dom::document(), "fullscreenchange", move |_: &Event| {
                if !full_screen::is_on() {
                    app.dispatch(PresentingAction::End);
                }
            });
            [on_leaving, listen(&dom::window(), "resize", |_: &Event| magnification::fit(true))]
        });
        move || drop(listeners)
    });
    html! {
        if state.presenting.is_blank {
            <button id="blank" type="button" aria-label={text::unblank()}
                onclick={app.on_click(PresentingAction::SetBlank(false))} />
        }
    }
}

/// These go in the header.
#[component]
pub fn PresenterButtons() -> Html {
    let (app, state) = use_app();
    html! {
        if state.presenting.is_on {
            <button type="button" class="more-controls"
                aria-pressed={state.presenting.shows_controls.to_string()}
                onclick={app.on_click(PresentingAction::SwitchControls)}>{ text::controls() }</button>
            <button type="button" aria-label={text::end_presenting()}
                onclick={app.on_click(PresentingAction::End)}>
                <Icon path={icons::CLOSE} />{ text::end() }
            </button>
        }
    }
}
