//! Paints shapes, in CSS pixels and sharp at any pixel ratio.

use std::cell::RefCell;
use std::f64::consts::TAU;

use js_sys::JsString;
use wasm_bindgen::prelude::*;
use web_sys::{CanvasRenderingContext2d, HtmlCanvasElement};

use super::{dom, magnification};
use ringside_teach::scene::{Align, Color, Rect, Shape, Xy};

/// static/style.css has the same fonts.
const FONT: &str = r#"-apple-system, BlinkMacSystemFont, "Segoe UI", Inter, Roboto, "Noto Sans", system-ui, "PingFang SC", "Microsoft YaHei", "Noto Sans CJK SC", sans-serif"#;

const REMEMBERED_COLORS: usize = 1 << 10;

#[wasm_bindgen]
extern "C" {
    /// web-sys takes styles only as Rust text.
    type Styled;
    #[wasm_bindgen(method, setter, js_name = strokeStyle)]
    fn set_stroke(this: &Styled, style: &JsString);
    #[wasm_bindgen(method, setter, js_name = fillStyle)]
    fn set_fill(this: &Styled, style: &JsString);
}

pub struct Canvas {
    pub element: HtmlCanvasElement,
    pub context: CanvasRenderingContext2d,
    /// Writing a colour and passing it to JavaScript costs more than stroking a cell in it, so each is kept.
    colors: RefCell<Vec<Option<(Color, JsString)>>>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Size {
    pub width: f64,
    pub height: f64,
    /// A CSS pixel has this many device pixels.
    pub ratio: f64,
}

impl Size {
    /// There is no size while the element takes no room on the page.
    pub fn of(element: &web_sys::Element) -> Option<Self> {
        let rect = element.get_bounding_client_rect();
        let size = Self {
            width: rect.width() / magnification::factor(),
            height: rect.height() / magnification::factor(),
            ratio: dom::window().device_pixel_ratio() * magnification::factor(),
        };
        (size.width * size.ratio >= 1.0 && size.height * size.ratio >= 1.0).then_some(size)
    }
}

impl Canvas {
    pub fn offscreen() -> Option<Self> {
        Self::of(dom::document().create_element("canvas").ok()?)
    }

    pub fn of(element: web_sys::Element) -> Option<Self> {
        let element: HtmlCanvasElement = element.unchecked_into();
        let context = element.get_context("2d").ok()??.unchecked_into();
        Some(Self { element, context, colors: RefCell::new(vec![None; REMEMBERED_COLORS]) })
    }

    /// Fills it with one colour, at a size.
    pub fn clear(&self, size: Size, color: Color) {
        let (width, height) = ((size.width * size.ratio).round(), (size.height * size.ratio).round());
        if (self.element.width(), self.element.height()) != (width as u32, height as u32) {
            self.element.set_width(width as u32);
            self.element.set_height(height as u32);
        }
        _ = self.context.set_transform(width / size.width, 0.0, 0.0, height / size.height, 0.0, 0.0);
        self.context.set_line_join("round");
        self.context.set_text_baseline("alphabetic");
        self.context.clear_rect(0.0, 0.0, size.width, size.height);
        self.context.set_fill_style_str(&color.to_string());
        self.context.fill_rect(0.0, 0.0, size.width, size.height);
    }

    pub fn copy(&self, source: &Canvas, size: Size, opacity: f64) {
        self.context.set_global_alpha(opacity);
        _ = self.context.draw_image_with_html_canvas_element_and_dw_and_dh(
            &source.element,
            0.0,
            0.0,
            size.width,
            size.height,
        );
        self.context.set_global_alpha(1.0);
    }

    pub fn set_font(&self, size: f64, bold: bool) {
        self.context.set_font(&format!("{} {}px {FONT}", if bold { 600 } else { 400 }, size as u32));
    }

    pub fn paint(&self, shapes: &[Shape]) {
        shapes.iter().for_each(|shape| self.paint_shape(shape));
    }

    pub fn paint_shape(&self, shape: &Shape) {
        let context = &self.context;
        context.begin_path();
        match *shape {
            Shape::Arc { center, radius, from, to, width, color } if to > from => {
                _ = context.arc(center.x, center.y, radius, (from - 0.25) * TAU, (to - 0.25) * TAU);
                self.stroke(width, color);
            }
            Shape::Arc { .. } => {}
            Shape::Line { ref through, width, color } => {
                self.trace(through);
                self.stroke(magnification::stroke(width), color);
            }
            Shape::Disc { center, radius, color } => {
                _ = context.arc(center.x, center.y, radius, 0.0, TAU);
                self.fill(color);
            }
            Shape::Polygon { ref corners, color } => {
                self.trace(corners);
                self.fill(color);
            }
            Shape::Box { rect, rounding, outline, color } => {
                self.trace_box(rect, rounding.min(rect.width / 2.0).min(rect.height / 2.0).max(0.0));
                outline.map_or_else(|| self.fill(color), |width| self.stroke(width, color));
            }
            Shape::Text { at, ref text, size, bold, align, color } => {
                self.set_font(size, bold);
                context.set_text_align(match align {
                    Align::Left => "left",
                    Align::Center => "center",
                    Align::Right => "right",
                });
                context.set_fill_style_str(&color.to_string());
                // The "middle" baseline differs from font to font, so it moves by half a capital's height.
                _ = context.fill_text(text, at.x, at.y + size * 0.34);
            }
        }
    }

    fn trace(&self, spots: &[Xy]) {
        spots.iter().for_each(|spot| self.context.line_to(spot.x, spot.y));
    }

    fn trace_box(&self, rect: Rect, rounding: f64) {
        self.trace(&[rect.at(0.5, 0.0)]);
        let corners =
            [rect.at(1.0, 0.0), rect.at(1.0, 1.0), rect.at(0.0, 1.0), rect.at(0.0, 0.0), rect.at(1.0, 0.0)];
        for pair in corners.windows(2) {
            _ = self.context.arc_to(pair[0].x, pair[0].y, pair[1].x, pair[1].y, rounding);
        }
        self.context.close_path();
    }

    fn stroke(&self, width: f64, color: Color) {
        self.context.set_line_width(width);
        self.set_style(Styled::set_stroke, color);
        self.context.stroke();
    }

    fn fill(&self, color: Color) {
        self.set_style(Styled::set_fill, color);
        self.context.fill();
    }

    fn set_style(&self, set: fn(&Styled, &JsString), color: Color) {
        let [red, green, blue] = color.rgb;
        let bits = u32::from_le_bytes([red, green, blue, (color.alpha * 255.0) as u8]);
        let mut colors = self.colors.borrow_mut();
        let remembered = &mut colors[(bits.wrapping_mul(0x9e37_79b1) >> 22) as usize % REMEMBERED_COLORS];
        remembered.take_if(|(other, _)| *other != color);
        let (_, css) = remembered.get_or_insert_with(|| (color, color.to_string().into()));
        set(self.context.unchecked_ref(), css);
    }
}
