//! What the page knows of its canvases, wherever they are mounted.

use std::rc::Rc;
use std::sync::Arc;

use ringside_core::scenario::Scenario;
use ringside_state::State;
use ringside_teach::scene::slide::Drawing;
use ringside_teach::scene::{Picture, Xy};
use web_sys::Element;
use yew::prelude::*;

use super::easel::Easel;
use crate::app::Listeners;
use crate::platform::canvas::Size;
use crate::platform::pointer;

#[derive(Clone, Default)]
pub struct Stage {
    pub(super) ring: NodeRef,
    pub(super) ring_easel: Rc<Easel>,
    pub(super) exporters: Rc<Listeners<Rc<State>, Option<ExportedCanvas>>>,
}

/// The sandbox's picture as it stands now.
pub struct PlacedPicture {
    pub picture: Rc<dyn Picture>,
    /// The canvas's corner, measured from the window's.
    pub corner: Xy,
    pub size: Size,
}

/// What a canvas shows, as shapes for a slide.
pub struct ExportedCanvas {
    pub element: Element,
    pub size: Size,
    pub content: ExportedDrawing,
}

pub struct ExportedDrawing {
    pub drawing: Drawing,
    /// It names a canvas that has no title on the page.
    pub name: Option<&'static str>,
    /// The servers of this scenario appear only by their tags, so the slide needs a legend of them.
    pub tagged: Option<Arc<Scenario>>,
}

impl Stage {
    /// There is none while another view is showing.
    pub fn picture(&self, state: &State) -> Option<PlacedPicture> {
        let canvas = self.ring.cast::<Element>()?;
        let size = Size::of(&canvas)?;
        let picture = self.ring_easel.picture(state.shown_model(), state.viewport, size);
        Some(PlacedPicture { picture, corner: pointer::corner(&canvas), size })
    }

    /// Every canvas on the page, in no particular order.
    pub fn export(&self, state: Rc<State>) -> Vec<ExportedCanvas> {
        self.exporters.emit(state).into_iter().flatten().collect()
    }
}

impl PlacedPicture {
    /// Takes a spot that is measured from the window's corner.
    pub fn within(&self, spot: Xy) -> Xy {
        spot.shifted(-self.corner.x, -self.corner.y)
    }
}

impl PartialEq for Stage {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.ring_easel, &other.ring_easel)
    }
}

#[hook]
pub fn use_stage() -> Stage {
    use_context::<Stage>().expect("the shell provides a Stage")
}
