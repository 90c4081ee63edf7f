//! One student's answers. They carry no marks, so nothing is gained by editing a code.

use super::assignment::{Assignment, StudentId};
use super::seal::{Unsealed, seal, unseal};
use crate::practice::Answer;

pub(super) const CODE_KIND: &str = "RS";

/// An answer's first byte is one of these, or else a list's length plus `FIRST_LENGTH`.
const BLANK: u8 = 0;
const SHORT_NUMBER: u8 = 1;
const LONG_NUMBER: u8 = 2;
const FIRST_LENGTH: u8 = 3;

#[derive(Clone, Debug, PartialEq)]
pub struct HandIn {
    pub assignment: Assignment,
    pub student: StudentId,
    /// There is one for each question.
    pub answers: Vec<Option<Answer>>,
}

impl HandIn {
    pub fn blank(assignment: Assignment, student: StudentId) -> Self {
        Self { answers: vec![None; assignment.count()], assignment, student }
    }

    pub fn code(&self) -> String {
        let id = self.student.as_str().as_bytes();
        let mut bytes = [&self.assignment.to_bytes()[..], &[id.len() as u8], id].concat();
        for answer in &self.answers {
            bytes.extend(match answer {
                None => vec![BLANK],
                Some(Answer::Picks(picks)) => [&[FIRST_LENGTH + picks.len() as u8], &picks[..]].concat(),
                Some(Answer::Number(number)) => match u16::try_from(*number) {
                    Ok(short) => [&[SHORT_NUMBER], &short.to_be_bytes()[..]].concat(),
                    Err(_) => [&[LONG_NUMBER], &number.to_be_bytes()[..]].concat(),
                },
            });
        }
        seal(CODE_KIND, &bytes)
    }

    pub fn read(code: &str) -> Result<Self, Unsealed> {
        let bytes = unseal(CODE_KIND, code)?;
        let (assignment, rest) = bytes.split_first_chunk().ok_or(Unsealed::Damaged)?;
        Self::from_bytes(Assignment::from_bytes(*assignment)?, rest).ok_or(Unsealed::Damaged)
    }

    fn from_bytes(assignment: Assignment, mut rest: &[u8]) -> Option<Self> {
        let mut take = |count: u8| rest.split_off(..usize::from(count));
        let length = take(1)?[0];
        let student = StudentId::new(str::from_utf8(take(length)?).ok()?)?;
        let number = |bytes: &[u8]| {
            Answer::Number(bytes.iter().fold(0, |number, &byte| number << 8 | u32::from(byte)))
        };
        let answer = |_| {
            Some(match take(1)?[0] {
                BLANK => None,
                SHORT_NUMBER => Some(number(take(2)?)),
                LONG_NUMBER => Some(number(take(4)?)),
                length => Some(Answer::Picks(take(length - FIRST_LENGTH)?.to_vec())),
            })
        };
        let answers = (0..assignment.count()).map(answer).collect::<Option<_>>()?;
        rest.is_empty().then_some(Self { assignment, student, answers })
    }
}
