//! A picture or a chart as a file of its own, with the words that stand around it on the page.

mod legend;
pub mod prose;
pub mod svg;

pub use self::legend::{LegendEntry, Swatch};
use self::svg::Svg;
use super::chart::{Chart, Mark};
use super::{Align, Color, Narration, Palette, Rect, Shape, TEXT_SIZE, Xy};
use crate::text;

const MARGIN: f64 = 16.0;
const TITLE_SIZE: f64 = 17.0;
const LINE_HEIGHT: f64 = 1.35;

/// A function that gives the width of a text at a size, bold or not, in [`svg::FONT`].
pub type TextMeasurer<'a> = &'a dyn Fn(&str, f64, bool) -> f64;

pub enum Drawing {
    /// A picture's shapes, with the narration and the space left free for it.
    Shapes(Vec<Shape>, Narration, Rect),
    Chart(Chart),
}

pub struct Slide {
    /// The name is for the file, and for those who cannot see it.
    pub name: String,
    /// The title stands above the drawing, unless empty.
    pub title: String,
    pub drawing: Drawing,
    /// The width and the height are those of the drawing.
    pub width: f64,
    pub height: f64,
    pub legend: Vec<LegendEntry>,
    /// The note stands below the legend, unless empty.
    pub note: String,
    pub palette: &'static Palette,
}

pub struct Sheet {
    pub svg: String,
    pub width: f64,
    pub height: f64,
}

impl Slide {
    pub fn sheet(&self, measure_text: TextMeasurer) -> Sheet {
        let mut svg = Svg::new(Xy::new(MARGIN, MARGIN));
        self.paragraph(&mut svg, &self.title, TITLE_SIZE, measure_text);
        svg.origin.y += if self.title.is_empty() { 0.0 } else { 8.0 };
        match &self.drawing {
            Drawing::Shapes(shapes, narration, rect) => {
                svg.draw_all(shapes);
                self.narrate(&mut svg, narration, *rect, measure_text);
            }
            Drawing::Chart(chart) => self.plot(&mut svg, chart),
        }
        svg.origin.y += self.height;
        legend::draw(&mut svg, &self.legend, self.width, self.palette, measure_text);
        svg.origin.y += if self.note.is_empty() { 0.0 } else { 6.0 };
        self.paragraph(&mut svg, &self.note, TEXT_SIZE, measure_text);
        let (width, height) = ((self.width + 2.0 * MARGIN).ceil(), (svg.origin.y + MARGIN).ceil());
        Sheet {
            svg: svg.finish(&self.name, text::language().tag(), width, height, self.palette.paper),
            width,
            height,
        }
    }

    /// Draws a paragraph, and moves the origin down past it.
    fn paragraph(&self, svg: &mut Svg, text: &str, size: f64, measure_text: TextMeasurer) {
        let bold = size > TEXT_SIZE;
        for text in prose::balanced(text, self.width, &|text| measure_text(text, size, bold)) {
            let at = Xy::new(0.0, size * LINE_HEIGHT / 2.0);
            svg.draw(&Shape::Text { at, text, size, bold, align: Align::Left, color: self.palette.ink });
            svg.origin.y += size * LINE_HEIGHT;
        }
    }

    /// The sizes are those of `.narration` in static/stage.css.
    fn narrate(&self, svg: &mut Svg, narration: &Narration, rect: Rect, measure_text: TextMeasurer) {
        let room = (rect.width * 0.066).min(rect.height * 0.17);
        let paragraphs = [
            (&narration.title, room.clamp(15.0, 22.0), true, self.palette.ink),
            (&narration.sentence, (room * 0.76).clamp(TEXT_SIZE, 17.0), false, self.palette.ink),
            (&narration.note, TEXT_SIZE, false, self.palette.muted),
        ];
        let (mut lines, mut height) = (Vec::new(), 0.0);
        for (text, size, bold, color) in paragraphs.into_iter().filter(|(text, ..)| !text.is_empty()) {
            height += if lines.is_empty() { 0.0 } else { size * 0.45 };
            for text in prose::balanced(text, rect.width, &|text| measure_text(text, size, bold)) {
                let at = rect.center().shifted(0.0, height + size * LINE_HEIGHT / 2.0);
                lines.push(Shape::Text { at, text, size, bold, align: Align::Center, color });
                height += size * LINE_HEIGHT;
            }
        }
        svg.origin.y -= height / 2.0;
        svg.draw_all(&lines);
        svg.origin.y += height / 2.0;
    }

    /// Draws a chart as plotters draws it on the page.
    fn plot(&self, svg: &mut Svg, chart: &Chart) {
        let (area, x, y) = (chart.plot(self.width, self.height), &chart.x, &chart.y);
        let place = |value: &Xy| {
            let spot = area.at((value.x - x.from) / (x.to - x.from), (y.to - value.y) / (y.to - y.from));
            Xy::new(spot.x.max(0.0).min(self.width), spot.y.max(0.0).min(self.height))
        };
        let path = |values: &[Xy]| values.iter().map(place).collect::<Vec<_>>();
        for mark in chart.axis_marks(self.palette).iter().chain(&chart.marks) {
            match *mark {
                Mark::Bar { ref corners, color } => {
                    svg.draw(&bar(place(&corners[0]), place(&corners[1]), color))
                }
                Mark::Dot { ref at, radius, color } => {
                    svg.draw(&Shape::Disc { center: place(at), radius, color })
                }
                Mark::Area { ref outline, color } => {
                    svg.draw(&Shape::Polygon { corners: path(outline), color })
                }
                Mark::Line { ref through, width, dashed: true, color } => {
                    svg.dashed(&path(through), width, color)
                }
                Mark::Line { ref through, width, color, .. } => {
                    svg.draw(&Shape::Line { through: path(through), width, color });
                }
                Mark::Label { ref at, offset, ref text, align, color } => {
                    let at = place(at).shifted(offset.x, offset.y);
                    svg.draw(&Shape::Text {
                        at,
                        text: text.clone(),
                        size: TEXT_SIZE,
                        bold: false,
                        align,
                        color,
                    });
                }
            }
        }
    }
}

fn bar(corner: Xy, opposite: Xy, color: Color) -> Shape {
    let rect =
        Rect { left: corner.x, top: corner.y, width: opposite.x - corner.x, height: opposite.y - corner.y };
    Shape::Box { rect, rounding: 0.0, outline: None, color }
}
