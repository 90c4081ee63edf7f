//! Writes a lesson in the format of docs/lessons.md. Fields at their defaults are left out.

use super::{
    Answer, Choice, Condition, Control, Goal, Illustration, Lesson, Link, Mistake, Question, Step, Text,
    VERSION,
};
use ringside_core::analysis::Measure;
use ringside_core::formats::json_output::{Verbatim, field_per_line};
use ringside_core::formats::write_scenario;
use ringside_core::pace::Pace;
use ringside_core::placement::Search;
use serde::Serialize;

pub async fn write_lesson(lesson: &Lesson, pace: &Pace) -> String {
    let (mut steps, count) = (Vec::new(), lesson.steps.len() as f64);
    for (index, step) in lesson.steps.iter().enumerate() {
        let pace = pace.part(index as f64 / count, (index + 1) as f64 / count);
        let scenario = match &step.scenario {
            Some(scenario) => Some(indented(&write_scenario(scenario, &pace).await)),
            None => None,
        };
        steps.push(indented(&field_per_line(&SavedStep::new(step, scenario))));
    }
    field_per_line(&SavedLesson {
        version: VERSION,
        id: &lesson.id,
        title: (&lesson.title).into(),
        summary: optional(&lesson.summary),
        steps,
        recap: list(&lesson.recap),
    })
}

fn indented(json: &str) -> Verbatim {
    json.replace('\n', "\n  ").into()
}

#[derive(Serialize)]
struct SavedLesson<'a> {
    version: u64,
    #[serde(skip_serializing_if = "str::is_empty")]
    id: &'a str,
    title: SavedText<'a>,
    #[serde(skip_serializing_if = "Option::is_none")]
    summary: Option<SavedText<'a>>,
    steps: Vec<Verbatim>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    recap: Vec<SavedText<'a>>,
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct SavedStep<'a> {
    #[serde(skip_serializing_if = "Option::is_none")]
    title: Option<SavedText<'a>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    text: Option<SavedText<'a>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    scenario: Option<Verbatim>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    controls: Vec<&'a str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    illustration: Option<&'a str>,
    #[serde(skip_serializing_if = "str::is_empty")]
    illustration_options: &'a str,
    #[serde(skip_serializing_if = "Option::is_none")]
    measure: Option<&'a str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    lookup: Option<&'a str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    search: Option<&'a str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    question: Option<SavedQuestion<'a>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    goal: Option<SavedGoal<'a>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    outcome: Option<SavedText<'a>>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    links: Vec<SavedLink<'a>>,
}

impl<'a> SavedStep<'a> {
    fn new(step: &'a Step, scenario: Option<Verbatim>) -> Self {
        let shown = Control::ALL.iter().filter(|(control, _)| step.controls.has(*control));
        Self {
            title: optional(&step.title),
            text: optional(&step.text),
            scenario,
            controls: shown.map(|(_, name)| *name).collect(),
            illustration: step.illustration.map(Illustration::name),
            illustration_options: &step.illustration_options,
            measure: (step.measure == Measure::Share).then_some("share"),
            lookup: step.lookup.as_deref(),
            search: (step.search == Search::Binary).then_some("binary"),
            question: step.question.as_ref().map(Into::into),
            goal: step.goal.as_ref().map(Into::into),
            outcome: optional(&step.outcome),
            links: list(&step.links),
        }
    }
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct SavedQuestion<'a> {
    text: SavedText<'a>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    choices: Vec<SavedChoice<'a>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    answer: Option<SavedAnswer<'a>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    hide_owners: Option<bool>,
}

#[derive(Serialize)]
struct SavedAnswer<'a> {
    figure: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    within: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    explanation: Option<SavedText<'a>>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    mistakes: Vec<SavedWrongAnswer<'a>>,
}

#[derive(Serialize)]
struct SavedWrongAnswer<'a> {
    given: &'a str,
    text: SavedText<'a>,
}

impl<'a> From<&'a Answer> for SavedAnswer<'a> {
    fn from(answer: &'a Answer) -> Self {
        let mistakes = answer
            .mistakes
            .iter()
            .map(|mistake| SavedWrongAnswer { given: &mistake.given, text: (&mistake.text).into() });
        Self {
            figure: answer.figure.to_string(),
            within: answer.within,
            explanation: optional(&answer.explanation),
            mistakes: mistakes.collect(),
        }
    }
}

impl<'a> From<&'a Question> for SavedQuestion<'a> {
    fn from(question: &'a Question) -> Self {
        Self {
            text: (&question.text).into(),
            choices: list(&question.choices),
            answer: question.answer.as_ref().map(Into::into),
            hide_owners: question.hides_owners,
        }
    }
}

#[derive(Serialize)]
struct SavedChoice<'a> {
    text: SavedText<'a>,
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    correct: bool,
    #[serde(skip_serializing_if = "Option::is_none")]
    explanation: Option<SavedText<'a>>,
}

impl<'a> From<&'a Choice> for SavedChoice<'a> {
    fn from(choice: &'a Choice) -> Self {
        Self {
            text: (&choice.text).into(),
            correct: choice.correct,
            explanation: optional(&choice.explanation),
        }
    }
}

#[derive(Serialize)]
struct SavedGoal<'a> {
    text: SavedText<'a>,
    conditions: Vec<SavedCondition>,
    #[serde(skip_serializing_if = "Option::is_none")]
    hint: Option<SavedText<'a>>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    mistakes: Vec<SavedMistake<'a>>,
}

impl<'a> From<&'a Goal> for SavedGoal<'a> {
    fn from(goal: &'a Goal) -> Self {
        Self {
            text: (&goal.text).into(),
            conditions: list(&goal.conditions),
            hint: optional(&goal.hint),
            mistakes: list(&goal.mistakes),
        }
    }
}

#[derive(Serialize)]
struct SavedMistake<'a> {
    conditions: Vec<SavedCondition>,
    text: SavedText<'a>,
}

impl<'a> From<&'a Mistake> for SavedMistake<'a> {
    fn from(mistake: &'a Mistake) -> Self {
        Self { conditions: list(&mistake.conditions), text: (&mistake.text).into() }
    }
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct SavedCondition {
    figure: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    at_least: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    at_most: Option<f64>,
}

impl From<&Condition> for SavedCondition {
    fn from(condition: &Condition) -> Self {
        Self {
            figure: condition.figure.to_string(),
            at_least: condition.at_least,
            at_most: condition.at_most,
        }
    }
}

#[derive(Serialize)]
struct SavedLink<'a> {
    text: SavedText<'a>,
    options: &'a str,
}

impl<'a> From<&'a Link> for SavedLink<'a> {
    fn from(link: &'a Link) -> Self {
        Self { text: (&link.text).into(), options: &link.options }
    }
}

#[derive(Serialize)]
#[serde(untagged)]
enum SavedText<'a> {
    English(&'a str),
    Translated {
        #[serde(skip_serializing_if = "str::is_empty")]
        en: &'a str,
        zh: &'a str,
    },
}

impl<'a> From<&'a Text> for SavedText<'a> {
    fn from(Text { en, zh }: &'a Text) -> Self {
        if zh.is_empty() { Self::English(en) } else { Self::Translated { en, zh } }
    }
}

fn optional(text: &Text) -> Option<SavedText<'_>> {
    (*text != Text::default()).then(|| text.into())
}

fn list<'a, T, Saved: From<&'a T>>(items: &'a [T]) -> Vec<Saved> {
    items.iter().map(Saved::from).collect()
}
