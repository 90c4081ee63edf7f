//! The whole ring in a corner, with the part in sight marked.

use super::band;
use crate::scene::{Align, Geometry, Sketch};
use crate::text::figures;
use ringside_core::analysis::Model;

pub fn draw(model: &Model, geometry: &Geometry, sketch: &mut Sketch) {
    let Some(whole) = geometry.overview() else { return };
    let ink = sketch.palette.ink;
    band::draw(model, &whole, sketch);
    for span in whole.spans(geometry.first, geometry.last) {
        sketch.arc(whole.center, whole.outer() + 3.0, span, 2.5, ink);
    }
    let turn = whole.nearest_turn(geometry.viewport.center);
    sketch.arrowhead(whole.spot(turn, whole.outer() + 7.0), turn + 0.5, 5.0, ink);
    if !geometry.is_compact() {
        sketch.text(
            whole.center,
            &format!("{}×", figures::brief(geometry.viewport.zoom)),
            Align::Center,
            ink,
        );
    }
}
