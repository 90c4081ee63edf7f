//! What each text and each correct choice says of its scene. A range is what the words allow, such as
//! “about a tenth”. Exact counts on a ring come from Python's hashlib and xxhash.

use super::student::{after_answering, on};
use ringside_core::scenario::Command;
use ringside_teach::scene::{LIGHT, Shape, Sketch, Surface, Viewport, picture_of};

#[test]
fn a_directory_is_even_grows_with_its_keys_and_leaves_a_newcomer_empty() {
    on("directory", 1).sees("mostKeys", 4).sees("fewestKeys", 4);
    after_answering("directory", 1).sees("mostKeys", 5).sees("fewestKeys", 5);
    let grown = after_answering("directory", 2);
    assert!(
        grown.figure("bytes") / grown.figure("start.bytes")
            >= grown.figure("keys") / grown.figure("start.keys")
    );
    on("directory", 3).sees("servers", 3).sees("keySpread", 0);
    after_answering("directory", 3).sees("moved", 0).sees("keysOf:cache-d", 0);
    on("directory", 4).does("keys 100").sees("start.keysOf:cache-d", 0).sees("keysOf:cache-d", 10);
    after_answering("directory", 4).sees("fewestKeys", 60).sees("mostKeys", 80);
}

#[test]
fn modulo_goes_by_the_remainder_and_moves_most_keys() {
    on("modulo", 1)
        .sees("servers", 5)
        .sees("position:user:0", 2_743_885_577u32)
        .sees("owns:cache-c:user:0", 1)
        .sees_within("keySpread", 0.0..=0.2);
    after_answering("modulo", 2).sees("servers", 6).sees_within("movedFraction", 0.78..=0.88);
    for name in ["cache-a", "cache-b", "cache-c", "cache-d", "cache-e"] {
        on("modulo", 3)
            .does(&format!("power {name}"))
            .sees_within("movedFraction", 0.7..=0.9)
            .sees("donors", 5);
    }
    after_answering("modulo", 4).sees("start.servers", 4).sees("movedShare", 0.5).sees("receivers", 4);
}

#[test]
fn the_ring_lessons_keys_land_where_it_says() {
    let student = on("ring", 1);
    let landings = ["cache-a#0", "user:31", "cache-c#0", "cache-b#0", "cache-d#0", "user:20"];
    assert_eq!(landings.map(|text| student.degrees_of(text)), [101, 112, 156, 183, 294, 312]);
    student.sees("owns:cache-c:user:31", 1);
    on("ring", 2).sees("owns:cache-a:user:20", 1);
    on("ring", 3).sees("points", 1024).sees_within("probes:user:7", 10.0..=11.0);
    let challenge = on("ring", 4);
    assert_eq!(["mango", "pear", "plum"].map(|key| challenge.degrees_of(key)), [351, 32, 77]);
    challenge.sees("keysOf:cache-a", 3);
}

#[test]
fn a_join_takes_from_the_next_server_and_a_leave_gives_to_it() {
    let join = after_answering("joins", 1);
    assert_eq!(["cache-b#0", "cache-e#0", "cache-d#0"].map(|label| join.degrees_of(label)), [183, 263, 294]);
    join.sees("moved", 18).sees("start.keysOf:cache-d", 24).sees("keysOf:cache-d", 6).sees("receivers", 1);
    let leave = after_answering("joins", 2);
    leave
        .sees("start.keysOf:cache-c", 14)
        .sees("moved", 14)
        .sees("receivers", 1)
        .sees("keysOf:cache-b", 11 + 14);
    after_answering("joins", 3)
        .sees("servers", 10)
        .sees("fairKeys", 100)
        .sees("moved", 70)
        .sees_within("moduloMoved", 870.0..=930.0);
    on("joins", 4).sees("keysOf:cache-a", 51);
}

#[test]
fn more_keys_leave_the_skew_and_more_points_cure_it() {
    after_answering("virtual-nodes", 1)
        .sees_within("start.keyBusiest", 2.2..=2.6)
        .sees_within("keyBusiest", 2.2..=2.6);
    let evened = after_answering("virtual-nodes", 2);
    let before = evened.figure("start.keySpread");
    evened.sees("start.vnodes", 1).sees_within("keySpread", before / 12.0..=before / 8.0);
    after_answering("virtual-nodes", 3)
        .sees("start.keysOf:cache-b", 37)
        .sees("moved", 37)
        .sees("receivers", 4);
}

