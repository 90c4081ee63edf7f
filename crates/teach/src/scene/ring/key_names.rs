//! Keys' names, beside their dots.

use std::f64::consts::TAU;

use ringside_core::analysis::Model;
use ringside_core::scenario::{KeyId, ServerIndex};

use super::RingPicture;
use super::keys::{KeyDot, KeyMarks};
use crate::scene::model_drawing::MOST_NAMED;
use crate::scene::sketch::{TEXT_SIZE, pill_rect, text_rect, text_width};
use crate::scene::{Align, Geometry, Rect, Sketch, Xy};
use crate::text::names;

const WIDEST_NARRATION: f64 = 400.0;

pub struct KeyName {
    pub text: String,
    pub rect: Rect,
    id: KeyId,
    owner: ServerIndex,
    /// The key's dot, if the name has had to move away from it.
    far_dot: Option<Xy>,
}

/// The names of all the keys in sight, where there are few.
pub struct KeyNames {
    names: Vec<KeyName>,
    /// The middle of the ring, which names keep out of.
    kept_free: Rect,
}

impl KeyNames {
    /// Each name takes the nearest free place. One that finds none is left out.
    pub fn of_all(model: &Model, geometry: &Geometry, keys: &KeyMarks) -> Self {
        let (width, height) =
            if geometry.is_compact() { (150.0, 28.0) } else { (0.95 * geometry.radius, 120.0) };
        let mut placed = Self { names: Vec::new(), kept_free: Rect::around(geometry.center, width, height) };
        if keys.is_dense() || keys.dots.len() > MOST_NAMED {
            return placed;
        }
        for dot in &keys.dots {
            let is_free = |rect: &Rect| {
                let corners = [(0.0, 0.0), (0.0, 1.0), (1.0, 0.0), (1.0, 1.0)].map(|(x, y)| rect.at(x, y));
                corners.iter().all(|&corner| geometry.center.distance(corner) < geometry.inner())
                    && !rect.overlaps(placed.kept_free)
                    && !placed.overlap(rect.grown(1.0))
                    && !keys.dots.iter().any(|other| rect.grown(keys.radius).contains(other.spot))
            };
            let is_given = model.keys.hasher.given_position(&model.scenario, dot.id).is_some();
            let found = labels_of(model, geometry, dot).into_iter().find_map(|text| {
                let place =
                    places(geometry, dot, &text, is_given).enumerate().find(|(_, rect)| is_free(rect));
                Some((place?, text))
            });
            if let Some(((nth, rect), text)) = found {
                let far_dot = (nth > 0).then_some(dot.spot);
                placed.names.push(KeyName { text, rect, id: dot.id, owner: dot.owner, far_dot });
            }
        }
        placed
    }

    pub fn of_key(&self, id: Option<KeyId>) -> Option<&KeyName> {
        self.names.iter().find(|name| Some(name.id) == id)
    }

    pub fn overlap(&self, rect: Rect) -> bool {
        self.names.iter().any(|name| name.rect.overlaps(rect))
    }

    pub fn hit(&self, spot: Xy) -> Option<KeyId> {
        self.names.iter().find(|name| name.rect.contains(spot)).map(|name| name.id)
    }

    /// Returns how wide the words in the middle may be.
    pub fn room_for_narration(&self) -> f64 {
        if self.names.is_empty() { WIDEST_NARRATION } else { self.kept_free.width.max(200.0) }
    }

    /// Draws the names of the keys that `is_drawn` picks by their owner and id.
    pub fn draw(&self, is_drawn: &dyn Fn(ServerIndex, KeyId) -> bool, sketch: &mut Sketch) {
        let (palette, drawn) =
            (sketch.palette, || self.names.iter().filter(|name| is_drawn(name.owner, name.id)));
        for (name, dot) in drawn().filter_map(|name| Some((name, name.far_dot?))) {
            let start = dot.polar(dot.turn_to(name.rect.center()), 6.0);
            sketch.line(&[start, name.rect.center()], 1.0, palette.muted.faded(0.7));
        }
        for name in drawn() {
            sketch.fill(name.rect, 4.0, palette.paper);
            sketch.text(name.rect.center(), &name.text, Align::Center, palette.ink);
        }
    }
}

