//! A canvas that shows a picture: at rest on a layer of its own, with this frame's overlay on top.

use std::cell::RefCell;
use std::sync::Arc;

use super::app::app;
use super::browser;
use super::canvas::{Canvas, Size};
use super::capture::{self, Painting};
use ringside_core::analysis::Model;
use ringside_teach::scene::{Narration, Palette, Picture, Rect, Sketch, Surface, Viewport, picture_of};
use ringside_teach::text::{self, Language};

struct Layout {
    model: Arc<Model>,
    surface: Surface,
    picture: Arc<dyn Picture>,
    /// How the layer was last painted from this picture.
    painted: Option<(Size, &'static Palette, Language)>,
}

pub struct Easel {
    layout: RefCell<Option<Layout>>,
    layer: Option<Canvas>,
}

impl Easel {
    pub fn new() -> Self {
        Self { layout: RefCell::default(), layer: Canvas::offscreen() }
    }

    pub fn picture(&self, model: &Arc<Model>, viewport: Viewport, size: Size) -> Arc<dyn Picture> {
        let surface = Surface { width: size.width, height: size.height, viewport };
        let mut layout = self.layout.borrow_mut();
        layout.take_if(|layout| !Arc::ptr_eq(&layout.model, model) || layout.surface != surface);
        let lay_out =
            || Layout { picture: picture_of(model, &surface), model: model.clone(), surface, painted: None };
        layout.get_or_insert_with(lay_out).picture.clone()
    }

    /// Lets go of the model.
    pub fn clear(&self) {
        self.layout.take();
    }

    /// The narration goes in the element that follows the canvas.
    pub fn paint(
        &self,
        id: &str,
        model: &Arc<Model>,
        viewport: Viewport,
        overlay: &dyn Fn(&dyn Picture, &mut Sketch) -> Narration,
    ) {
        let (Some(canvas), Some(layer)) = (Canvas::with_id(id), &self.layer) else { return };
        let Some(size) = canvas.size() else { return };
        let (picture, palette) = (self.picture(model, viewport, size), app().palette.get());
        let mut sketch = Sketch::new(palette);
        let narration = overlay(&*picture, &mut sketch);
        let painting =
            Painting::Picture { model, picture: &*picture, overlay: &sketch, narration: &narration };
        if capture::takes(&canvas, size, painting) {
            return;
        }
        let look = Some((size, palette, text::language()));
        if self
            .layout
            .borrow_mut()
            .as_mut()
            .is_some_and(|layout| std::mem::replace(&mut layout.painted, look) != look)
        {
            let mut sketch = Sketch::new(palette);
            picture.at_rest(&mut sketch);
            layer.clear(size, palette.paper);
            layer.paint(&sketch.shapes);
        }
        canvas.clear(size, palette.paper);
        canvas.copy(layer, size, 1.0 - sketch.dim);
        canvas.paint(&sketch.shapes);
        if let Some(panel) = canvas.element.next_element_sibling() {
            narrate(&panel, &narration, picture.narration_box());
        }
    }
}

fn narrate(panel: &web_sys::Element, narration: &Narration, rect: Rect) {
    let [left, top, width, height] =
        [rect.left, rect.top, rect.width, rect.height].map(|pixels| pixels as i32);
    browser::set_attribute(
        panel,
        "style",
        Some(&format!("left:{left}px;top:{top}px;width:{width}px;height:{height}px")),
    );
    let lines = std::iter::successors(panel.first_element_child(), web_sys::Element::next_element_sibling);
    for (line, text) in lines.zip([&narration.title, &narration.sentence, &narration.note]) {
        browser::set_prose(&line, text);
    }
}
