//! What a release has handed out must mean the same for good. These files are never written again.

use ringside_teach::homework::Assignment;
use ringside_teach::practice::{Kind, Record};
use ringside_test_support::{Sandbox, data_file};
use serde_json::Value;

use super::homework::{mark, scores};
use super::question;

#[test]
fn a_kind_and_a_seed_still_give_the_same_question() {
    let lines = data_file("fixtures/v1/exercises.jsonl");
    assert_eq!(lines.lines().count(), 13 * 12);
    for line in lines.lines() {
        let kept: Value = serde_json::from_str(line).unwrap();
        let question =
            question(Kind::parse(kept["kind"].as_str().unwrap()).unwrap(), kept["seed"].as_u64().unwrap());
        let scenario = Sandbox::opening(&kept["scenario"].to_string()).model.scenario.clone();
        assert_eq!(question.model.scenario, scenario, "{line}");
        let described = serde_json::to_value(question.described()).unwrap();
        for field in ["key", "server", "answer"] {
            assert_eq!(
                described[field].to_string().trim_end_matches(".0"),
                kept[field].to_string(),
                "{line}"
            );
        }
    }
}

#[test]
fn homework_and_progress_of_version_1_still_open() {
    let kept: Value = serde_json::from_str(&data_file("fixtures/v1/homework.json")).unwrap();
    let assignment = Assignment::read(kept["assignment"].as_str().unwrap()).unwrap();
    assert_eq!((assignment.kinds(), assignment.count()), (&Kind::ALL[..], 13));
    assert_eq!(scores(&mark(kept["handIn"].as_str().unwrap(), Some(assignment))), [("李雷 007", 12)]);
    let tally = Record::read(&kept["progress"].to_string()).unwrap().of(Kind::Owner);
    assert_eq!((tally.tried, tally.right, tally.latest), (3, 2, vec![true, false, true]));
}
