//! Collects shapes, and knows the marks that every picture shares.

use super::{Align, Color, Palette, Rect, Shape, Xy, server_color};
use ringside_core::scenario::Tag;

pub const TEXT_SIZE: f64 = 14.0;

pub struct Sketch {
    pub shapes: Vec<Shape>,
    pub palette: &'static Palette,
    /// In an overlay, this is how far the picture under it fades, from 0 to 1.
    pub dim: f64,
}

/// Estimates a text's width generously, which keeps layout independent of the browser.
pub fn text_width(text: &str, size: f64) -> f64 {
    text.chars().map(|character| if character < '\u{2e80}' { 0.62 } else { 1.1 }).sum::<f64>() * size
}

/// Returns the box of a tag on a server's badge, or on a virtual node's smaller one.
pub fn badge_rect(center: Xy, tag: Tag, is_server: bool) -> Rect {
    let height = if is_server { 30.0 } else { 24.0 };
    Rect::around(center, (10.5 * tag.to_string().len() as f64 + 9.0).max(height), height)
}

pub fn badge_rounding(is_server: bool) -> f64 {
    if is_server { 8.0 } else { 12.0 }
}

/// Returns the box that a centred text takes.
pub fn text_rect(center: Xy, text: &str) -> Rect {
    Rect::around(center, text_width(text, TEXT_SIZE), TEXT_SIZE + 2.0)
}

/// Returns the box of a badge that has a position's number under its tag.
pub fn numbered_badge_rect(center: Xy, tag: Tag, number: &str) -> Rect {
    let width = badge_rect(center, tag, true).width.max(text_width(number, TEXT_SIZE) + 10.0);
    Rect::around(center, width, 39.0)
}

pub fn pill_rect(center: Xy, text: &str) -> Rect {
    Rect::around(center, (text_width(text, TEXT_SIZE) + 14.0).max(24.0), 24.0)
}

impl Sketch {
    pub fn new(palette: &'static Palette) -> Self {
        Self { shapes: Vec::new(), palette, dim: 0.0 }
    }

    pub fn arc(&mut self, center: Xy, radius: f64, (from, to): (f64, f64), width: f64, color: Color) {
        self.shapes.push(Shape::Arc { center, radius: radius.max(0.0), from, to, width, color });
    }

    pub fn line(&mut self, through: &[Xy], width: f64, color: Color) {
        self.shapes.push(Shape::Line { through: through.to_vec(), width, color });
    }

    pub fn disc(&mut self, center: Xy, radius: f64, color: Color) {
        self.shapes.push(Shape::Disc { center, radius: radius.max(0.0), color });
    }

    /// Draws a disc in a server's colour. A faint one gets an edge.
    pub fn dot(&mut self, center: Xy, radius: f64, color: Color) {
        self.disc(center, radius, color);
        let edge = self.palette.legible(color);
        if edge != color && color != self.palette.paper {
            self.circle(center, radius - 0.5, 1.0, edge);
        }
    }

    /// Draws an arc in a server's colour. A faint one gets an edge.
    pub fn edged_arc(&mut self, center: Xy, radius: f64, span: (f64, f64), width: f64, color: Color) {
        self.arc(center, radius, span, width, color);
        let edge = self.palette.legible(color);
        if edge != color {
            for side in [-0.5, 0.5] {
                self.arc(center, radius + side * (width - 1.0), span, 1.0, edge);
            }
        }
    }

    pub fn circle(&mut self, center: Xy, radius: f64, width: f64, color: Color) {
        self.arc(center, radius, (0.0, 1.0), width, color);
    }

    pub fn fill(&mut self, rect: Rect, rounding: f64, color: Color) {
        self.shapes.push(Shape::Box { rect, rounding, outline: None, color });
    }

    pub fn outline(&mut self, rect: Rect, rounding: f64, width: f64, color: Color) {
        self.shapes.push(Shape::Box { rect, rounding, outline: Some(width), color });
    }

    pub fn text(&mut self, at: Xy, text: &str, align: Align, color: Color) {
        self.shapes.push(Shape::Text {
            at,
            text: text.to_owned(),
            size: TEXT_SIZE,
            bold: false,
            align,
            color,
        });
    }

