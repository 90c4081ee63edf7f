//! Homework without a server: an assignment is a link, a hand-in is a code, and marking draws the questions again.

mod assignment;
mod collecting;
mod gradebook;
mod hand_in;
mod seal;

pub use assignment::{Assignment, Flaw, MOST_QUESTIONS, MOST_VARIANTS, StudentId};
pub use collecting::{Remark, Source, Trouble};
pub use gradebook::{Gradebook, MarkedStudent, Mistake};
pub use hand_in::HandIn;
pub use seal::Unsealed;
