//! Draws each kind of question. A draw that would be trivial or ambiguous gives `None`, and is rolled again.

mod changes;
mod chord;
mod lookups;
mod quorum;
mod shares;

use super::board::Dice;
use super::kind::{Kind, Level, QuestionId};
use super::task::Draft;

/// A variant of a kind, such as a key that wraps, is chosen once. Rolling it again would favour the likely ones.
struct Plan {
    level: Level,
    variant: u64,
}

pub fn draft(id: QuestionId) -> Draft {
    let mut dice = Dice::new(id.seed ^ ((id.kind as u64) << 56));
    let plan = Plan { level: id.level(), variant: dice.below(12) };
    let draw = match id.kind {
        Kind::Owner => lookups::owner,
        Kind::Replicas => lookups::holders,
        Kind::Search => lookups::search,
        Kind::Join => changes::join,
        Kind::Failure => changes::failure,
        Kind::Modulo => changes::modulo,
        Kind::Lost => changes::lost,
        Kind::Share => shares::share,
        Kind::Place => shares::place,
        Kind::Weights => shares::weights,
        Kind::Fingers => chord::fingers,
        Kind::Route => chord::route,
        Kind::Quorum => quorum::outcome,
    };
    loop {
        if let Some(draft) = draw(&mut dice, &plan) {
            return draft;
        }
    }
}

/// Lets a draw go on only if a condition holds.
fn require(condition: bool) -> Option<()> {
    condition.then_some(())
}
