use super::{after_answering, on, passing};

#[test]
fn a_poor_hash_piles_up_and_equal_labels_collide_under_any_hash() {
    let heaped = after_answering("hashes", 1);
    heaped.sees("start.vnodes", 100).sees("start.mostKeys", 200).sees("mostKeys", 200);
    heaped.sees("position:user:2", heaped.figure("position:user:1") + 1.0);
    for hash in ["xxh32", "murmur3"] {
        assert!(on("hashes", 2).does(&format!("hash {hash}")).has_met_goal());
    }
    // node1's points 10 and 11 are node11's 0 and 1.
    after_answering("hashes", 3).sees("start.collisions", 2).sees("collisions", 2);
}

#[test]
fn no_hash_alone_mends_the_ring_and_any_good_one_does_with_a_separator() {
    let good = ["xxh32", "xxh3", "murmur3", "metro", "md5", "sha1"];
    assert_eq!(passing("hashes", "hash", good), [""; 0]);
    for separator in ['#', '-', '_', ':'] {
        assert_eq!(passing("hashes", &format!("label {{name}}{separator}{{i}}, hash"), good), good);
    }
}