#[test]
fn shares_follow_weights_once_there_are_enough_points() {
    after_answering("weights", 1)
        .sees_within("start.keyShare:cache-c", 0.31..=0.35)
        .sees_within("keyShare:cache-c", 0.48..=0.52)
        .sees("pointsOf:cache-c", 200);
    let eased = after_answering("weights", 2);
    eased
        .sees("start.keysOf:cache-a", 2801)
        .sees("keysOf:cache-a", 1719)
        .sees("moved", 2801 - 1719)
        .sees("donors", 1);
    after_answering("weights", 3)
        .sees("weight:cache-c", 2)
        .sees_within("start.keyShare:cache-c", 0.0..=0.35)
        .sees_within("keyShare:cache-c", 0.48..=0.52);
}

#[test]
fn a_poor_hash_piles_up_and_equal_labels_collide_under_any_hash() {
    let heaped = after_answering("hashes", 1);
    heaped.sees("start.vnodes", 100).sees("start.mostKeys", 200).sees("mostKeys", 200);
    heaped.sees("position:user:2", heaped.figure("position:user:1") + 1.0);
    for hash in ["xxh32", "murmur3"] {
        assert!(on("hashes", 2).does(&format!("hash {hash}")).has_met_goal());
    }
    // node1's points 10 to 19 are node11's 0 to 9, and its 20 to 29 are node12's.
    after_answering("hashes", 3).sees("start.collisions", 20).sees("collisions", 20);
}

#[test]
fn only_replicas_keep_values_through_a_failure() {
    after_answering("replicas", 1).sees("start.keysOf:cache-c", 20).sees("lostKeys", 20);
    let student = on("replicas", 2);
    let points = student.points_after("user:28");
    assert!(
        points.starts_with("AAD") && points.ends_with('B') && student.degrees_of("user:28") == 193,
        "{points}"
    );
    assert_eq!(student.sandbox.look_up("user:28"), ["cache-a", "cache-d"]);
    after_answering("replicas", 3).sees("start.keysOf:cache-c", 20).sees("lostKeys", 0);
    for second in ["cache-a", "cache-b", "cache-d"] {
        after_answering("replicas", 3).does(&format!("power {second}")).sees_within("lostKeys", 1.0..=60.0);
    }
}

#[test]
fn a_hot_key_stays_hot_and_a_returning_server_gets_its_keys_back() {
    on("hot-keys", 1)
        .sees("servers", 5)
        .sees_within("keySpread", 0.0..=0.2)
        .sees("hottestRequests", 0.5)
        .sees("busiestRequests", 0.5925);
    after_answering("hot-keys", 2).sees("servers", 10).sees("busiestRequests", 0.5325);
    after_answering("hot-keys", 3).sees("moved", 37).sees("keysOf:cache-b", 37);
}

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
    jobs.sees("moved", jobs.figure("start.keysOf:worker-b")).sees("donors", 1).sees("receivers", 3);
    on("beyond", 5).sees("weight:cache-e", 2);
}

#[test]
fn the_keys_that_a_step_speaks_of_are_named_on_the_ring() {
    let drawn = |id, number| {
        let student = on(id, number);
        let (model, mut sketch) = (&student.sandbox.model, Sketch::new(&LIGHT));
        let surface = Surface { width: 700.0, height: 600.0, viewport: Viewport::WHOLE };
        picture_of(model, &surface).name_keys(&student.step.named_keys(model), &mut sketch);
        let words = |shape| if let Shape::Text { text, .. } = shape { Some(text) } else { None };
        sketch.shapes.into_iter().filter_map(words).collect::<Vec<_>>()
    };
    assert_eq!(drawn("ring", 1), ["user:31", "user:7"]);
    assert_eq!(drawn("ring", 2), ["user:20"]);
    assert_eq!(drawn("ring", 4), ["mango", "pear", "plum"]);
    assert_eq!(drawn("hashes", 3), [""; 0]);
}
