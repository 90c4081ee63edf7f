//! A canvas that shows a chart.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use ringside_state::State;
use ringside_teach::scene::Palette;
use ringside_teach::scene::chart::Chart;
use ringside_teach::scene::slide::Drawing;
use yew::prelude::*;

use super::context::ExportedDrawing;
use super::painter::{Painter, use_canvas};
use crate::platform::canvas::{Canvas, Size};
use crate::platform::plot;

type Look = (Size, &'static Palette);

enum Source {
    /// The chart is made once for each render and look.
    Props(Callback<(f64, &'static Palette), Chart>, Cell<Option<Look>>),
    /// The chart is made in every frame, and shows the servers by their tags.
    State(fn(&State, &Palette) -> Chart),
}

struct ChartPainter {
    source: Source,
    /// This outlasts renders, so that an equal chart is not drawn again.
    drawn: Rc<RefCell<Option<(Chart, Look)>>>,
}

impl ChartPainter {
    fn chart(&self, state: &State, size: Size) -> Chart {
        match &self.source {
            Source::Props(make, _) => make.emit((size.width, state.palette())),
            Source::State(make) => make(state, state.palette()),
        }
    }
}

impl Painter for ChartPainter {
    fn paint(&self, state: &State, canvas: &Canvas, size: Size) {
        let look = (size, state.palette());
        if matches!(&self.source, Source::Props(_, made_for) if made_for.replace(Some(look)) == Some(look)) {
            return;
        }
        let made = (self.chart(state, size), look);
        if self.drawn.borrow().as_ref() != Some(&made) {
            plot::draw(canvas, size, &made.0, state.palette());
            self.drawn.replace(Some(made));
        }
    }

    fn export(&self, state: &State, size: Size) -> ExportedDrawing {
        let tagged = matches!(self.source, Source::State(_)).then(|| state.shown_model().scenario.clone());
        ExportedDrawing { drawing: Drawing::Chart(self.chart(state, size)), name: None, tagged }
    }
}

/// Paints a chart of the servers that follows a drag, in the same frames as the picture.
#[hook]
pub fn use_live_chart(node: &NodeRef, make: fn(&State, &Palette) -> Chart) {
    use_chart(node, Source::State(make));
}

#[hook]
fn use_chart(node: &NodeRef, source: Source) {
    let drawn = use_mut_ref(|| None);
    use_canvas(node, Rc::new(ChartPainter { source, drawn }));
}

#[derive(PartialEq, Properties)]
pub struct ChartCanvasProps {
    /// It says what the chart shows.
    pub label: AttrValue,
    /// It makes the chart for a width, in a palette.
    pub make: Callback<(f64, &'static Palette), Chart>,
    /// Without one, the style sheet gives the height.
    #[prop_or_default]
    pub height: Option<u32>,
    #[prop_or_default]
    pub id: Option<AttrValue>,
    /// This selects the legend for a slide, if that is outside the chart's section.
    #[prop_or_default]
    pub legend: Option<AttrValue>,
}

/// A chart as wide as its place.
#[component]
pub fn ChartCanvas(ChartCanvasProps { label, make, height, id, legend }: &ChartCanvasProps) -> Html {
    let canvas = use_node_ref();
    use_chart(&canvas, Source::Props(make.clone(), Cell::default()));
    let style = height.map(|height| format!("height:{height}px"));
    html! {
        <canvas ref={canvas} {id} class="chart" data-legend={legend} role="img" aria-label={label} {style} />
    }
}
