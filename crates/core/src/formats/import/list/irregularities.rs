//! What is odd about a list's rows, counted so that a million rows make one remark.

use super::{Irregularity, Note, Remarks};

/// Each kind of irregularity, with its first line and the number of later lines that have it.
#[derive(Default)]
pub struct Irregularities(Vec<(Irregularity, usize, usize)>);

impl Irregularities {
    pub fn note(&mut self, irregularity: Irregularity, line: usize) {
        match self.0.iter_mut().find(|(other, ..)| *other == irregularity) {
            Some((.., more)) => *more += 1,
            None => self.0.push((irregularity, line, 0)),
        }
    }

    pub fn report(self, remarks: &mut Remarks) {
        for (irregularity, line, more) in self.0 {
            remarks.add(irregularity.bearing(), line, Note::Odd { irregularity, more });
        }
    }
}
