//! Questions about how much a server owns: from arcs, from weights, and by placing one.

use std::sync::Arc;

use ringside_core::scenario::{Scenario, Server};

use super::{Plan, require};
use crate::practice::answer::{Answer, Pick};
use crate::practice::board::{Board, Dice, placed};
use crate::practice::kind::Level;
use crate::practice::slip::Slip;
use crate::practice::task::{Draft, Task};

/// A wrong share this near to the right one might be it, rounded.
const LEAST_DIFFERENCE: f64 = 0.02;

pub fn share(dice: &mut Dice, plan: &Plan) -> Option<Draft> {
    let (size, servers, points_each) = plan.level.pick([(100, 4, 1), (200, 5, 1), (1000, 3, 3)]);
    let board = Board::draw(dice, size, servers, points_each);
    let server = dice.below(servers.into()) as Pick;
    let wraps = board.points[0].server == server;
    require(wraps == (plan.variant < plan.level.pick([3, 8, 6])))?;

    let total = |length: &dyn Fn(u64) -> u64| {
        board.positions_of(server).map(length).sum::<u64>() as f64 / size as f64
    };
    let arc_before = |end| board.distance(board.previous(end).position, end);
    let (owned, after_it) =
        (total(&arc_before), total(&|start| board.distance(start, board.next(start + 1).position)));
    let equal = 1.0 / f64::from(servers);
    require([after_it, equal].iter().all(|wrong| (wrong - owned).abs() >= LEAST_DIFFERENCE))?;
    let mut slips = vec![
        (Slip::OtherSide, after_it),
        (Slip::EqualShares, equal),
        (Slip::NoWrap, total(&|end| arc_before(end).min(end))),
    ];
    slips.extend(
        board.positions_of(server).map(|end| (Slip::OnePointOnly, arc_before(end) as f64 / size as f64)),
    );
    let slips = slips.into_iter().map(|(slip, share)| (slip, Answer::share(share))).collect();
    Some(Draft { scenario: board.scenario(), task: Task::Share(server), slips })
}

pub fn place(dice: &mut Dice, plan: &Plan) -> Option<Draft> {
    if plan.level == Level::Hard {
        return place_for_positions(dice, plan);
    }
    let (size, servers, keys, wanted) = plan.level.pick([(100, 3, 5, 1), (360, 4, 8, 2), (0, 0, 0, 0)]);
    let board = Board::draw(dice, size, servers, 1).with_keys(dice, keys)?;
    let donor = dice.one_of(&board.points).position;
    let start = board.previous(donor).position;
    let mut on_arc = board.keys_where(|key| board.next(key).position == donor).picks().to_vec();
    let position = |key: Pick| board.keys[usize::from(key)].1;
    on_arc.sort_by_key(|&key| board.distance(start, position(key)));
    // One more key must stay with the donor, or any place near it would do.
    let (first, staying) = (position(*on_arc.get(wanted - 1)?), position(*on_arc.get(wanted)?));
    on_arc.truncate(wanted);
    let task = Task::TakeKeys { keys: on_arc, first, last: (staying + size - 1) % size };
    Some(Draft { scenario: board.scenario(), task, slips: Vec::new() })
}

fn place_for_positions(dice: &mut Dice, plan: &Plan) -> Option<Draft> {
    let board = Board::draw(dice, 100, 4, 1);
    let donor = dice.one_of(&board.points);
    let start = board.previous(donor.position).position;
    let (length, count) = (board.distance(start, donor.position), 8 + dice.below(25));
    require(
        length >= count + 5 && length != 2 * count && (start + count >= board.size) == (plan.variant < 6),
    )?;
    let from_the_donor = |steps: u64| Answer::Number(((donor.position + steps) % board.size) as u32);
    Some(Draft {
        scenario: board.scenario(),
        task: Task::TakePositions { donor: donor.server, count, at: (start + count) % board.size },
        slips: vec![(Slip::OtherSide, from_the_donor(board.size - count))],
    })
}

pub fn weights(dice: &mut Dice, plan: &Plan) -> Option<Draft> {
    let (count, per_weight) = (3 + dice.below(3) as usize, dice.one_of(&[8, 10, 12, 20, 25, 40, 50]));
    let weights: Vec<u32> = (0..count).map(|_| dice.one_of(&[1, 1, 2, 2, 3, 4, 5])).collect();
    let total = f64::from(weights.iter().sum::<u32>());
    require(weights.iter().any(|&weight| weight != weights[0]))?;
    let shares = |right: f64, equal: f64, of_the_others: f64| {
        require([equal, of_the_others].iter().all(|wrong| (wrong - right).abs() >= LEAST_DIFFERENCE))?;
        Some(vec![
            (Slip::IgnoresWeights, Answer::share(equal)),
            (Slip::LeavesOutItsOwnWeight, Answer::share(of_the_others)),
        ])
    };
    let (task, slips) = match plan.level {
        Level::Easy => {
            (Task::PointCount, vec![(Slip::IgnoresWeights, Answer::Number(count as u32 * per_weight))])
        }
        Level::Medium => {
            let server = dice.below(count as u64) as Pick;
            let weight = f64::from(weights[usize::from(server)]);
            (Task::FairShare(server), shares(weight / total, 1.0 / count as f64, weight / (total - weight))?)
        }
        Level::Hard => {
            let joining = dice.one_of(&[2, 3, 4, 5]);
            let weight = f64::from(joining);
            (
                Task::NewcomersShare(joining),
                shares(weight / (total + weight), 1.0 / (count + 1) as f64, weight / total)?,
            )
        }
    };
    let weighted = |(server, weight): (Pick, u32)| {
        Arc::new(Server { weight: Some(weight.into()), ..placed(server, []) })
    };
    let servers = (0..).zip(weights).map(weighted).collect();
    Some(Draft {
        scenario: Scenario { vnodes: Some(per_weight), servers, ..Scenario::default() },
        task,
        slips,
    })
}
