use super::{after_answering, passing};

#[test]
fn shares_follow_weights_once_there_are_enough_virtual_nodes() {
    after_answering("weights", 1)
        .sees_within("start.share:C", 0.329..=0.331)
        .sees_within("share:C", 0.499..=0.501)
        .sees("start.pointsOf:C", 2)
        .sees("pointsOf:C", 4);
    after_answering("weights", 2)
        .sees("start.keysOf:A", 3)
        .sees("owns:A:fig", 1)
        .sees("owns:C:pear", 1)
        .sees("owns:C:plum", 1);
    after_answering("weights", 3)
        .sees_within("start.share:C", 0.31..=0.33)
        .sees_within("share:C", 0.48..=0.5);
}

#[test]
fn half_the_ring_takes_the_weight_of_all_the_others() {
    assert_eq!(passing("weights", "weight E", 1..=8), [4]);
}
