//! The picture of a scheme without a ring. Each server is a bin that holds its keys, and a board above
//! the bins shows how the scheme chooses among them.

mod bin;
mod board;
mod directory;
mod grid;
mod jumps;
mod reassignment;
mod remainders;
mod scores;
mod slots;
mod table;
mod turns;

use std::ops::Range;
use std::sync::Arc;

use self::bin::Bin;

use self::board::{Board, CAPTION_HEIGHT, Side, along_throw};
use self::grid::{Grid, rounding};
use super::{Hit, Item, Lookup, Moment, Picture, Reassignment, Rect, Sketch, Surface, Xy};
use crate::text::{bins, names};
use ringside_core::analysis::{Change, Located, Model};
use ringside_core::placement::SchemeId;
use ringside_core::placement::{LookupStep, Search};
use ringside_core::scenario::{KeyId, ServerIndex, Tag};

const MARGIN: f64 = 14.0;
/// The radius of the key that is being looked up.
const KEY_RADIUS: f64 = 6.0;
/// A dot's radius, divided by the distance between dots.
const DOT_SIZE: f64 = 0.36;

struct Dot {
    id: KeyId,
    slot: usize,
    spot: Xy,
    owner: ServerIndex,
}

pub struct BinsPicture {
    model: Arc<Model>,
    narration: Rect,
    board: Rect,
    shelf: Rect,
    grid: Grid,
    dots: Vec<Dot>,
    /// The distance between dots, or 0 where bins show levels.
    pitch: f64,
}

/// Returns a given key, or else the first, or one that could be added.
fn example(model: &Model, id: Option<KeyId>) -> Located {
    let id = id.or_else(|| model.scenario.key_ids().next());
    id.map_or_else(|| model.locate(&model.scenario.next_key_name()), |id| model.locate_id(id))
}

fn board_of(model: &Model) -> Option<&'static Board> {
    match model.scheme.id {
        _ if model.placement.slots().is_some() => Some(&slots::BOARD),
        SchemeId::Modulo => Some(&remainders::BOARD),
        SchemeId::Directory => Some(&directory::BOARD),
        SchemeId::Jump => Some(&jumps::BOARD),
        SchemeId::Rendezvous => Some(&scores::BOARD),
        SchemeId::Maglev => Some(&turns::BOARD),
        // This is drawn as a line.
        SchemeId::Range => None,
        // These are drawn as rings.
        SchemeId::Ring
        | SchemeId::MultiProbe
        | SchemeId::BoundedLoads
        | SchemeId::Dynamo
        | SchemeId::Chord
        | SchemeId::Libmemcached
        | SchemeId::Twemproxy
        | SchemeId::Nginx
        | SchemeId::Haproxy
        | SchemeId::Groupcache
        | SchemeId::GoZero
        | SchemeId::Discord
        | SchemeId::EnvoyRing
        | SchemeId::Cassandra
        | SchemeId::RedisCluster => None,
    }
}

fn fullest(model: &Model) -> u32 {
    model.load.keys.iter().copied().fold(1, u32::max)
}

impl BinsPicture {
    pub fn new(model: Arc<Model>, surface: &Surface) -> Self {
        let height = if surface.height < 560.0 { 114.0 } else { 130.0 };
        let narration =
            Rect { left: MARGIN, top: 0.0, width: (surface.width - 2.0 * MARGIN).max(1.0), height };
        let room = (surface.height - height - CAPTION_HEIGHT - 18.0).max(2.0);
        let board = Rect { top: height + CAPTION_HEIGHT, height: (room * 0.48).min(230.0), ..narration };
        let shelf = Rect { top: board.top + board.height + 8.0, height: room - board.height, ..narration };
        let grid = Grid::new(shelf, model.scenario.servers.len(), (bin::WIDEST, shelf.height));
        let pitch = Bin(grid.cell(0)).pitch(fullest(&model), model.key_count()).unwrap_or(0.0);
        let (mut dots, mut stacked) = (Vec::new(), vec![0; model.scenario.servers.len()]);
        for slot in 0..if pitch > 0.0 { model.key_count() } else { 0 } {
            let owner = model.owner_of_slot(slot);
            let Some(nth) = stacked.get_mut(usize::from(owner)) else { continue };
            let spot = Bin(grid.cell(owner.into())).spot(*nth, pitch);
            dots.push(Dot { id: model.keys.sorted.items[slot], slot, spot, owner });
            *nth += 1;
        }
        Self { model, narration, board, shelf, grid, dots, pitch }
    }

