//! Keys inside the band: dots in lanes, or a density band once they outnumber pixels.

use super::band::CELL_PIXELS;
use crate::scene::ModelDrawing;
use crate::scene::{Align, Color, Geometry, Shape, Sketch, Xy};
use ringside_core::analysis::Model;
use ringside_core::hash::Position;
use ringside_core::scenario::{KeyId, ServerIndex};

/// A dense ring still shows this many of the keys that were placed by hand.
const MOST_PINNED: usize = 64;

/// Returns how far the keys reach inwards from the band.
pub fn depth(geometry: &Geometry) -> f64 {
    if geometry.is_compact() { 28.0 } else { 44.0 }
}

/// Returns how far dots may stack inwards. On a small ring many share a position, and no scale is in the way.
fn stack_depth(geometry: &Geometry) -> f64 {
    depth(geometry) * if geometry.is_small() { 1.7 } else { 1.0 }
}

pub struct KeyDot {
    pub id: KeyId,
    pub slot: usize,
    pub spot: Xy,
    pub owner: ServerIndex,
    pub turn: f64,
    /// If this is set, the key's owner is not the one that the band shows.
    has_overflowed: bool,
}

impl KeyDot {
    /// A key that overflowed is a triangle, pointing the way it went.
    pub fn draw(&self, radius: f64, color: Color, sketch: &mut Sketch) {
        if self.has_overflowed {
            sketch.arrowhead(self.spot, self.turn + 0.25, radius * 1.45, color);
        } else {
            sketch.dot(self.spot, radius, color);
        }
    }
}

/// One cell of the density band.
struct DensityBar {
    keys: usize,
    /// The owner of its middle key, where cells have one owner.
    owner: ServerIndex,
}

pub struct KeyMarks {
    pub dots: Vec<KeyDot>,
    pub radius: f64,
    bars: Vec<DensityBar>,
    /// The number of dots that fit one inside another.
    lanes: usize,
}

impl KeyMarks {
    pub fn new(model: &Model, geometry: &Geometry) -> Self {
        let visible = model.keys.count_around(geometry.first, geometry.last);
        let room = geometry.pixels() / visible.max(1) as f64;
        let radius = if room < 7.0 {
            2.5
        } else if geometry.is_compact() {
            3.5
        } else {
            4.75
        };
        let mut marks = Self { dots: Vec::new(), radius, bars: Vec::new(), lanes: 0 };
        if room >= 2.0 {
            let [before_zero, after_zero] = model.keys.sorted.slots_around(geometry.first, geometry.last);
            marks.lay_out(model, geometry, &mut before_zero.chain(after_zero));
        } else {
            marks.radius = 4.0;
            marks.bars = bars(model, geometry);
            let pinned = model.keys.pinned.iter().take(MOST_PINNED);
            marks.lay_out(
                model,
                geometry,
                &mut pinned.filter_map(|&id| model.keys.slot_of(id, model.key_position(id))),
            );
        }
        marks
    }

    pub fn is_dense(&self) -> bool {
        !self.bars.is_empty()
    }

    /// Each dot takes the outermost lane with room, or else the one that has most.
    fn lay_out(&mut self, model: &Model, geometry: &Geometry, slots: &mut dyn Iterator<Item = usize>) {
        let pitch = 2.0 * self.radius + 1.0;
        let mut latest = vec![f64::MIN; ((stack_depth(geometry) - 3.0) / pitch) as usize];
        self.lanes = latest.len();
        for slot in slots {
            let Some(turn) = geometry.turn(model.keys.sorted.positions[slot]) else { continue };
            let free = latest
                .iter()
                .position(|&latest| self.is_dense() || turn - latest > geometry.turns(pitch * 1.12));
            let oldest = || {
                (0..latest.len())
                    .fold(0, |oldest, lane| if latest[lane] < latest[oldest] { lane } else { oldest })
            };
            let lane = free.unwrap_or_else(oldest);
            latest[lane] = turn;
            let spot = geometry.spot(turn, geometry.inner() - 4.0 - self.radius - lane as f64 * pitch);
            let (owner, position) = (model.owner_of_slot(slot), model.keys.sorted.positions[slot]);
            self.dots.push(KeyDot {
                id: model.keys.sorted.items[slot],
                slot,
                spot,
                owner,
                turn,
                has_overflowed: model.arcs().is_none()
                    && model.band().is_some_and(|band| band.owner_at(position) != owner),
            });
        }
    }

