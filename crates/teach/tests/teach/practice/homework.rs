//! From an assignment, through hand-ins, to the gradebook.

use ringside_core::pace::finish;
use ringside_core::random::Random;
use ringside_teach::homework::{Assignment, Flaw, Gradebook, HandIn, Source, StudentId, Trouble, Unsealed};
use ringside_teach::practice::{Answer, Kind, Level, Question};

use super::pencil::Pencil;

fn assignment(serial: u32) -> Assignment {
    Assignment::new(serial, &Kind::ALL, &Level::ALL, 13).unwrap()
}

/// The student works the first so many questions by pencil, and leaves the rest blank.
fn hand_in(assignment: &Assignment, id: &str, solved: usize) -> HandIn {
    let mut hand_in = HandIn::blank(assignment.clone(), StudentId::new(id).unwrap());
    for (answer, id) in hand_in.answers.iter_mut().zip(assignment.questions(&hand_in.student)).take(solved) {
        let question = Question::new(id);
        *answer = question.read(&Pencil::new(&question.text()).solve(id.kind)[0]).ok();
    }
    hand_in
}

pub fn mark(pasted: &str, assignment: Option<Assignment>) -> Gradebook {
    finish(async |pace| {
        Gradebook::mark(&[Source { file: None, text: Some(pasted.into()) }], assignment, pace).await
    })
}

pub fn scores(book: &Gradebook) -> Vec<(&str, usize)> {
    book.students.iter().map(|student| (student.hand_in.student.as_str(), student.score())).collect()
}

#[test]
fn each_student_has_their_own_variant_however_they_type_their_id() {
    let questions = |serial, id| assignment(serial).questions(&StudentId::new(id).unwrap());
    assert_eq!(questions(1, "Ab 12"), questions(1, " ａｂ１２ "));
    for other in [questions(1, "ab13"), questions(2, "ab12")] {
        assert!(
            questions(1, "ab12")
                .iter()
                .zip(other)
                .all(|(one, other)| one.kind == other.kind && one.seed != other.seed)
        );
    }
    let levels: Vec<usize> = questions(1, "x").iter().map(|id| id.level() as usize).collect();
    assert_eq!(levels, [0, 0, 0, 0, 0, 1, 1, 1, 1, 2, 2, 2, 2]);
    assert_eq!(Assignment::new(1, &Kind::ALL, &Level::ALL, 12), Err(Flaw::Count { least: 13 }));
}

#[test]
fn a_spreadsheet_is_marked_and_what_cannot_count_is_named() {
    let ours = assignment(1);
    let code = |id, solved| hand_in(&ours, id, solved).code();
    let (whole, wrapped) = (code("ann", 13), code("李雷", 5));
    let pasted = [
        "Name\tSubmission".to_owned(),
        format!("Ann\t{whole}"),
        format!("Bo\t{}", code("bo", 1)),
        format!("Cy\t{}", &code("cy", 13)[..40]),
        "Di\t".into(),
        format!("Ed\t{}", hand_in(&assignment(2), "ed", 13).code()),
        format!("\"Bo, again\",\"{}\"", code("BO", 7).to_lowercase()),
        format!("{}\r\n{}", &wrapped[..30], &wrapped[30..]),
        format!("My code is {whole}."),
    ];
    let book = mark(&pasted.join("\r\n"), None);
    assert_eq!(scores(&book), [("ann", 13), ("BO", 7), ("李雷", 5)]);
    assert!(
        matches!(
            &book.remarks.iter().map(|remark| (remark.line, &remark.trouble)).collect::<Vec<_>>()[..],
            [
                (2, Trouble::Repeated(_)),
                (3, Trouble::Replaced(_)),
                (4, Trouble::Damaged(_)),
                (5, Trouble::NoCode(_)),
                (6, Trouble::Foreign(_)),
            ]
        ),
        "{:?}",
        book.remarks
    );
    assert_eq!([0, 6, 12].map(|question| book.right_in(question)), [3, 2, 1]);
    assert_eq!(scores(&mark(&pasted.join("\n"), Some(assignment(2)))), [("ed", 13)]);
}

#[test]
fn the_gradebook_keeps_ids_as_text_and_counts_mistakes() {
    let ours = Assignment::new(1, &[Kind::Weights], &[Level::Easy], 2).unwrap();
    let ignoring_weights = |id| {
        let mut hand_in = hand_in(&ours, id, 1);
        let scenario = Question::new(ours.questions(&hand_in.student)[1]).model.scenario.clone();
        hand_in.answers[1] = Some(Answer::Number(scenario.servers.len() as u32 * scenario.vnodes.unwrap()));
        hand_in.code()
    };
    let book = mark(
        &[ignoring_weights("007"), ignoring_weights("=1+x"), hand_in(&ours, "z", 1).code()].join(" "),
        None,
    );
    assert_eq!(
        book.csv().finish(),
        "\u{feff}Student,Score,Out of,Question 1,Question 2\r\n\"=\"\"007\"\"\",1,2,1,0\r\n'=1+x,1,2,1,0\r\nz,1,2,1,\r\n"
    );
    let mistakes: Vec<_> =
        book.mistakes().iter().map(|mistake| (mistake.slip.words().0, mistake.times)).collect();
    assert_eq!(mistakes, [("Ignored the weights", 2)]);
}

#[test]
fn a_code_with_any_character_changed_or_cut_off_is_never_taken_for_another() {
    let (whole, mut random) = (hand_in(&assignment(9), "ünï 学生", 13), Random::new(5));
    let code = whole.code();
    assert_eq!(HandIn::read(&code).as_ref(), Ok(&whole));
    for place in 0..code.len() {
        let other = ["A", "7", "0", "é", "", "QQ"][random.below(6)];
        let changed = [&code[..place], other, &code[place + 1..]].concat();
        assert!(changed == code || HandIn::read(&changed).is_err(), "{changed}");
        assert!(HandIn::read(&code[..place]).is_err() && mark(&code[..place], None).students.is_empty());
    }
    assert_eq!(HandIn::read(&code.replacen("RS1", "RS2", 1)), Err(Unsealed::Newer));
}
