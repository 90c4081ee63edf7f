//! A change among bins: the board shows why keys move, and then they pass from bin to bin.

use super::bin::{self, Bin};
use super::board::{Side, along_throw};
use super::board_of;
use super::grid::{Grid, between};
use super::{BinsPicture, DOT_SIZE, fullest};
use crate::scene::timeline::eased;
use crate::scene::{Moment, Phase, Reassignment, Sketch, Xy};
use ringside_core::analysis::{Change, MovedKey};
use ringside_core::scenario::ServerIndex;

/// More bins than this are not drawn again in each frame.
const MOST_REDRAWN: usize = 400;

/// Room for the servers of both sides, so that one that leaves keeps its bin until that is empty.
struct Seats {
    before: Vec<usize>,
    after: Vec<usize>,
    count: usize,
    grid: Grid,
}

impl BinsPicture {
    fn seats(&self, change: &Change) -> Seats {
        let (mut count, staying) = (0, change.after.scenario.servers.len());
        let (mut before, mut after) = (Vec::new(), Vec::new());
        // A server past the last seats the newcomers at the end.
        for later in change.movement.counterparts.iter().map(|&index| Some(usize::from(index))).chain([None])
        {
            let reach = later.map_or(staying, |index| if index < staying { index + 1 } else { 0 });
            while after.len() < reach {
                after.push(count);
                count += 1;
            }
            before.extend(later.map(|index| {
                count += usize::from(index >= staying);
                after.get(index).copied().unwrap_or(count - 1)
            }));
        }
        let grid = Grid::new(self.shelf, count, (bin::WIDEST, self.shelf.height));
        Seats { before, after, count, grid }
    }

    pub(super) fn draw_reassignment(&self, shown: &Reassignment, moment: Moment, sketch: &mut Sketch) {
        let (change, settled) = (&*shown.change, shown.progress(Phase::Result, moment));
        let seats = self.seats(change);
        let before = Side::new(&change.before, self.board, &seats.before, seats.count, 0.0);
        let after = Side::new(&change.after, self.board, &seats.after, seats.count, settled);
        let has_board = change.is_among_servers() && !before.live.is_empty() && !after.live.is_empty();
        self.wipe_board(sketch);
        match board_of(&change.after).filter(|_| has_board) {
            Some(board) => {
                (board.change)(&before, &after, shown, shown.progress(Phase::Arcs, moment), sketch)
            }
            None => self.draw_resting_board(sketch),
        }
        if settled == 1.0 {
            let has_moved = |slot: usize| change.movement.slots.binary_search(&(slot as u32)).is_ok();
            for dot in self.dots.iter().filter(|dot| has_moved(dot.slot)) {
                sketch.circle(dot.spot, self.pitch * DOT_SIZE + 0.5, 1.5, sketch.palette.ink);
            }
            return self.draw_losses(change, sketch);
        }
        let most = fullest(&change.before).max(fullest(&change.after));
        let pitch =
            Bin(seats.grid.cell(0)).pitch(most, change.after.key_count()).filter(|_| self.pitch > 0.0);
        let is_redrawn = seats.count <= MOST_REDRAWN;
        sketch.dim = if is_redrawn { 1.0 } else { 0.7 * (1.0 - settled) };
        if is_redrawn {
            self.draw_seats(
                shown,
                &seats,
                moment,
                if pitch.is_some() { 0.0 } else { 1.0 / f64::from(most) },
                sketch,
            );
        }
        match pitch.filter(|_| is_redrawn) {
            Some(pitch) => self.draw_every_key(shown, &seats, pitch, moment, sketch),
            None => self.draw_sample(shown, &seats, moment, sketch),
        }
    }

    /// A lost key stays in the bin of the server that failed, crossed out. Its new owner has only an empty place.
    pub(super) fn draw_losses(&self, change: &Change, sketch: &mut Sketch) {
        if change.copying.lost == 0 {
            return;
        }
        let (radius, mut heights) = (self.pitch * DOT_SIZE, vec![0; self.model.scenario.servers.len()]);
        for dot in &self.dots {
            let key = change.movement.moved_key(&change.before, &change.after, dot.slot);
            let Some(key) = key.filter(|key| change.copying.failed.contains(&key.from)) else { continue };
            sketch.disc(dot.spot, radius + 1.5, sketch.palette.paper);
            sketch.hollow_dot(dot.spot, radius, sketch.palette.owner(&self.model.scenario, dot.owner));
            let dead = usize::from(change.movement.counterpart(key.from));
            sketch.cross(self.bin(dead).spot(heights[dead], self.pitch), radius * 0.8, 1.0);
            heights[dead] += 1;
        }
    }

