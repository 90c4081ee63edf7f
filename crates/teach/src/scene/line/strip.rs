//! The line itself: its coloured ranges, its keys, and the handles of its boundaries.

use std::ops::Range;

use ringside_core::analysis::Located;

use super::LinePicture;
use crate::scene::sketch::{badge_rect, pill_rect};
use crate::scene::{Color, Rect, Sketch, TEXT_SIZE, Xy};
use crate::text::names;

pub const BAND_HEIGHT: f64 = 30.0;
/// Above the line stand the handles, and above them the boundaries' names.
pub const HANDLES_HEIGHT: f64 = 68.0;
const BADGE_RISE: f64 = 24.0;
const NAME_RISE: f64 = 54.0;
/// Keys that are closer together than this are not drawn one by one.
const LEAST_PITCH: f64 = 4.0;

impl LinePicture {
    fn pitch(&self) -> f64 {
        self.band.width / self.model.key_count().max(1) as f64
    }

    /// Returns the part of the line that some keys take.
    pub(super) fn stretch(&self, ranks: &Range<usize>) -> Rect {
        let left = self.band.left + ranks.start as f64 * self.pitch();
        Rect { left, width: ranks.len() as f64 * self.pitch(), ..self.band }
    }

    /// Without keys, the ranges are equally wide.
    pub(super) fn segment(&self, place: usize) -> Rect {
        if self.model.key_count() > 0 {
            return self.stretch(&self.list()[place].ranks);
        }
        let width = self.band.width / self.list().len() as f64;
        Rect { left: self.band.left + place as f64 * width, width, ..self.band }
    }

    /// A text that is no key lies between two keys.
    pub(super) fn spot_of(&self, key: &Located) -> Xy {
        let rank = self.ranges().order.rank_of(&key.name);
        let is_key = rank < self.model.key_count() && self.ranges().order.name(rank) == key.name;
        match self.ranges().place_of(&key.name) {
            Some(place) if self.model.key_count() == 0 => self.segment(place).center(),
            _ => self.stretch(&(rank..rank + usize::from(is_key))).center(),
        }
    }

    pub(super) fn draw_segment(&self, place: usize, sketch: &mut Sketch) {
        self.draw_stretch(self.segment(place), &self.list()[place].ranks, self.color(place), sketch);
    }

    pub(super) fn draw_stretch(&self, rect: Rect, ranks: &Range<usize>, color: Color, sketch: &mut Sketch) {
        sketch.fill(rect, 0.0, color);
        if self.pitch() >= LEAST_PITCH {
            for rank in ranks.clone() {
                let radius = (self.pitch() * 0.28).min(5.0);
                sketch.disc(self.stretch(&(rank..rank + 1)).center(), radius, sketch.palette.paper);
            }
        }
    }

    fn handle(&self, place: usize) -> Rect {
        let center = Xy::new(self.segment(place).left, self.band.top - BADGE_RISE);
        badge_rect(center, self.model.scenario.servers[usize::from(self.list()[place].server)].tag, true)
    }

    /// Returns the ranges whose handles are drawn, which are as many as stand clear of each other.
    fn shown_handles(&self) -> impl Iterator<Item = usize> {
        let mut free_from = f64::MIN;
        (0..self.list().len()).filter(move |&place| {
            let handle = self.handle(place);
            // A few handles may overlap, since each of them has to stay within reach.
            let is_clear = handle.left >= free_from || self.list().len() <= 8;
            if is_clear {
                free_from = handle.left + handle.width + 2.0;
            }
            is_clear
        })
    }

    pub(super) fn draw_handle(&self, place: usize, sketch: &mut Sketch) {
        let (center, tag) = (self.handle(place).center(), self.item(place).tag());
        let foot = Xy::new(center.x, self.band.top + self.band.height);
        sketch.line(&[center, foot], 5.0, sketch.palette.paper);
        sketch.line(&[center, foot], 2.0, sketch.palette.ink);
        if let Some(tag) = tag {
            sketch.badge(center, tag, true, 1.0);
        }
    }

    /// Returns the plate that a text has over a spot of the line, kept inside the picture.
    pub(super) fn plate(&self, x: f64, rise: f64, text: &str) -> Rect {
        let half = pill_rect(Xy::default(), text).width / 2.0;
        pill_rect(Xy::new(x.min(self.surface.width - half).max(half), self.band.top - rise), text)
    }

    fn start_name(&self, place: usize) -> (String, Rect) {
        let name = names::shortened(&self.list()[place].start, 18);
        let plate = self.plate(self.segment(place).left, NAME_RISE, &name);
        (name, plate)
    }

    /// Names a range's start on a plate.
    pub(super) fn draw_start(&self, place: usize, color: Color, sketch: &mut Sketch) {
        let (name, plate) = self.start_name(place);
        if place > 0 {
            sketch.pill(plate.center(), &name, color);
        }
    }

    pub(super) fn draw_boundaries(&self, sketch: &mut Sketch) {
        let mut free_from = f64::MIN;
        for place in self.shown_handles() {
            self.draw_handle(place, sketch);
            let (name, plate) = self.start_name(place);
            if place > 0 && plate.left >= free_from {
                sketch.bold_text(plate.center().shifted(0.0, 0.5), &name, TEXT_SIZE, sketch.palette.ink);
                free_from = plate.left + plate.width - 4.0;
            }
        }
    }

    /// Marks a key on the line, and names it underneath.
    pub(super) fn mark_key(&self, key: &Located, opacity: f64, sketch: &mut Sketch) {
        let (spot, name) = (self.spot_of(key), names::shortened(&key.name, 18));
        let ink = sketch.palette.ink.faded(opacity);
        sketch.key(spot, 6.0, ink);
        sketch.pill(self.plate(spot.x, -BAND_HEIGHT - 14.0, &name).center(), &name, ink);
        if let Some(cell) = self.cell_of(key) {
            sketch.outline(cell, 5.0, 2.0, ink);
        }
    }

    pub(super) fn handle_at(&self, spot: Xy, reach: f64) -> Option<usize> {
        let is_near = |&place: &usize| {
            let handle = self.handle(place);
            let stem = Rect { left: handle.center().x - 1.0, width: 2.0, ..self.band };
            handle.grown(reach + 2.0).contains(spot) || stem.grown(reach).contains(spot)
        };
        // Of handles in one place, the last is on top.
        self.shown_handles().filter(is_near).last()
    }

    pub(super) fn dot_at(&self, spot: Xy, reach: f64) -> Option<usize> {
        let rank = ((spot.x - self.band.left) / self.pitch()) as usize;
        let is_on_dot = self.stretch(&(rank..rank + 1)).center().distance(spot) <= 5.0 + reach;
        (self.pitch() >= LEAST_PITCH && rank < self.model.key_count() && is_on_dot).then_some(rank)
    }
}
