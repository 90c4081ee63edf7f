use super::{after_answering, on, passing};

#[test]
fn a_hot_key_stays_hot_and_a_returning_server_gets_its_keys_back() {
    on("hot-keys", 1)
        .sees("servers", 5)
        .sees_within("keySpread", 0.0..=0.2)
        .sees("hottestRequests", 0.5)
        .sees("busiestRequests", 0.5925);
    after_answering("hot-keys", 2).sees("servers", 10).sees("busiestRequests", 0.5325);
    after_answering("hot-keys", 3).sees("moved", 37).sees("keysOf:cache-b", 37);
}

#[test]
fn a_hot_key_needs_both_replicas_and_servers() {
    assert_eq!(passing("hot-keys", "replicas", 1..=5), [0; 0]);
    assert_eq!(passing("hot-keys", "server 15, replicas", 1..=5), [3]);
}
