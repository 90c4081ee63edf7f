//! The hooks by which components read the state.

use std::rc::Rc;
use std::sync::Arc;

use ringside_core::analysis::Model;
use ringside_state::{Activity, State};
use yew::prelude::*;

use super::handle::{App, Frame};
use super::listeners::use_listener;
use super::provider::Snapshot;
use crate::widgets::Same;

/// The app and the state. The component renders again with each action, except those of drags and animations.
#[hook]
pub fn use_app() -> (App, Rc<State>) {
    let snapshot = use_context::<Snapshot>().expect("an AppProvider is above every component");
    (use_dispatch(), snapshot.0)
}

/// The app alone, for a component that renders from its props.
#[hook]
pub fn use_dispatch() -> App {
    use_context::<App>().expect("an AppProvider is above every component")
}

/// Calls back in each frame that is painted.
#[hook]
pub fn use_frame(listener: Callback<Frame>) {
    let app = use_dispatch();
    use_listener(&app.0.on_frame, listener);
}

/// A part of the state that follows drags and animations. The component renders again in each frame in
/// which that part has changed, so it should be a small one.
#[hook]
pub fn use_live<T: Clone + PartialEq + 'static>(select: fn(&State) -> T) -> T {
    let value = select(&use_dispatch().state());
    let (rendered, update) = (value.clone(), use_force_update());
    use_frame(Callback::from(move |frame: Frame| {
        if select(&frame.state) != rendered {
            update.force_update();
        }
    }));
    value
}

/// The model that the picture shows, which follows a drag.
#[hook]
pub fn use_shown_model() -> Arc<Model> {
    use_live(|state| Same(state.shown_model().clone())).0
}

#[hook]
pub fn use_activity() -> Activity {
    let (app, update) = (use_dispatch(), use_force_update());
    use_listener(&app.0.on_activity, Callback::from(move |()| update.force_update()));
    app.0.activity.get()
}

/// Takes presses of a presenter's remote. The callback is told whether a press is forward, and says
/// whether it had a use for it.
#[hook]
pub fn use_remote(listener: Callback<bool, bool>) {
    let app = use_dispatch();
    use_listener(&app.0.on_remote, listener);
}
