use super::{on, passing};
use ringside_core::placement::{ChordStep, LookupStep, Search};

/// Returns the positions of the servers that a lookup from A hops to.
fn hops(step: usize) -> Vec<u64> {
    let model = on("chord", step).sandbox.model;
    let steps = model.lookup_steps(&model.locate("melon"), Search::From(0));
    let hop =
        |step| if let LookupStep::Chord(ChordStep::Hop(hop)) = step { Some(hop.to.position) } else { None };
    steps.into_iter().filter_map(hop).collect()
}

#[test]
fn six_fingers_name_three_servers() {
    let sandbox = on("chord", 1).sandbox;
    assert_eq!(
        [1, 2, 4, 8, 16, 32].map(|ahead| sandbox.look_up(&format!("A+{ahead}")).concat()).concat(),
        "BBBBCE"
    );
}

#[test]
fn each_hop_covers_about_half_of_what_is_left() {
    assert_eq!(hops(2), [42, 49]);
    assert_eq!(hops(3), [514, 771, 905, 1000]);
}

#[test]
fn only_a_server_between_the_start_and_its_owner_takes_the_finger() {
    assert_eq!(passing("chord", "placeAt", [10, 33, 35, 36, 39, 41, 43, 60]), [36, 39, 41]);
}