/// Returns what a key may be labelled with, the best first. On a small ring it shows its position too, unless
/// that is its name.
fn labels_of(model: &Model, geometry: &Geometry, dot: &KeyDot) -> Vec<String> {
    let name = names::shortened(&model.scenario.key_name(dot.id), if geometry.is_compact() { 8 } else { 12 });
    let position = model.keys.sorted.positions[dot.slot].to_string();
    let says_position = name.trim_start_matches(['K', 'k']) == position;
    if geometry.is_small() && !geometry.is_compact() && !says_position {
        vec![format!("{name} ({position})"), name]
    } else {
        vec![name]
    }
}

/// Returns the places that a name may take, the best first: straight in from its dot, then ever further off.
fn places<'a>(
    geometry: &'a Geometry,
    dot: &'a KeyDot,
    text: &'a str,
    has_pin: bool,
) -> impl Iterator<Item = Rect> + 'a {
    const STEP: f64 = 18.0;
    let grid = (0..6).flat_map(|inwards| {
        (-8..=8).map(move |along| (STEP * f64::from(inwards), STEP / 2.0 * f64::from(along)))
    });
    let mut offsets: Vec<(f64, f64)> = grid.collect();
    offsets.sort_by(|one, other| one.0.hypot(one.1).total_cmp(&other.0.hypot(other.1)));
    let size = text_rect(Xy::default(), text);
    let radius = geometry.center.distance(dot.spot) - if has_pin { 19.0 } else { 9.0 };
    offsets.into_iter().map(move |(inwards, along)| {
        let turn = dot.turn + geometry.turns(along);
        let (sine, cosine) = (turn * TAU).sin_cos();
        let half_depth = (sine.abs() * size.width + cosine.abs() * size.height) / 2.0;
        Rect::around(geometry.spot(turn, radius - inwards - half_depth), size.width, size.height)
    })
}

/// Returns a single key's name as it is shown, and its middle, for a key at `spot`.
pub fn beside(name: &str, spot: Xy, turn: f64, geometry: &Geometry) -> (String, Xy) {
    let name = names::shortened(name, 14);
    let sine = (turn * TAU).sin();
    let half_width = text_width(&name, TEXT_SIZE) / 2.0;
    let middle = if geometry.is_compact() {
        // The narration and the scale fill a small ring, so the name goes along the keys' lane.
        let along = 30.0 + (turn * TAU).cos().abs() * half_width;
        geometry.spot(turn + geometry.turns(along) * sine.signum(), geometry.inner() - 14.0)
    } else {
        spot.polar(turn + 0.5, 26.0 + sine.abs() * (half_width - 4.0))
    };
    (name, middle)
}

impl RingPicture {
    /// Makes some keys stand out. A name that would cover an earlier one is left out.
    pub(super) fn draw_key_names(&self, keys: &[KeyId], sketch: &mut Sketch) {
        let (model, geometry, mut taken) = (&self.model, &self.geometry, Vec::<Rect>::new());
        for &id in keys {
            let key = model.locate_id(id);
            let place = self.keys.spot(geometry, Some(id), key.position).zip(geometry.turn(key.position));
            let Some((spot, turn)) = place else { continue };
            sketch.key(spot, 6.0, sketch.palette.owner(&model.scenario, key.owner()));
            sketch.circle(spot, 7.5, 1.5, sketch.palette.ink);

            let (name, middle) = match self.names.of_key(Some(id)) {
                Some(named) => (named.text.clone(), named.rect.center()),
                None => beside(&key.name, spot, turn, geometry),
            };
            let rect = pill_rect(middle, &name);
            if !taken.iter().any(|other| other.overlaps(rect)) {
                sketch.pill(middle, &name, sketch.palette.rule);
                taken.push(rect);
            }
        }
    }
}
