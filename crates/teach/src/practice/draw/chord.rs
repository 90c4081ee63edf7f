//! Questions about Chord: a finger table, and a route.

use ringside_core::hash::Position;
use ringside_core::placement::SchemeId;
use ringside_core::scenario::Scenario;

use super::{Plan, require};
use crate::practice::answer::{Answer, Pick};
use crate::practice::board::{Board, Dice, Spot};
use crate::practice::slip::Slip;
use crate::practice::task::{Draft, Task};

fn chord(board: &Board) -> Scenario {
    Scenario { scheme: SchemeId::Chord.as_str().into(), vnodes: None, ..board.scenario() }
}

fn starts(board: &Board, server: Position) -> impl DoubleEndedIterator<Item = Position> + '_ {
    (0..board.size.ilog2()).map(move |power| (server + (1 << power)) % board.size)
}

pub fn fingers(dice: &mut Dice, plan: &Plan) -> Option<Draft> {
    let (size, servers) = plan.level.pick([(16, 5), (32, 7), (64, 9)]);
    let board = Board::draw(dice, size, servers, 1);
    let Spot { position, server } = dice.one_of(&board.points);
    require(Board::distinct(starts(&board, position).map(|start| board.next(start)), 3).len() == 3)?;
    let table = |finger: &dyn Fn(Position) -> Spot| -> Answer {
        starts(&board, position).map(|start| finger(start).server).collect()
    };
    let last = board.previous(0);
    let slips = vec![
        (Slip::PassesExactHit, table(&|start| board.next(start + 1))),
        (
            Slip::NoWrap,
            table(&|start| if board.wraps(start) || start < position { last } else { board.next(start) }),
        ),
        (Slip::Anticlockwise, table(&|start| board.previous(start + 1))),
        (Slip::StartsFromTwo, table(&|start| board.next((start + board.distance(position, start)) % size))),
        (
            Slip::NextServers,
            Answer::Picks(Board::distinct(board.onward(position + 1), size.ilog2() as usize)),
        ),
    ];
    Some(Draft { scenario: chord(&board), task: Task::Fingers(server), slips })
}

pub fn route(dice: &mut Dice, plan: &Plan) -> Option<Draft> {
    let (size, servers, least_hops) = plan.level.pick([(16, 6, 1), (32, 8, 2), (64, 12, 3)]);
    let board = Board::draw(dice, size, servers, 1).with_keys(dice, 1)?;
    let (start, key) = (dice.one_of(&board.points), board.keys[0].1);
    let closest_before_key = |from: &Spot| {
        let ahead = 1..board.distance(from.position, key);
        let mut fingers = starts(&board, from.position).map(|start| board.next(start));
        fingers.rfind(|finger| ahead.contains(&board.distance(from.position, finger.position)))
    };
    let asked: Vec<Pick> =
        std::iter::successors(Some(start), closest_before_key).map(|spot| spot.server).collect();
    let owner = board.next(key).server;
    let passed = board.onward(start.position).map(|spot| spot.server).take_while(|&server| server != owner);
    let walk: Vec<Pick> = passed.collect();
    // A route that skips no server would need no finger table.
    require(asked.len() > least_hops && walk.len() > asked.len())?;
    let ending_at_owner = |servers: &[Pick]| servers.iter().copied().chain([owner]).collect();
    let slips = vec![
        (Slip::WalksTheRing, ending_at_owner(&walk)),
        (Slip::SkipsThePredecessor, ending_at_owner(&asked[..asked.len() - 1])),
        (Slip::StopsBeforeTheOwner, Answer::Picks(asked)),
    ];
    Some(Draft { scenario: chord(&board), task: Task::Route(start.server), slips })
}
