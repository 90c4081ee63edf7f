//! Following a drag, wherever in the window it goes.

use ringside_core::placement::Setting;
use ringside_state::{GestureAction, State};
use ringside_teach::scene::handling::{Held, Target};
use ringside_teach::scene::{Item, Xy, server_color};
use web_sys::{Event, PointerEvent};
use yew::prelude::*;

use super::context::{Stage, use_stage};
use crate::app::{App, use_dispatch, use_live};
use crate::platform::events::listen;
use crate::platform::{dom, pointer};

/// A pointer that has moved fewer pixels than this may still be clicking.
const MOUSE_SLOP: f64 = 4.0;
const FINGER_SLOP: f64 = 9.0;

#[hook]
pub fn use_dragging() {
    let (app, stage) = (use_dispatch(), use_stage());
    use_effect_with((app, stage), |(app, stage)| {
        let on_pointer = |name, handler: fn(&App, &Stage, &PointerEvent)| {
            let (app, stage) = (app.clone(), stage.clone());
            listen(&dom::window(), name, move |event: &PointerEvent| {
                if app.state().gesture.drag.as_ref().is_some_and(|drag| drag.pointer == event.pointer_id()) {
                    handler(&app, &stage, event);
                }
            })
        };
        let blurred = app.clone();
        let listeners = [
            on_pointer("pointermove", follow),
            on_pointer("pointerup", |app, _, _| app.dispatch(GestureAction::Release)),
            on_pointer("pointercancel", |app, _, _| app.dispatch(GestureAction::Cancel)),
            listen(&dom::window(), "blur", move |_: &Event| {
                if blurred.state().gesture.drag.is_some() {
                    blurred.dispatch(GestureAction::Cancel);
                }
            }),
        ];
        move || drop(listeners)
    });
}

fn follow(app: &App, stage: &Stage, event: &PointerEvent) {
    let (state, spot) = (app.state(), pointer::spot(event));
    let slop = if event.pointer_type() == "mouse" { MOUSE_SLOP } else { FINGER_SLOP };
    if state
        .gesture
        .drag
        .as_ref()
        .is_some_and(|drag| drag.target.is_some() || drag.origin.distance(spot) >= slop)
    {
        app.dispatch(GestureAction::Drag { spot, target: target_at(stage, &state, spot) });
    }
}

fn target_at(stage: &Stage, state: &State, spot: Xy) -> Target {
    let Some(placed) = stage.picture(state) else { return Target::Outside };
    let spot = placed.within(spot);
    let is_inside = (0.0..placed.size.width).contains(&spot.x) && (0.0..placed.size.height).contains(&spot.y);
    match placed.picture.geometry() {
        _ if !is_inside => Target::Outside,
        Some(geometry) => Target::on_ring(geometry, spot),
        None => placed.picture.rank_at(spot).map_or(Target::Middle, Target::Line),
    }
}

/// The thing in hand follows the pointer until the ring shows it.
#[component]
pub fn Ghost() -> Html {
    let is_dragging = use_live(|state| state.gesture.dragged().is_some());
    use_effect_with(is_dragging, |is_dragging| {
        dom::set_attribute(&dom::root(), "data-dragging", is_dragging.then_some(""));
    });
    let ink = use_live(|state| state.palette().ink);
    let Some((item, spot)) = use_live(ghost_of) else {
        return html! { <div id="ghost" aria-hidden="true" /> };
    };
    let kind = match item {
        Item::Server(_) => "server",
        Item::Point(..) => "point",
        Item::Key(_) => "key",
    };
    let color = item.tag().map_or(ink, server_color);
    let (x, y) = (spot.x as i32, spot.y as i32);
    let style = format!("translate:{x}px {y}px;--color:{color};--lettering:{}", color.lettering());
    html! {
        <div id="ghost" aria-hidden="true" data-kind={kind} {style}>
            { item.tag().map(|tag| tag.to_string()) }
        </div>
    }
}

fn ghost_of(state: &State) -> Option<(Item, Xy)> {
    let (drag, model) = (state.gesture.drag.as_ref()?, state.model());
    let is_on_ring = matches!(drag.target?, Target::Ring(_)) && model.scheme.has(Setting::Pins);
    let is_boundary = matches!((&drag.held, drag.target?), (Held::Placed(Item::Server(_)), Target::Line(_)));
    (!is_on_ring && !is_boundary).then(|| (drag.held.item(model), drag.spot))
}
