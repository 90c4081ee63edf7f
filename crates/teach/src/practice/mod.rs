//! Questions that are drawn from a seed, solved with a pencil, and marked by the real model.
//!
//! A kind and a seed must give the same question in every release, because homework is marked afresh from
//! them. So nothing in `draw` may change what it rolls: a different question needs a new kind.

mod answer;
mod board;
mod described;
mod draw;
mod figure;
mod kind;
mod question;
mod reading;
mod record;
mod slip;
mod solution;
mod task;
mod tour;
mod wording;
mod working;

pub use answer::{Answer, Form, Offer, Outcome, Pick};
pub use kind::{Kind, Level, MOST_SEED, QuestionId};
pub use question::{Mark, Question};
pub use reading::Unclear;
pub use record::{Record, Tally};
pub use slip::Slip;
pub use solution::Solution;
pub use tour::Tour;