    /// Returns where a key is drawn, or would be if it had a dot.
    pub fn spot(&self, geometry: &Geometry, id: Option<KeyId>, position: Position) -> Option<Xy> {
        let dot = self.dots.iter().find(|dot| Some(dot.id) == id).map(|dot| dot.spot);
        dot.or_else(|| Some(geometry.spot(geometry.turn(position)?, geometry.inner() - 10.0)))
    }

    pub fn hit(&self, spot: Xy, reach: f64) -> Option<KeyId> {
        let nearest = self
            .dots
            .iter()
            .min_by(|one, other| one.spot.distance(spot).total_cmp(&other.spot.distance(spot)))?;
        (nearest.spot.distance(spot) <= self.radius + reach + 2.0).then_some(nearest.id)
    }

    /// Draws every key, or only one server's.
    pub fn draw(&self, model: &Model, geometry: &Geometry, only: Option<ServerIndex>, sketch: &mut Sketch) {
        self.draw_density(model, geometry, only, sketch);
        for dot in self.dots.iter().filter(|dot| only.is_none_or(|server| server == dot.owner)) {
            if model.keys.hasher.given_position(&model.scenario, dot.id).is_some() {
                sketch.pin(dot.spot.polar(dot.turn + 0.5, self.radius), dot.turn + 0.5);
            }
            if self.is_dense() {
                dot.draw(self.radius + 1.0, sketch.palette.paper, sketch);
            }
            dot.draw(self.radius, sketch.palette.owner(&model.scenario, dot.owner), sketch);
        }
        if only.is_none() && geometry.is_small() && !self.is_dense() && geometry.pitch > geometry.turns(30.0)
        {
            self.draw_overflows(geometry, sketch);
        }
    }

    /// Says how many keys a position has beyond those that its stack of dots shows.
    fn draw_overflows(&self, geometry: &Geometry, sketch: &mut Sketch) {
        for stack in
            self.dots.chunk_by(|one, other| one.turn == other.turn).filter(|stack| stack.len() > self.lanes)
        {
            let spot = geometry.spot(stack[0].turn, geometry.inner() - stack_depth(geometry) - 13.0);
            sketch.text(spot, &format!("+{}", stack.len() - self.lanes), Align::Center, sketch.palette.muted);
        }
    }

    fn draw_density(
        &self,
        model: &Model,
        geometry: &Geometry,
        only: Option<ServerIndex>,
        sketch: &mut Sketch,
    ) {
        let (fullest, total) =
            self.bars.iter().fold((1, 0), |(fullest, total), bar| (fullest.max(bar.keys), total + bar.keys));
        // An even spread fills half the lane, which leaves room for a clump to stand out.
        let full_scale = (fullest as f64).max(2.0 * total as f64 / self.bars.len().max(1) as f64);
        let height = |bar: &DensityBar| match bar.keys {
            0 => 0.0,
            keys => (keys as f64 / full_scale * (depth(geometry) - 6.0)).max(1.5),
        };
        let (base, palette, count) = (geometry.inner() - 3.0, sketch.palette, self.bars.len());
        if has_one_owner(model, geometry) {
            let is_drawn = |bar: &DensityBar| bar.keys > 0 && only.is_none_or(|server| server == bar.owner);
            for (cell, bar) in self.bars.iter().enumerate().filter(|(_, bar)| is_drawn(bar)) {
                let color = palette.owner(&model.scenario, bar.owner).toward(palette.paper, 0.45);
                let (span, height) = (geometry.cell_span(cell, count), height(bar));
                sketch.arc(geometry.center, base - height / 2.0, span, height, color);
            }
        } else if only.is_none() && self.is_dense() {
            // In one colour the bars are one outline, which paints in a third of the time.
            let foot = |edge: usize| {
                geometry.spot(geometry.start + geometry.sweep * edge as f64 / count as f64, base)
            };
            let mut corners: Vec<Xy> = (0..=count).rev().map(foot).collect();
            for (cell, bar) in self.bars.iter().enumerate() {
                for edge in [cell, cell + 1] {
                    corners.push(corners[count - edge].toward(geometry.center, height(bar) / base));
                }
            }
            sketch.shapes.push(Shape::Polygon { corners, color: palette.muted.toward(palette.paper, 0.45) });
        }
    }
}

