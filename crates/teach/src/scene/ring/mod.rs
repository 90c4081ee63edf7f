//! The picture of a scheme that has a ring: points outside, the band, and keys inside.

mod axis;
mod band;
mod choices;
mod copying;
mod fingers;
mod key_names;
mod keys;
mod lookup;
mod markers;
mod nearest;
pub mod number_line;
mod numbers;
mod overflow;
mod overview;
mod partitions;
mod probes;
mod reassignment;
mod tracks;

use std::sync::Arc;

use self::key_names::KeyNames;
use self::keys::KeyMarks;
use self::markers::Markers;
use super::shape::{shortest, wrapped};
use super::{Geometry, Hit, Item, Lookup, Moment, Picture, Reassignment, Rect, Sketch, Surface, Xy};
use crate::scene::ModelDrawing;
use ringside_core::analysis::{Change, Model};
use ringside_core::hash::Position;
use ringside_core::placement::Sorted;
use ringside_core::scenario::{KeyId, ServerIndex, Tag};

pub struct RingPicture {
    model: Arc<Model>,
    geometry: Geometry,
    markers: Markers,
    keys: KeyMarks,
    names: KeyNames,
    /// The tags beside partitions, each with its angle and its spot.
    tags: Vec<(f64, Xy, Tag)>,
}

impl RingPicture {
    pub fn new(model: Arc<Model>, surface: &Surface) -> Self {
        let geometry = Geometry::new(surface, model.space()).with_copies(model.copies_per_key());
        let keys = KeyMarks::new(&model, &geometry);
        let mut picture = Self {
            tags: Vec::new(),
            markers: Markers::new(&model, &geometry),
            names: KeyNames::of_all(&model, &geometry, &keys),
            keys,
            geometry,
            model,
        };
        picture.tags = picture.partition_tags();
        picture
    }

    fn draw_server(&self, server: ServerIndex, sketch: &mut Sketch) {
        band::draw_server(&self.model, &self.geometry, server, sketch);
        self.draw_copies_on(server, sketch);
        self.names.draw(&|owner, _| owner == server, sketch);
        self.keys.draw(&self.model, &self.geometry, Some(server), sketch);
        self.draw_outside(Some(server), sketch);
    }

    /// Draws what stands for the servers outside the band: for all, or only for one.
    fn draw_outside(&self, only: Option<ServerIndex>, sketch: &mut Sketch) {
        self.markers.draw(&self.model, &self.geometry, only, sketch);
        self.draw_partitions(only, sketch);
        self.draw_gauges(&|server| overflow::fullness(&self.model, &self.model.load.keys, server), sketch);
    }

    /// Returns the slot nearest to an angle, if it is within `reach` pixels along the band.
    fn nearest_slot<T: Copy + Default>(&self, sorted: &Sorted<T>, turn: f64, reach: f64) -> Option<usize> {
        let position = self.geometry.position_at(turn);
        let next = sorted.slots(position, position).start;
        let gap = |slot: usize| {
            self.geometry.turn(sorted.positions[slot]).map_or(1.0, |theirs| shortest(theirs - turn).abs())
        };
        let (after, before) = (next.checked_rem(sorted.len())?, (next + sorted.len() - 1) % sorted.len());
        Some(if gap(after) <= gap(before) { after } else { before })
            .filter(|&slot| gap(slot) <= self.geometry.turns(reach))
    }

    fn on_band(&self, position: Position) -> Option<Xy> {
        Some(self.geometry.spot(self.geometry.turn(position)?, self.geometry.radius))
    }
}

impl Picture for RingPicture {
    fn at_rest(&self, sketch: &mut Sketch) {
        band::draw(&self.model, &self.geometry, sketch);
        self.draw_tracks(sketch);
        if self.geometry.is_small() {
            numbers::draw(&self.geometry, &self.markers, sketch);
        } else {
            axis::draw(&self.geometry, &|label| self.names.overlap(label), sketch);
        }
        self.names.draw(&|_, _| true, sketch);
        overview::draw(&self.model, &self.geometry, sketch);
        self.keys.draw(&self.model, &self.geometry, None, sketch);
        self.draw_outside(None, sketch);
    }

