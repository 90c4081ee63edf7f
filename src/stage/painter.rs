//! Joins a canvas to the frames. Whatever is painted this way can also be saved as a slide.

use std::cell::{Cell, OnceCell};
use std::rc::Rc;

use ringside_state::State;
use web_sys::Element;
use yew::prelude::*;

use super::context::{ExportedCanvas, ExportedDrawing, use_stage};
use crate::app::{Frame, use_dispatch, use_frame, use_listener};
use crate::platform::canvas::{Canvas, Size};
use crate::platform::events::SizeWatcher;

pub trait Painter {
    fn paint(&self, state: &State, canvas: &Canvas, size: Size);

    fn export(&self, state: &State, size: Size) -> ExportedDrawing;
}

/// Paints a canvas in every frame, and asks for a frame when the component renders or the canvas resizes.
#[hook]
pub fn use_canvas(node: &NodeRef, painter: Rc<dyn Painter>) {
    let (app, stage) = (use_dispatch(), use_stage());
    let canvas = use_memo((), |()| OnceCell::new());

    let measured = use_memo((), |()| Cell::new(None));

    let (painted, frame_painter, last_size) = (node.clone(), painter.clone(), measured.clone());
    use_frame(Callback::from(move |Frame { state, .. }| {
        // While the page is in the theme of a slide, the canvas keeps what it shows.
        let Some(element) = painted.cast::<Element>().filter(|_| state.export_theme.is_none()) else {
            return;
        };
        // Measuring after a panel has changed lays the page out an extra time, so a drag relies on the watcher.
        let size = last_size.get().filter(|_| state.preview.is_some()).or_else(|| Size::of(&element));
        last_size.set(size);
        if let (Some(size), Some(canvas)) = (size, canvas.get_or_init(|| Canvas::of(element.clone()))) {
            frame_painter.paint(&state, canvas, size);
        }
    }));

    let exported = node.clone();
    let export = Callback::from(move |state: Rc<State>| {
        let element = exported.cast::<Element>()?;
        let size = Size::of(&element)?;
        Some(ExportedCanvas { content: painter.export(&state, size), element, size })
    });
    use_listener(&stage.exporters, export);

    let resized = app.clone();
    use_effect_with(node.clone(), move |node| {
        let on_resize = move || {
            measured.set(None);
            resized.request_frame();
        };
        let watcher = node.cast().and_then(|element| SizeWatcher::new(&element, on_resize));
        move || drop(watcher)
    });
    use_effect(move || app.request_frame());
}
