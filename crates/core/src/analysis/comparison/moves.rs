//! What a change moved, in total.

use crate::analysis::{Change, Model};
use crate::pace::{HEAVY_CHUNK, Pace, Work};
use crate::scenario::{NOBODY, ServerIndex};

/// [`super::Figures`] describes the fields.
#[derive(Default)]
pub struct Moves {
    pub moved: usize,
    pub least: usize,
    pub needless: usize,
    pub copies_sent: u64,
    pub lost: usize,
}

impl Moves {
    pub fn of(change: &Change) -> Self {
        let (before, after) = (&change.before, &change.after);
        let earlier = after.scenario.counterparts(&before.scenario);
        let needless = change.movement.flows.iter().filter(|flow| {
            is_up(after, change.movement.counterpart(flow.from))
                && is_up(before, counterpart(&earlier, flow.to))
        });
        Self {
            moved: change.moved_keys(),
            least: change.least_keys(),
            needless: needless.map(|flow| flow.keys as usize).sum(),
            copies_sent: change.copying.sent(),
            lost: change.copying.lost as usize,
        }
    }

    /// Counts between models that share their keys and keep one copy of each. A [`Change`] would also list every
    /// pair of servers that exchange keys, and under hash mod N there can be nearly as many pairs as keys.
    pub fn key_by_key<'a>(before: &'a Model, after: &'a Model, pace: &'a Pace) -> Work<'a, Self> {
        Box::pin(async move {
            let later = before.scenario.counterparts(&after.scenario);
            let earlier = after.scenario.counterparts(&before.scenario);
            // `given` counts the keys that each earlier server lost to another.
            let (mut given, mut moves) = (vec![0; later.len()], Self::default());
            let stays: Vec<bool> = later.iter().map(|&server| is_up(after, server)).collect();
            let was_up: Vec<bool> = earlier.iter().map(|&server| is_up(before, server)).collect();
            pace.chunks(after.key_count(), HEAVY_CHUNK, &mut |chunk| {
                for slot in chunk {
                    let (from, to) = (before.owner_of_slot(slot), after.owner_of_slot(slot));
                    if to == NOBODY {
                        moves.moved += usize::from(from != NOBODY);
                        moves.least += usize::from(from != NOBODY);
                    } else if counterpart(&later, from) != to {
                        moves.moved += 1;
                        if from != NOBODY {
                            given[usize::from(from)] += 1;
                            moves.needless +=
                                usize::from(stays[usize::from(from)] && was_up[usize::from(to)]);
                        }
                    }
                }
            })
            .await;
            for (&keys, &earlier) in after.load.keys.iter().zip(&earlier) {
                let had = before.load.keys.get(usize::from(earlier)).copied().unwrap_or(0);
                moves.least += keys.saturating_sub(had) as usize;
            }
            for server in before.scenario.live_servers().into_iter().map(usize::from) {
                if after.scenario.server(later[server]).is_some_and(|server| server.down) {
                    moves.lost += before.load.keys[server] as usize;
                } else {
                    moves.copies_sent += given[server];
                }
            }
            moves
        })
    }
}

fn is_up(model: &Model, server: ServerIndex) -> bool {
    model.scenario.server(server).is_some_and(|server| !server.down)
}

fn counterpart(counterparts: &[ServerIndex], server: ServerIndex) -> ServerIndex {
    counterparts.get(usize::from(server)).copied().unwrap_or(NOBODY)
}
