//! An example's picture, as the sandbox draws it, but small.

use std::rc::Rc;
use std::sync::Arc;

use ringside_core::analysis::Model;
use ringside_teach::gallery::Example;
use ringside_teach::scene::{Palette, Shape, Sketch, Surface, Viewport, picture_of};
use yew::prelude::*;

use crate::app::{use_app, use_study};
use crate::platform::canvas::{Canvas, Size};
use crate::widgets::Same;

/// The picture is laid out at this size, and the style sheet shrinks it.
const SIZE: Size = Size { width: 300.0, height: 300.0, ratio: 1.0 };

#[derive(PartialEq, Properties)]
pub struct PreviewProps {
    pub example: Rc<Example>,
}

#[component]
pub fn Preview(PreviewProps { example }: &PreviewProps) -> Html {
    let ((_, state), node, example) = (use_app(), use_node_ref(), example.clone());
    let study = use_study(example.id, async move |run| {
        let scenario = Arc::new(example.scenario(&run.pace).await?);
        Ok(Arc::new(Model::build(scenario, None, &run.pace).await?))
    });
    let painted = node.clone();
    use_effect_with((study.latest.clone().map(Same), state.palette()), move |(model, palette)| {
        if let (Some(model), Some(canvas)) = (model, painted.cast().and_then(Canvas::of)) {
            paint(&canvas, model, palette);
        }
    });
    html! { <canvas ref={node} aria-hidden="true" data-drawn={study.latest.is_some().then_some("")} /> }
}

fn paint(canvas: &Canvas, model: &Arc<Model>, palette: &'static Palette) {
    let mut sketch = Sketch::new(palette);
    picture_of(model, &Surface { width: SIZE.width, height: SIZE.height, viewport: Viewport::WHOLE })
        .at_rest(&mut sketch);
    // At this size nobody could read the words.
    sketch.shapes.retain(|shape| !matches!(shape, Shape::Text { .. }));
    canvas.clear(SIZE, palette.paper);
    canvas.paint(&sketch.shapes);
}
