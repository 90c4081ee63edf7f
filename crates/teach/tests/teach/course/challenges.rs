//! What passes a challenge, and what is said about the rest.

use super::student::{Student, on};
use super::{attempts, lesson, lessons};

fn challenge(id: &str) -> Student {
    on(id, lesson(id).steps.len())
}

/// Returns the values with which an act passes. Every other must be explained.
pub fn passing<T: ToString>(id: &str, act: &str, values: impl IntoIterator<Item = T>) -> Vec<T> {
    let passes = |value: &T| {
        let student = challenge(id).does(&format!("{act} {}", value.to_string()));
        assert!(student.has_met_goal() || student.mistake().is_some(), "{}: unexplained", student.place);
        student.has_met_goal()
    };
    values.into_iter().filter(passes).collect()
}

#[test]
fn every_likely_mistake_is_refused_with_its_own_explanation() {
    for id in lessons().map(|lesson| lesson.id) {
        let wrong = attempts(&id, "mistakes");
        assert_eq!(wrong.len(), challenge(&id).goal().mistakes.len(), "{id}");
        for (index, acts) in wrong.iter().enumerate() {
            let student = challenge(&id).does(acts);
            assert_eq!(
                (student.has_met_goal(), student.mistake()),
                (false, Some(index)),
                "{}",
                student.place
            );
            let figures = student.goal().mistakes[index].text.figures();
            let readings = student.read(&figures);
            assert!(figures.iter().all(|figure| readings.get(figure).is_some()), "{}", student.place);
        }
    }
}

#[test]
fn doing_nothing_is_explained_too() {
    for lesson in lessons() {
        assert!(challenge(&lesson.id).mistake().is_some(), "{}", lesson.id);
    }
}
