//! `exercise(kind, seed)` of the page API.

use ringside_core::formats::json_output::on_one_line;
use ringside_core::formats::write_scenario;
use ringside_core::pace::finish;
use ringside_core::scenario::{Expected, Fault, Problem, excerpt};
use ringside_teach::practice::{Kind, MOST_SEED, Question, QuestionId};
use ringside_teach::text::{names, practice as text};

/// The seed is a decimal. The result is JSON.
pub fn exercise_json(kind: &str, seed: &str) -> Result<String, Problem> {
    let kinds = Kind::ALL.map(Kind::id).join(", ");
    let kind = Kind::parse(kind)
        .ok_or_else(|| Fault::Worded(text::no_such_kind(&names::key(kind), &kinds)).at("kind"))?;
    let expected = Expected::WholeNumber { least: 0, most: MOST_SEED.into() };
    let refusal = || Fault::Unexpected { expected, found: excerpt(seed) }.at("seed");
    let seed = seed.parse().ok().filter(|&seed| seed <= MOST_SEED).ok_or_else(refusal)?;
    let question = Question::new(QuestionId { kind, seed });
    let scenario = finish(async |pace| write_scenario(&question.model.scenario, pace).await);
    let described = on_one_line(&question.described());
    Ok(format!("{{\"scenario\":{scenario},{}", &described[1..]))
}