    /// `per_key` is the level that one key adds.
    fn draw_seats(
        &self,
        shown: &Reassignment,
        seats: &Seats,
        moment: Moment,
        per_key: f64,
        sketch: &mut Sketch,
    ) {
        let (before, after) = (&shown.change.before, &shown.change.after);
        let [begun, flown, settled] =
            [Phase::Cause, Phase::Keys, Phase::Result].map(|phase| shown.progress(phase, moment));
        let mut earlier = vec![None; seats.after.len()];
        for (index, &later) in shown.change.movement.counterparts.iter().enumerate() {
            let (held, bin) = (f64::from(before.load.keys[index]), Bin(seats.grid.cell(seats.before[index])));
            if let Some(earlier) = earlier.get_mut(usize::from(later)) {
                *earlier = Some(held);
            } else {
                let (left, opacity) = (held * (1.0 - flown), between(1.0, 0.45, begun) * (1.0 - settled));
                bin.draw(
                    &before.scenario.servers[index],
                    left.round() as usize,
                    left * per_key,
                    opacity,
                    sketch,
                );
            }
        }
        for (index, server) in after.scenario.servers.iter().enumerate() {
            let held = between(earlier[index].unwrap_or(0.0), after.load.keys[index].into(), flown);
            let bin = Bin(seats.grid.cell(seats.after[index])).toward(self.bin(index), settled);
            let opacity = if earlier[index].is_some() { 1.0 } else { begun };
            bin.draw(server, held.round() as usize, held * per_key, opacity, sketch);
        }
    }

    /// The keys that stay lie at the bottom of each bin, so that none stirs while the others fly.
    fn draw_every_key(
        &self,
        shown: &Reassignment,
        seats: &Seats,
        pitch: f64,
        moment: Moment,
        sketch: &mut Sketch,
    ) {
        let (change, palette) = (&*shown.change, sketch.palette);
        let settled = shown.progress(Phase::Result, moment);
        let (radius, mut heights) = (between(pitch, self.pitch, settled) * DOT_SIZE, vec![0; seats.count]);
        let stack = |heights: &mut [u32], seat: usize| {
            heights[seat] += 1;
            Bin(seats.grid.cell(seat)).spot(heights[seat] - 1, pitch)
        };
        let rank = |slot: usize| change.movement.slots.binary_search(&(slot as u32)).ok();
        let quiet = 1.0 - 0.65 * shown.progress(Phase::Arcs, moment) * (1.0 - settled);
        for dot in self.dots.iter().filter(|dot| rank(dot.slot).is_none()) {
            let spot = stack(&mut heights, seats.after[usize::from(dot.owner)]).toward(dot.spot, settled);
            sketch.dot(spot, radius, palette.owner(&change.after.scenario, dot.owner).faded(quiet));
        }
        let (mut old_heights, count, mut dots) = (heights.clone(), change.moved_keys(), self.dots.iter());
        for (nth, key) in shown.sample.iter().copied().enumerate() {
            // With no server up, keys wait above the bins.
            let end = |heights: &mut [u32], seat: Option<&usize>| {
                seat.map_or(self.board.at((nth as f64 + 0.5) / count as f64, 0.45), |&seat| {
                    stack(heights, seat)
                })
            };
            let from = end(&mut old_heights, seats.before.get(usize::from(key.from)));
            let to = end(&mut heights, seats.after.get(usize::from(key.to)));
            let rest = dots.find(|dot| dot.id == key.id).map_or(to, |dot| dot.spot);
            let flown = shown.flight(count - 1 - nth, count, moment);
            if change.copying.failed.contains(&key.from) {
                sketch.dot(from, radius, palette.owner(&change.before.scenario, key.from));
                sketch.cross(from, radius * 0.8, shown.progress(Phase::Cause, moment));
                let color = palette.owner(&change.after.scenario, key.to).faded(flown);
                sketch.hollow_dot(to.toward(rest, settled), radius, color);
            } else {
                draw_flight(change, key, (from, to.toward(rest, settled)), flown, radius, sketch);
            }
        }
    }

    fn draw_sample(&self, shown: &Reassignment, seats: &Seats, moment: Moment, sketch: &mut Sketch) {
        for (nth, &key) in shown.flights.iter().enumerate() {
            let across = 0.15 + 0.7 * (key.position % 97) as f64 / 96.0;
            let end = |seats_of_side: &[usize], server: ServerIndex| {
                let seat = seats_of_side.get(usize::from(server));
                seat.map_or(self.board, |&seat| Bin(seats.grid.cell(seat)).inside()).at(across, 0.4)
            };
            let flown = shown.flight(nth, shown.flights.len(), moment);
            if flown > 0.0 && flown < 1.0 {
                let way = (end(&seats.before, key.from), end(&seats.after, key.to));
                draw_flight(&shown.change, key, way, flown, 3.5, sketch);
            }
        }
    }
}

fn draw_flight(
    change: &Change,
    key: MovedKey,
    (from, to): (Xy, Xy),
    flown: f64,
    radius: f64,
    sketch: &mut Sketch,
) {
    let (palette, flown) = (sketch.palette, eased(flown));
    let color = palette
        .owner(&change.before.scenario, key.from)
        .toward(palette.owner(&change.after.scenario, key.to), flown);
    sketch.key(along_throw(from, to, (from.distance(to) / 4.0).min(110.0), flown), radius, color);
}
