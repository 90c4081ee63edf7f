//! The diagram above the bins, which shows how one scheme decides, and the marks that such diagrams share.

use super::bin;
use super::grid::between;
use crate::scene::sketch::{TEXT_SIZE, text_width};
use crate::scene::{Align, Color, Lookup, Moment, Reassignment, Rect, Sketch, Xy};
use ringside_core::analysis::Model;
use ringside_core::scenario::ServerIndex;

pub const CAPTION_HEIGHT: f64 = 26.0;

/// One scheme's diagram. Both functions may count on a server being up, on every side.
pub struct Board {
    /// If this is set, the board has nothing to show without a key, and so rests on a finished example.
    pub needs_example: bool,
    /// This draws a lookup, and returns where the key is now, if it is in sight.
    pub lookup: fn(&Side, &Lookup, Moment, &mut Sketch) -> Option<Xy>,
    /// This draws the change from one side to the other, as the number goes from 0 to 1.
    pub change: fn(&Side, &Side, &Reassignment, f64, &mut Sketch),
}

/// A model on the board. Each server has a column, which stands over its bin while the bins are in one row.
pub struct Side<'a> {
    pub model: &'a Model,
    pub area: Rect,
    pub live: Vec<ServerIndex>,
    /// The middle of each server's column.
    pub columns: Vec<f64>,
    pub pitch: f64,
    /// This is how much is left of the room of servers that have gone, from 1 to 0.
    pub vacancy: f64,
}

impl<'a> Side<'a> {
    /// The servers take their `seats` among `count`, and close ranks as `settled` goes to 1.
    pub fn new(model: &'a Model, area: Rect, seats: &[usize], count: usize, settled: f64) -> Self {
        let pitch = |count: usize| (area.width / count.max(1) as f64).min(bin::WIDEST);
        let column = |seat: usize, count: usize| {
            area.center().x + (seat as f64 + 0.5 - count as f64 / 2.0) * pitch(count)
        };
        let columns = (0..seats.len())
            .map(|index| between(column(seats[index], count), column(index, seats.len()), settled))
            .collect();
        let pitch = between(pitch(count), pitch(seats.len()), settled);
        Self { model, area, live: model.scenario.live_servers(), columns, pitch, vacancy: 1.0 - settled }
    }

    /// Returns the live server of this number, counted round and round.
    pub fn nth(&self, number: usize) -> ServerIndex {
        self.live[number % self.live.len()]
    }

    pub fn column(&self, server: ServerIndex) -> f64 {
        self.columns.get(usize::from(server)).copied().unwrap_or(self.area.left)
    }

    pub fn color(&self, server: ServerIndex, sketch: &Sketch) -> Color {
        sketch.palette.owner(&self.model.scenario, server)
    }

    pub fn tag(&self, server: ServerIndex) -> String {
        self.model.scenario.server(server).map(|server| server.tag.to_string()).unwrap_or_default()
    }

    pub fn bottom(&self) -> f64 {
        self.area.top + self.area.height
    }

    pub fn caption(&self, text: &str, sketch: &mut Sketch) {
        let spot = self.area.at(0.5, 0.0).shifted(0.0, 10.0 - CAPTION_HEIGHT);
        sketch.text(spot, text, Align::Center, sketch.palette.muted);
    }

    /// Draws a pill, moved in from the edge where it must be.
    pub fn pill(&self, center: Xy, text: &str, color: Color, sketch: &mut Sketch) {
        let (area, half) = (self.area, text_width(text, TEXT_SIZE) / 2.0 + 7.0);
        let center = Xy::new(center.x.min(area.left + area.width - half).max(area.left + half), center.y);
        let halo = Rect::around(center, (2.0 * half).max(24.0), 24.0).grown(2.0);
        sketch.fill(halo, 14.0, sketch.palette.paper.faded(color.alpha.into()));
        sketch.pill(center, text, color);
    }
}

/// Returns a colour between a pale tint, at a `strength` of 0, and the full colour.
pub fn tinted(color: Color, strength: f64, sketch: &Sketch) -> Color {
    sketch.palette.paper.toward(color, between(0.2, 1.0, strength)).faded(color.alpha.into())
}

/// Draws a cell, with its text if that fits.
pub fn draw_cell(rect: Rect, text: &str, color: Color, sketch: &mut Sketch) {
    sketch.fill(rect, (rect.width / 5.0).min(6.0), color);
    if !text.is_empty() && rect.height >= 17.0 && text_width(text, TEXT_SIZE) + 2.0 <= rect.width {
        sketch.bold_text(rect.center(), text, TEXT_SIZE, color.lettering());
    }
}

pub fn encircle(rect: Rect, opacity: f64, sketch: &mut Sketch) {
    sketch.outline(rect.grown(1.0), 7.0, 2.0, sketch.palette.ink.faded(opacity));
}

/// Returns the spot at a fraction of a throw that rises by `lift`.
pub fn along_throw(from: Xy, to: Xy, lift: f64, fraction: f64) -> Xy {
    from.toward(to, fraction).shifted(0.0, -4.0 * lift * fraction * (1.0 - fraction))
}

/// Draws an arrow along a throw, as far as it has come. Returns its tip.
pub fn hop(from: Xy, to: Xy, lift: f64, fraction: f64, color: Color, sketch: &mut Sketch) -> Xy {
    let path: Vec<Xy> =
        (0..=32).map(|nth| along_throw(from, to, lift, fraction * f64::from(nth) / 32.0)).collect();
    if fraction > 0.0 {
        let heading = path[31].turn_to(path[32]);
        sketch.line(&path, 2.0, color);
        sketch.arrowhead(path[32].polar(heading, -5.0), heading, 6.5, color);
    }
    path[32]
}
