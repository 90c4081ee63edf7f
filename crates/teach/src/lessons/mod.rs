//! Lessons as data, the figures in their text, and the checks of their goals. docs/lessons.md has the format.

mod built_in;
mod controls;
pub mod demonstration;
pub mod draft;
mod facts;
mod figure;
mod figures;
mod goal;
mod illustration;
mod progress;
mod prose;
mod question;
mod reader;
mod readings;
mod value;
mod writer;

use std::sync::Arc;

pub use built_in::{BUILT_IN, built_in};
pub use controls::{Control, Controls};
pub use figure::Figure;
pub use figures::{DEFINITIONS, Subject};
pub use goal::{Condition, Goal, Mistake};
pub use illustration::Illustration;
pub use progress::Progress;
pub use prose::{Piece, Span, Style, Text};
pub use question::{Answer, Choice, Given, Question, WrongAnswer};
pub use reader::{MOST_ITEMS, MOST_STEPS, is_lesson, read_lesson};
pub use readings::{Readings, Scene};
pub use value::{FigureKind, FigureValue};
pub use writer::write_lesson;

use ringside_core::analysis::{Measure, Model};
use ringside_core::pace::Pace;
use ringside_core::placement::Search;
use ringside_core::scenario::{KeyId, Problem, Scenario};

/// More names than this would crowd the ring.
const MOST_NAMED_KEYS: usize = 12;

/// The version of the lesson format, and of stored progress.
pub const VERSION: u64 = 1;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Lesson {
    /// The id may be empty in a teacher's lesson.
    pub id: String,
    pub title: Text,
    pub summary: Text,
    /// In a lesson that was read, there is at least one, and the first has a scenario.
    pub steps: Vec<Step>,
    /// These lines are shown at the end of the last step.
    pub recap: Vec<Text>,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Step {
    pub title: Text,
    pub text: Text,
    /// `None` stands for the scenario that the step before started with.
    pub scenario: Option<Arc<Scenario>>,
    pub controls: Controls,
    pub illustration: Option<Illustration>,
    /// The settings of the illustration, written as in an address's fragment.
    pub illustration_options: String,
    /// What the load chart and the server list show at first.
    pub measure: Measure,
    /// A key whose lookup plays when the step opens.
    pub lookup: Option<String>,
    pub search: Search,
    pub question: Option<Question>,
    pub goal: Option<Goal>,
    /// This text is shown once the goal is met, or where there is none, once the question is answered.
    pub outcome: Text,
    pub links: Vec<Link>,
}

/// A link that opens another view on the lesson's scene.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Link {
    pub text: Text,
    /// The options are written as in an address's fragment, such as `view=traffic`.
    pub options: String,
}

impl Lesson {
    /// Returns the scenario that a step starts with. Steps are counted from 0.
    pub fn scenario(&self, step: usize) -> Arc<Scenario> {
        self.steps.iter().take(step + 1).rev().find_map(|step| step.scenario.clone()).unwrap_or_default()
    }

    /// Returns the model that a step starts with. It shares what it can with `previous`.
    pub async fn start(&self, step: usize, previous: Option<&Model>, pace: &Pace) -> Result<Model, Problem> {
        Model::build(self.scenario(step), previous, pace).await
    }

    /// The last step's goal is checked on request. Other goals tick by themselves.
    pub fn is_challenge(&self, step: usize) -> bool {
        step + 1 == self.steps.len() && self.steps[step].goal.is_some()
    }
}

impl Step {
    pub fn answer(&self) -> Option<&Answer> {
        self.question.as_ref()?.answer.as_ref()
    }

    /// Tells whether the owners' colours would give the prediction away. Unless the question says, they would
    /// where its answer is a server, or where its goal is a lookup. A step with choices that opens with a lookup
    /// shows it as a worked example, and so keeps its colours.
    pub fn hides_owners(&self) -> bool {
        let conditions = self.goal.iter().flat_map(|goal| &goal.conditions);
        let is_lookup =
            conditions.map(|condition| condition.figure.definition().name).any(|name| name == "lookedUp");
        let by_default = self.answer().map_or(is_lookup && self.lookup.is_none(), |answer| {
            answer.is_pointed_at() && (is_lookup || self.goal.is_none())
        });
        self.question.as_ref().is_some_and(|question| question.hides_owners.unwrap_or(by_default))
    }

    pub fn texts(&self) -> Vec<&Text> {
        let mut texts = vec![&self.title, &self.text, &self.outcome];
        if let Some(question) = &self.question {
            texts.push(&question.text);
            texts.extend(question.choices.iter().flat_map(|choice| [&choice.text, &choice.explanation]));
        }
        if let Some(answer) = self.answer() {
            texts.push(&answer.explanation);
            texts.extend(answer.mistakes.iter().map(|mistake| &mistake.text));
        }
        if let Some(goal) = &self.goal {
            texts.extend([&goal.text, &goal.hint]);
            texts.extend(goal.mistakes.iter().map(|mistake| &mistake.text));
        }
        texts.extend(self.links.iter().map(|link| &link.text));
        texts
    }

    /// Returns the keys that the step's question, goal or text writes as code, in that order.
    pub fn named_keys(&self, model: &Model) -> Vec<KeyId> {
        let asked = self.question.as_ref().map(|question| &question.text);
        let texts = [asked, self.goal.as_ref().map(|goal| &goal.text), Some(&self.text)];
        let mut keys = Vec::new();
        for name in texts.into_iter().flatten().flat_map(Text::code).take(MOST_NAMED_KEYS) {
            let (id, _) = model.keys.find(&model.scenario, &name);
            keys.extend(id.filter(|id| !keys.contains(id)));
        }
        keys
    }

    /// Returns every figure that the step's conditions name, or its text in either language.
    pub fn figures(&self) -> Vec<Figure> {
        let mut figures: Vec<Figure> = self.texts().into_iter().flat_map(Text::figures).collect();
        if let Some(goal) = &self.goal {
            let mistaken = goal.mistakes.iter().flat_map(|mistake| &mistake.conditions);
            figures.extend(goal.conditions.iter().chain(mistaken).map(|condition| condition.figure.clone()));
        }
        figures.extend(self.answer().map(|answer| answer.figure.clone()));
        if self.controls.has(Control::Requests) || self.illustration == Some(Illustration::Requests) {
            // The chart is drawn from the same work.
            figures.extend(Figure::parse("busiestRequests"));
        }
        figures
    }
}
