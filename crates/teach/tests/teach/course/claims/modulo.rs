use super::{after_answering, on, passing};

#[test]
fn modulo_goes_by_the_remainder_and_moves_most_keys() {
    on("modulo", 1)
        .sees("servers", 5)
        .sees("position:user:0", 2_743_885_577u32)
        .sees("owns:cache-c:user:0", 1)
        .sees_within("keySpread", 0.0..=0.2);
    after_answering("modulo", 2).sees("servers", 6).sees_within("movedFraction", 0.78..=0.88);
    for name in ["cache-a", "cache-b", "cache-c", "cache-d", "cache-e"] {
        on("modulo", 3)
            .does(&format!("power {name}"))
            .sees_within("movedFraction", 0.7..=0.9)
            .sees("donors", 5);
    }
    after_answering("modulo", 4).sees("start.servers", 4).sees("movedShare", 0.5).sees("receivers", 4);
}

#[test]
fn only_doubling_is_gentle_enough_under_modulo() {
    assert_eq!(passing("modulo", "server", 1..=20), [4]);
}
