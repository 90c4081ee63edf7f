//! A canvas that shows a model, with words in the space that the picture leaves free.

use std::rc::Rc;
use std::sync::Arc;

use ringside_core::analysis::Model;
use ringside_state::State;
use ringside_teach::scene::slide::Drawing;
use ringside_teach::scene::{ModelDrawing, Narration, Picture, Rect, Sketch, Viewport};
use ringside_teach::text::schemes;
use yew::prelude::*;

use super::context::ExportedDrawing;
use super::easel::{Easel, beneath};
use super::painter::{Painter, use_canvas};
use crate::platform::canvas::{Canvas, Size};
use crate::widgets::Unbroken;

/// What a picture is of.
pub trait Subject {
    fn model<'a>(&'a self, state: &'a State) -> (&'a Arc<Model>, Viewport);

    /// Draws this frame's hover or animation over the picture at rest, and says what it shows.
    fn overlay(&self, state: &State, picture: &dyn Picture, sketch: &mut Sketch) -> Narration;
}

/// The narration of the last frame, and where the picture has room for it.
#[derive(Clone, Default, PartialEq)]
pub struct PlacedNarration(Narration, Rect);

struct PicturePainter {
    subject: Box<dyn Subject>,
    easel: Rc<Easel>,
    narration: UseStateSetter<PlacedNarration>,
}

impl PicturePainter {
    fn sketch(&self, state: &State, size: Size) -> (Rc<dyn Picture>, Sketch, Narration) {
        let (model, viewport) = self.subject.model(state);
        let palette = if state.hides_owners() { state.palette().without_owners() } else { state.palette() };
        let (picture, mut overlay) = (self.easel.picture(model, viewport, size), Sketch::new(palette));
        let narration = self.subject.overlay(state, &*picture, &mut overlay);
        (picture, overlay, narration)
    }
}

impl Painter for PicturePainter {
    fn paint(&self, state: &State, canvas: &Canvas, size: Size) {
        let (picture, overlay, narration) = self.sketch(state, size);
        if state.preview.is_some() {
            self.easel.paint_once(canvas, size, &overlay);
        } else {
            self.easel.paint(canvas, size, &overlay);
        }
        self.narration.set(PlacedNarration(narration, picture.narration_box()));
    }

    fn export(&self, state: &State, size: Size) -> ExportedDrawing {
        let ((model, _), (picture, overlay, narration)) =
            (self.subject.model(state), self.sketch(state, size));
        let mut sketch = beneath(&*picture, &overlay, size);
        sketch.shapes.extend(overlay.shapes);
        ExportedDrawing {
            drawing: Drawing::Shapes(sketch.shapes, narration, picture.narration_box()),
            name: Some(schemes::name(model.scheme.id)),
            // The other pictures name their servers themselves.
            tagged: model.is_ring().then(|| model.scenario.clone()),
        }
    }
}

/// Paints a subject on a canvas, and returns its narration for a [`Caption`].
#[hook]
pub fn use_picture(node: &NodeRef, subject: Box<dyn Subject>) -> PlacedNarration {
    let easel = use_memo((), |()| Easel::default());
    use_picture_on(node, easel, subject)
}

#[hook]
pub(super) fn use_picture_on(node: &NodeRef, easel: Rc<Easel>, subject: Box<dyn Subject>) -> PlacedNarration {
    let narration = use_state_eq(PlacedNarration::default);
    use_canvas(node, Rc::new(PicturePainter { subject, easel, narration: narration.setter() }));
    (*narration).clone()
}

#[derive(PartialEq, Properties)]
pub struct CaptionProps {
    pub narration: PlacedNarration,
    #[prop_or_default]
    pub id: Option<AttrValue>,
}

/// It goes after its canvas.
#[component]
pub fn Caption(CaptionProps { narration: PlacedNarration(narration, rect), id }: &CaptionProps) -> Html {
    let [left, top, width, height] =
        [rect.left, rect.top, rect.width, rect.height].map(|pixels| pixels as i32);
    html! {
        <div {id} class="narration"
            style={format!("left:{left}px;top:{top}px;width:{width}px;height:{height}px")}>
            <p class="title"><Unbroken text={narration.title.clone()} /></p>
            <p class="sentence"><Unbroken text={narration.sentence.clone()} /></p>
            <p class="note"><Unbroken text={narration.note.clone()} /></p>
        </div>
    }
}
