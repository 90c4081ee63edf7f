//! A small ring as it would stand on a blackboard. Questions are drawn on it, and wrong answers worked out.

use std::sync::Arc;

use ringside_core::hash::Position;
use ringside_core::random::Random;
use ringside_core::scenario::{Key, Scenario, Server, Tag};

use super::answer::{Answer, Pick};

/// The names are short, and none can be read as a run of servers' letters.
pub const KEY_NAMES: [&str; 12] =
    ["kiwi", "lime", "mango", "nut", "olive", "pear", "plum", "rice", "soy", "tea", "tofu", "yam"];

pub struct Dice(Random);

#[derive(Clone, Copy)]
pub struct Spot {
    pub position: Position,
    pub server: Pick,
}

#[derive(Clone)]
pub struct Board {
    pub size: u64,
    pub servers: Pick,
    /// These are in order of position.
    pub points: Vec<Spot>,
    pub keys: Vec<(&'static str, Position)>,
}

impl Dice {
    pub fn new(seed: u64) -> Self {
        Self(Random::new(seed))
    }

    pub fn below(&mut self, bound: u64) -> u64 {
        self.0.below(bound as usize) as u64
    }

    pub fn one_of<T: Copy>(&mut self, values: &[T]) -> T {
        values[self.0.below(values.len())]
    }

    /// Returns so many of the values, in a random order.
    pub fn some_of<T>(&mut self, values: impl IntoIterator<Item = T>, count: usize) -> Vec<T> {
        let mut left: Vec<T> = values.into_iter().collect();
        (0..count).map(|_| left.remove(self.0.below(left.len()))).collect()
    }

    /// Returns sorted positions that are at least a gap apart, all the way round.
    fn spaced(&mut self, size: u64, count: u64, gap: u64) -> Vec<Position> {
        let mut slack: Vec<u64> = (0..count).map(|_| self.below(size - count * gap + 1)).collect();
        slack.sort_unstable();
        let turn = self.below(size);
        let mut positions: Vec<u64> =
            (0..).zip(slack).map(|(nth, slack)| (turn + slack + nth * gap) % size).collect();
        positions.sort_unstable();
        positions
    }
}

impl Board {
    /// Servers with one point each are lettered clockwise. The gap leaves room for their badges on a phone.
    pub fn draw(dice: &mut Dice, size: u64, servers: Pick, points_each: u64) -> Self {
        let count = u64::from(servers) * points_each;
        let positions = dice.spaced(size, count, size.div_ceil(if count < 7 { 10 } else { 20 }));
        let in_turn = (0..servers).cycle().take(count as usize);
        let owners = if points_each > 1 { dice.some_of(in_turn, count as usize) } else { in_turn.collect() };
        let points = positions.into_iter().zip(owners).map(|(position, server)| Spot { position, server });
        Self { size, servers, points: points.collect(), keys: Vec::new() }
    }

    /// Adds keys in alphabetical order. It fails if one falls on a point.
    pub fn with_keys(mut self, dice: &mut Dice, count: usize) -> Option<Self> {
        let positions = dice.spaced(self.size, count as u64, self.size.div_ceil(18));
        let mut names = dice.some_of(KEY_NAMES, count);
        names.sort_unstable();
        self.keys = names.into_iter().zip(dice.some_of(positions, count)).collect();
        self.keys.iter().all(|&(_, position)| self.clearance(position) > self.size / 100).then_some(self)
    }

    pub fn distance(&self, from: Position, to: Position) -> u64 {
        (to + self.size - from) % self.size
    }

    /// Returns the distance between two positions the shorter way round.
    pub fn gap(&self, one: Position, other: Position) -> u64 {
        self.distance(one, other).min(self.distance(other, one))
    }

    pub fn clearance(&self, position: Position) -> u64 {
        self.points.iter().map(|point| self.gap(position, point.position)).min().unwrap_or(self.size)
    }

    /// Returns every point once, clockwise from the first at or after a position.
    pub fn onward(&self, position: Position) -> impl DoubleEndedIterator<Item = Spot> + '_ {
        let (before, after) =
            self.points.split_at(self.points.partition_point(|point| point.position < position));
        after.iter().chain(before).copied()
    }

    pub fn next(&self, position: Position) -> Spot {
        self.onward(position).next().expect("a board has points")
    }

    /// Returns the last point strictly before a position.
    pub fn previous(&self, position: Position) -> Spot {
        self.onward(position).next_back().expect("a board has points")
    }

    pub fn wraps(&self, position: Position) -> bool {
        self.next(position).position < position
    }

    /// Returns the first so many different servers among some points.
    pub fn distinct(points: impl Iterator<Item = Spot>, count: usize) -> Vec<Pick> {
        let mut servers = Vec::new();
        for point in points {
            if servers.len() < count && !servers.contains(&point.server) {
                servers.push(point.server);
            }
        }
        servers
    }

    pub fn positions_of(&self, server: Pick) -> impl Iterator<Item = Position> + '_ {
        self.points.iter().filter(move |point| point.server == server).map(|point| point.position)
    }

    pub fn keys_where(&self, is_picked: impl Fn(Position) -> bool) -> Answer {
        (0..)
            .zip(&self.keys)
            .filter(|(_, (_, position))| is_picked(*position))
            .map(|(pick, _)| pick)
            .collect()
    }

    pub fn with_newcomer(&self, positions: &[Position]) -> Self {
        let mut board = Self { servers: self.servers + 1, ..self.clone() };
        board.points.extend(positions.iter().map(|&position| Spot { position, server: self.servers }));
        board.points.sort_unstable_by_key(|point| point.position);
        board
    }

    pub fn scenario(&self) -> Scenario {
        let servers = (0..self.servers).map(|server| Arc::new(placed(server, self.positions_of(server))));
        let keys = self.keys.iter().map(|&(name, position)| Key { pin: Some(position), ..Key::new(name) });
        Scenario {
            ring_size: Some(self.size),
            vnodes: Some((self.points.len() / usize::from(self.servers)) as u32),
            servers: servers.collect(),
            keys: Arc::new(keys.collect()),
            ..Scenario::default()
        }
    }
}

/// Returns a server that is called by its letter, with its points at the given positions.
pub fn placed(server: Pick, positions: impl IntoIterator<Item = Position>) -> Server {
    let tag = Tag(server.into());
    Server { pins: (0..).zip(positions).collect(), ..Server::new(&tag.to_string(), tag) }
}
