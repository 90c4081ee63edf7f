use super::{after_answering, on, passing};

#[test]
fn only_replicas_keep_values_through_a_failure() {
    after_answering("replicas", 1).sees("start.keysOf:C", 3).sees("lostKeys", 3);
    assert!(on("replicas", 2).points_after("mango").starts_with("AAD"));
    for key in ["fig", "plum", "lime"] {
        assert_eq!(on("replicas", 3).sandbox.look_up(key), ["C", "B"]);
    }
    after_answering("replicas", 3).sees("lostKeys", 0).sees("leastCopies", 2);
}

#[test]
fn three_failures_take_four_copies() {
    assert_eq!(passing("replicas", "replicas", 1..=8), [4]);
    assert_eq!(on("replicas", 4).does("replicas 3").sandbox.look_up("apple"), ["A", "B", "C"]);
    after_answering("replicas", 4).sees("failuresSurvived", 3);
}
