//! One server's fingers, shown without a click.

use ringside_state::SelectionAction;
use ringside_teach::scene::Item;
use yew::prelude::*;

use super::inset::Setting;
use crate::app::use_app;
use crate::panels::Center;

#[component]
pub fn Fingers() -> Html {
    let (app, state) = use_app();
    let shown = Setting::of(&state).and_then(|Setting { open, options, .. }| {
        let name = options.get("server")?;
        let server = open.start.scenario.servers.iter().find(|server| &*server.name == name)?;
        // The fingers would give away a question about owners.
        (!open.step().hides_owners() || open.is_revealed).then_some((open.serial, server.tag))
    });
    use_effect_with(shown, move |&shown| {
        if let Some((_, tag)) = shown {
            app.dispatch(SelectionAction::Select(Some(Item::Server(tag))));
        }
    });
    html! { <Center /> }
}
