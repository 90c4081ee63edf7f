//! Follows one key through writes, reads and failures, under a strict or a sloppy quorum.
//!
//! [`simulate`] is a pure function of a [`Story`], which knows servers only by their [`Rank`]. A [`Run`] says
//! which servers of a real ring those are.

mod examples;
mod link;
mod run;
mod simulation;
mod story;

pub use examples::Example;
pub use link::KEY_OPTION;
pub use run::{Member, Run};
pub use simulation::{Answer, Delivery, Happening, Hint, Servers, Turn, Verdict, Version, simulate};
pub use story::{Event, MOST_COPIES, MOST_EVENTS, MOST_STAND_INS, Quorum, Rank, Refusal, Story};
