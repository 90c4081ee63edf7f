//! The picture of range partitioning: a line of sorted keys, cut into ranges, over a card for each range.

mod animation;
mod cards;
mod strip;

use std::sync::Arc;

use ringside_core::analysis::{Located, Model};
use ringside_core::placement::schemes::range::{KeyRange, Ranges};
use ringside_core::scenario::Tag;

use self::strip::{BAND_HEIGHT, HANDLES_HEIGHT};
use super::{
    Color, Hit, Item, Lookup, Moment, Picture, Reassignment, Rect, Sketch, Surface, Xy, server_color,
};

const MARGIN: f64 = 18.0;

pub struct LinePicture {
    model: Arc<Model>,
    surface: Surface,
    narration: Rect,
    /// The line gives each key the same width, so no key shifts while a boundary is dragged.
    band: Rect,
    shelf: Rect,
    /// The keys that fill a narrow card. It is at least twice the mean, so that an even split does not look full.
    full_card: usize,
}

impl LinePicture {
    /// The model must have ranges.
    pub fn new(model: Arc<Model>, surface: &Surface) -> Self {
        let is_low = surface.height < 480.0;
        let width = (surface.width - 2.0 * MARGIN).max(1.0);
        let narration = Rect { left: MARGIN, top: 0.0, width, height: if is_low { 108.0 } else { 130.0 } };
        let band = Rect { top: narration.height + HANDLES_HEIGHT, height: BAND_HEIGHT, ..narration };
        let top = band.top + band.height + if is_low { 22.0 } else { 44.0 };
        let shelf = Rect { top, height: (surface.height - top - 8.0).clamp(1.0, 400.0), ..narration };
        let twice_mean = 2 * model.key_count() / model.scenario.live_servers().len().max(1);
        let full_card = model.load.keys.iter().map(|&keys| keys as usize).fold(twice_mean.max(1), usize::max);
        Self { model, surface: *surface, narration, band, shelf, full_card }
    }

    fn ranges(&self) -> &Ranges {
        self.model.ranges().expect("only ranges are drawn as a line")
    }

    fn list(&self) -> &[KeyRange] {
        &self.ranges().list
    }

    fn item(&self, place: usize) -> Item {
        Item::Server(self.model.scenario.servers[usize::from(self.list()[place].server)].tag)
    }

    fn place_of(&self, item: Item) -> Option<usize> {
        self.ranges().place_of_server(item.server(&self.model)?)
    }

    fn color(&self, place: usize) -> Color {
        server_color(self.model.scenario.servers[usize::from(self.list()[place].server)].tag)
    }

    /// Draws one range over whatever is there: its part of the line, its handle and its card.
    fn draw_range(&self, place: usize, with_keys: bool, sketch: &mut Sketch) {
        self.draw_card(place, with_keys, sketch);
        self.draw_segment(place, sketch);
        self.draw_handle(place, sketch);
    }

    fn draw_chosen(&self, place: usize, strength: f64, sketch: &mut Sketch) {
        self.draw_range(place, true, sketch);
        self.draw_start(place, sketch.palette.ink, sketch);
        self.outline_card(place, strength, sketch);
    }
}

impl Picture for LinePicture {
    fn at_rest(&self, sketch: &mut Sketch) {
        if self.list().is_empty() {
            sketch.fill(self.band, 6.0, sketch.palette.rule);
        }
        for place in 0..self.list().len() {
            self.draw_card(place, true, sketch);
            self.draw_segment(place, sketch);
        }
        self.draw_boundaries(sketch);
    }

    fn emphasis(&self, item: Item, spotlight: bool, sketch: &mut Sketch) {
        sketch.dim = sketch.dim.max(if spotlight { 0.6 } else { 0.0 });
        if let Some(place) = self.place_of(item) {
            self.draw_chosen(place, 1.0, sketch);
        }
        if let Item::Key(id) = item
            && self.model.scenario.has_key(id)
        {
            let key = self.model.locate_id(id);
            if let Some(place) = self.ranges().place_of(&key.name) {
                self.draw_range(place, true, sketch);
            }
            self.mark_key(&key, 1.0, sketch);
        }
    }

    fn lookup(&self, lookup: &Lookup, moment: Moment, sketch: &mut Sketch) {
        self.draw_lookup(lookup, moment, sketch);
    }

    fn reassignment(&self, reassignment: &Reassignment, moment: Moment, sketch: &mut Sketch) {
        self.draw_reassignment(reassignment, moment, sketch);
    }

    fn hit(&self, spot: Xy, reach: f64) -> Option<Hit> {
        let handle = self.handle_at(spot, reach).map(|place| self.item(place));
        let rank = self.dot_at(spot, reach).or_else(|| self.listed_rank_at(spot));
        if let Some(item) = handle.or(rank.map(|rank| Item::Key(self.ranges().order.id(rank)))) {
            // A name on a card is no handle, so that a finger there can scroll the page.
            return Some(Hit { item, is_handle: !self.shelf.contains(spot) });
        }
        let is_there = |&place: &usize| self.card(place).contains(spot) || self.segment(place).contains(spot);
        (0..self.list().len()).find(is_there).map(|place| Hit { item: self.item(place), is_handle: false })
    }

    fn narration_box(&self) -> Rect {
        self.narration
    }

    fn rank_at(&self, spot: Xy) -> Option<usize> {
        let across = ((spot.x - self.band.left) / self.band.width).clamp(0.0, 1.0);
        Some((across * self.model.key_count() as f64).round() as usize)
    }

    fn route(&self, key: &Located, nth: usize, most: usize) -> Option<[Xy; 3]> {
        let (place, spot) = (self.ranges().place_of(&key.name)?, self.spot_of(key));
        Some([spot.shifted(0.0, -HANDLES_HEIGHT), spot, self.heap_spot(place, nth, most)])
    }

    fn receiver(&self, tag: Tag, _: usize, sketch: &mut Sketch) {
        if let Some(place) = self.place_of(Item::Server(tag)) {
            self.draw_range(place, false, sketch);
            self.outline_card(place, 1.0, sketch);
        }
    }
}
