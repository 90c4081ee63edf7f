//! The row of caches. A key is a tile while there is room, then a dot, and at last part of a level.

use ringside_core::analysis::{Located, Model};
use ringside_core::placement::SchemeId;
use ringside_core::scenario::{KeyId, Tag};

use super::tag_of;
use crate::scene::sketch::{TEXT_SIZE, text_width};
use crate::scene::{Align, Rect, Sketch, server_color};
use crate::text::{bins, controls, figures, names};

pub const MOST_CACHES: usize = 60;
pub const MOST_NAMED: usize = 24;
const MOST_PLACED: usize = 600;
/// A lower tile has no room for words.
const LOWEST_TILE: f64 = 15.0;

pub enum Look {
    Absent,
    Pale(Tag),
    Strong(Tag),
    /// The value is there, but nobody will ask this cache for it.
    Stranded,
}

#[derive(Clone, Copy)]
pub struct Place {
    pub id: KeyId,
    pub holder: Option<Tag>,
    pub rect: Rect,
}

pub struct Caches {
    pub boxes: Vec<(Tag, Rect)>,
    /// The places are in the order of the scenario's keys.
    pub places: Vec<Place>,
}

impl Caches {
    /// Lays out the servers of one model, with the keys where another has them.
    pub fn new(servers: &Model, keys: &Model, area: Rect) -> Self {
        let servers = &servers.scenario.servers[..servers.scenario.servers.len().min(MOST_CACHES)];
        let pitch = (area.width / servers.len().max(1) as f64).min(190.0);
        let cache = |nth: usize| {
            let across = (nth as f64 + 0.5 - servers.len() as f64 / 2.0) * pitch;
            Rect::around(area.center().shifted(across, 0.0), pitch * 0.92, area.height)
        };
        let boxes = servers.iter().enumerate().map(|(nth, server)| (server.tag, cache(nth))).collect();
        let mut caches = Self { boxes, places: Vec::new() };
        let fullest = keys.load.keys.iter().copied().fold(1, u32::max);
        for id in keys.scenario.key_ids().take(if keys.key_count() <= MOST_PLACED { MOST_PLACED } else { 0 })
        {
            let holder = tag_of(keys, &keys.locate_id(id));
            let nth = caches.places.iter().filter(|place| place.holder == holder).count();
            let nowhere = Rect::around(area.center(), 0.0, 0.0);
            let rect = holder
                .and_then(|tag| caches.box_of(tag))
                .map_or(nowhere, |cache| place(inside(cache), nth, fullest));
            caches.places.push(Place { id, holder, rect });
        }
        caches
    }

    pub fn box_of(&self, tag: Tag) -> Option<Rect> {
        self.boxes.iter().find(|(ours, _)| *ours == tag).map(|(_, rect)| *rect)
    }

    /// Returns a frame on the way to another layout of the same keys. A new cache grows from nothing.
    pub fn toward(&self, goal: &Self, fraction: f64) -> Self {
        let cache = |&(tag, to): &(Tag, Rect)| {
            let from = self.box_of(tag).unwrap_or(Rect::around(to.at(1.0, 0.5), 0.0, to.height));
            (tag, between(from, to, fraction))
        };
        let place =
            |(from, to): (&Place, &Place)| Place { rect: between(from.rect, to.rect, fraction), ..*to };
        Self {
            boxes: goal.boxes.iter().map(cache).collect(),
            places: self.places.iter().zip(&goal.places).map(place).collect(),
        }
    }

    pub fn draw(&self, model: &Model, look: &dyn Fn(KeyId) -> Look, sketch: &mut Sketch) {
        for (index, &(_, rect)) in self.boxes.iter().enumerate() {
            draw_cache(model, index, rect, self.places.is_empty(), sketch);
        }
        for place in self.places.iter().filter(|place| model.scenario.has_key(place.id)) {
            draw_key(model, place, look(place.id), sketch);
        }
    }
}

pub fn between(from: Rect, to: Rect, fraction: f64) -> Rect {
    let size = |from: f64, to: f64| from + (to - from) * fraction;
    Rect::around(
        from.center().toward(to.center(), fraction),
        size(from.width, to.width),
        size(from.height, to.height),
    )
}

/// Returns a key's name, with its hash where that decides the owner.
pub fn label(model: &Model, key: &Located) -> String {
    let name = names::shortened(&key.name, 10);
    if model.scheme.id == SchemeId::Modulo { format!("{name} {}", figures::hash(key.hash)) } else { name }
}

