//! The page as a whole: its header, views, dialogs and API. Only this folder knows every feature.

mod api;
mod deferred;
mod dialogs;
mod earlier_work;
mod effects;
mod header;
mod keyboard;
mod lazy;
mod long_edit;
mod menu;
mod notices;
mod opening;
mod page;
mod preferences;
mod save_status;
mod saving;
mod services;
mod shortcuts;

use std::rc::Rc;

use ringside_state::State;

use self::page::{Root, RootProps};
use self::services::Services;
use crate::app::App;
use crate::platform::{address, dom, recovery};
use crate::widgets::Same;

/// Starts the page.
pub fn start() {
    recovery::report_panics();
    let Some(root) = dom::element("app") else { return };
    let state = State {
        is_embedded: address::is_embedded(),
        preferences: preferences::read(),
        editor: saving::stored_editor(),
        ..State::default()
    };
    dom::set_attribute(&dom::root(), "data-embedded", state.is_embedded.then_some(""));
    preferences::show(&state.preferences);

    let services = Rc::new(Services::default());
    let performer = services.clone();
    let app = App::new(state, move |app, effect| effects::perform(app, &performer, effect));
    preferences::follow_system(&app);
    saving::restore(&app, &services);
    opening::start(&app, &services);
    yew::Renderer::<Root>::with_root_and_props(root.into(), RootProps { app, services: Same(services) })
        .render();
}
