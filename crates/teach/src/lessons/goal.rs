//! What a step asks the student to bring about, and whether they have.

use super::{Figure, FigureKind, Readings, Text};
use crate::text::lessons;
use ringside_core::scenario::Scenario;

/// A bound such as 0.3 is not exact in binary, and neither is a figure that meets it exactly.
const TOLERANCE: f64 = 1e-12;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Goal {
    pub text: Text,
    /// All the conditions must hold.
    pub conditions: Vec<Condition>,
    pub hint: Text,
    pub mistakes: Vec<Mistake>,
}

/// Both bounds are inclusive.
#[derive(Clone, Debug, PartialEq)]
pub struct Condition {
    pub figure: Figure,
    pub at_least: Option<f64>,
    pub at_most: Option<f64>,
}

/// A likely wrong answer, and what to say about it.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Mistake {
    pub conditions: Vec<Condition>,
    pub text: Text,
}

impl Goal {
    pub fn is_met(&self, readings: &Readings) -> bool {
        self.unmet(readings).is_none()
    }

    /// Returns the first condition that fails.
    pub fn unmet(&self, readings: &Readings) -> Option<&Condition> {
        self.conditions.iter().find(|condition| !condition.holds(readings))
    }

    /// Returns the first mistake that describes the scene.
    pub fn mistake(&self, readings: &Readings) -> Option<&Mistake> {
        self.mistakes
            .iter()
            .find(|mistake| mistake.conditions.iter().all(|condition| condition.holds(readings)))
    }
}

impl Condition {
    /// A condition never holds for a figure that the scene does not have.
    pub fn holds(&self, readings: &Readings) -> bool {
        readings.number(&self.figure).is_some_and(|number| self.admits(number))
    }

    fn admits(&self, number: f64) -> bool {
        self.at_least.is_none_or(|least| number >= least - TOLERANCE)
            && self.at_most.is_none_or(|most| number <= most + TOLERANCE)
    }

    /// Returns a sentence with the present figure, and what it has to be.
    pub fn shortfall(&self, readings: &Readings, scenario: &Scenario) -> String {
        let (kind, mut found) = (self.figure.kind(), readings.written(&self.figure));
        let (least, most) =
            (self.at_least.map(|bound| kind.written(bound)), self.at_most.map(|bound| kind.written(bound)));
        let looks_met = [&least, &most].iter().any(|bound| bound.as_ref() == Some(&found));
        if let Some(number) = readings.number(&self.figure).filter(|_| looks_met && kind != FigureKind::Truth)
        {
            found = kind.written_finely(number);
        }
        let wanted = match (least, most) {
            _ if kind == FigureKind::Truth => kind.written(self.admits(1.0).into()),
            (Some(least), Some(most)) if least == most => least,
            (Some(least), Some(most)) => lessons::between(&least, &most),
            (Some(least), None) => lessons::at_least(&least),
            (None, most) => lessons::at_most(&most.unwrap_or_default()),
        };
        lessons::shortfall(&self.figure.label(scenario), &found, &wanted)
    }
}
