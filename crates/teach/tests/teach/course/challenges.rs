//! What passes a challenge, and what is said about the rest.

use super::student::{Student, on};
use super::{attempts, lesson, lessons};
use ringside_core::placement::schemes;

fn challenge(id: &str) -> Student {
    on(id, lesson(id).steps.len())
}

/// Returns the values with which an act passes. Every other must be explained.
fn passing<T: ToString>(id: &str, act: &str, values: impl IntoIterator<Item = T>) -> Vec<T> {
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

#[test]
fn a_directorys_newcomer_reaches_a_fifth_when_the_keys_have_grown_fivefold() {
    assert_eq!(passing("directory", "keys", [0, 1, 60, 200, 299, 300, 400, 401]), [300, 400]);
}

#[test]
fn only_doubling_is_gentle_enough_under_modulo() {
    assert_eq!(passing("modulo", "server", 1..=20), [4]);
}

#[test]
fn a_server_catches_two_keys_only_between_the_second_and_the_third() {
    assert_eq!(passing("ring", "place", (0..360).step_by(10)), [40, 50, 60, 70]);
}

#[test]
fn the_busiest_is_relieved_only_near_the_middle_of_its_keys() {
    assert_eq!(passing("joins", "place", (0..360).step_by(5)), [5, 10, 15, 20, 25]);
}

#[test]
fn the_slider_has_stops_that_are_both_even_and_small_enough() {
    let stops = [1, 2, 3, 5, 10, 20, 30, 50, 75, 100, 150, 200, 1000];
    assert_eq!(passing("virtual-nodes", "vnodes", stops), [75, 100]);
}

#[test]
fn half_the_keys_take_the_weight_of_all_the_others() {
    assert_eq!(passing("weights", "weight cache-e", 1..=8), [4]);
}

#[test]
fn no_hash_alone_mends_the_ring_and_any_good_one_does_with_a_separator() {
    let good = ["xxh32", "xxh3", "murmur3", "metro", "md5", "sha1"];
    assert_eq!(passing("hashes", "hash", good), [""; 0]);
    for separator in ['#', '-', '_', ':'] {
        assert_eq!(passing("hashes", &format!("label {{name}}{separator}{{i}}, hash"), good), good);
    }
}

#[test]
fn three_failures_take_four_copies() {
    assert_eq!(passing("replicas", "replicas", 1..=8), [4]);
}

#[test]
fn a_hot_key_needs_both_replicas_and_servers() {
    assert_eq!(passing("hot-keys", "replicas", 1..=5), [0; 0]);
    assert_eq!(passing("hot-keys", "server 15, replicas", 1..=5), [3]);
}

#[test]
fn only_rendezvous_is_weighted_even_and_tiny() {
    assert_eq!(
        passing("beyond", "scheme", schemes::ALL.iter().map(|scheme| scheme.id.as_str())),
        ["rendezvous"]
    );
}
