use super::{after_answering, on, passing};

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
fn three_failures_take_four_copies() {
    assert_eq!(passing("replicas", "replicas", 1..=8), [4]);
}
