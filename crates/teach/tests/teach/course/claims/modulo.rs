use super::{after_answering, on, passing};
use ringside_teach::scene::clients::{Reads, System};
use ringside_teach::scene::{LIGHT, Sketch};

#[test]
fn modulo_goes_by_the_remainder_and_moves_most_keys() {
    on("modulo", 1)
        .sees("servers", 5)
        .sees("position:plum", 47)
        .sees("position:lemon", 18)
        .sees("owns:D:lemon", 1);
    // Only 33 and 61 leave the same remainder under 5 and 6.
    after_answering("modulo", 2).sees("servers", 6).sees("moved", 10).sees("fairKeys", 2);
    after_answering("modulo", 4)
        .sees("start.servers", 4)
        .sees("moved", 6)
        .sees("owns:B:mango", 1)
        .sees("owns:B:rice", 1);
}

#[test]
fn whichever_cache_fails_most_reads_are_seen_to_miss() {
    let start = on("modulo", 3).sandbox.model;
    for (name, misses) in [("A", 8), ("B", 9), ("C", 9), ("D", 10), ("E", 11)] {
        let student = on("modulo", 3).does(&format!("power {name}"));
        let now = &student.sees("moved", misses).sandbox.model;
        let system = System::new(start.clone(), now.clone(), 360.0, 250.0);
        let words = Reads::new(&start, now).draw(&system, 1.0, &mut Sketch::new(&LIGHT));
        assert_eq!(words.title, format!("{misses} of 12 reads miss"));
    }
}

#[test]
fn the_challenges_picture_compares_with_the_first_four_servers() {
    let (start, now) = (on("modulo", 4).sandbox.model, after_answering("modulo", 4).sandbox.model);
    assert_eq!(System::new(start, now, 700.0, 600.0).headline().title, "New owners for 6 of 12 keys");
}

#[test]
fn only_doubling_is_gentle_enough_under_modulo() {
    assert_eq!(passing("modulo", "server", 1..=20), [4]);
}
