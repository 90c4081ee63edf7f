use super::{after_answering, on, passing};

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
fn a_server_catches_two_keys_only_between_the_second_and_the_third() {
    assert_eq!(passing("ring", "place", (0..360).step_by(10)), [40, 50, 60, 70]);
}
