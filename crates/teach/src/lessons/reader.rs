//! The one loader of lessons, whether built in, linked or in a file. Every refusal names its place.

use std::sync::Arc;

use super::{
    Answer, Choice, Condition, Control, Controls, Figure, FigureKind, Goal, Illustration, Lesson, Link,
    Mistake, Question, Step, Text, VERSION, WrongAnswer,
};
use crate::text::{figures, lessons, names, problem};
use ringside_core::analysis::Measure;
use ringside_core::formats::json::{self, List, Object, Value};
use ringside_core::formats::read_scenario;
use ringside_core::pace::Pace;
use ringside_core::placement::{Scheme, Search};
use ringside_core::scenario::limits::Limit;
use ringside_core::scenario::{Expected, Fault, Problem, Scenario, excerpt, validate};

pub const MOST_STEPS: usize = 100;
/// One list may have this many choices, conditions, mistakes or links.
pub const MOST_ITEMS: usize = 20;
/// A text may have this many bytes in each language.
pub const MOST_TEXT_BYTES: usize = 8_000;

/// Tells whether a JSON document is meant as a lesson, and not as a scenario.
pub fn is_lesson(document: &str) -> bool {
    let fields = json::parse(document).and_then(|document| document.object());
    fields.is_ok_and(|mut fields| fields.optional("steps").is_some() && fields.optional("servers").is_none())
}

pub async fn read_lesson(document: &str, pace: &Pace) -> Result<Lesson, Problem> {
    Limit::FileBytes.check(document.len() as u64)?;
    let mut fields = json::parse(document)?.object()?;
    let version = fields.required("version")?.whole(1, i64::MAX.into())? as u64;
    if version > VERSION {
        return Err(Fault::Worded(problem::newer_version(&version, &VERSION)).into());
    }
    let mut lesson = Lesson {
        id: fields.read("id", name)?.unwrap_or_default(),
        title: text(&fields.required("title")?)?,
        summary: optional_text(&mut fields, "summary")?,
        steps: Vec::new(),
        recap: fields
            .read("recap", |list| sized(list, 0, MOST_ITEMS)?.values().map(|line| text(&line)).collect())?
            .unwrap_or_default(),
    };
    let steps = sized(&fields.required("steps")?, 1, MOST_STEPS)?;
    no_more(&fields)?;
    for index in 0..steps.count() {
        let mut fields = steps.get(index).object()?;
        let source =
            if index == 0 { Some(fields.required("scenario")?) } else { fields.optional("scenario") };
        let mut step = step(fields)?;
        if let Some(source) = source {
            let count = steps.count() as f64;
            let pace = pace.part(index as f64 / count, (index + 1) as f64 / count);
            let read = scenario(source.source(), &lesson.scenario(index), &pace).await;
            step.scenario = Some(Arc::new(read.map_err(|problem| within(&source, problem))?));
        }
        lesson.steps.push(step);
        pace.tick(index + 1, steps.count()).await;
    }
    Ok(lesson)
}

/// Reads a scenario, and checks it as far as building its model would. Servers keep the tags that they had in
/// `before`.
async fn scenario(document: &str, before: &Scenario, pace: &Pace) -> Result<Scenario, Problem> {
    let read = read_scenario(document, &pace.part(0.0, 0.8)).await?;
    if let Some(field) = read.ignored.0.first() {
        return Err(Fault::Worded(lessons::unknown_scenario_field(&names::key(field))).into());
    }
    let scenario = Scheme::begin(read.scenario, before)?;
    let scheme = Scheme::of(&scenario)?;
    scheme.hasher(&scenario)?;

    validate(&scenario, &Scenario::default(), &pace.part(0.8, 1.0)).await?;
    scheme.accepts(&scenario)?;
    Ok(scenario)
}

/// Gives a problem inside a value its place in the whole document.
fn within(value: &Value, problem: Problem) -> Problem {
    let mut placed = value.refuse(problem.fault);
    placed.place.extend([if problem.place.is_empty() { "" } else { "." }, &problem.place]);
    placed
}

