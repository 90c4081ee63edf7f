use super::{after_answering, on, passing};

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
fn half_the_keys_take_the_weight_of_all_the_others() {
    assert_eq!(passing("weights", "weight cache-e", 1..=8), [4]);
}
