//! A prediction: the student chooses among sentences, points at servers, or types a number.

use super::{Figure, FigureKind, FigureValue, Readings, Text};
use crate::typed;

/// A question has either choices or an answer.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Question {
    pub text: Text,
    pub choices: Vec<Choice>,
    pub answer: Option<Answer>,
    /// `None` leaves it to [`super::Step::hides_owners`].
    pub hides_owners: Option<bool>,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Choice {
    pub text: Text,
    pub correct: bool,
    pub explanation: Text,
}

/// An answer that the scene gives. Servers are pointed at, and any other figure is typed.
#[derive(Clone, Debug, PartialEq)]
pub struct Answer {
    pub figure: Figure,
    /// A typed number may be this far off. Without it, the number must be right to the places that are shown.
    pub within: Option<f64>,
    pub explanation: Text,
    pub mistakes: Vec<WrongAnswer>,
}

/// A likely wrong answer, and what to say about it.
#[derive(Clone, Debug, PartialEq)]
pub struct WrongAnswer {
    /// A number, or servers' names with commas between them.
    pub given: String,
    pub text: Text,
}

/// What the student has committed to.
#[derive(Clone, Debug, PartialEq)]
pub enum Given {
    Choice(usize),
    Servers(Vec<String>),
    Number(f64),
}

impl Answer {
    pub fn new(figure: Figure) -> Self {
        Self { figure, within: None, explanation: Text::default(), mistakes: Vec::new() }
    }

    pub fn is_pointed_at(&self) -> bool {
        self.figure.kind() == FigureKind::Names
    }

    /// Tells whether several servers may have to be pointed at.
    pub fn takes_several(&self) -> bool {
        self.figure.definition().name == "owners"
    }

    /// Reads what a student typed, or a wrong answer that the lesson foresees.
    pub fn read(&self, text: &str) -> Option<Given> {
        match self.figure.kind() {
            FigureKind::Names => {
                Some(Given::Servers(text.split(',').map(|name| name.trim().to_owned()).collect()))
            }
            FigureKind::Fraction => typed::fraction(text).map(Given::Number),
            _ => typed::number(text).map(Given::Number),
        }
    }

    pub fn is_right(&self, given: &Given, readings: &Readings) -> bool {
        let truth = match readings.get(&self.figure) {
            Some(FigureValue::Names(names)) => Some(Given::Servers(names.clone())),
            value => value.and_then(FigureValue::number).map(Given::Number),
        };
        truth.is_some_and(|truth| self.is_same(given, &truth))
    }

    pub fn mistake(&self, given: &Given) -> Option<&WrongAnswer> {
        self.mistakes
            .iter()
            .find(|mistake| self.read(&mistake.given).is_some_and(|wrong| self.is_same(given, &wrong)))
    }

    /// Writes what was given as the figure itself would be written.
    pub fn written(&self, given: &Given) -> String {
        match given {
            Given::Servers(names) => crate::text::series(names),
            Given::Number(number) => self.figure.kind().written(*number),
            Given::Choice(_) => String::new(),
        }
    }

    fn is_same(&self, one: &Given, other: &Given) -> bool {
        match (one, other, self.within) {
            (Given::Servers(one), Given::Servers(other), _) => {
                one.len() == other.len() && one.iter().all(|name| other.contains(name))
            }
            (Given::Number(one), Given::Number(other), Some(within)) => (one - other).abs() <= within + 1e-12,
            _ => self.written(one) == self.written(other),
        }
    }
}
