use super::{after_answering, on, passing};

#[test]
fn a_join_takes_from_the_next_server_and_a_leave_gives_to_it() {
    let join = after_answering("joins", 1);
    join.sees("position:D:0", 43).sees("position:plum", 47).sees("owns:A:plum", 1);
    join.sees("keysOf:D", 3).sees("donors", 1).sees("receivers", 1).sees_within("moduloMoved", 6.0..=10.0);
    on("joins", 2).sees("keysOf:C", 2).sees("owns:C:rice", 1).sees("owns:C:lime", 1);
    after_answering("joins", 2).sees("moved", 2).sees("receivers", 1).sees_within("moduloMoved", 6.0..=10.0);
    after_answering("joins", 3)
        .sees("servers", 10)
        .sees("fairKeys", 100)
        .sees("moved", 56)
        .sees("moduloMoved", 898);
    on("joins", 4).sees("keysOf:A", 39);
}

#[test]
fn the_busiest_is_relieved_only_near_the_middle_of_its_keys() {
    assert_eq!(passing("joins", "place", (0..360).step_by(5)), [0, 5, 325, 330, 335, 340, 345, 350, 355]);
}
