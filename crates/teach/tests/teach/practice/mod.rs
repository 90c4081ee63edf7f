//! Generated questions, homework, and the check of a program.

mod answers;
mod homework;
mod pencil;
mod programs;
mod released;
mod typing;

use ringside_teach::practice::{Kind, Question, QuestionId};

fn question(kind: Kind, seed: u64) -> Question {
    Question::new(QuestionId { kind, seed })
}
