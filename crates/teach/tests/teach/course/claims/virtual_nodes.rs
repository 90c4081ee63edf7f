use super::{after_answering, on, passing};

#[test]
fn more_keys_leave_the_skew_and_more_virtual_nodes_cure_it() {
    after_answering("virtual-nodes", 1)
        .sees_within("share:C", 0.52..=0.54)
        .sees_within("keyBusiest", 2.6..=2.7);
    after_answering("virtual-nodes", 2)
        .sees_within("start.spread", 0.863..=0.865)
        .sees_within("spread", 0.103..=0.105);
}

#[test]
fn each_arc_of_a_failed_server_goes_to_a_different_one() {
    let (before, after) = (on("virtual-nodes", 3), after_answering("virtual-nodes", 3));
    for (name, gained) in [("keysOf:A", 3.0), ("keysOf:C", 5.0), ("keysOf:D", 5.0)] {
        after.sees(name, before.figure(name) + gained);
    }
}

#[test]
fn the_slider_has_stops_that_are_both_even_and_small_enough() {
    let stops = [1, 2, 3, 5, 10, 20, 30, 50, 75, 100, 150, 200, 1000];
    assert_eq!(passing("virtual-nodes", "vnodes", stops), [75, 100]);
}
