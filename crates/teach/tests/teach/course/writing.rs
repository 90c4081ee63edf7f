//! The form that every built-in lesson keeps to.

use super::student::{after_answering, on};
use super::{attempts, lessons};
use ringside_teach::lessons::{Piece, Style, Text};
use ringside_teach::text::{Language, set_language};

/// The two languages differ in their words, but in nothing that is computed or typed.
fn figures_and_code(text: &Text, language: Language) -> Vec<String> {
    set_language(language);
    let exact = text.paragraphs().into_iter().flatten().filter_map(|span| match span.piece {
        Piece::Figure(figure) => Some(figure.to_string()),
        Piece::Words(code) => (span.style == Style::Code).then_some(code),
    });
    let mut exact: Vec<String> = exact.collect();
    exact.sort();
    exact
}

#[test]
fn the_course_has_its_ten_lessons_in_order() {
    let ids: Vec<String> = lessons().map(|lesson| lesson.id).collect();
    assert_eq!(
        ids.join(" "),
        "directory modulo ring joins virtual-nodes weights hashes replicas hot-keys beyond"
    );
}

#[test]
fn each_lesson_is_a_few_short_predictions_and_then_a_challenge() {
    for lesson in lessons() {
        let (id, (challenge, earlier)) = (&lesson.id, lesson.steps.split_last().unwrap());
        assert!((2..=4).contains(&earlier.len()), "{id}");
        for step in earlier {
            let choices = &step.question.as_ref().expect(id).choices;
            assert_eq!(choices.iter().filter(|choice| choice.correct).count(), 1, "{id}");
        }
        let goal = challenge.goal.as_ref().expect(id);
        assert!(!goal.hint.is_empty() && goal.mistakes.len() >= 3, "{id}");
        for step in &lesson.steps {
            assert!(step.text.en.split_whitespace().count() <= 60, "{id}: {}", step.text.en);
        }
    }
}

#[test]
fn every_text_is_in_both_languages_with_the_same_figures() {
    for lesson in lessons() {
        let mut texts = vec![&lesson.title, &lesson.summary];
        for step in &lesson.steps {
            // Only a challenge has a hint.
            let unused = step.goal.as_ref().map(|goal| &goal.hint).filter(|hint| hint.is_empty());
            texts.extend(
                step.texts().into_iter().filter(|text| unused.is_none_or(|hint| !std::ptr::eq(hint, *text))),
            );
        }
        for text in texts {
            let is_translated = !text.zh.is_ascii() || text.zh == "hash mod N";
            assert!(!text.en.is_empty() && is_translated, "{}: {text:?}", lesson.id);
            assert_eq!(
                figures_and_code(text, Language::English),
                figures_and_code(text, Language::Chinese),
                "{text:?}"
            );
        }
    }
}

#[test]
fn every_figure_has_a_value_whenever_its_text_is_shown() {
    for lesson in lessons() {
        for (step, number) in lesson.steps.iter().zip(1..) {
            let (fresh, done) = (on(&lesson.id, number), after_answering(&lesson.id, number));
            let goal = fresh.goal();
            let mut always = vec![&step.title, &step.text, &goal.text, &goal.hint];
            always.extend(step.question.iter().map(|question| &question.text));
            let later =
                step.texts().into_iter().filter(|text| goal.mistakes.iter().all(|one| one.text != **text));
            for (student, texts) in [(&fresh, always), (&done, later.collect())] {
                let figures: Vec<_> = texts.into_iter().flat_map(Text::figures).collect();
                let readings = student.read(&figures);
                let missing: Vec<_> =
                    figures.iter().filter(|figure| readings.get(figure).is_none()).collect();
                assert!(missing.is_empty(), "{}: {missing:?}", student.place);
            }
        }
    }
}

#[test]
fn no_goal_is_met_at_its_start_and_each_is_met_by_its_answer() {
    for lesson in lessons() {
        assert_eq!(attempts(&lesson.id, "answers").len(), lesson.steps.len(), "{}", lesson.id);
        for number in 1..=lesson.steps.len() {
            let (fresh, done) = (on(&lesson.id, number), after_answering(&lesson.id, number));
            assert!(!fresh.has_met_goal(), "{}", fresh.place);
            assert!(done.has_met_goal(), "{}", done.place);
        }
    }
}

#[test]
fn the_class_plan_links_only_to_steps_that_exist() {
    let links: Vec<&str> =
        include_str!("../../../../../docs/teaching.md").split("?lesson=").skip(1).collect();
    assert!(links.len() >= 10);
    for link in links {
        let address = link.split(['`', ')', ' ']).next().unwrap();
        let (id, number) = address.split_once("#step=").unwrap_or((address, "1"));
        let lesson = lessons().find(|lesson| lesson.id == id.split('&').next().unwrap()).expect(address);
        assert!((1..=lesson.steps.len()).contains(&number.parse().unwrap()), "{address}");
    }
}
