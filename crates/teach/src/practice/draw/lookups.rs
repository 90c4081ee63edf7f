//! Questions about one key: its owner, its holders, and the binary search for it.

use ringside_core::scenario::Scenario;

use super::{Plan, require};
use crate::practice::answer::{Answer, Pick};
use crate::practice::board::{Board, Dice};
use crate::practice::kind::Level;
use crate::practice::slip::Slip;
use crate::practice::task::{Draft, Task};

pub fn owner(dice: &mut Dice, plan: &Plan) -> Option<Draft> {
    let (size, servers, points_each) = plan.level.pick([(100, 4, 1), (360, 6, 1), (1000, 4, 3)]);
    let mut board = Board::draw(dice, size, servers, points_each).with_keys(dice, 1)?;
    let is_exact = plan.level != Level::Easy && plan.variant >= 9;
    if is_exact {
        board.keys[0].1 = dice.one_of(&board.points).position;
    }
    let key = board.keys[0].1;
    let (owner, previous) = (board.next(key), board.previous(key));
    require(board.wraps(key) == (plan.variant < 4) && owner.server != previous.server)?;

    let mut slips = Vec::new();
    if is_exact {
        let beyond = board.next(key + 1).server;
        require(beyond != owner.server)?;
        slips.push((Slip::PassesExactHit, Answer::one(beyond)));
    }
    let backward = match board.gap(key, previous.position) < board.gap(key, owner.position) {
        _ if board.wraps(key) => Slip::NoWrap,
        true => Slip::Nearest,
        false => Slip::Anticlockwise,
    };
    slips.push((backward, Answer::one(previous.server)));
    Some(Draft { scenario: board.scenario(), task: Task::Owner, slips })
}

pub fn holders(dice: &mut Dice, plan: &Plan) -> Option<Draft> {
    let (size, servers, points_each, copies) =
        plan.level.pick([(100, 5, 1, 2), (360, 6, 1, 3), (1000, 5, 2, 3)]);
    let board = Board::draw(dice, size, servers, points_each).with_keys(dice, 1)?;
    let key = board.keys[0].1;
    let next_points = Board::distinct(board.onward(key).take(copies), copies);
    require(points_each == 1 || next_points.len() < copies)?;

    let mut by_nearness = board.points.clone();
    by_nearness.sort_by_key(|point| board.gap(key, point.position));
    let before_the_end = board.onward(key).take_while(|point| point.position >= key);
    let slips = [
        (Slip::SameServerTwice, next_points),
        (Slip::NoWrap, Board::distinct(before_the_end, copies)),
        (Slip::OwnerNotCounted, Board::distinct(board.onward(key), copies + 1)),
        (Slip::Nearest, Board::distinct(by_nearness.into_iter(), copies)),
        (Slip::Anticlockwise, Board::distinct(board.onward(key).rev(), copies)),
    ];
    Some(Draft {
        scenario: Scenario { replicas: copies as u32, ..board.scenario() },
        task: Task::Holders,
        slips: slips.map(|(slip, servers)| (slip, Answer::Picks(servers))).into(),
    })
}

pub fn search(dice: &mut Dice, plan: &Plan) -> Option<Draft> {
    let (size, servers) = plan.level.pick([(100, 7), (360, 9), (1000, 12)]);
    let board = Board::draw(dice, size, servers, 1).with_keys(dice, 1)?;
    let key = board.keys[0].1;
    let probes = |middle_of: fn(Pick, Pick) -> Pick| {
        let (mut low, mut high, mut probed) = (0, servers, Vec::new());
        while low < high {
            let middle = middle_of(low, high);
            probed.push(middle);
            (low, high) = if board.points[usize::from(middle)].position < key {
                (middle + 1, high)
            } else {
                (low, middle)
            };
        }
        Answer::Picks(probed)
    };
    let rows_passed = board.points.iter().filter(|point| point.position < key).count() as Pick;
    let slips = vec![
        (Slip::RowByRow, (0..servers.min(rows_passed + 1)).collect()),
        (Slip::OtherMiddle, probes(|low, high| (low + high - 1) / 2)),
    ];
    Some(Draft { scenario: board.scenario(), task: Task::Search, slips })
}
