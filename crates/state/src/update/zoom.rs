//! The part of the ring in sight, as the user or a lookup chooses it.

use ringside_core::hash::Position;
use ringside_teach::scene::{ModelDrawing, Viewport};

use crate::action::ZoomAction;
use crate::state::State;

/// A key press or a button zooms by this factor, or pans by this much of a turn.
const ZOOM_STEP: f64 = 4.0;
const PAN_TURNS: f64 = 0.12;
/// A jump to a position leaves about this many points in sight.
const NEIGHBOURS: f64 = 14.0;

pub fn update(state: &mut State, action: ZoomAction) {
    let space = state.model().space();
    let viewport = match action {
        ZoomAction::In => zoomed_by(state, ZOOM_STEP),
        ZoomAction::Out => zoomed_by(state, 1.0 / ZOOM_STEP),
        ZoomAction::To(viewport) => viewport,
        ZoomAction::PanClockwise => state.viewport.panned(PAN_TURNS, space),
        ZoomAction::PanBack => state.viewport.panned(-PAN_TURNS, space),
        ZoomAction::JumpTo(position) => {
            let arcs = state.model().band().map_or(0, |arcs| arcs.count());
            Viewport::new(position, arcs as f64 / NEIGHBOURS, space)
        }
    };
    choose(state, viewport);
}

/// Returns to the viewport from before a lookup zoomed.
pub fn return_from_lookup(state: &mut State) {
    if let Some((_, earlier)) = state.lookup_camera {
        choose(state, earlier);
    }
}

/// Pans to a position if it is out of sight.
pub fn reveal(state: &mut State, position: Position) {
    if !state.viewport.holds(position, 0.0, state.model().space()) {
        choose(state, Viewport { center: position, ..state.viewport });
    }
}

/// A viewport that the user chose stays when a lookup ends.
fn choose(state: &mut State, viewport: Viewport) {
    state.lookup_camera = None;
    state.hover = None;
    state.viewport = viewport;
}

/// It zooms towards the selected item, if that is in sight.
fn zoomed_by(state: &State, factor: f64) -> Viewport {
    let (model, viewport) = (state.model(), state.viewport);
    let selected = state.selection.and_then(|item| item.position(model));
    let center = selected.filter(|&position| viewport.holds(position, 0.0, model.space()));
    Viewport::new(center.unwrap_or(viewport.center), viewport.zoom * factor, model.space())
}
