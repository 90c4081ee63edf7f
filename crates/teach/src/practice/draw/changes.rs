//! Questions about the keys that a change moves or loses.

use std::sync::Arc;

use ringside_core::placement::SchemeId;
use ringside_core::scenario::{Key, Scenario};

use super::{Plan, require};
use crate::practice::answer::{Answer, Pick};
use crate::practice::board::{Board, Dice, KEY_NAMES, placed};
use crate::practice::kind::Level;
use crate::practice::slip::Slip;
use crate::practice::task::{Draft, Edit, Task};

fn board_with_keys(dice: &mut Dice, level: Level) -> Option<Board> {
    let (size, servers, points_each, keys) = level.pick([(100, 3, 1, 5), (360, 4, 1, 7), (1000, 3, 2, 9)]);
    Board::draw(dice, size, servers, points_each).with_keys(dice, keys)
}

pub fn join(dice: &mut Dice, plan: &Plan) -> Option<Draft> {
    let before = board_with_keys(dice, plan.level)?;
    let mut positions = dice.some_of(0..before.size, plan.level.pick([1, 1, 2]));
    positions.sort_unstable();
    let (after, newcomer, room) = (before.with_newcomer(&positions), before.servers, before.size / 20);
    let has_room = |position: u64| after.distance(after.previous(position).position, position) >= room;
    require(after.points.iter().all(|point| has_room(point.position)))?;
    require(positions.iter().all(|&position| before.clearance(position) >= room))?;
    require(before.keys.iter().all(|&(_, key)| after.clearance(key) > before.size / 100))?;

    let moved = before.keys_where(|key| after.next(key).server == newcomer);
    let is_cut = |key| positions.iter().any(|&cut| before.next(cut).position == before.next(key).position);
    let whole_arc = before.keys_where(is_cut);
    require(!moved.picks().is_empty() && moved != whole_arc)?;
    let slips = vec![
        (Slip::WholeArc, whole_arc),
        (Slip::OtherSide, before.keys_where(|key| after.previous(key).server == newcomer)),
        (Slip::NoWrap, before.keys_where(|key| after.next(key).server == newcomer && !after.wraps(key))),
    ];
    let one_point =
        |&only: &u64| (Slip::OnePointOnly, before.keys_where(|key| after.next(key).position == only));
    let slips = slips.into_iter().chain(positions.iter().map(one_point)).collect();
    Some(Draft { scenario: before.scenario(), task: Task::Moves(Edit::Join(positions)), slips })
}

pub fn failure(dice: &mut Dice, plan: &Plan) -> Option<Draft> {
    let board = board_with_keys(dice, plan.level)?;
    let failed = dice.below(board.servers.into()) as Pick;
    let moved = board.keys_where(|key| board.next(key).server == failed);
    let other_side = board.keys_where(|key| board.previous(key).server == failed);
    require((1..board.keys.len() - 1).contains(&moved.picks().len()) && !other_side.picks().is_empty())?;
    let mut slips = vec![
        (Slip::OtherSide, other_side),
        (Slip::NoWrap, board.keys_where(|key| board.next(key).server == failed && !board.wraps(key))),
    ];
    let one_point = |only| (Slip::OnePointOnly, board.keys_where(|key| board.next(key).position == only));
    slips.extend(board.positions_of(failed).map(one_point));
    Some(Draft { scenario: board.scenario(), task: Task::Moves(Edit::Fail(failed)), slips })
}

pub fn modulo(dice: &mut Dice, plan: &Plan) -> Option<Draft> {
    let (before, count, bound) = plan.level.pick([(3, 5, 40), (4, 6, 100), (5, 8, 400)]);
    let is_leave = plan.level != Level::Easy && plan.variant < 6;
    let after = if is_leave { before - 1 } else { before + 1 };
    let (mut names, hashes) = (dice.some_of(KEY_NAMES, count), dice.some_of(10..bound, count));
    names.sort_unstable();
    let keys_where = |is_picked: &dyn Fn(u64) -> bool| -> Answer {
        (0..).zip(&hashes).filter(|&(_, &hash)| is_picked(hash)).map(|(pick, _)| pick).collect()
    };
    let (moved, most) = (keys_where(&|hash| hash % before != hash % after), before.max(after));
    let as_on_a_ring = keys_where(&|hash| hash % most == most - 1);
    require(moved.picks().len() < count && moved != as_on_a_ring && !as_on_a_ring.picks().is_empty())?;

    let keys = names.iter().zip(&hashes).map(|(name, &hash)| Key { hash: Some(hash), ..Key::new(name) });
    Some(Draft {
        scenario: Scenario {
            scheme: SchemeId::Modulo.as_str().into(),
            servers: (0..before as Pick).map(|server| Arc::new(placed(server, []))).collect(),
            keys: Arc::new(keys.collect()),
            ..Scenario::default()
        },
        task: Task::Moves(if is_leave { Edit::LastLeaves } else { Edit::Join(Vec::new()) }),
        slips: vec![
            (Slip::AsOnARing, as_on_a_ring),
            (Slip::Stayers, keys_where(&|hash| hash % before == hash % after)),
        ],
    })
}

pub fn lost(dice: &mut Dice, plan: &Plan) -> Option<Draft> {
    let (size, servers, points_each, keys) =
        plan.level.pick([(100, 4, 1, 5), (360, 6, 1, 7), (1000, 4, 2, 8)]);
    let copies = plan.level.pick([2, 3, 2]);
    let board = Board::draw(dice, size, servers, points_each).with_keys(dice, keys)?;
    let mut failed = dice.some_of(0..servers, copies);
    failed.sort_unstable();
    let failed_holders = |key| {
        Board::distinct(board.onward(key), copies).iter().filter(|holder| failed.contains(holder)).count()
    };
    let lost = board.keys_where(|key| failed_holders(key) == copies);
    let first_owner_failed = board.keys_where(|key| failed.contains(&board.next(key).server));
    let loses_none = plan.level != Level::Easy && plan.variant < 2;
    require(lost.picks().is_empty() == loses_none && lost != first_owner_failed)?;
    let on_next_points = |key| board.onward(key).take(copies).all(|point| failed.contains(&point.server));
    let slips = vec![
        (Slip::FirstOwnerOnly, first_owner_failed),
        (Slip::AnyHolder, board.keys_where(|key| failed_holders(key) > 0)),
        (Slip::SameServerTwice, board.keys_where(on_next_points)),
    ];
    Some(Draft {
        scenario: Scenario { replicas: copies as u32, ..board.scenario() },
        task: Task::Lost(failed),
        slips,
    })
}