fn step(mut fields: Object) -> Result<Step, Problem> {
    let is_share = fields.read("measure", |value| word(value, &["keys", "share"]))? == Some(1);
    let is_binary = fields.read("search", |value| word(value, &["walk", "binary"]))? == Some(1);
    let step = Step {
        title: optional_text(&mut fields, "title")?,
        text: optional_text(&mut fields, "text")?,
        scenario: None,
        controls: fields.read("controls", controls)?.unwrap_or_default(),
        illustration: fields
            .read("illustration", |value| word(value, &Illustration::ALL.map(|(_, name)| name)))?
            .map(|index| Illustration::ALL[index].0),
        illustration_options: fields.read("illustrationOptions", name)?.unwrap_or_default(),
        measure: if is_share { Measure::Share } else { Measure::Keys },
        lookup: fields.read("lookup", name)?,
        search: if is_binary { Search::Binary } else { Search::Walk },
        question: fields.read("question", question)?,
        goal: fields.read("goal", goal)?,
        outcome: optional_text(&mut fields, "outcome")?,
        links: fields.read("links", |list| items(list, 0, link))?.unwrap_or_default(),
    };
    no_more(&fields).map(|()| step)
}

fn controls(list: &Value) -> Result<Controls, Problem> {
    let (names, mut controls) = (Control::ALL.map(|(_, name)| name), Controls::default());
    for value in sized(list, 0, names.len())?.values() {
        controls = controls.with(Control::ALL[word(&value, &names)?].0, true);
    }
    Ok(controls)
}

fn question(value: &Value) -> Result<Question, Problem> {
    let mut fields = value.object()?;
    let (text, hides_owners) = (text(&fields.required("text")?)?, fields.read("hideOwners", Value::boolean)?);
    let mut question =
        Question { text, hides_owners, choices: Vec::new(), answer: fields.read("answer", answer)? };
    if question.answer.is_none() {
        let list = fields.required("choices")?;
        question.choices = items(&list, 2, choice)?;
        if !question.choices.iter().any(|choice| choice.correct) {
            return Err(list.refuse(Fault::Worded(lessons::no_correct_choice().into())));
        }
    } else if let Some(list) = fields.optional("choices") {
        return Err(list.refuse(Fault::Worded(lessons::choices_or_answer().into())));
    }
    no_more(&fields).map(|()| question)
}

fn answer(value: &Value) -> Result<Answer, Problem> {
    let mut fields = value.object()?;
    let named = fields.required("figure")?;
    let figure = Figure::parse(&named.text()?).map_err(|fault| named.refuse(fault))?;
    if figure.kind() == FigureKind::Truth {
        return Err(named.refuse(Fault::Worded(lessons::not_an_answer().into())));
    }
    let answer = Answer {
        figure,
        within: fields.read("within", bound)?.map(f64::abs),
        explanation: optional_text(&mut fields, "explanation")?,
        mistakes: fields.read("mistakes", |list| items(list, 0, wrong_answer))?.unwrap_or_default(),
    };
    no_more(&fields).map(|()| answer)
}

fn wrong_answer(fields: &mut Object) -> Result<WrongAnswer, Problem> {
    Ok(WrongAnswer { given: name(&fields.required("given")?)?, text: text(&fields.required("text")?)? })
}

fn choice(fields: &mut Object) -> Result<Choice, Problem> {
    Ok(Choice {
        text: text(&fields.required("text")?)?,
        correct: fields.read("correct", Value::boolean)?.unwrap_or_default(),
        explanation: optional_text(fields, "explanation")?,
    })
}

fn goal(value: &Value) -> Result<Goal, Problem> {
    let mut fields = value.object()?;
    let goal = Goal {
        text: text(&fields.required("text")?)?,
        conditions: conditions(&mut fields, 1)?,
        hint: optional_text(&mut fields, "hint")?,
        mistakes: fields.read("mistakes", |list| items(list, 0, mistake))?.unwrap_or_default(),
    };
    no_more(&fields).map(|()| goal)
}

fn mistake(fields: &mut Object) -> Result<Mistake, Problem> {
    Ok(Mistake { conditions: conditions(fields, 0)?, text: text(&fields.required("text")?)? })
}

