use super::{read, readings};
use ringside_core::analysis::Measure;
use ringside_core::pace::finish;
use ringside_core::placement::Search;
use ringside_core::scenario::Fault;
use ringside_teach::lessons::{
    Control, Controls, Given, Illustration, Lesson, Progress, Scene, Text, is_lesson, write_lesson,
};
use ringside_teach::text::problem::message;
use ringside_test_support::generate::mutate;
use ringside_test_support::{data_file, for_seeds, unpack};

fn fixture() -> String {
    data_file("fixtures/v1/lesson.json")
}

fn write(lesson: &Lesson) -> String {
    finish(async |pace| write_lesson(lesson, pace).await)
}

fn start_of(lesson: &Lesson, step: usize) -> Scene {
    Scene::at(finish(async |pace| lesson.start(step, None, pace).await).unwrap().into())
}

#[test]
fn a_version_1_lesson_opens_whole() {
    let lesson = read(&fixture()).unwrap();
    assert_eq!((&*lesson.id, &*lesson.summary.en), ("east-and-west", "Two servers, <b>four</b> keys."));
    assert_eq!(lesson.title, Text { en: "East and west".into(), zh: "东与西".into() });
    let [first, second, last] = &lesson.steps[..] else { panic!("it has three steps") };
    assert_eq!(first.controls, Controls::default().with(Control::Lookup, true).with(Control::Search, true));
    assert_eq!(
        (first.lookup.as_deref(), first.search, first.measure),
        (Some("k1"), Search::Binary, Measure::Keys)
    );
    assert_eq!(first.links[0].options, "view=compare");
    let choices = &second.question.as_ref().unwrap().choices;
    assert_eq!((choices[0].correct, choices[1].correct), (false, true));
    assert_eq!(choices[1].explanation.en, "Only its own keys move.");
    let goal = last.goal.as_ref().unwrap();
    assert_eq!((goal.conditions[1].at_least, goal.conditions[1].at_most), (None, Some(0.4)));
    assert_eq!(
        (&*goal.hint.en, goal.mistakes.len(), last.measure),
        ("Halve the long arc.", 1, Measure::Share)
    );
    assert_eq!([0, 1, 2].map(|step| lesson.is_challenge(step)), [false, false, true]);
    let readings = readings(&start_of(&lesson, 1), &second.figures());
    assert_eq!(second.text.filled(&readings), "east holds 1 of 4 keys.");
}

#[test]
fn a_version_1_lesson_link_holds_the_same_lesson() {
    let link = data_file("fixtures/v1/lesson-link.txt");
    let document = unpack(link.trim().strip_prefix("#step=2&l=").unwrap()).unwrap();
    assert_eq!(read(&document).unwrap(), read(&fixture()).unwrap());
}

#[test]
fn a_written_lesson_has_every_field_of_the_file_that_it_was_read_from() {
    let parsed = |json: &str| serde_json::from_str::<serde_json::Value>(json).unwrap();
    let (mut written, mut original) = (parsed(&write(&read(&fixture()).unwrap())), parsed(&fixture()));
    // A scenario is written with its scheme and its tags.
    let scenarios = [&mut written, &mut original].map(|lesson| lesson["steps"][0]["scenario"].take());
    assert_eq!(scenarios[0]["keys"], scenarios[1]["keys"]);
    assert_eq!(written, original);
}

#[test]
fn a_version_1_lesson_of_pointed_and_typed_answers_opens_whole() {
    let file = data_file("fixtures/v1/lesson-answers.json");
    let lesson = read(&file).unwrap();
    let [pointed, typed] = &lesson.steps[..] else { panic!("it has two steps") };
    assert_eq!((pointed.hides_owners(), typed.hides_owners()), (false, true));
    assert_eq!(
        (typed.illustration, &*typed.illustration_options),
        (Some(Illustration::Spread), "server=east")
    );

    let is_right = |step: usize, given: &str| {
        let answer = lesson.steps[step].answer().unwrap();
        let readings = readings(&start_of(&lesson, step), &lesson.steps[step].figures());
        answer.is_right(&answer.read(given).unwrap(), &readings)
    };
    assert_eq!(["west", "east"].map(|given| is_right(0, given)), [true, false]);
    // west owns positions 25 to 99.
    assert_eq!(["3/4", "71 %", "69 %"].map(|given| is_right(1, given)), [true, true, false]);
    let mistake = pointed.answer().unwrap().mistake(&Given::Servers(vec!["east".into()])).unwrap();
    assert_eq!(mistake.text.en, "That one is nearer, but it is behind the key.");

    let without_scenario = |json: &str| {
        let mut lesson: serde_json::Value = serde_json::from_str(json).unwrap();
        lesson["steps"][0]["scenario"].take();
        lesson
    };
    assert_eq!(without_scenario(&write(&lesson)), without_scenario(&file));
}

