//! Every kind of question against a plain model that knows only its text.

use std::collections::{BTreeMap, BTreeSet};

use ringside_core::random::Random;
use ringside_teach::practice::{Answer, Form, Kind, Mark, Record, Slip, Solution};
use ringside_teach::scene::{LIGHT, Script, Sketch, Surface, Viewport, picture_of};
use ringside_teach::text::{Language, set_language};

use super::pencil::Pencil;
use super::question;

const SEEDS: u64 = 3_000;

#[test]
fn each_kind_agrees_with_a_pencil_and_no_answer_can_be_guessed() {
    for kind in Kind::ALL {
        let mut answers = BTreeMap::new();
        for seed in 0..SEEDS {
            let question = question(kind, seed);
            let text = question.text();
            let right = Pencil::new(&text).solve(kind);
            assert!(!right.is_empty(), "{text}");
            for typed in &right {
                assert_eq!(
                    question.read(typed).map(|given| question.mark(&given)),
                    Ok(Mark::Right),
                    "{typed}: {text}"
                );
            }
            assert_eq!(question.mark(&question.answer), Mark::Right, "{text}");
            *answers.entry((seed % 3, right[0].clone())).or_insert(0) += 1;
        }
        let commonest = answers.iter().max_by_key(|entry| entry.1).unwrap();
        assert!(*commonest.1 < SEEDS / 3 * 6 / 10, "{kind:?} is answered by {commonest:?}");
    }
}

#[test]
fn a_server_is_rightly_placed_only_where_the_pencil_puts_it() {
    for seed in 0..150 {
        let question = question(Kind::Place, seed);
        let text = question.text();
        let (pencil, is_right) =
            (Pencil::new(&text), |at: &u64| question.mark(&Answer::Number(*at as u32)) == Mark::Right);
        let marked: Vec<String> = pencil.free_positions().filter(is_right).map(|at| at.to_string()).collect();
        assert_eq!(marked, pencil.solve(Kind::Place), "{text}");
    }
}

#[test]
fn only_one_server_or_ending_is_right_and_a_key_more_or_less_is_wrong() {
    for (kind, seed) in Kind::ALL.into_iter().flat_map(|kind| (0..100).map(move |seed| (kind, seed))) {
        let question = question(kind, seed);
        let right = question.written(&question.answer);
        for pick in 0..question.offers().len() as u8 {
            let changed = question.with_pick(&right, pick);
            let is_right = question.read(&changed).is_ok_and(|given| question.mark(&given) == Mark::Right);
            assert_eq!(
                is_right,
                question.form() == Form::One && changed == right,
                "{changed}: {}",
                question.text()
            );
        }
    }
}

#[test]
fn owners_wrap_and_hit_exactly_and_each_classic_slip_is_explained() {
    let mut slips = BTreeSet::new();
    for seed in 0..300 {
        let question = question(Kind::Owner, seed);
        let (key, ring) = (question.key().unwrap().position, question.model.ring().unwrap());
        let points: Vec<_> = (0..ring.points.len()).map(|slot| ring.point(slot)).collect();
        let (last, size) = (points[points.len() - 1], question.model.space().last() + 1);
        let behind = points.iter().rfind(|point| point.position < key).unwrap_or(&last);
        let ahead = points.iter().find(|point| point.position >= key);
        let expected = match ahead {
            None => Slip::NoWrap,
            Some(ahead) if (key + size - behind.position) % size < ahead.position - key => Slip::Nearest,
            Some(_) => Slip::Anticlockwise,
        };
        let beyond = points.iter().find(|point| point.position > key).unwrap_or(&points[0]);
        let (server, expected) = match ahead {
            Some(ahead) if ahead.position == key => (beyond.server, Slip::PassesExactHit),
            _ => (behind.server, expected),
        };
        assert_eq!(
            question.mark(&Answer::one(server as u8)),
            Mark::Wrong(Some(expected)),
            "{}",
            question.text()
        );
        slips.insert(expected);
    }
    assert_eq!(slips.len(), 4);
}

#[test]
fn two_copies_on_one_server_are_explained() {
    for seed in (2..300).step_by(3) {
        let question = question(Kind::Replicas, seed);
        let next = question.model.ring().unwrap().clockwise_from(question.key().unwrap().position);
        let given = next.take(3).map(|point| point.server as u8).collect();
        assert_eq!(question.mark(&given), Mark::Wrong(Some(Slip::SameServerTwice)));
    }
}

#[test]
fn every_question_is_worded_drawn_and_played_in_both_languages() {
    for (kind, seed) in Kind::ALL.into_iter().flat_map(|kind| (0..24).map(move |seed| (kind, seed))) {
        set_language(if seed % 2 == 0 { Language::English } else { Language::Chinese });
        let (question, mut sketch) = (question(kind, seed), Sketch::new(&LIGHT));
        let (written, surface) = (
            question.written(&question.answer),
            Surface { width: 360.0, height: 300.0, viewport: Viewport::WHOLE },
        );
        assert_eq!(question.read(&written).map(|given| question.mark(&given)), Ok(Mark::Right), "{written}");
        assert!(!question.working().is_empty(), "{}", question.text());
        assert_eq!(question.printed_ring().is_some(), ![Kind::Modulo, Kind::Weights].contains(&kind));
        question.draw_open(&written, &*picture_of(&question.model, &surface), &mut sketch);
        let moments = |timeline: &ringside_teach::scene::Timeline| {
            [0.0, 0.5, 1.0].map(|part| timeline.moment(part * timeline.duration()))
        };
        match question.solution() {
            Solution::Show(model, show) => moments(show.timeline())
                .map(|moment| show.draw(&*picture_of(&model, &surface), moment, &mut sketch)),
            Solution::Tour(tour) => moments(tour.timeline())
                .map(|moment| tour.draw(&*picture_of(&tour.model, &surface), moment, &mut sketch)),
            Solution::Quorum(_) => continue,
        };
        assert!(!sketch.shapes.is_empty(), "{}", question.text());
    }
}

#[test]
fn a_kind_that_is_missed_comes_up_more_often() {
    let mut record = Record::default();
    assert_eq!(record.next_kind(None, 7), Kind::Owner);
    for _ in 0..7 {
        Kind::ALL.into_iter().for_each(|kind| record.note(kind, kind != Kind::Route));
    }
    let (record, mut random) = (Record::read(&record.write()).unwrap(), Random::new(1));
    let drawn: Vec<Kind> =
        (0..2_000).map(|_| record.next_kind(Some(Kind::Owner), random.bits() as u32)).collect();
    let times = |kind| drawn.iter().filter(|&&drawn| drawn == kind).count();
    assert!(times(Kind::Route) > 5 * times(Kind::Join) && times(Kind::Join) > 0);
    assert_eq!((times(Kind::Owner), record.of(Kind::Join).right), (0, 7));
}
