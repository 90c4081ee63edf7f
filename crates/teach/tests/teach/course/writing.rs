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
fn released_lessons_keep_their_order_and_their_steps() {
    let released = "directory:4 modulo:4 ring:4 joins:4 virtual-nodes:4 weights:4 hashes:4 replicas:4 hot-keys:4 beyond:5";
    let sizes = lessons().map(|lesson| format!("{}:{}", lesson.id, lesson.steps.len()));
    let kept: Vec<String> = sizes.filter(|size| released.split(' ').any(|one| one == size)).collect();
    assert_eq!(kept.join(" "), released);
}

#[test]
fn each_lesson_is_a_few_short_predictions_and_then_a_challenge() {
    for lesson in lessons() {
        let (id, (challenge, earlier)) = (&lesson.id, lesson.steps.split_last().unwrap());
        assert!((2..=6).contains(&earlier.len()), "{id}");
        for question in earlier.iter().filter_map(|step| step.question.as_ref()) {
            let right = question.choices.iter().filter(|choice| choice.correct).count();
            assert_eq!(right + usize::from(question.answer.is_some()), 1, "{id}");
        }
        assert_eq!(lesson.recap.len(), 3, "{id}");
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
        texts.extend(&lesson.recap);
        for step in &lesson.steps {
            // Only a challenge needs a hint, and a step that only shows something has no outcome.
            texts.extend([&step.title, &step.text]);
            texts.extend(step.texts().into_iter().filter(|text| !text.is_empty()));
        }
        for text in texts {
            let is_translated = !text.zh.is_ascii()
                || text.zh == "hash mod N"
                || text.zh == text.en && !text.en.contains(' ');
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
            let mut always = vec![&step.title, &step.text];
            always.extend(step.goal.iter().flat_map(|goal| [&goal.text, &goal.hint]));
            let mistakes = || step.goal.iter().flat_map(|goal| &goal.mistakes);
            always.extend(step.question.iter().map(|question| &question.text));
            let later = step.texts().into_iter().filter(|text| mistakes().all(|one| one.text != **text));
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
        for number in (1..=lesson.steps.len()).filter(|number| lesson.steps[number - 1].goal.is_some()) {
            let (fresh, done) = (on(&lesson.id, number), after_answering(&lesson.id, number));
            assert!(!fresh.has_met_goal(), "{}", fresh.place);
            assert!(done.has_met_goal(), "{}", done.place);
        }
    }
}

#[test]
fn each_pointed_or_typed_answer_is_the_one_worked_out_by_hand_and_no_foreseen_mistake_is_right() {
    for lesson in lessons() {
        let predictions = attempts(&lesson.id, "predictions");
        for (index, step) in lesson.steps.iter().enumerate() {
            let Some(answer) = step.answer() else { continue };
            let student = after_answering(&lesson.id, index + 1);
            let readings = student.read(&step.figures());
            let is_right = |text| answer.is_right(&answer.read(text).expect(&student.place), &readings);
            assert!(is_right(predictions.get(index).expect(&student.place)), "{}", student.place);
            assert!(!answer.mistakes.iter().any(|mistake| is_right(&mistake.given)), "{}", student.place);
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
