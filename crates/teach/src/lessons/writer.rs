//! A lesson as JSON. Fields at their defaults are left out.

use super::{Choice, Condition, Control, Goal, Lesson, Link, Mistake, Question, Step, Text, VERSION};
use ringside_core::analysis::Measure;
use ringside_core::formats::json::{self, Writer, quoted};
use ringside_core::formats::write_scenario;
use ringside_core::pace::Pace;
use ringside_core::placement::Search;

pub async fn write_lesson(lesson: &Lesson, pace: &Pace) -> String {
    let (mut steps, count) = (Vec::new(), lesson.steps.len() as f64);
    for (index, step) in lesson.steps.iter().enumerate() {
        let pace = pace.part(index as f64 / count, (index + 1) as f64 / count);
        let scenario = match &step.scenario {
            Some(scenario) => Some(indented(&write_scenario(scenario, &pace).await)),
            None => None,
        };
        steps.push(indented(&write_step(step, scenario)));
    }
    Writer::lines()
        .raw("version", &VERSION)
        .maybe("id", (!lesson.id.is_empty()).then(|| quoted(&lesson.id)))
        .raw("title", &text(&lesson.title))
        .maybe("summary", optional_text(&lesson.summary))
        .raw("steps", &json::list(steps))
        .finish()
}

fn indented(json: &str) -> String {
    json.replace('\n', "\n  ")
}

fn write_step(step: &Step, scenario: Option<String>) -> String {
    let shown = Control::ALL.iter().filter(|(control, _)| step.controls.has(*control));
    Writer::lines()
        .maybe("title", optional_text(&step.title))
        .maybe("text", optional_text(&step.text))
        .maybe("scenario", scenario)
        .maybe("controls", optional_list(shown.map(|(_, name)| quoted(name)).collect()))
        .maybe("measure", (step.measure == Measure::Share).then(|| quoted("share")))
        .maybe("lookup", step.lookup.as_deref().map(quoted))
        .maybe("search", (step.search == Search::Binary).then(|| quoted("binary")))
        .maybe("question", step.question.as_ref().map(question))
        .maybe("goal", step.goal.as_ref().map(goal))
        .maybe("outcome", optional_text(&step.outcome))
        .maybe("links", optional_list(step.links.iter().map(link).collect()))
        .finish()
}

fn question(question: &Question) -> String {
    let choices = json::list(question.choices.iter().map(choice));
    Writer::inline().raw("text", &text(&question.text)).raw("choices", &choices).finish()
}

fn choice(choice: &Choice) -> String {
    Writer::inline()
        .raw("text", &text(&choice.text))
        .maybe("correct", choice.correct.then_some(true))
        .maybe("explanation", optional_text(&choice.explanation))
        .finish()
}

fn goal(goal: &Goal) -> String {
    Writer::inline()
        .raw("text", &text(&goal.text))
        .raw("conditions", &conditions(&goal.conditions))
        .maybe("hint", optional_text(&goal.hint))
        .maybe("mistakes", optional_list(goal.mistakes.iter().map(mistake).collect()))
        .finish()
}

fn mistake(mistake: &Mistake) -> String {
    Writer::inline()
        .raw("conditions", &conditions(&mistake.conditions))
        .raw("text", &text(&mistake.text))
        .finish()
}

fn conditions(conditions: &[Condition]) -> String {
    json::list(conditions.iter().map(|condition| {
        Writer::inline()
            .text("figure", &condition.figure.to_string())
            .maybe("atLeast", condition.at_least)
            .maybe("atMost", condition.at_most)
            .finish()
    }))
}

fn link(link: &Link) -> String {
    Writer::inline().raw("text", &text(&link.text)).text("options", &link.options).finish()
}

fn text(text: &Text) -> String {
    if text.zh.is_empty() {
        return quoted(&text.en);
    }
    Writer::inline()
        .maybe("en", (!text.en.is_empty()).then(|| quoted(&text.en)))
        .text("zh", &text.zh)
        .finish()
}

fn optional_text(optional: &Text) -> Option<String> {
    (*optional != Text::default()).then(|| text(optional))
}

fn optional_list(items: Vec<String>) -> Option<String> {
    (!items.is_empty()).then(|| json::list(items))
}
