//! plotters-canvas, made to work in CSS pixels.
//!
//! Alone it ignores the pixel ratio, has only whole coordinates, and measures text by inserting a
//! DOM node. Here it draws on a scaled context, in fractions of a pixel, and text goes to the canvas.

use plotters_backend::text_anchor::HPos;
use plotters_backend::{
    BackendColor, BackendCoord, BackendStyle, BackendTextStyle, DrawingBackend, DrawingErrorKind,
};
use plotters_canvas::CanvasBackend;

use crate::platform::canvas::{Canvas, Size};
use ringside_teach::scene::{Align, Color, Shape, Xy};

/// A CSS pixel has this many of plotters' units.
pub const UNITS: f64 = 4.0;

type Drawn<T = ()> = Result<T, DrawingErrorKind<<CanvasBackend as DrawingBackend>::ErrorType>>;

pub struct Backend<'a> {
    inner: CanvasBackend,
    canvas: &'a Canvas,
    size: Size,
}

impl<'a> Backend<'a> {
    /// The canvas must just have been cleared at this size.
    pub fn new(canvas: &'a Canvas, size: Size) -> Option<Self> {
        canvas.context.scale(1.0 / UNITS, 1.0 / UNITS).ok()?;
        Some(Self { inner: CanvasBackend::with_canvas_object(canvas.element.clone())?, canvas, size })
    }
}

impl DrawingBackend for Backend<'_> {
    type ErrorType = <CanvasBackend as DrawingBackend>::ErrorType;

    fn get_size(&self) -> (u32, u32) {
        ((self.size.width * UNITS) as u32, (self.size.height * UNITS) as u32)
    }

    fn ensure_prepared(&mut self) -> Drawn {
        Ok(())
    }

    fn present(&mut self) -> Drawn {
        Ok(())
    }

    fn draw_pixel(&mut self, point: BackendCoord, color: BackendColor) -> Drawn {
        self.inner.draw_pixel(point, color)
    }

    fn draw_line<S: BackendStyle>(&mut self, from: BackendCoord, to: BackendCoord, style: &S) -> Drawn {
        self.inner.draw_line(from, to, style)
    }

    fn draw_rect<S: BackendStyle>(
        &mut self,
        corner: BackendCoord,
        opposite: BackendCoord,
        style: &S,
        fill: bool,
    ) -> Drawn {
        self.inner.draw_rect(corner, opposite, style, fill)
    }

    fn draw_path<S: BackendStyle, I: IntoIterator<Item = BackendCoord>>(
        &mut self,
        path: I,
        style: &S,
    ) -> Drawn {
        self.inner.draw_path(path, style)
    }

    fn draw_circle<S: BackendStyle>(
        &mut self,
        center: BackendCoord,
        radius: u32,
        style: &S,
        fill: bool,
    ) -> Drawn {
        self.inner.draw_circle(center, radius, style, fill)
    }

    fn fill_polygon<S: BackendStyle, I: IntoIterator<Item = BackendCoord>>(
        &mut self,
        corners: I,
        style: &S,
    ) -> Drawn {
        self.inner.fill_polygon(corners, style)
    }

    /// Text is always centred vertically.
    fn draw_text<S: BackendTextStyle>(&mut self, text: &str, style: &S, (x, y): BackendCoord) -> Drawn {
        let align = match style.anchor().h_pos {
            HPos::Left => Align::Left,
            HPos::Center => Align::Center,
            HPos::Right => Align::Right,
        };
        let BackendColor { rgb, alpha } = style.color();
        let color = Color { rgb: rgb.into(), alpha: alpha as f32 };
        let at = Xy::new(f64::from(x) / UNITS, f64::from(y) / UNITS);
        // Scaled text would be hinted and spaced for the wrong size.
        self.canvas.context.save();
        _ = self.canvas.context.scale(UNITS, UNITS);
        self.canvas.paint_shape(&Shape::Text {
            at,
            text: text.to_owned(),
            size: style.size(),
            bold: false,
            align,
            color,
        });
        self.canvas.context.restore();
        Ok(())
    }

    fn estimate_text_size<S: BackendTextStyle>(&self, text: &str, style: &S) -> Drawn<(u32, u32)> {
        self.canvas.set_font(style.size(), false);
        let width = self.canvas.context.measure_text(text).map_or(0.0, |metrics| metrics.width());
        Ok(((width * UNITS) as u32, (style.size() * UNITS) as u32))
    }
}
