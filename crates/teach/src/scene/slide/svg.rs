//! Shapes as SVG, in the subset that slide programs read: no CSS, no filters, no colours with alpha in them.

use crate::markup::escaped;
use crate::scene::{Align, Color, Rect, Shape, Xy};

/// Fonts that the machine which shows the slides will have. Some programs try only the first.
pub const FONT: &str = "Arial, Helvetica, 'Liberation Sans', Roboto, Inter, 'PingFang SC', 'Microsoft YaHei', 'Noto Sans CJK SC', sans-serif";

pub struct Svg {
    body: String,
    /// The origin is added to every spot.
    pub origin: Xy,
}

impl Svg {
    pub fn new(origin: Xy) -> Self {
        Self { body: String::new(), origin }
    }

    /// Returns the whole file, on a sheet of one colour.
    pub fn finish(&self, title: &str, language: &str, width: f64, height: f64, paper: Color) -> String {
        let (width, height) = (number(width), number(height));
        format!(
            "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n\
             <svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" \
             viewBox=\"0 0 {width} {height}\" xml:lang=\"{language}\">\n<title>{}</title>\n\
             <rect width=\"{width}\" height=\"{height}\"{}/>\n\
             <g fill=\"none\" stroke-linejoin=\"round\" font-family=\"{FONT}\">\n{}</g>\n</svg>\n",
            escaped(title),
            paint("fill", paper),
            self.body
        )
    }

    pub fn draw_all(&mut self, shapes: &[Shape]) {
        for shape in shapes {
            self.draw(shape);
        }
    }

    pub fn draw(&mut self, shape: &Shape) {
        match *shape {
            Shape::Arc { center, radius, from, to, width, color } if to - from >= 1.0 => {
                self.element("circle", &self.circle(center, radius), Some(width), color);
            }
            Shape::Arc { center, radius, from, to, width, color } if to > from => {
                // An arc is given by its ends, which near a half or a whole turn hardly fix its centre.
                let pieces = ((to - from) * 4.0).ceil();
                let end =
                    |piece| self.pair(center.polar(from + (to - from) * f64::from(piece) / pieces, radius));
                let (mut path, radius) = (format!(" d=\"M{}", end(0)), number(radius));
                for piece in 1..=pieces as u32 {
                    path += &format!("A{radius},{radius} 0 0 1 {}", end(piece));
                }
                self.element("path", &(path + "\""), Some(width), color);
            }
            Shape::Arc { .. } => {}
            Shape::Line { ref through, width, color } => {
                self.element("polyline", &self.points(through), Some(width), color);
            }
            Shape::Disc { center, radius, color } => {
                self.element("circle", &self.circle(center, radius), None, color)
            }
            Shape::Polygon { ref corners, color } => {
                self.element("polygon", &self.points(corners), None, color)
            }
            Shape::Box { rect, rounding, outline, color } => {
                self.element("rect", &self.rect(rect, rounding), outline, color);
            }
            Shape::Text { ref text, color, .. } if text.is_empty() || color.alpha <= 0.0 => {}
            Shape::Text { at, ref text, size, bold, align, color } => {
                let anchor = match align {
                    Align::Left => "start",
                    Align::Center => "middle",
                    Align::Right => "end",
                };
                // Slide programs ignore `dominant-baseline`. Half a capital's height centres it, as on the canvas.
                self.body += &format!(
                    "<text{} font-size=\"{}\"{} text-anchor=\"{anchor}\"{} xml:space=\"preserve\">{}</text>\n",
                    self.spot(["x", "y"], at.shifted(0.0, size * 0.34)),
                    number(size),
                    if bold { " font-weight=\"bold\"" } else { "" },
                    paint("fill", color),
                    escaped(text)
                );
            }
        }
    }

    pub fn dashed(&mut self, through: &[Xy], width: f64, color: Color) {
        self.element("polyline", &(self.points(through) + " stroke-dasharray=\"5 4\""), Some(width), color);
    }

    /// Writes an element that is filled, or stroked if `outline` is a width.
    fn element(&mut self, name: &str, attributes: &str, outline: Option<f64>, color: Color) {
        if color.alpha > 0.0 {
            let look = outline.map_or_else(
                || paint("fill", color),
                |width| paint("stroke", color) + &attribute("stroke-width", width),
            );
            self.body += &format!("<{name}{attributes}{look}/>\n");
        }
    }

    fn circle(&self, center: Xy, radius: f64) -> String {
        self.spot(["cx", "cy"], center) + &attribute("r", radius)
    }

    fn rect(&self, rect: Rect, rounding: f64) -> String {
        // A canvas takes a negative size, and SVG does not.
        let (width, height) = (rect.width.abs(), rect.height.abs());
        let corner = Rect::around(rect.center(), width, height).at(0.0, 0.0);
        let rounding = rounding.min(width / 2.0).min(height / 2.0);
        let rounded = if rounding > 0.0 { attribute("rx", rounding) } else { String::new() };
        self.spot(["x", "y"], corner) + &attribute("width", width) + &attribute("height", height) + &rounded
    }

    fn points(&self, spots: &[Xy]) -> String {
        format!(" points=\"{}\"", spots.iter().map(|&spot| self.pair(spot)).collect::<Vec<_>>().join(" "))
    }

    fn spot(&self, [x, y]: [&str; 2], spot: Xy) -> String {
        attribute(x, spot.x + self.origin.x) + &attribute(y, spot.y + self.origin.y)
    }

    fn pair(&self, spot: Xy) -> String {
        format!("{},{}", number(spot.x + self.origin.x), number(spot.y + self.origin.y))
    }
}

fn attribute(name: &str, value: f64) -> String {
    format!(" {name}=\"{}\"", number(value))
}

fn paint(part: &str, Color { rgb: [red, green, blue], alpha }: Color) -> String {
    let opacity =
        if alpha < 1.0 { attribute(&format!("{part}-opacity"), alpha.into()) } else { String::new() };
    format!(" {part}=\"#{:06x}\"{opacity}", u32::from_be_bytes([0, red, green, blue]))
}

/// Writes a number to two decimals at most.
fn number(value: f64) -> String {
    let hundredths = (value * 100.0).round() as i32;
    let (sign, size) = (if hundredths < 0 { "-" } else { "" }, hundredths.unsigned_abs());
    format!("{sign}{}.{:02}", size / 100, size % 100).trim_end_matches('0').trim_end_matches('.').into()
}
