//! A question about a quorum: some holders miss a write, and then the key is read.

use ringside_core::analysis::quorum::{Event, Quorum, Story};
use ringside_core::scenario::Scenario;

use super::{Plan, require};
use crate::practice::answer::{Answer, Outcome, Pick};
use crate::practice::board::{Board, Dice};
use crate::practice::slip::Slip;
use crate::practice::task::{Draft, Task};

pub fn outcome(dice: &mut Dice, plan: &Plan) -> Option<Draft> {
    let copies = plan.level.pick([3, 4, 5]);
    let board = Board::draw(dice, 100, copies as Pick + 1, 1).with_keys(dice, 1)?;
    let [reads, writes] = [(); 2].map(|()| 1 + dice.below(copies as u64) as usize);
    let missing = 1 + dice.below(copies as u64 - 1) as usize;
    let missing_later = dice.below(plan.level.pick([2, 3, 3])) as usize;
    let (missed, mut order) = (dice.some_of(0..copies, missing), dice.some_of(0..copies, copies));
    let down = order.split_off(copies - missing_later);

    let outcome = if copies - missing < writes {
        Outcome::WriteRefused
    } else if order.len() < reads {
        Outcome::ReadRefused
    } else if order[..reads].iter().all(|rank| missed.contains(rank)) {
        Outcome::Stale
    } else {
        Outcome::Fresh
    };
    // A fresh read is only worth asking about if an old answer reaches the client too.
    let is_plain = outcome == Outcome::Fresh && !order[..reads].iter().any(|rank| missed.contains(rank));
    require(
        outcome == Outcome::ALL[[0, 0, 1, 1, 2, 2, 2, 2, 3, 3, 3, 3][plan.variant as usize]] && !is_plain,
    )?;

    let mut events: Vec<Event> = missed.iter().copied().map(Event::Fail).collect();
    events.push(Event::Write);
    events.extend(missed.iter().copied().map(Event::Restore));
    events.extend(down.into_iter().map(Event::Fail));
    events.push(Event::Read(order));
    let slip = |wrong: Outcome| match (outcome, wrong) {
        (Outcome::WriteRefused, _) | (Outcome::ReadRefused, Outcome::Stale | Outcome::Fresh) => {
            Slip::TooFewAnswer
        }
        (_, Outcome::WriteRefused | Outcome::ReadRefused) => Slip::NeedsAll,
        (_, Outcome::Stale) => Slip::OldestAnswer,
        (_, Outcome::Fresh) => Slip::AssumesRepair,
    };
    Some(Draft {
        scenario: Scenario { replicas: copies as u32, ..board.scenario() },
        task: Task::Quorum(Story { quorum: Quorum { copies, reads, writes, is_sloppy: false }, events }),
        slips: Outcome::ALL.map(|wrong| (slip(wrong), Answer::one(wrong as Pick))).into(),
    })
}