    pub fn bold_text(&mut self, at: Xy, text: &str, size: f64, color: Color) {
        self.shapes.push(Shape::Text {
            at,
            text: text.to_owned(),
            size,
            bold: true,
            align: Align::Center,
            color,
        });
    }

    /// Draws a triangle centred on a spot and pointing in a direction.
    pub fn arrowhead(&mut self, at: Xy, turn: f64, size: f64, color: Color) {
        let corners = vec![at.polar(turn, size), at.polar(turn + 0.37, size), at.polar(turn - 0.37, size)];
        self.shapes.push(Shape::Polygon { corners, color });
    }

    /// A server is a filled square, and a virtual node a ring.
    pub fn badge(&mut self, center: Xy, tag: Tag, is_server: bool, opacity: f64) {
        let (rect, color) = (badge_rect(center, tag, is_server), server_color(tag).faded(opacity));
        let rounding = badge_rounding(is_server);
        if is_server {
            self.fill(rect, rounding, color);
            self.bold_text(center.shifted(0.0, 0.5), &tag.to_string(), 16.0, color.lettering());
        } else {
            self.fill(rect, rounding, self.palette.paper.faded(opacity));
            self.outline(rect.grown(-1.25), 11.0, 2.5, color);
            self.bold_text(
                center.shifted(0.0, 0.5),
                &tag.to_string(),
                TEXT_SIZE,
                self.palette.ink.faded(opacity),
            );
        }
    }

    /// Draws a badge with a position's number under its tag.
    pub fn numbered_badge(&mut self, center: Xy, tag: Tag, number: &str, is_server: bool, opacity: f64) {
        let (rect, color) = (numbered_badge_rect(center, tag, number), server_color(tag).faded(opacity));
        let lettering = if is_server { color.lettering() } else { self.palette.ink.faded(opacity) };
        if is_server {
            self.fill(rect, badge_rounding(true), color);
        } else {
            self.fill(rect, 15.0, self.palette.paper.faded(opacity));
            self.outline(rect.grown(-1.25), 14.0, 2.5, color);
        }
        self.bold_text(
            center.shifted(0.0, -7.0),
            &tag.to_string(),
            if is_server { 16.0 } else { TEXT_SIZE },
            lettering,
        );
        self.text(center.shifted(0.0, 8.5), number, Align::Center, lettering);
    }

    pub fn key(&mut self, center: Xy, radius: f64, color: Color) {
        self.disc(center, radius + 1.0, self.palette.paper.faded(color.alpha.into()));
        self.dot(center, radius, color);
    }

    /// Draws the mark of a key whose value is lost, in place of its dot.
    pub fn cross(&mut self, center: Xy, radius: f64, opacity: f64) {
        self.disc(center, radius + 1.5, self.palette.paper.faded(opacity));
        for turn in [0.125, 0.375] {
            let ends = [turn, turn + 0.5].map(|turn| center.polar(turn, radius + 1.5));
            self.line(&ends, (radius * 0.55).clamp(1.25, 3.0), self.palette.warning.faded(opacity));
        }
    }

    /// Draws a key that lacks data: a copy that is still to come, or an owner that starts empty.
    pub fn hollow_dot(&mut self, center: Xy, radius: f64, color: Color) {
        self.disc(center, radius + 0.5, self.palette.paper.faded(color.alpha.into()));
        self.circle(center, radius - 0.5, (radius * 0.4).clamp(1.0, 2.0), self.palette.legible(color));
    }

    /// Draws the mark of something placed by hand, stuck in at `tip` and leaning in a direction.
    pub fn pin(&mut self, tip: Xy, turn: f64) {
        let head = tip.polar(turn, 8.0);
        self.disc(head, 5.0, self.palette.paper);
        self.line(&[tip, head], 1.75, self.palette.ink);
        self.disc(head, 3.75, self.palette.ink);
    }

    /// Draws text on a plate, which stays readable over anything.
    pub fn pill(&mut self, center: Xy, text: &str, color: Color) {
        self.fill(pill_rect(center, text), 12.0, color);
        self.bold_text(center.shifted(0.0, 0.5), text, TEXT_SIZE, color.lettering());
    }
}