fn conditions(fields: &mut Object, least: usize) -> Result<Vec<Condition>, Problem> {
    let list = fields.required("conditions")?;
    let conditions = items(&list, least, condition)?;
    for (index, condition) in conditions.iter().enumerate() {
        let refusal = match (condition.at_least, condition.at_most) {
            (None, None) => lessons::no_bound(),
            (Some(least), Some(most)) if least > most => lessons::crossed_bounds(),
            _ => continue,
        };
        return Err(list.list()?.get(index).refuse(Fault::Worded(refusal.into())));
    }
    Ok(conditions)
}

fn condition(fields: &mut Object) -> Result<Condition, Problem> {
    let named = fields.required("figure")?;
    let figure = Figure::parse(&named.text()?).map_err(|fault| named.refuse(fault))?;
    if figure.kind() == FigureKind::Names {
        return Err(named.refuse(Fault::Worded(lessons::not_a_number().into())));
    }
    Ok(Condition { figure, at_least: fields.read("atLeast", bound)?, at_most: fields.read("atMost", bound)? })
}

fn bound(value: &Value) -> Result<f64, Problem> {
    // Nothing is larger than a position, and a larger number could not be written out.
    const MOST: f64 = 2e19;
    let outside = || value.unexpected(Expected::NumberWithin { least: -MOST, most: MOST });
    Some(value.number()?).filter(|number| number.abs() <= MOST).ok_or_else(outside)
}

fn link(fields: &mut Object) -> Result<Link, Problem> {
    Ok(Link { text: text(&fields.required("text")?)?, options: name(&fields.required("options")?)? })
}

fn optional_text(fields: &mut Object, name: &str) -> Result<Text, Problem> {
    Ok(fields.read(name, text)?.unwrap_or_default())
}

fn text(value: &Value) -> Result<Text, Problem> {
    let Ok(mut fields) = value.object() else { return Ok(Text { en: prose(value)?, zh: String::new() }) };
    let (en, zh) = (fields.read("en", prose)?, fields.read("zh", prose)?);
    no_more(&fields).map(|()| Text { en: en.unwrap_or_default(), zh: zh.unwrap_or_default() })
}

fn prose(value: &Value) -> Result<String, Problem> {
    let text = value.text()?;
    if text.len() > MOST_TEXT_BYTES {
        let most = lessons::text_bytes(&figures::count(MOST_TEXT_BYTES));
        return Err(value.refuse(Fault::Worded(problem::past_limit_with(&most, &figures::count(text.len())))));
    }
    Text::check(&text).map_err(|fault| value.refuse(fault))?;
    Ok(text)
}

fn name(value: &Value) -> Result<String, Problem> {
    let name = value.text()?;
    let checked =
        if name.is_empty() { Err(Fault::EmptyName) } else { Limit::NameBytes.check(name.len() as u64) };
    checked.map(|()| name).map_err(|fault| value.refuse(fault))
}

/// Returns which of some words a value is.
fn word(value: &Value, known: &[&'static str]) -> Result<usize, Problem> {
    let found = value.text()?;
    let unknown = || value.refuse(Fault::Unknown { found: excerpt(&found), known: known.to_vec() });
    known.iter().position(|word| *word == found).ok_or_else(unknown)
}

fn sized<'a>(value: &Value<'a>, least: usize, most: usize) -> Result<List<'a>, Problem> {
    let list = value.list()?;
    if !(least..=most).contains(&list.count()) {
        return Err(value.refuse(Fault::Worded(lessons::list_length(
            &least,
            &most,
            &figures::count(list.count()),
        ))));
    }
    Ok(list)
}

/// Reads a list of objects.
fn items<T>(
    list: &Value,
    least: usize,
    read: fn(&mut Object) -> Result<T, Problem>,
) -> Result<Vec<T>, Problem> {
    let mut items = Vec::new();
    for value in sized(list, least, MOST_ITEMS)?.values() {
        let mut fields = value.object()?;
        items.push(read(&mut fields)?);
        no_more(&fields)?;
    }
    Ok(items)
}

/// A misspelt field is refused, since without it the lesson would say or check something else.
fn no_more(fields: &Object) -> Result<(), Problem> {
    let unknown = fields.rest().next();
    unknown.map_or(Ok(()), |(_, value)| Err(value.refuse(Fault::Worded(lessons::unknown_field().into()))))
}
