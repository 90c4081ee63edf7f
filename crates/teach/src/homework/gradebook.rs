//! A class's marks.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use ringside_core::formats::csv::Csv;
use ringside_core::pace::Pace;

use super::assignment::Assignment;
use super::collecting::{Remark, Source, collect};
use super::hand_in::HandIn;
use crate::practice::{Kind, Mark, Question, Slip};
use crate::text::homework as text;

pub struct Gradebook {
    /// There is none until a hand-in or the link names one.
    pub assignment: Option<Assignment>,
    /// These are in order of id.
    pub students: Vec<MarkedStudent>,
    pub remarks: Vec<Remark>,
}

pub struct MarkedStudent {
    pub hand_in: HandIn,
    /// A question that was left blank has none.
    pub marks: Vec<Option<Mark>>,
}

pub struct Mistake {
    pub kind: Kind,
    pub slip: Slip,
    pub times: usize,
    /// The first student who made it, and in which question.
    pub example: (usize, usize),
}

impl Gradebook {
    pub async fn mark(sources: &[Source], assignment: Option<Assignment>, pace: &Pace) -> Self {
        let collection = collect(sources, assignment, &pace.part(0.0, 0.1)).await;
        let (total, pace, mut students) = (collection.hand_ins.len(), pace.part(0.1, 1.0), Vec::new());
        for hand_in in collection.hand_ins {
            let asked = hand_in.assignment.questions(&hand_in.student).into_iter().zip(&hand_in.answers);
            let marks =
                asked.map(|(id, given)| given.as_ref().map(|given| Question::new(id).mark(given))).collect();
            students.push(MarkedStudent { hand_in, marks });
            pace.tick(students.len(), total).await;
        }
        Self { assignment: collection.assignment, students, remarks: collection.remarks }
    }

    pub fn question_count(&self) -> usize {
        self.assignment.as_ref().map_or(0, Assignment::count)
    }

    pub fn average(&self) -> f64 {
        self.students.iter().map(MarkedStudent::score).sum::<usize>() as f64
            / self.students.len().max(1) as f64
    }

    pub fn right_in(&self, question: usize) -> usize {
        self.students.iter().filter(|student| student.marks[question] == Some(Mark::Right)).count()
    }

    /// Returns the commonest first.
    pub fn mistakes(&self) -> Vec<Mistake> {
        let mut mistakes = BTreeMap::new();
        for (nth, student) in self.students.iter().enumerate() {
            for (question, (kind, _)) in student.hand_in.assignment.outline().enumerate() {
                if let Some(Mark::Wrong(Some(slip))) = student.marks[question] {
                    let first = Mistake { kind, slip, times: 0, example: (nth, question) };
                    mistakes.entry((kind, slip)).or_insert(first).times += 1;
                }
            }
        }
        let mut mistakes: Vec<Mistake> = mistakes.into_values().collect();
        mistakes.sort_by_key(|mistake| Reverse(mistake.times));
        mistakes
    }

    /// A question's cell is 1 or 0, or empty if it was left blank.
    pub fn csv(&self) -> Csv {
        let questions: Vec<String> =
            (1..=self.question_count()).map(|number| text::question(&number)).collect();
        let columns = [text::student(), text::score(), text::out_of()]
            .into_iter()
            .chain(questions.iter().map(String::as_str));
        let mut csv = Csv::new(&columns.collect::<Vec<_>>());
        for student in &self.students {
            csv.text(student.hand_in.student.as_str())
                .whole(student.score() as i128)
                .whole(questions.len() as i128);
            for mark in &student.marks {
                match mark {
                    Some(mark) => csv.whole((*mark == Mark::Right).into()),
                    None => csv.blanks(1),
                };
            }
            csv.end_row();
        }
        csv
    }
}

impl MarkedStudent {
    pub fn score(&self) -> usize {
        self.marks.iter().filter(|&&mark| mark == Some(Mark::Right)).count()
    }
}
