//! Answers as people type them.

use ringside_core::random::Random;
use ringside_teach::practice::{Answer, Kind, Unclear};

use super::question;

#[test]
fn servers_are_read_however_they_are_parted() {
    let question = question(Kind::Replicas, 0);
    for typed in
        ["A, C", "a c", "AC", "A and C", "Ａ，Ｃ", "A、C", "服务器A和C", "[A; C]", "server A & server C."]
    {
        assert_eq!(question.read(typed), Ok(Answer::Picks(vec![0, 2])), "{typed}");
    }
    let backwards: Vec<&str> = question
        .answer
        .picks()
        .iter()
        .rev()
        .map(|&pick| ["a", "b", "c", "d", "e"][usize::from(pick)])
        .collect();
    assert!(question.form().equates(&question.read(&backwards.join(" ")).unwrap(), &question.answer));
}

#[test]
fn a_share_is_read_as_a_percentage_a_fraction_or_a_decimal() {
    for typed in ["25%", "1/4", "0,25", "0.25", "２５％", "25"] {
        assert_eq!(question(Kind::Share, 0).read(typed), Ok(Answer::share(0.25)), "{typed}");
    }
}

#[test]
fn a_chord_server_may_go_by_its_id_and_a_route_may_leave_out_its_start() {
    let question = question(Kind::Route, 1);
    let id = |pick: &u8| format!("N{}", question.model.scenario.servers[usize::from(*pick)].pins[&0]);
    let ids: Vec<String> = question.answer.picks().iter().map(id).collect();
    assert_eq!(question.read(&ids.join(" -> ")).as_ref(), Ok(&question.answer));
    assert_eq!(question.read(&ids[1..].join("→")).as_ref(), Ok(&question.answer));
}

#[test]
fn what_is_unclear_is_asked_again() {
    let taken = question(Kind::Place, 0).model.scenario.servers[0].pins[&0];
    for (kind, typed, unclear) in [
        (Kind::Owner, " ", Unclear::Empty),
        (Kind::Owner, "A or B", Unclear::UnknownName("or".into())),
        (Kind::Owner, "A B", Unclear::Length(1)),
        (Kind::Owner, "Z", Unclear::UnknownName("z".into())),
        (Kind::Join, "banana", Unclear::UnknownName("banana".into())),
        (Kind::Fingers, "A B", Unclear::Length(4)),
        (Kind::Share, "a quarter", Unclear::NotAShare),
        (Kind::Share, "250", Unclear::NotAShare),
        (Kind::Weights, "2.5", Unclear::NotACount),
        (Kind::Place, "100", Unclear::NotAPosition { last: 99 }),
        (Kind::Place, &taken.to_string(), Unclear::Occupied(taken)),
        (Kind::Quorum, "refused", Unclear::NotAnOutcome),
        (Kind::Quorum, "not stale", Unclear::NotAnOutcome),
    ] {
        assert_eq!(question(kind, 0).read(typed), Err(unclear), "{typed}");
    }
}

#[test]
fn any_text_is_read_or_asked_again_and_any_answer_is_marked() {
    let pieces = [
        "A",
        "c",
        " ",
        ",",
        "%",
        "/",
        "0",
        "99",
        "-",
        "．",
        "和",
        "kiwi",
        "none",
        "n",
        "旧",
        "\u{202e}",
        "9999999999999999999999",
    ];
    let mut random = Random::new(13);
    for seed in 0..2_000 {
        let question = question(Kind::ALL[random.below(13)], seed);
        let typed: String = (0..random.below(6)).map(|_| pieces[random.below(pieces.len())]).collect();
        match question.read(&typed) {
            Ok(given) => assert_eq!(question.read(&question.written(&given)), Ok(given), "{typed}"),
            Err(unclear) => assert!(!unclear.message().is_empty()),
        }
        for made_up in [Answer::Number(random.bits() as u32), Answer::Picks(vec![200, 0])] {
            assert_ne!(
                question.mark(&made_up),
                ringside_teach::practice::Mark::Right,
                "{}",
                question.written(&made_up)
            );
        }
    }
}