#[test]
fn a_lesson_is_told_from_a_scenario() {
    assert!(is_lesson(&fixture()));
    assert!(!is_lesson(r#"{"version": 1, "servers": [{"name": "steps"}], "steps": 3}"#));
}

#[test]
fn each_refusal_names_its_place_and_its_cause() {
    let (long, many) = (format!("\"{}\"", "x".repeat(8_001)), format!("\"steps\": [{}", "{},".repeat(98)));
    #[rustfmt::skip]
    let cases = [
        ("\"version\": 1", "\"version\": 2", "This was saved by a newer Ringside (format version 2; this page reads up to 1)"),
        ("\"title\"", "\"name\"", "title: This field is required."),
        ("\"summary\"", "\"sumary\"", "sumary: A lesson has no such field."),
        ("\"zh\"", "\"fr\"", "title.fr: A lesson has no such field."),
        ("\"steps\": [", &many, "steps: This list needs from 1 to 100 entries, and has 101."),
        ("\"scenario\"", "\"scene\"", "steps[0].scenario: This field is required."),
        ("\"name\": \"west\"", "\"name\": \"east\"", "steps[0].scenario.servers[1].name: There is already a server called “east”."),
        ("\"servers\": [", "\"scheme\": \"wheel\", \"servers\": [", "steps[0].scenario.scheme: “wheel” is not one of: ring,"),
        ("\"servers\": [", "\"vnodes\": 2000000, \"servers\": [", "steps[0].scenario.vnodes: The limit is 2,000,000 virtual nodes"),
        ("\"keys\": [", "\"kees\": [", "steps[0].scenario: A scenario has no field “kees”."),
        ("\"fail\"", "\"explode\"", "steps[1].controls[1]: “explode” is not one of: server, vnode,"),
        ("\"binary\"", "\"linear\"", "steps[0].search: “linear” is not one of: walk, binary."),
        ("\"lookup\": \"k1\"", "\"lookup\": \"\"", "steps[0].lookup: A name cannot be empty."),
        ("\"A failure\"", "7", "steps[1].title: Expected a text, but found “7”."),
        ("\"A failure\"", &long, "steps[1].title: The limit is 8,000 bytes a text, and this has 8,001."),
        ("{moved}", "{mooved}", "steps[1].outcome: “mooved” is not one of: servers,"),
        ("占 {share:east}", "占 {share}", "steps[0].text.zh: This figure is written like this: share:cache-a"),
        ("{keys}", "{keys:east}", "steps[1].text: This figure is written like this: keys"),
        ("\"correct\": true", "\"correct\": false", "steps[1].question.choices: At least one choice must be correct."),
        ("\"added\"", "\"joined\"", "steps[2].goal.conditions[0].figure: “joined” is not one of: servers,"),
        ("\"added\"", "\"scheme:wheel\"", "steps[2].goal.conditions[0].figure: “wheel” is not one of: ring,"),
        ("\"added\"", "\"owner:k0\"", "steps[2].goal.conditions[0].figure: This figure is a name"),
        (", \"atMost\": 0.4", "", "steps[2].goal.conditions[1]: A condition needs atLeast, atMost or both."),
        ("\"atMost\": 1}", "\"atMost\": 0}", "steps[2].goal.conditions[0]: atLeast is above atMost"),
        ("\"atMost\": 0.4", "\"atMost\": 1e999", "steps[2].goal.conditions[1].atMost: Expected a number from"),
        ("\"atLeast\": 0.75", "\"atleast\": 0.75", "steps[2].goal.mistakes[0].conditions[1].atleast: A lesson has no such field."),
        ("[{\"figure\": \"isDown:west\", \"atLeast\": 1}]", "[]", "steps[1].goal.conditions: This list needs from 1 to 20 entries, and has 0."),
    ];
    for (good, bad, expected) in cases {
        let refusal = message(&read(&fixture().replacen(good, bad, 1)).expect_err(expected));
        assert!(refusal.starts_with(expected), "{refusal}");
    }
}

#[test]
fn a_damaged_lesson_is_refused_or_can_be_played_and_saved() {
    let (fixture, mut outcomes) = (fixture(), [0, 0]);
    for_seeds(1500, |random| {
        let opened = read(&mutate(random, &fixture));
        outcomes[usize::from(opened.is_ok())] += 1;
        let Ok(lesson) = opened else { return };
        assert_eq!(read(&write(&lesson)).as_ref(), Ok(&lesson));
        for (index, step) in lesson.steps.iter().enumerate() {
            let readings = readings(&start_of(&lesson, index), &step.figures());
            step.texts().iter().for_each(|text| drop(text.filled(&readings)));
        }
    });
    assert!(outcomes.iter().all(|&count| count > 200), "refused and opened: {outcomes:?}");
}

#[test]
fn version_1_progress_is_read_and_added_to() {
    let stored = data_file("fixtures/v1/progress.json");
    let mut progress = Progress::read(&stored).unwrap();
    assert_eq!(progress.write(), stored.trim());
    assert_eq!(
        (progress.latest(), progress.step("ring"), progress.step("joins")),
        (Some("ring"), Some(2), None)
    );
    assert_eq!([0, 1, 2].map(|step| progress.is_done("ring", step)), [true, true, false]);

    progress.visit("directory", 0, false);
    progress.visit("directory", 1, true);
    assert!(progress.write().ends_with(r#"{"id": "directory", "step": 2, "done": [1, 2, 100]}]}"#));
    assert_eq!(Progress::read(&stored.replacen('1', "2", 1)), Err(Fault::NewerVersion(2).into()));
    assert_eq!(Progress::read(&stored.replace("100", "200")).unwrap_err().place, "lessons[0].done[1]");
}
