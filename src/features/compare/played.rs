//! What plays on the two sides.

use std::rc::Rc;
use std::sync::Arc;

use ringside_core::analysis::Model;
use ringside_state::State;
use ringside_teach::scene::{Moment, Narration, Pair, Picture, Requests, Show, Sketch};
use ringside_teach::text::{change, compare as text, figures, held, workload};

pub enum Played {
    Change(Rc<Pair>),
    Requests(Rc<Requests>),
}

impl Played {
    pub fn show(&self) -> Show {
        match self {
            Self::Change(pair) => Show::Pair(pair.clone()),
            Self::Requests(requests) => Show::Script(requests.clone()),
        }
    }

    /// Returns the player's moment, if the player has this on show.
    pub fn moment(&self, state: &State) -> Option<Moment> {
        let playback = state.playback.as_ref()?;
        let is_this = match (self, &*playback.show) {
            (Self::Change(ours), Show::Pair(shown)) => Rc::ptr_eq(ours, shown),
            (Self::Requests(ours), Show::Script(shown)) => {
                std::ptr::addr_eq(Rc::as_ptr(ours), Rc::as_ptr(shown))
            }
            _ => false,
        };
        is_this.then(|| playback.moment())
    }

    pub fn model(&self, side: usize) -> &Arc<Model> {
        match self {
            Self::Change(pair) => &pair.sides[side].change.after,
            Self::Requests(requests) => &requests.outcome.sides[side].model,
        }
    }

    pub fn verdict(&self, side: usize) -> String {
        match self {
            Self::Change(pair) => {
                let edit = &pair.sides[side].change;
                text::moved(&figures::percent(
                    edit.moved_keys() as f64 / edit.after.key_count().max(1) as f64,
                ))
            }
            Self::Requests(requests) => workload::verdict(&requests.outcome, &requests.outcome.sides[side]),
        }
    }

    /// Says what one side does with its copies, where either side has several.
    pub fn copying(&self, side: usize) -> Option<String> {
        let Self::Change(pair) = self else { return None };
        let edit = &pair.sides[side].change;
        pair.sides.iter().any(|shown| shown.change.has_copies()).then(|| {
            text::copying(
                &held::copies(edit.before.copies_per_key().max(edit.after.copies_per_key())),
                &held::copies(edit.copying.sent() as usize),
                &figures::keys(edit.copying.lost as usize),
            )
        })
    }

    /// Says how one side ends, for a screen reader.
    pub fn headline(&self, side: usize) -> String {
        match self {
            Self::Change(pair) => change::headline(&pair.sides[side].change),
            Self::Requests(requests) => requests.narrate_side(side, requests.end()).spoken(),
        }
    }

    pub fn draw(&self, side: usize, state: &State, picture: &dyn Picture, sketch: &mut Sketch) -> Narration {
        match self {
            Self::Change(pair) => {
                let shown = &pair.sides[side];
                let moment = self.moment(state).map_or(shown.end(), |moment| pair.moment_of(side, moment));
                picture.reassignment(shown, moment, sketch);
                shown.narrate_at(moment)
            }
            Self::Requests(requests) => {
                let moment = self.moment(state).unwrap_or(requests.end());
                requests.draw(side, picture, moment, sketch);
                requests.narrate_side(side, moment)
            }
        }
    }
}