fn heading(cache: Rect) -> f64 {
    if cache.height < 150.0 { 22.0 } else { 34.0 }
}

fn inside(cache: Rect) -> Rect {
    let padded = cache.grown(-(cache.width * 0.05).min(cache.height * 0.03));
    Rect { top: padded.top + heading(cache), height: padded.height - heading(cache), ..padded }
}

/// Returns the place of the nth key in a cache, where the fullest cache has so many.
fn place(room: Rect, nth: usize, fullest: u32) -> Rect {
    let (nth, fullest) = (nth as f64, f64::from(fullest));
    let row = (room.height / fullest).min(34.0);
    if row >= LOWEST_TILE && room.width >= 18.0 {
        return Rect::around(room.at(0.5, 1.0).shifted(0.0, -(nth + 0.5) * row), room.width, row * 0.88);
    }
    let fits = |pitch: &f64| (room.width / pitch).floor() * (room.height / pitch).floor() >= fullest;
    let pitch = [36.0, 28.0, 22.0, 16.0, 13.0, 10.0, 8.0, 6.0, 4.0].into_iter().find(fits).unwrap_or(3.0);
    let columns = (room.width / pitch).floor().max(1.0);
    let (across, up) = (nth % columns + 0.5 - columns / 2.0, (nth / columns).floor() + 0.5);
    Rect::around(room.at(0.5, 1.0).shifted(across * pitch, -up * pitch), pitch * 0.75, pitch * 0.75)
}

fn draw_cache(model: &Model, index: usize, rect: Rect, shows_level: bool, sketch: &mut Sketch) {
    let (server, palette, held) = (&model.scenario.servers[index], sketch.palette, model.load.keys[index]);
    let color = if server.down { palette.muted } else { server_color(server.tag) };
    let (head, rounding) = (Rect { height: heading(rect), ..rect }, (rect.width / 5.0).min(8.0));
    sketch.fill(rect, rounding, palette.paper.toward(color, 0.08));
    sketch.outline(rect.grown(-0.5), rounding, 1.0, color.faded(0.5));
    sketch.fill(head, rounding, color);
    if shows_level && held > 0 {
        let (room, fullest) = (inside(rect), model.load.keys.iter().copied().fold(1, u32::max));
        let height = room.height * f64::from(held) / f64::from(fullest);
        sketch.fill(
            Rect { top: room.top + room.height - height, height, ..room },
            rounding,
            color.faded(0.5),
        );
    }
    let number = model.scenario.servers[..index].iter().filter(|earlier| !earlier.down).count();
    let notes = match model.scheme.id {
        _ if server.down => [controls::down().into(), "×".into()],
        SchemeId::Modulo => [bins::remainder(&number), number.to_string()],
        _ => [figures::keys(held as usize), figures::brief(held.into())],
    };
    let fits = |text: &String| text_width(text, TEXT_SIZE) <= rect.width;
    let [full, brief] = notes.map(|note| format!("{} · {note}", server.tag));
    if let Some(title) = [full, brief, server.tag.to_string()].into_iter().find(fits) {
        sketch.bold_text(head.center(), &title, TEXT_SIZE, color.lettering());
    }
}

fn draw_key(model: &Model, place: &Place, look: Look, sketch: &mut Sketch) {
    let (rect, palette) = (place.rect, sketch.palette);
    let is_dot = (rect.width - rect.height).abs() < 0.01;
    let rounding = if is_dot { rect.height / 2.0 } else { (rect.height / 2.0).min(6.0) };
    let (color, ink) = match look {
        Look::Absent => return,
        Look::Pale(tag) => {
            (palette.paper.toward(server_color(tag), if is_dot { 0.5 } else { 0.25 }), palette.ink)
        }
        Look::Strong(tag) => (server_color(tag), server_color(tag).lettering()),
        Look::Stranded => (palette.paper, palette.muted),
    };
    sketch.fill(rect, rounding, color);
    if matches!(look, Look::Stranded) {
        sketch.outline(rect, rounding, 1.0, palette.rule);
    }
    let key = model.locate_id(place.id);
    let hash = (model.scheme.id == SchemeId::Modulo).then(|| figures::hash(key.hash));
    let fits = |text: &String| !is_dot && text_width(text, TEXT_SIZE) * 0.9 <= rect.width;
    // Narrow tiles all show only their hashes, even where a short name would fit.
    let name = (hash.is_none() || rect.width >= 72.0).then(|| label(model, &key));
    if let Some(text) = [name, hash].into_iter().flatten().find(fits) {
        sketch.text(rect.center(), &text, Align::Center, ink);
    }
}
