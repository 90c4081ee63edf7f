//! Small drawings in the middle of the ring, with which a lesson makes a step's point.

mod requests;
mod spread;
mod values;

pub use requests::RequestPiles;
pub use spread::{Headline, SpreadBars};
pub use values::TwoValues;

use crate::scene::sketch::text_width;
use crate::scene::{Align, Geometry, Rect, Sketch, TEXT_SIZE, Xy};
use ringside_core::scenario::Tag;

/// With more servers than this, the columns would be too narrow to read.
pub const MOST_SERVERS: usize = 24;

/// The middle of a ring: a headline, a plot with a column for each server, and a note.
struct Frame {
    plot: Rect,
    is_roomy: bool,
    columns: usize,
}

impl Frame {
    fn new(ring: &Geometry, columns: usize) -> Self {
        let radius = ring.inner() - if ring.is_compact() { 8.0 } else { 44.0 };
        let is_roomy = radius >= 120.0;
        let (down, height) = if is_roomy { (-0.02, 0.8) } else { (0.1, 0.66) };
        let plot = Rect::around(ring.center.shifted(0.0, radius * down), radius * 1.3, radius * height);
        Self { plot, is_roomy, columns: columns.max(1) }
    }

    fn pitch(&self) -> f64 {
        self.plot.width / self.columns as f64
    }

    /// Returns the middle of a column's foot.
    fn foot(&self, column: usize) -> Xy {
        self.plot.at((column as f64 + 0.5) / self.columns as f64, 1.0)
    }

    fn label(&self, column: usize, tag: Tag, sketch: &mut Sketch) {
        if self.is_roomy && self.pitch() >= 34.0 {
            sketch.badge(self.foot(column).shifted(0.0, 19.0), tag, true, 1.0);
        } else if self.pitch() >= 10.0 {
            sketch.bold_text(
                self.foot(column).shifted(0.0, 10.0),
                &tag.to_string(),
                TEXT_SIZE,
                sketch.palette.ink,
            );
        }
    }

    /// A headline that is too long for a small ring goes on two lines.
    fn headline(&self, text: &str, sketch: &mut Sketch) {
        let (size, rise) = if self.is_roomy { (20.0, 28.0) } else { (TEXT_SIZE, 11.0) };
        let at = self.plot.at(0.5, 0.0).shifted(0.0, -rise);
        let spaces = text.match_indices(' ').map(|(index, _)| index);
        let cut = spaces.min_by_key(|index| index.abs_diff(text.len() / 2));
        match cut.filter(|_| text_width(text, size) > self.plot.width * 1.4) {
            Some(cut) => {
                sketch.bold_text(at.shifted(0.0, -size * 1.15), &text[..cut], size, sketch.palette.ink);
                sketch.bold_text(at, &text[cut + 1..], size, sketch.palette.ink);
            }
            None => sketch.bold_text(at, text, size, sketch.palette.ink),
        }
    }

    fn note(&self, text: &str, sketch: &mut Sketch) {
        if self.is_roomy {
            sketch.text(self.plot.at(0.5, 1.0).shifted(0.0, 51.0), text, Align::Center, sketch.palette.muted);
        }
    }
}
