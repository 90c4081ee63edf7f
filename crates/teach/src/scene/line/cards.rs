//! The card under each range. It lists the range's keys in order, or where it is narrow shows how many there are.

use ringside_core::analysis::Located;

use super::LinePicture;
use crate::scene::sketch::text_width;
use crate::scene::{Align, Rect, Shape, Sketch, TEXT_SIZE, Xy};
use crate::text::{figures, names};

const HEADING: f64 = 46.0;
const ROW: f64 = 20.0;
const PADDING: f64 = 6.0;
const NARROWEST_LIST: f64 = 68.0;

/// The cells of one card, column by column.
struct Cells {
    area: Rect,
    rows: usize,
    columns: usize,
    /// The rank in each cell. `None` stands for the keys that are left out.
    ranks: Vec<Option<usize>>,
}

impl Cells {
    fn rect(&self, nth: usize) -> Rect {
        let width = self.area.width / self.columns as f64;
        let left = self.area.left + (nth / self.rows) as f64 * width;
        Rect { left, top: self.area.top + (nth % self.rows) as f64 * ROW, width, height: ROW }
    }
}

/// Shortens a text until it fits a width.
fn fitted(text: &str, width: f64) -> String {
    let letter = TEXT_SIZE * if text.is_ascii() { 0.58 } else { 1.1 };
    names::shortened(text, (width / letter) as usize)
}

impl LinePicture {
    pub(super) fn card(&self, place: usize) -> Rect {
        let step = self.shelf.width / self.list().len() as f64;
        let gap = (step * 0.07).min(12.0);
        Rect { left: self.shelf.left + place as f64 * step + gap / 2.0, width: step - gap, ..self.shelf }
    }

    fn has_lists(&self) -> bool {
        self.card(0).width >= NARROWEST_LIST && self.shelf.height >= HEADING
    }

    /// Returns the part of a card under its heading.
    pub(super) fn inside(&self, place: usize) -> Rect {
        let card = self.card(place);
        let padded = card.grown(-PADDING.min(card.width / 8.0));
        let heading = if self.has_lists() { HEADING - PADDING } else { ROW };
        Rect { top: padded.top + heading, height: (padded.height - heading).max(0.0), ..padded }
    }

    fn cells(&self, place: usize) -> Cells {
        let (area, ranks) = (self.inside(place), self.list()[place].ranks.clone());
        let rows = if self.has_lists() { (area.height / ROW) as usize } else { 0 };
        if rows == 0 || ranks.is_empty() {
            return Cells { area, rows, columns: 1, ranks: Vec::new() };
        }
        let width_of = |rank| text_width(&self.ranges().order.name(rank), TEXT_SIZE) + 2.0 * PADDING;
        let widest = [ranks.start, ranks.start + ranks.len() / 2, ranks.end - 1].map(width_of);
        let fitting = (area.width / widest.into_iter().fold(NARROWEST_LIST, f64::max)) as usize;
        let columns = fitting.min(ranks.len().div_ceil(rows)).max(1);
        let room = rows * columns;
        let ranks = if ranks.len() <= room {
            ranks.map(Some).collect()
        } else {
            let (head, tail) = (ranks.clone().take(room / 2), ranks.end - (room - 1) / 2..ranks.end);
            head.map(Some).chain([None]).chain(tail.map(Some)).collect()
        };
        Cells { area, rows, columns, ranks }
    }

