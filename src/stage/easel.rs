//! Lays a model out as a picture, and keeps that picture painted on a layer of its own.

use std::cell::RefCell;
use std::rc::Rc;
use std::sync::Arc;

use ringside_core::analysis::Model;
use ringside_teach::scene::{Palette, Picture, Rect, Sketch, Surface, Viewport, picture_of};
use ringside_teach::text::{self, Language};

use crate::platform::canvas::{Canvas, Size};

struct Layout {
    model: Arc<Model>,
    surface: Surface,
    picture: Rc<dyn Picture>,
    /// How the layer was last painted from this picture.
    painted: Option<(Size, &'static Palette, Language)>,
}

pub struct Easel {
    layout: RefCell<Option<Layout>>,
    layer: Option<Canvas>,
}

impl Default for Easel {
    fn default() -> Self {
        Self { layout: RefCell::default(), layer: Canvas::offscreen() }
    }
}

impl Easel {
    /// The picture is laid out again only when the model, the viewport or the size has changed.
    pub fn picture(&self, model: &Arc<Model>, viewport: Viewport, size: Size) -> Rc<dyn Picture> {
        let surface = Surface { width: size.width, height: size.height, viewport };
        let mut layout = self.layout.borrow_mut();
        layout.take_if(|layout| !Arc::ptr_eq(&layout.model, model) || layout.surface != surface);
        let lay_out =
            || Layout { picture: picture_of(model, &surface), model: model.clone(), surface, painted: None };
        layout.get_or_insert_with(lay_out).picture.clone()
    }

    /// Paints the same as [`Easel::paint`], for a picture that the next frame replaces. A layer would only add a copy.
    pub fn paint_once(&self, canvas: &Canvas, size: Size, overlay: &Sketch) {
        if let Some(layout) = self.layout.borrow().as_ref() {
            canvas.clear(size, overlay.palette.paper);
            canvas.paint(&beneath(&*layout.picture, overlay, size).shapes);
            canvas.paint(&overlay.shapes);
        }
    }

    /// Paints the picture that was last laid out, with this frame's overlay on top.
    pub fn paint(&self, canvas: &Canvas, size: Size, overlay: &Sketch) {
        let mut layout = self.layout.borrow_mut();
        let (Some(layout), Some(layer)) = (layout.as_mut(), &self.layer) else { return };
        let look = (size, overlay.palette, text::language());
        if layout.painted.replace(look) != Some(look) {
            let mut at_rest = Sketch::new(overlay.palette);
            layout.picture.at_rest(&mut at_rest);
            layer.clear(size, overlay.palette.paper);
            layer.paint(&at_rest.shapes);
        }
        canvas.clear(size, overlay.palette.paper);
        canvas.copy(layer, size, 1.0 - overlay.dim);
        canvas.paint(&overlay.shapes);
    }
}

/// Returns the picture at rest, dimmed as its overlay asks.
pub fn beneath(picture: &dyn Picture, overlay: &Sketch, size: Size) -> Sketch {
    let mut sketch = Sketch::new(overlay.palette);
    picture.at_rest(&mut sketch);
    if overlay.dim > 0.0 {
        let whole = Rect { width: size.width, height: size.height, ..Rect::default() };
        sketch.fill(whole, 0.0, overlay.palette.paper.faded(overlay.dim));
    }
    sketch
}
