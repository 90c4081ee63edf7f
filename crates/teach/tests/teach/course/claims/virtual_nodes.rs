use super::{after_answering, on, passing};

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
fn the_slider_has_stops_that_are_both_even_and_small_enough() {
    let stops = [1, 2, 3, 5, 10, 20, 30, 50, 75, 100, 150, 200, 1000];
    assert_eq!(passing("virtual-nodes", "vnodes", stops), [75, 100]);
}
