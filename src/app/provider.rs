use std::rc::Rc;

use ringside_state::State;
use ringside_teach::text::Language;
use yew::prelude::*;

use super::handle::App;
use super::listeners::use_listener;
use crate::widgets::Same;

pub(super) type Snapshot = Same<Rc<State>>;

#[derive(PartialEq, Properties)]
pub struct AppProviderProps {
    pub app: App,
    pub children: Html,
}

/// Gives its descendants the app, and a new snapshot of the state whenever an action asks for a render.
#[component]
pub fn AppProvider(AppProviderProps { app, children }: &AppProviderProps) -> Html {
    let update = use_force_update();
    use_listener(&app.0.on_render, Callback::from(move |()| update.force_update()));
    let state = app.state();
    html! {
        <ContextProvider<App> context={app.clone()}>
            <ContextProvider<Language> context={state.preferences.language}>
                <ContextProvider<Snapshot> context={Same(state.clone())}>
                    { children.clone() }
                </ContextProvider<Snapshot>>
            </ContextProvider<Language>>
        </ContextProvider<App>>
    }
}
