use super::{on, passing};

#[test]
fn the_ring_lessons_keys_land_where_it_says() {
    on("ring", 1).sees("position:kiwi", 25).sees("position:A:0", 50).sees("position:B:0", 22);
    on("ring", 2).sees("position:date", 83).sees("position:C:0", 78);
    let search = on("ring", 3);
    let rows = ["E", "B", "D", "F", "A", "C", "G"].map(|name| search.figure(&format!("position:{name}:0")));
    assert_eq!(rows, [12.0, 22.0, 43.0, 45.0, 50.0, 78.0, 80.0]);
    search.sees("position:lime", 67);
    let challenge = on("ring", 4);
    assert_eq!(["olive", "egg", "pear"].map(|key| challenge.degrees_of(key)), [335, 11, 32]);
    challenge.sees("keysOf:A", 3);
}

#[test]
fn a_server_catches_two_keys_only_between_the_second_and_the_third() {
    assert_eq!(passing("ring", "place", (0..360).step_by(10)), [20, 30]);
}