/// Where a cell has many owners, one colour would misstate it.
fn has_one_owner(model: &Model, geometry: &Geometry) -> bool {
    let cells = geometry.cell_count(CELL_PIXELS) as f64 * geometry.viewport.zoom;
    model.placement.shared_ring().is_none() && model.arcs().is_some_and(|arcs| (arcs.count() as f64) < cells)
}

fn bars(model: &Model, geometry: &Geometry) -> Vec<DensityBar> {
    let count = geometry.cell_count(CELL_PIXELS);
    let edge = |cell: usize| geometry.position_along(geometry.sweep * cell as f64 / count as f64);
    let (sorted, has_one_owner) = (&model.keys.sorted, has_one_owner(model, geometry));
    // This remembers where the cell before ended, which saves a search.
    let mut reached = None;
    let bar = |cell: usize| {
        let (first, next) = (edge(cell), edge(cell + 1));
        let last = if cell + 1 == count { geometry.last } else { geometry.space.step(next, -1) };
        // Zoomed right in, several cells show the same position.
        let last = if first == next { first } else { last };
        let [before_zero, after_zero] = match reached {
            Some((previous, slot)) if previous < first && first <= last => {
                [slot..sorted.far_slot_after(last, slot), 0..0]
            }
            _ => sorted.slots_around(first, last),
        };
        reached = (first <= last).then_some((last, before_zero.end));
        let keys = before_zero.len() + after_zero.len();
        let middle = before_zero.chain(after_zero).nth(keys / 2).filter(|_| has_one_owner);
        DensityBar {
            keys,
            owner: middle.map_or(ringside_core::scenario::NOBODY, |slot| model.owner_of_slot(slot)),
        }
    };
    (0..count).map(bar).collect()
}

#[cfg(test)]
#[test]
fn each_bar_counts_the_keys_that_a_scan_finds_in_its_cell() {
    use crate::scene::{Surface, Viewport};
    use ringside_test_support::{build, for_seeds, generate::pick};

    let model = build(&ringside_core::scenario::Scenario::uniform(3, 5, 20_000));
    for_seeds(12, |random| {
        let anywhere = random.bits() >> 32;
        let viewport =
            Viewport::new(pick(random, &[5, anywhere]), pick(random, &[1.0, 2.0, 7.0]), model.space());
        let geometry = Geometry::new(&Surface { width: 700.0, height: 600.0, viewport }, model.space());
        let count = geometry.cell_count(CELL_PIXELS);
        let starts: Vec<u64> = (0..count)
            .map(|cell| geometry.offset(geometry.position_along(geometry.sweep * cell as f64 / count as f64)))
            .collect();
        let mut expected = vec![0; count];
        for &position in model.keys.sorted.positions.iter().filter(|&&position| geometry.shows(position)) {
            expected[starts.partition_point(|&start| start <= geometry.offset(position)) - 1] += 1;
        }
        assert_eq!(bars(&model, &geometry).iter().map(|bar| bar.keys).collect::<Vec<_>>(), expected);
    });
}
