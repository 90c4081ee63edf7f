//! A lesson while it is being written. Each of its steps has a scenario of its own, so that steps can be
//! moved and deleted. Only a new draft's one step has none.

use std::sync::Arc;

use super::{Control, Controls, Figure, Lesson, Step, Text};
use crate::text::{self, editor};
use ringside_core::scenario::Fault;
use ringside_core::scenario::{Problem, Scenario};

/// One text of a lesson. All but the first three are within a step.
#[derive(Clone, Copy, PartialEq)]
pub enum Field {
    Title,
    Summary,
    Recap(usize),
    Heading,
    Caption,
    Outcome,
    Question,
    AnswerExplanation,
    Choice(usize),
    Explanation(usize),
    Goal,
    Hint,
    Mistake(usize),
    Link(usize),
}

impl Field {
    pub fn of(self, lesson: &mut Lesson, step: usize) -> Option<&mut Text> {
        let step = lesson.steps.get_mut(step)?;
        Some(match self {
            Self::Title => &mut lesson.title,
            Self::Summary => &mut lesson.summary,
            Self::Recap(index) => lesson.recap.get_mut(index)?,
            Self::AnswerExplanation => &mut step.question.as_mut()?.answer.as_mut()?.explanation,
            Self::Heading => &mut step.title,
            Self::Caption => &mut step.text,
            Self::Outcome => &mut step.outcome,
            Self::Question => &mut step.question.as_mut()?.text,
            Self::Choice(index) => &mut step.question.as_mut()?.choices.get_mut(index)?.text,
            Self::Explanation(index) => &mut step.question.as_mut()?.choices.get_mut(index)?.explanation,
            Self::Goal => &mut step.goal.as_mut()?.text,
            Self::Hint => &mut step.goal.as_mut()?.hint,
            Self::Mistake(index) => &mut step.goal.as_mut()?.mistakes.get_mut(index)?.text,
            Self::Link(index) => &mut step.links.get_mut(index)?.text,
        })
    }
}

/// The editor has a field for so many lines of recap.
pub const RECAP_LINES: usize = 3;

pub fn blank() -> Lesson {
    let shown = [Control::Server, Control::Move, Control::Lookup, Control::Chart, Control::Happened];
    let controls =
        shown.into_iter().fold(Controls::default(), |controls, control| controls.with(control, true));
    Lesson {
        steps: vec![Step { controls, ..Step::default() }],
        recap: vec![Text::default(); RECAP_LINES],
        ..Lesson::default()
    }
}

pub fn has_scene(draft: &Lesson) -> bool {
    draft.steps.iter().any(|step| step.scenario.is_some())
}

/// Scenes that were read from text do not share their keys with the sandbox's, as captured ones do.
pub fn is_same(one: &Scenario, other: &Scenario) -> bool {
    if Arc::ptr_eq(&one.keys, &other.keys) { one.same_as(other) } else { one == other }
}

/// Makes a draft from a lesson that was read.
pub fn of(mut lesson: Lesson) -> Lesson {
    lesson.recap.resize(lesson.recap.len().max(RECAP_LINES), Text::default());
    for index in 0..lesson.steps.len() {
        lesson.steps[index].scenario = Some(lesson.scenario(index));
    }
    // A new draft is stored with an empty scene.
    if let [only] = &mut lesson.steps[..]
        && blank().steps == [Step { scenario: None, text: Text::default(), ..only.clone() }]
    {
        only.scenario.take_if(|scenario| scenario.servers.is_empty() && scenario.key_count() == 0);
    }
    lesson
}

/// Returns the lesson to write out. A scene that repeats is left out, which keeps links short.
pub fn finished(draft: &Lesson) -> Lesson {
    let mut lesson = draft.clone();
    lesson.recap.retain(|line| *line != Text::default());
    let mut before: Option<Arc<Scenario>> = None;
    for step in &mut lesson.steps {
        let scenario = step.scenario.clone().unwrap_or_default();
        step.scenario = before.is_none_or(|before| !is_same(&before, &scenario)).then(|| scenario.clone());
        before = Some(scenario);
    }
    lesson
}

/// Makes ordinary text of braces that name no figure, so that a draft with such a slip can be stored.
pub fn mended(mut lesson: Lesson) -> Lesson {
    use Field::*;
    for step in 0..lesson.steps.len() {
        let listed = (0..super::MOST_ITEMS)
            .flat_map(|at| [Recap(at), Choice(at), Explanation(at), Mistake(at), Link(at)]);
        for field in [Title, Summary, Heading, Caption, Outcome, Question, AnswerExplanation, Goal, Hint]
            .into_iter()
            .chain(listed)
        {
            if let Some(Text { en, zh }) = field.of(&mut lesson, step) {
                mend(en);
                mend(zh);
            }
        }
    }
    lesson
}

fn mend(source: &mut String) {
    if Text::check(source).is_ok() {
        return;
    }
    let mut pieces = source.split('{');
    let mut mended = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        let is_figure = piece.split_once('}').is_some_and(|(name, _)| Figure::parse(name).is_ok());
        mended.extend([if is_figure { "{" } else { "{{" }, piece]);
    }
    *source = mended;
}

/// Returns the step that the reader's refusal is in, and the field of that step or of the lesson.
pub fn place_of(problem: &Problem) -> (Option<usize>, &str) {
    let within = problem.place.strip_prefix("steps[").and_then(|rest| rest.split_once(']'));
    let (step, rest) = within.map_or((None, &*problem.place), |(step, rest)| (step.parse().ok(), rest));
    (step, rest.trim_start_matches('.').split(['.', '[']).next().unwrap_or_default())
}

/// Returns the reader's refusal, with its place in the editor's words.
pub fn problem_message(problem: &Problem) -> String {
    let (number, field) = place_of(problem);
    let part = match field {
        "title" if number.is_none() => editor::title(),
        "title" => editor::heading(),
        "summary" => editor::summary(),
        "text" => editor::caption(),
        "scenario" => editor::scene(),
        "lookup" => editor::lookup(),
        "question" => editor::prediction(),
        "goal" => editor::goal(),
        "outcome" => editor::outcome(),
        "links" => editor::link(),
        _ => return text::problem::message(problem),
    };
    let cause = match &problem.fault {
        Fault::Unknown { found, .. } if field != "scenario" => {
            editor::no_such_figure(&text::names::key(found))
        }
        fault => text::problem::cause(fault),
    };
    text::problem::placed(&number.map_or(part.into(), |index| editor::in_step(&(index + 1), &part)), &cause)
}