    pub(super) fn draw_card(&self, place: usize, with_keys: bool, sketch: &mut Sketch) {
        let (card, segment, palette) = (self.card(place), self.segment(place), sketch.palette);
        let (range, color) = (&self.list()[place], self.color(place));
        let (server, tint) =
            (&self.model.scenario.servers[usize::from(range.server)], palette.paper.toward(color, 0.13));
        if card.width >= 3.0 {
            let corners =
                vec![segment.at(0.0, 1.0), segment.at(1.0, 1.0), card.at(1.0, 0.0), card.at(0.0, 0.0)];
            sketch.shapes.push(Shape::Polygon { corners, color: palette.paper.toward(color, 0.26) });
            sketch.fill(card, 0.0, tint);
        }
        if self.has_lists() {
            let (title, room) = (card.at(0.5, 0.0).shifted(0.0, 15.0), card.width - 4.0);
            sketch.bold_text(title, &fitted(&server.name, room), TEXT_SIZE, palette.ink);
            let mut held = figures::keys(range.ranks.len());
            if text_width(&held, TEXT_SIZE) > room {
                held = figures::count(range.ranks.len());
            }
            if with_keys {
                sketch.text(title.shifted(0.0, 18.0), &held, Align::Center, palette.muted);
            }
        } else if text_width(&server.tag.to_string(), TEXT_SIZE) <= card.width {
            sketch.bold_text(
                card.at(0.5, 0.0).shifted(0.0, 12.0),
                &server.tag.to_string(),
                TEXT_SIZE,
                palette.ink,
            );
        }
        if with_keys && self.has_lists() {
            self.draw_names(place, sketch);
        } else if with_keys {
            let inside = self.inside(place);
            let height = inside.height * range.ranks.len() as f64 / self.full_card as f64;
            sketch.fill(Rect { top: inside.top + inside.height - height, height, ..inside }, 0.0, color);
        }
    }

    fn draw_names(&self, place: usize, sketch: &mut Sketch) {
        let cells = self.cells(place);
        for (nth, rank) in cells.ranks.iter().enumerate() {
            let cell = cells.rect(nth);
            let name = rank.map_or("⋮".into(), |rank| fitted(&self.ranges().order.name(rank), cell.width));
            sketch.text(cell.center(), &name, Align::Center, sketch.palette.ink);
        }
    }

    pub(super) fn outline_card(&self, place: usize, strength: f64, sketch: &mut Sketch) {
        sketch.outline(self.card(place), 0.0, 2.0, sketch.palette.ink.faded(strength));
    }

    /// Returns the cells of a card that show a key, with the key's rank.
    pub(super) fn listed(&self, place: usize) -> Vec<(usize, Rect)> {
        let cells = self.cells(place);
        cells.ranks.iter().enumerate().filter_map(|(nth, rank)| Some(((*rank)?, cells.rect(nth)))).collect()
    }

    pub(super) fn cell_of(&self, key: &Located) -> Option<Rect> {
        let (place, id) = (self.ranges().place_of(&key.name)?, key.id?);
        self.listed(place)
            .into_iter()
            .find(|&(rank, _)| self.ranges().order.id(rank) == id)
            .map(|(_, cell)| cell)
    }

    /// Only the name itself counts, so that the rest of the card stands for its server.
    pub(super) fn listed_rank_at(&self, spot: Xy) -> Option<usize> {
        let place = (0..self.list().len()).find(|&place| self.card(place).contains(spot))?;
        let (rank, cell) = self.listed(place).into_iter().find(|(_, cell)| cell.contains(spot))?;
        let width = text_width(&self.ranges().order.name(rank), TEXT_SIZE);
        ((spot.x - cell.center().x).abs() <= width / 2.0).then_some(rank)
    }

    /// Returns the place of the nth dot in a heap of at most `most` on a card's floor.
    pub(super) fn heap_spot(&self, place: usize, nth: usize, most: usize) -> Xy {
        let inside = self.inside(place);
        let pitch = (0.85 * (inside.width * inside.height / most.max(1) as f64).sqrt()).clamp(0.1, 15.0);
        let per_row = ((inside.width / pitch) as usize).max(1);
        let rise = pitch.min(inside.height / most.div_ceil(per_row).max(1) as f64);
        let across = (nth % per_row) as f64 + 0.5 - per_row as f64 / 2.0;
        inside.at(0.5, 1.0).shifted(across * pitch, -((nth / per_row) as f64 + 0.5) * rise)
    }
}
