//! Draws a [`Chart`] with plotters.

mod backend;

use plotters::coord::types::RangedCoordf64;
use plotters::prelude::{
    Cartesian2d, Circle, Color as _, DrawingArea, IntoDrawingArea, IntoFont, PathElement, Polygon, RGBAColor,
    Rectangle,
};
use plotters::style::text_anchor::{HPos, Pos, VPos};

use self::backend::{Backend, UNITS};
use super::canvas::{Canvas, Size};
use ringside_teach::scene::chart::{Chart, Mark};
use ringside_teach::scene::{Align, Color, Palette, TEXT_SIZE, Xy};

type Plot<'a> = DrawingArea<Backend<'a>, Cartesian2d<RangedCoordf64, RangedCoordf64>>;

pub fn draw(canvas: &Canvas, size: Size, chart: &Chart, palette: &Palette) {
    canvas.clear(size, palette.paper.faded(0.0));
    let Some(backend) = Backend::new(canvas, size) else { return };
    let rect = chart.plot(size.width, size.height);
    let units = |pixels: f64| (pixels * UNITS) as i32;
    let pixels =
        (units(rect.left)..units(rect.left + rect.width), units(rect.top + rect.height)..units(rect.top));
    let plot: Plot = backend.into_drawing_area().apply_coord_spec(Cartesian2d::new(
        chart.x.from..chart.x.to,
        chart.y.from..chart.y.to,
        pixels,
    ));
    for mark in chart.axis_marks(palette).iter().chain(&chart.marks) {
        draw_mark(canvas, &plot, mark);
    }
}

/// Drawing on a canvas fails only if the canvas is lost, and then there is nobody to tell.
fn draw_mark(canvas: &Canvas, plot: &Plot, mark: &Mark) {
    let pair = |spot: &Xy| (spot.x, spot.y);
    _ = match mark {
        Mark::Bar { corners, color } => {
            plot.draw(&Rectangle::new([pair(&corners[0]), pair(&corners[1])], rgba(*color).filled()))
        }
        Mark::Dot { at, radius, color } => {
            plot.draw(&Circle::new(pair(at), (radius * UNITS) as i32, rgba(*color).filled()))
        }
        Mark::Area { outline, color } => {
            plot.draw(&Polygon::new(outline.iter().map(pair).collect::<Vec<_>>(), rgba(*color)))
        }
        Mark::Line { through, width, dashed, color } => {
            let dashes: js_sys::Array = [5.0, 4.0]
                .iter()
                .filter(|_| *dashed)
                .map(|length| wasm_bindgen::JsValue::from(length * UNITS))
                .collect();
            _ = canvas.context.set_line_dash(&dashes);
            plot.draw(&PathElement::new(
                through.iter().map(pair).collect::<Vec<_>>(),
                rgba(*color).stroke_width((super::magnification::stroke(*width) * UNITS) as u32),
            ))
        }
        Mark::Label { at, offset, text, align, color } => {
            let across = match align {
                Align::Left => HPos::Left,
                Align::Center => HPos::Center,
                Align::Right => HPos::Right,
            };
            let style = ("sans-serif", TEXT_SIZE)
                .into_font()
                .color(&rgba(*color))
                .pos(Pos::new(across, VPos::Center));
            let (x, y) = plot.map_coordinate(&pair(at));
            plot.strip_coord_spec().draw_text(
                text,
                &style,
                (x + (offset.x * UNITS) as i32, y + (offset.y * UNITS) as i32),
            )
        }
    };
}

fn rgba(color: Color) -> RGBAColor {
    RGBAColor(color.rgb[0], color.rgb[1], color.rgb[2], color.alpha.into())
}
