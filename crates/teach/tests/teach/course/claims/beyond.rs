use super::{after_answering, on, passing};
use ringside_core::placement::schemes;
use ringside_core::scenario::Command;

#[test]
fn the_other_schemes_move_what_the_last_lesson_says() {
    // Unrelated rings of four servers agree on a quarter of the keys.
    after_answering("beyond", 1).sees_within("movedFraction", 0.65..=0.85);
    after_answering("beyond", 2)
        .sees("servers", 4)
        .sees_within("movedShare", 0.249_999..=0.250_001)
        .sees("donors", 3);
    let tiny = after_answering("beyond", 3);
    let held = tiny.figure("start.keysOf:cache-b");
    tiny.sees_within("moved", held + 1.0..=held * 1.5);
    let mut real = on("beyond", 3).sandbox;
    real.edit(Command::SetParameter("tableSize", 65_537.0));
    let failure = real.edit(Command::SetDown(real.tag_of("cache-b"), true));
    assert!(failure.movement.share < 0.255);
    let jobs = after_answering("beyond", 4);
    jobs.sees("moved", jobs.figure("start.keysOf:B")).sees("donors", 1).sees("receivers", 3);
    on("beyond", 5).sees("weight:cache-e", 2);
}

#[test]
fn only_rendezvous_is_weighted_even_and_tiny() {
    assert_eq!(
        passing("beyond", "scheme", schemes::ALL.iter().map(|scheme| scheme.id.as_str())),
        ["rendezvous"]
    );
}
