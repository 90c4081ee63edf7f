use super::{after_answering, on, passing};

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
fn the_busiest_is_relieved_only_near_the_middle_of_its_keys() {
    assert_eq!(passing("joins", "place", (0..360).step_by(5)), [5, 10, 15, 20, 25]);
}