    fn bin(&self, server: usize) -> Bin {
        Bin(self.grid.cell(server))
    }

    fn draw_bins(&self, servers: Range<usize>, sketch: &mut Sketch) {
        let model = &*self.model;
        let per_key = f64::from(self.pitch == 0.0) / f64::from(fullest(model));
        for index in servers.clone() {
            let held = model.load.keys[index];
            self.bin(index).draw(
                &model.scenario.servers[index],
                held as usize,
                f64::from(held) * per_key,
                1.0,
                sketch,
            );
        }
        for dot in self.dots.iter().filter(|dot| servers.contains(&dot.owner.into())) {
            sketch.dot(dot.spot, self.pitch * DOT_SIZE, sketch.palette.owner(&model.scenario, dot.owner));
        }
    }

    fn draw_chosen_bin(&self, server: ServerIndex, strength: f64, sketch: &mut Sketch) {
        if self.model.scenario.server(server).is_some() {
            let (index, rect) = (usize::from(server), self.grid.cell(server.into()));
            self.draw_bins(index..index + 1, sketch);
            sketch.outline(rect, rounding(rect), 2.0, sketch.palette.ink.faded(strength));
        }
    }

    /// Clears the board, for an overlay that draws one of its own.
    fn wipe_board(&self, sketch: &mut Sketch) {
        let rect = Rect {
            left: 0.0,
            top: 0.0,
            width: self.board.width + 2.0 * MARGIN,
            height: self.shelf.top - 2.0,
        };
        sketch.fill(rect, 0.0, sketch.palette.paper);
    }

    /// Returns where the key is on the board.
    fn draw_board(&self, lookup: &Lookup, moment: Moment, sketch: &mut Sketch) -> Option<Xy> {
        let seats: Vec<usize> = (0..self.model.scenario.servers.len()).collect();
        let side = Side::new(&self.model, self.board, &seats, seats.len(), 1.0);
        if side.live.is_empty() {
            sketch.outline(self.board.grown(-4.0), 10.0, 1.0, sketch.palette.rule);
            sketch.text(
                self.board.at(0.5, 0.25),
                bins::nothing_to_choose(),
                super::Align::Center,
                sketch.palette.muted,
            );
            return None;
        }
        (board_of(&self.model)?.lookup)(&side, lookup, moment, sketch)
    }

    fn draw_resting_board(&self, sketch: &mut Sketch) {
        self.draw_example(None, board_of(&self.model).is_some_and(|board| board.needs_example), sketch);
    }

    fn draw_example(&self, id: Option<KeyId>, is_solved: bool, sketch: &mut Sketch) {
        let lookup = Lookup::new(self.model.clone(), example(&self.model, id), Search::Walk);
        let step = if is_solved { lookup.steps.len() - 1 } else { 0 };
        self.draw_board(&lookup, Moment { step, passed: 1.0 }, sketch);
    }
}

impl Picture for BinsPicture {
    fn at_rest(&self, sketch: &mut Sketch) {
        self.draw_resting_board(sketch);
        self.draw_bins(0..self.model.scenario.servers.len(), sketch);
    }