    fn emphasis(&self, item: Item, spotlight: bool, sketch: &mut Sketch) {
        let (model, geometry) = (&*self.model, &self.geometry);
        if let Some(server) = item.server(model).filter(|_| spotlight) {
            sketch.dim = sketch.dim.max(0.6);
            self.draw_server(server, sketch);
            self.draw_fingers(server, sketch);
        }
        if let Some(point) = item.point(model) {
            self.markers.draw_chosen(model, geometry, point, 1.0, sketch);
        }
        if let Item::Key(id) = item
            && let Some(position) = item.position(model)
            && let Some(spot) = self.keys.spot(geometry, Some(id), position)
        {
            if spotlight {
                self.draw_holders(position, sketch);
            }
            self.names.draw(&|_, named| named == id, sketch);
            sketch.key(spot, 6.0, sketch.palette.owner(&model.scenario, model.locate_id(id).owner()));
            sketch.circle(spot, 9.5, 2.0, sketch.palette.ink);
        }
    }

    fn name_keys(&self, keys: &[KeyId], sketch: &mut Sketch) {
        self.draw_key_names(keys, sketch);
    }

    fn lookup(&self, lookup: &Lookup, moment: Moment, sketch: &mut Sketch) {
        self.draw_lookup(lookup, moment, sketch);
    }

    fn reassignment(&self, reassignment: &Reassignment, moment: Moment, sketch: &mut Sketch) {
        self.draw_reassignment(reassignment, moment, sketch);
    }

    fn losses(&self, change: &Change, sketch: &mut Sketch) {
        self.draw_losses(change, 1.0, sketch);
    }

    fn hit(&self, spot: Xy, reach: f64) -> Option<Hit> {
        let (model, geometry) = (&*self.model, &self.geometry);
        let handle = |item| Hit { item, is_handle: true };
        let (turn, distance) = (geometry.center.turn_to(spot), geometry.center.distance(spot));
        if distance > geometry.outer() {
            if let Some(&(.., tag)) = self.tags.iter().find(|(_, at, _)| at.distance(spot) <= 12.0) {
                return Some(handle(Item::Server(tag)));
            }
            let by_tick = || {
                let ring = model
                    .ring()
                    .filter(|_| distance < geometry.outer() + markers::TICK_LENGTH + reach + 4.0)?;
                self.nearest_slot(&ring.points, turn, reach + 2.0).map(|slot| ring.point(slot))
            };
            return self
                .markers
                .hit(spot, reach)
                .or_else(by_tick)
                .map(|point| handle(Item::of_point(model, point)));
        }
        if distance < geometry.inner() {
            let by_density = || {
                let sorted = &model.keys.sorted;
                let is_in_lane = self.keys.is_dense() && distance > geometry.inner() - keys::depth(geometry);
                self.nearest_slot(sorted, turn, reach + 2.0)
                    .filter(|_| is_in_lane)
                    .map(|slot| sorted.items[slot])
            };
            let by_name = || self.names.hit(spot);
            return self
                .keys
                .hit(spot, reach)
                .or_else(by_name)
                .or_else(by_density)
                .map(|id| handle(Item::Key(id)));
        }
        let arcs = model.band().filter(|_| wrapped(turn - geometry.start) <= geometry.sweep)?;
        let position = geometry.position_under(turn);
        let holder = match (1..=geometry.tracks)
            .rfind(|&copy| distance < geometry.track(copy).0 + geometry.track(copy).1 / 2.0)
        {
            Some(copy) => *model.holders_at(position).get(copy)?,
            None => arcs.owner_at(position),
        };
        let owner = model.scenario.server(holder)?;
        Some(Hit { item: Item::Server(owner.tag), is_handle: false })
    }

    fn narration_box(&self) -> Rect {
        let free = self.geometry.inner() - keys::depth(&self.geometry);
        let labels = if self.geometry.viewport.is_zoomed() { 70.0 } else { 46.0 };
        let width = if self.geometry.is_compact() { free * 1.72 } else { ((free - labels) * 1.8).max(180.0) };
        Rect::around(self.geometry.center, width.min(self.names.room_for_narration()), free * 1.5)
    }

    fn geometry(&self) -> Option<&Geometry> {
        Some(&self.geometry)
    }
}
