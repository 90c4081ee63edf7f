//! The pictures and charts that follow the clock.

use std::rc::Rc;

use ringside_core::analysis::traffic::{Run, TICKS};
use ringside_state::State;
use ringside_teach::scene::slide::Drawing;
use ringside_teach::scene::traffic::{Series, flow};
use ringside_teach::scene::{Narration, Rect, Sketch};
use ringside_teach::text::{embedding, traffic as text};
use yew::prelude::*;

use super::clock::use_tick;
use crate::platform::canvas::{Canvas, Size};
use crate::stage::{ChartCanvas, ExportedDrawing, Painter, use_canvas};
use crate::widgets::Same;

const FLOW_IDS: [&str; 2] = ["traffic-left", "traffic-right"];
/// They are in the order of [`Series::of`].
const CHART_IDS: [&str; 5] =
    ["traffic-hits", "traffic-database", "traffic-third", "traffic-left-servers", "traffic-right-servers"];

#[derive(Clone, PartialEq, Properties)]
pub struct FlowProps {
    pub run: Same<Rc<Run>>,
    pub side: usize,
    pub label: AttrValue,
}

impl FlowProps {
    fn sketch(&self, state: &State, size: Size) -> Sketch {
        let has_dots = state.traffic.tick() < TICKS && !state.preferences.reduces_motion;
        let area = Rect { width: size.width, height: size.height, ..Rect::default() };
        flow(&self.run, &self.run.lanes[self.side], state.traffic.time, has_dots, area, state.palette())
    }
}

impl Painter for FlowProps {
    fn paint(&self, state: &State, canvas: &Canvas, size: Size) {
        canvas.clear(size, state.palette().paper);
        canvas.paint(&self.sketch(state, size).shapes);
    }

    fn export(&self, state: &State, size: Size) -> ExportedDrawing {
        let drawing = Drawing::Shapes(self.sketch(state, size).shapes, Narration::default(), Rect::default());
        ExportedDrawing { drawing, name: None, tagged: None }
    }
}

/// Requests flowing through one lane.
#[component]
pub fn Flow(props: &FlowProps) -> Html {
    let canvas = use_node_ref();
    use_canvas(&canvas, Rc::new(props.clone()));
    html! {
        <canvas ref={canvas} id={FLOW_IDS[props.side]} class="flow" data-legend=".answers" role="img"
            aria-label={&props.label} />
    }
}

#[derive(PartialEq, Properties)]
pub struct SeriesChartProps {
    pub run: Same<Rc<Run>>,
    /// The first three compare the lanes, and the last two each show one lane's servers.
    pub index: usize,
    pub title: AttrValue,
}

#[component]
pub fn SeriesChart(SeriesChartProps { run, index, title }: &SeriesChartProps) -> Html {
    let (tick, run, index) = (use_tick(), run.clone(), *index);
    let legend = if index < 3 { ".legends > .legend" } else { ".cards + .legend" };
    html! {
        <section>
            <h2>{ title }</h2>
            <ChartCanvas id={CHART_IDS[index]} {legend} label={text::read_by_slider(title)}
                make={move |(width, palette)| Series::of(&run)[index].chart(&run, tick, width, palette)} />
            <p class="slide-note">{ embedding::over_ticks() }</p>
        </section>
    }
}