    fn emphasis(&self, item: Item, spotlight: bool, sketch: &mut Sketch) {
        if let Some(server) = item.server(&self.model) {
            sketch.dim = sketch.dim.max(if spotlight { 0.6 } else { 0.0 });
            self.draw_chosen_bin(server, 1.0, sketch);
        }
        if let Some(dot) = self.dots.iter().find(|dot| item == Item::Key(dot.id)) {
            if spotlight {
                self.wipe_board(sketch);
                self.draw_example(Some(dot.id), true, sketch);
            }
            sketch.circle(dot.spot, self.pitch * DOT_SIZE + 3.0, 2.0, sketch.palette.ink);
        }
    }

    fn lookup(&self, lookup: &Lookup, moment: Moment, sketch: &mut Sketch) {
        let (key, ink, last) = (&lookup.key, sketch.palette.ink, lookup.steps.len() - 1);
        sketch.dim = 0.55 * moment.progress(0);
        self.wipe_board(sketch);
        let (spot, name) = (self.draw_board(lookup, moment, sketch), names::shortened(&key.name, 14));
        if moment.step == 0 || lookup.steps[last] == LookupStep::NoServer {
            let center = self.board.center();
            sketch.fill(
                Rect::around(center, self.board.width + 8.0, self.board.height + 4.0),
                0.0,
                sketch.palette.paper.faded(sketch.dim),
            );
            return sketch.pill(center, &name, ink.faded(moment.progress(0)));
        }
        let (Some(spot), stored) = (spot, moment.progress(last)) else { return };
        let dot = self.dots.iter().find(|dot| Some(dot.id) == key.id);
        let goal = dot.map_or(self.bin(key.owner().into()).inside().center(), |dot| dot.spot);
        if stored > 0.0 {
            self.draw_chosen_bin(key.owner(), stored, sketch);
            let side = Side::new(&self.model, self.shelf, &[], 0, 1.0);
            side.pill(goal.shifted(0.0, -22.0), &name, ink.faded(4.0 * stored - 3.0), sketch);
        }
        sketch.key(along_throw(spot, goal, 14.0, stored), KEY_RADIUS, ink);
    }

    fn reassignment(&self, reassignment: &Reassignment, moment: Moment, sketch: &mut Sketch) {
        self.draw_reassignment(reassignment, moment, sketch);
    }

    fn losses(&self, change: &Change, sketch: &mut Sketch) {
        self.draw_losses(change, sketch);
    }

    fn hit(&self, spot: Xy, reach: f64) -> Option<Hit> {
        let near = self.dots.iter().filter(|dot| dot.spot.distance(spot) <= self.pitch * DOT_SIZE + reach);
        if let Some(dot) =
            near.min_by(|one, other| one.spot.distance(spot).total_cmp(&other.spot.distance(spot)))
        {
            return Some(Hit { item: Item::Key(dot.id), is_handle: true });
        }
        let server = self.grid.cell_at(spot)?;
        // Only the heading is a handle, so that a finger elsewhere can scroll the page.
        Some(Hit {
            item: Item::Server(self.model.scenario.servers[server].tag),
            is_handle: spot.y < self.bin(server).inside().top,
        })
    }

    fn route(&self, key: &Located, nth: usize, most: usize) -> Option<[Xy; 3]> {
        let (bin, origin) = (self.bin(key.owner().into()), self.board.at(0.5, 0.0));
        let pitch = bin.pitch(most as u32, most);
        Some([
            origin,
            self.board.center(),
            pitch.map_or(bin.inside().center(), |pitch| bin.spot(nth as u32, pitch)),
        ])
    }

    fn receiver(&self, tag: Tag, keys: usize, sketch: &mut Sketch) {
        if let Some(index) = self.model.scenario.index_of(tag).map(usize::from) {
            self.bin(index).draw(&self.model.scenario.servers[index], keys, 0.0, 1.0, sketch);
        }
    }

    fn shows_keys(&self) -> bool {
        self.pitch > 0.0
    }

    fn narration_box(&self) -> Rect {
        self.narration
    }
}
