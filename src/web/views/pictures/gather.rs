//! Has the present view paint itself once more, in a chosen palette, and makes a slide of each canvas.

use std::cell::RefCell;

use web_sys::Element;

use super::captions;
use ringside_teach::scene::slide::{Drawing, LegendEntry, Slide};
use ringside_teach::scene::{Narration, Palette, Rect, Sketch};
use ringside_teach::text::schemes;
use crate::web::app::app;
use crate::web::canvas::{Canvas, Size};
use crate::web::capture::{self, Painting};
use crate::web::views::tabs;
use crate::web::{browser, load_plot};

struct Taken {
    canvas: Element,
    size: Size,
    drawing: Drawing,
    /// For a canvas that has no title or legend on the page.
    name: String,
    legend: Vec<LegendEntry>,
}

thread_local! {
    static TAKEN: RefCell<Vec<Taken>> = const { RefCell::new(Vec::new()) };
}

/// Some charts are drawn as they render, so the page must render between this and [`finish`].
/// Returns the page's own palette.
pub fn begin(palette: &'static Palette) -> &'static Palette {
    capture::divert(Some(take));
    let own = app().palette.replace(palette);
    app().render();
    own
}

/// In the page's order.
pub fn finish(own: &'static Palette) -> Vec<Slide> {
    (tabs::current().view().paint)();
    capture::divert(None);
    let (palette, mut taken) = (app().palette.replace(own), TAKEN.take());
    let slide = |canvas: Element| {
        let Taken { size, drawing, name, mut legend, .. } =
            taken.swap_remove(taken.iter().position(|taken| taken.canvas == canvas)?);
        legend.extend(captions::legend(&canvas));
        let (title, note) = (captions::title(&canvas), captions::note(&canvas));
        let name = if title.is_empty() { name } else { title.clone() };
        Some(Slide { name, title, drawing, width: size.width, height: size.height, legend, note, palette })
    };
    let slides = browser::elements("canvas").into_iter().filter_map(slide).collect();
    app().render();
    slides
}

fn take(canvas: &Canvas, size: Size, painting: Painting) {
    let canvas: Element = canvas.element.clone().into();
    let (mut name, mut legend) = (canvas.get_attribute("aria-label").unwrap_or_default(), Vec::new());
    let drawing = match painting {
        Painting::Picture { model, picture, overlay, narration } => {
            name = schemes::name(model.scheme.id).into();
            // The other pictures name their servers themselves.
            if model.is_ring() {
                legend = captions::servers(&model.scenario);
            }
            let mut sketch = Sketch::new(overlay.palette);
            picture.at_rest(&mut sketch);
            let whole = Rect { width: size.width, height: size.height, ..Rect::default() };
            sketch.fill(whole, 0.0, overlay.palette.paper.faded(overlay.dim));
            sketch.shapes.extend_from_slice(&overlay.shapes);
            Drawing::Shapes(sketch.shapes, narration.clone(), picture.narration_box())
        }
        Painting::Sketch(sketch) => {
            Drawing::Shapes(sketch.shapes.clone(), Narration::default(), Rect::default())
        }
        Painting::Chart(chart) => Drawing::Chart(chart.clone()),
    };
    if canvas.id() == load_plot::ID {
        legend = captions::servers(&app().shown_model().scenario);
    }
    TAKEN.with_borrow_mut(|taken| {
        taken.retain(|earlier| earlier.canvas != canvas);
        taken.push(Taken { canvas, size, drawing, name, legend });
    });
}
