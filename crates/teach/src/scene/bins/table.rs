//! Numbered slots in rows. Of more slots than fit, every so many is shown.

use super::board::{Side, draw_cell, encircle, tinted};
use super::grid::{Grid, between};
use crate::scene::{Align, Reassignment, Rect, Sketch, Xy};
use crate::text::{bins, figures};
use ringside_core::scenario::{NOBODY, ServerIndex};

const SMALLEST_CELL: f64 = 13.0;

pub struct SlotTable {
    grid: Grid,
    slots: usize,
    /// Each cell stands for this many slots.
    pub stride: usize,
}

impl SlotTable {
    pub fn new(area: Rect, slots: usize) -> Self {
        let room = (area.width / SMALLEST_CELL) as usize * (area.height / SMALLEST_CELL) as usize;
        let stride = slots.div_ceil(room.max(1)).max(1);
        Self { grid: Grid::new(area, slots.div_ceil(stride), (72.0, 72.0)), slots, stride }
    }

    pub fn cell(&self, slot: usize) -> Rect {
        self.grid.cell(slot / self.stride)
    }

    fn is_numbered(&self) -> bool {
        self.cell(0).width.min(self.cell(0).height) >= 38.0
    }

    pub fn caption(&self, side: &Side, subject: &str, sketch: &mut Sketch) {
        let sampled = bins::one_in(&subject, &figures::count(self.stride));
        side.caption(if self.stride > 1 { &sampled } else { subject }, sketch);
    }

    fn draw_slot(&self, side: &Side, slot: usize, owner: ServerIndex, strength: f64, sketch: &mut Sketch) {
        let color = tinted(side.color(owner, sketch), if owner == NOBODY { 0.1 } else { strength }, sketch);
        let rect = self.cell(slot);
        let tag = if rect.height >= 17.0 { side.tag(owner) } else { String::new() };
        if self.is_numbered() {
            draw_cell(rect, "", color, sketch);
            sketch.text(rect.at(0.5, 0.28), &figures::count(slot), Align::Center, color.lettering());
            sketch.bold_text(rect.at(0.5, 0.7), &tag, 16.0, color.lettering());
        } else {
            draw_cell(rect, &tag, color, sketch);
        }
    }

    pub fn draw(
        &self,
        side: &Side,
        owner: &dyn Fn(usize) -> ServerIndex,
        strength: f64,
        sketch: &mut Sketch,
    ) {
        for slot in (0..self.slots).step_by(self.stride) {
            self.draw_slot(side, slot, owner(slot), strength, sketch);
        }
    }

    /// Singles a slot out, whether or not it is among those shown. Returns the top of the mark.
    pub fn mark(&self, side: &Side, slot: usize, owner: ServerIndex, sketch: &mut Sketch) -> Xy {
        let rect = self.cell(slot);
        if self.is_numbered() {
            self.draw_slot(side, slot, owner, 1.0, sketch);
            encircle(rect, 1.0, sketch);
            return rect.at(0.5, 0.0);
        }
        let label = format!("{} · {}", figures::count(slot), side.tag(owner));
        side.pill(rect.center(), label.trim_end_matches([' ', '·']), side.color(owner, sketch), sketch);
        rect.center().shifted(0.0, -14.0)
    }

    /// The key goes straight to a slot.
    pub fn read(
        &self,
        side: &Side,
        slot: usize,
        owner: ServerIndex,
        progress: f64,
        sketch: &mut Sketch,
    ) -> Xy {
        let goal =
            if progress > 0.5 { self.mark(side, slot, owner, sketch) } else { self.cell(slot).center() };
        side.area.center().toward(goal.shifted(0.0, -4.0), progress)
    }

    /// A wave passes over the slots. Those that change hands take their new colour, and the rest fade.
    pub fn draw_change(
        &self,
        [before, after]: [&Side; 2],
        owners: &dyn Fn(usize) -> (ServerIndex, ServerIndex),
        shown: &Reassignment,
        progress: f64,
        sketch: &mut Sketch,
    ) {
        for slot in (0..self.slots).step_by(self.stride) {
            let ((old, new), place) = (owners(slot), slot as f64 / self.slots as f64);
            let passed = ((progress * 1.25 - place) * 4.0).clamp(0.0, 1.0);
            let has_moved = shown.change.movement.counterpart(old) != new;
            let (side, owner) = if passed < 0.5 { (before, old) } else { (after, new) };
            self.draw_slot(side, slot, owner, between(0.7, f64::from(has_moved), passed), sketch);
            if has_moved {
                sketch.outline(self.cell(slot), 3.0, 1.25, sketch.palette.ink.faded(passed));
            }
        }
    }
}
